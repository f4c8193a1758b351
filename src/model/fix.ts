import type { Location } from './finding';
import type { Fault, Intent, StandIn } from './intent';
import type { SourceFile } from './outline';
import type { Span } from './source';

/** Replaces a span, or inserts at an empty one. Write line ends as `\n`: they are changed to those of the file. */
export interface Edit extends Location {
  readonly text: string;
  /** Other fixes may ask for the very same edit, as they do for an import. It is then made once. */
  readonly shared?: boolean;
}

/** All of its edits are made, or none. Insertions at one offset keep their order. */
export interface Fix {
  /** What it does, as a clause: "adds a `DummyImplicit` parameter to `add(codes: Seq[Int])`". */
  readonly summary: string;
  readonly edits: readonly Edit[];
  /** What a reviewer should know, such as calls to look at. */
  readonly notes?: readonly string[];
  /** Notes on the calls that it changes, where finding those means typing most of the project. A plain `check` skips them. */
  readonly survey?: () => readonly string[];
  /**
   * What it takes for granted beyond the text that it edits: a new name, a companion that it creates, the methods of a
   * group. Of two fixes with a claim in common, the second waits for the next pass and is worked out anew.
   */
  readonly claims?: readonly unknown[];
  /** The finding's methods are claimed too, unless this is set: many fixes can then read one parent or group in one pass. */
  readonly claimsAreComplete?: boolean;
  /** It costs callers something that the rule's later forms would keep, so `auto` tries those first. */
  readonly isLastResort?: boolean;
  readonly intent?: Intent;
  /** The same fix with some of these mended; nothing if it can do no more for them. It may throw `Decline`. */
  readonly mend?: (faults: readonly Fault[], falseStandIns: readonly StandIn[]) => Fix | undefined;
  /** The form's next best fix, for when the engine refuses this one. */
  readonly otherwise?: () => Fix | undefined;
}

/** Thrown by a form that cannot keep the promise. The message is the reason, as a clause without a full stop. */
export class Decline extends Error {
  constructor(
    reason: string,
    /** Whether it is due to a library's type that is out of sight, so that a classpath could lift it. */
    readonly needsLibraries: boolean = false,
  ) {
    super(reason);
  }
}

export function replace(file: SourceFile, { start, end }: Span, text: string): Edit {
  return { file, start, end, text };
}

export function insert(file: SourceFile, offset: number, text: string): Edit {
  return { file, start: offset, end: offset, text };
}

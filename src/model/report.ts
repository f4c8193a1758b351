// What a run hands to reports and to the public API: plain data, with no reference back into the project.
import type { FormId, Level, RuleId } from './ids';
import type { ScalaVersion, Span, VersionSet } from './source';

/** Lines and columns count from 1, columns in UTF-16 code units; the end is exclusive. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface ReportedLabel extends Place {
  readonly message: string;
}

export interface ReportedEdit extends Place, Span {
  readonly text: string;
}

/** A fix that keeps the promise, as edits to the text that the finding was found in. */
export interface ReportedFix {
  readonly form: FormId;
  /** What it does, as a clause: "adds a DummyImplicit parameter to `add(codes: Seq[Int])`". */
  readonly summary: string;
  readonly edits: readonly ReportedEdit[];
  /** What a reviewer should know: calls to look at, lost binary compatibility. */
  readonly notes: readonly string[];
  /** The arguments that `fix` still needs before it writes this, such as `--rule dead-default`. Empty if none. */
  readonly consent: readonly string[];
}

export interface ReportedDecline {
  readonly form: FormId;
  readonly reason: string;
  /** The reason is a type that a classpath could supply. */
  readonly needsLibraries?: true;
}

export interface ReportedFinding extends Place {
  /** `conversion` is a group without a fault that `--method` asked to convert. */
  readonly rule: RuleId | 'conversion';
  readonly level: Level;
  readonly message: string;
  /** The qualified name of the method: `shop.Store.evict`. */
  readonly symbol: string;
  /** Made of rule, project path, symbol and signatures, so it outlives moved lines. Unique within a run. */
  readonly fingerprint: string;
  /** The code frames to show, in reading order. One of them holds the finding's own place. */
  readonly labels: readonly ReportedLabel[];
  /** Why it is a problem: the erased signature, what an alias stands for. */
  readonly notes: readonly string[];
  /** What the finding rests on that could not be seen. */
  readonly guesses: readonly string[];
  /** One of the guesses is about a type that a classpath could supply. */
  readonly needsLibraries?: true;
  /** What to do by hand. */
  readonly advice: string;
  /** The first is what `fix` writes once it has consent; more than one where the choice is the user's. */
  readonly fixes: readonly ReportedFix[];
  readonly declines: readonly ReportedDecline[];
}

export interface Skipped {
  readonly file: string;
  readonly line?: number;
  readonly reason: string;
  /** A skipped file makes the exit status 2; a skipped header does not. */
  readonly scope: 'file' | 'header';
}

/** How many of the selected files were read as these versions, for this reason. */
export interface VersionCount extends VersionSet {
  readonly files: number;
}

/** How many of the selected files had a classpath from one place. */
export interface ClasspathCount {
  /** To follow the word "from": `--classpath`, `.bloop`. */
  readonly origin: string;
  /** The versions of a cross build that had none. */
  readonly missingOn: readonly ScalaVersion[];
  readonly files: number;
}

export interface ClasspathReport {
  /** Empty if no file had one. */
  readonly classpaths: readonly ClasspathCount[];
  /** Each names a jar, a class or a build's file that could not be read. The run went on without it. */
  readonly notices: readonly string[];
}

export interface CheckResult {
  /** By file, then position. */
  readonly findings: readonly ReportedFinding[];
  readonly skipped: readonly Skipped[];
  readonly versions: readonly VersionCount[];
}

export interface FileChange {
  readonly file: string;
  readonly before: string;
  readonly after: string;
}

export interface AppliedFix {
  /** Placed in the text of the pass that fixed it. */
  readonly finding: ReportedFinding;
  readonly fix: ReportedFix;
}

/** `findings` are those that are left, placed in the rewritten text. */
export interface FixResult extends CheckResult {
  readonly changes: readonly FileChange[];
  readonly applied: readonly AppliedFix[];
}

import type { FormId, Level, RuleId } from './ids';
import type { Method } from './method';
import type { Definition, SourceFile } from './outline';
import type { ScalaVersion, Span } from './source';

export interface Location extends Span {
  readonly file: SourceFile;
}

export interface Label extends Location {
  readonly message: string;
}

export interface Finding {
  readonly rule: RuleId | 'conversion';
  readonly level: Level;
  /** A version on which it holds. */
  readonly version: ScalaVersion;
  /** The template, or top-level scope, in which the methods meet. */
  readonly owner: Definition;
  readonly name: string;
  /** The methods that it is about. Each rule says what their order means. */
  readonly methods: readonly Method[];
  readonly at: Location;
  readonly message: string;
  readonly labels: readonly Label[];
  readonly notes: readonly string[];
  /** What it rests on that could not be seen. With a guess, it is at most a warning. */
  readonly guesses: readonly string[];
  /** Whether a guess is due to a library's type that is out of sight, so that a classpath could settle it. */
  readonly needsLibraries?: boolean;
  /** What to do by hand. */
  readonly advice: string;
  /** Why no form can mend it. Forms are then not asked. */
  readonly unfixable?: string;
  /** The text cannot tell which form is meant, so `auto` picks none and the report shows each that fits. */
  readonly needsChoice?: boolean;
  /** Forms of the rule that `auto` must not pick for this finding. */
  readonly notAutomatic?: readonly FormId[];
}

export function locate(file: SourceFile, { start, end }: Span): Location {
  return { file, start, end };
}

export function locateMethod(method: Method): Location {
  const clause = method.exported?.clause;
  return clause ? locate(clause.file, clause) : locate(method.definition.file, method.span);
}

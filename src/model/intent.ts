// What a form says that its edits mean, and what the engine answers where they do not.
import type { Call } from './call';
import { type Expression, textOf } from './expression';
import type { Edit } from './fix';
import type { Parameter } from './header';
import type { Method } from './method';
import { showPlace } from './wording';

/** A method that a fix adds in the place of an old one: a forwarder, or a merged method with one of its cases. */
export interface StandIn {
  readonly declaration: Declaration;
  readonly original: Method;
  /**
   * For each of its explicit parameters, those of `original` that get its value: one, or several if it takes a tuple.
   * The others get their defaults, or come from the later lists of a call.
   */
  readonly takes: readonly (readonly Parameter[])[];
  /** The conversion or the instance that makes a merged method stand for this original. */
  readonly chosenBy?: Declaration;
  /** Whether its result takes the original's later lists with their names and defaults, which a function would not. */
  readonly keepsLaterNames?: boolean;
}

/** Where a new method is written. */
export interface Declaration {
  readonly edit: Edit;
  readonly name: string;
  /** Which one it is, where the edit writes several of that name: the names of its parameters, and how many before it have the same. */
  readonly among?: { readonly parameters: readonly string[]; readonly rank: number };
}

/** Without one, a fix promises that every method stays what it was, under whatever name. */
export interface Intent {
  readonly standIns?: readonly StandIn[];
  /** The expressions that it writes for the default of a parameter. */
  readonly defaults?: readonly { readonly parameter: Parameter; readonly text: string }[];
  /** A call that the compiler rejects, with the method that it is to mean. */
  readonly settles?: { readonly call: Call; readonly method: Method };
  /** The methods whose parameters trade places. Their calls must still compile, and may pass other values. */
  readonly reorders?: readonly Method[];
}

/** A call that a fix would not leave with its meaning. */
export interface Fault {
  readonly call: Call;
  /** Whether it would still compile, and reach another body or pass other values. */
  readonly isSilent: boolean;
  /** The expression whose type is out of sight, if the fault depends on that. */
  readonly dependsOn: Expression | undefined;
  /** Set where a doubt is too much: all signs are that an unknown receiver has the methods, or the fix is a conversion. */
  readonly isLikely?: boolean;
  /** The arguments that may be to blame: they needed to be adapted, or would have another type. */
  readonly suspects: readonly Expression[];
  /** What would happen, after "would" or "could": "be ambiguous". */
  readonly outcome: string;
  /** What to do about it by hand, where one thing is sure to help. */
  readonly remedy?: string;
}

/** A fault that can at worst stop a call from compiling, and only for some types, is listed and does not stop a fix. */
export const isDoubt = ({ isSilent, isLikely, dependsOn }: Fault): boolean =>
  dependsOn !== undefined && !isSilent && !isLikely;

export function describeFault({ call, dependsOn, outcome, remedy }: Fault): string {
  const subject = `the call at ${showPlace(call)}`;
  if (!dependsOn) return `${subject} would ${outcome}${remedy ? `; ${remedy}` : ''}`;
  const text = textOf(dependsOn).replace(/\s+/g, ' ');
  return `${subject} could ${outcome}; write out the type of \`${text.length > 40 ? `${text.slice(0, 39)}…` : text}\``;
}

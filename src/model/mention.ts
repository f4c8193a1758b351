import type { Snippet } from './header';
import type { Span } from './source';

export interface Argument extends Span {
  /** The `x` of `x = 1`. */
  readonly name: Snippet | undefined;
  /** Without the name, and without `: _*` or `*`. */
  readonly value: Span;
  readonly spliced: boolean;
}

/** It spans its brackets, if it has any. */
export interface ArgumentList extends Span {
  /** `operand` is the bare operand of an infix call; `colon` is Scala 3's `f:` before an indented block. */
  readonly style: 'parens' | 'braces' | 'colon' | 'operand';
  readonly using: boolean;
  readonly args: readonly Argument[];
}

/** A use of a name, with what is written around it. It spans the receiver and all argument lists. */
export interface Mention extends Span {
  readonly name: Span;
  /** `creation` is the class after `new` or in an `extends` clause. */
  readonly role: 'term' | 'creation' | 'import';
  /** Before the dot; of an infix call, the operand that the method is a member of. */
  readonly receiver: Span | undefined;
  readonly infix: boolean;
  /** Spans the brackets. */
  readonly typeArguments: Span | undefined;
  readonly lists: readonly ArgumentList[];
  /** The `_` of `f _`. */
  readonly eta: Span | undefined;
}

/** A name that a lambda, a case clause or a `for` binds. Definitions and their parameters are in the outline instead. */
export interface Binder {
  readonly name: string;
  readonly nameSpan: Span;
  readonly type: Snippet | undefined;
  /** Where it is visible. */
  readonly extent: Span;
}

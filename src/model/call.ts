import type { ArgumentList, Expression, TypeArguments } from './expression';
import type { Method } from './method';
import type { SourceFile } from './outline';
import type { Span } from './source';

/** A name, a constructor or a value, with all that it is applied to. It spans the receiver and the argument lists. */
export interface Call extends Span {
  readonly file: SourceFile;
  readonly head: Expression;
  /** The name as it is written. Where the head is a value without one, it is the first bracket. */
  readonly name: Span;
  /** Before the dot; of an infix call, the operand that the method is a member of. */
  readonly receiver: Expression | undefined;
  readonly typeArguments: TypeArguments | undefined;
  /** All that follow, across parentheses too. The last ones may apply the result. */
  readonly lists: readonly ArgumentList[];
  /** The head with its type arguments, then with each list more. */
  readonly stages: readonly Expression[];
  /** The `_` of `f _`. */
  readonly eta: Span | undefined;
  /** Set where its lists apply the result of that call, as the `(i)` of `f(x)(i)` may. */
  readonly appliesResultOf?: Call;
}

/** The name that a call spells; empty for a constructor or a value without one. */
export function nameCalled({ head, appliesResultOf }: Call): string {
  return !appliesResultOf && (head.kind === 'name' || head.kind === 'select') ? head.name : '';
}

export function isInfix({ head }: Call): boolean {
  return head.kind === 'select' && head.notation !== 'dot';
}

export function isOnSuper({ receiver }: Call): boolean {
  return receiver?.kind === 'self' && receiver.keyword === 'super';
}

export function isOnThis({ head, receiver }: Call): boolean {
  return head.kind === 'name' || (receiver?.kind === 'name' && receiver.name === 'this');
}

export function hasNamedArgument({ lists }: Call): boolean {
  return lists.some(({ args }) => args.some(({ name }) => name));
}

/** Whether a call is in the body of a method. */
export function isInside({ file, start }: Call, { definition }: Method): boolean {
  return (
    file === definition.file && definition.bodyStart >= 0 && definition.bodyStart <= start && start < definition.bodyEnd
  );
}

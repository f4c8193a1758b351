// All that the comparison asks of our model of calls.
import { type Expression, isFunctionLiteral, unwrapped } from '../../src/model/expression';
import type { Method } from '../../src/model/method';
import type { SourceFile } from '../../src/model/outline';
import { isVague } from '../../src/model/types';
import { resolveCall } from '../../src/semantics/calls/resolve';
import { widened } from '../../src/semantics/names/terms';
import type { View } from '../../src/semantics/project';
import { callAt } from '../../src/semantics/typer/applications';
import { referenceOf } from '../../src/semantics/typer/references';
import { typeOf } from '../../src/semantics/typer/type-of';
import { isFullyKnown } from '../../src/semantics/types/hierarchy';

/** `named` is the parameterless method or the value that the source names, where the call is an `apply` of its result. */
export type OurAnswer =
  | { readonly kind: 'resolved'; readonly method: Method; readonly named?: Method | undefined }
  | { readonly kind: 'ambiguous' | 'inapplicable' }
  | {
      readonly kind: 'unknown';
      /** Those that may be meant. Empty if that is open too. */
      readonly methods: readonly Method[];
      readonly named?: Method | undefined;
      readonly cause: string;
    };

/** What is missing about the expression that would settle a call. */
function lackOf(view: View, written: Expression): string {
  const expression = unwrapped(written);
  const type = widened(typeOf(view, expression));
  if (type.kind === 'library') return 'has the type of a library';
  if (isFunctionLiteral(expression)) return 'is a function literal of unknown type';
  if (type.kind !== 'unknown') {
    if (isVague(type)) return 'has an unknown type argument';
    return isFullyKnown(view, type)
      ? 'has a known type that does not settle it'
      : 'has a parent or a bound out of sight';
  }
  const reference = referenceOf(view, expression);
  if (reference.kind === 'value' && reference.binder) return 'is bound by a lambda or a pattern of unknown type';
  return reference.kind === 'value' && reference.binding
    ? 'is a value whose type is not inferred'
    : 'is a call of unknown result';
}

/**
 * What we take a call to mean; nothing if we see no call there.
 *
 * @param offset The start of the name as written: the `C` of `new a.C(..)`, the `x` of `a.x(..)` where that means
 * `apply`, the `this` of `this(..)`. For the `apply` of another expression, as in `f(x)(y)`, the opening bracket.
 */
export function ourAnswer(view: View, file: SourceFile, offset: number): OurAnswer | undefined {
  const call = callAt(view, file, offset);
  if (!call) return undefined;
  const first = resolveCall(view, call);
  const reference = referenceOf(view, call.head);
  const named = first.kind === 'resolved' && first.lists.taken === 0 ? first.method : undefined;
  const applied = named && call.lists[0] && callAt(view, file, call.lists[0].start);
  const resolution = applied ? resolveCall(view, applied) : first;
  if (resolution.kind === 'resolved') return { kind: 'resolved', method: resolution.method, named };
  if (resolution.kind !== 'unknown') return { kind: resolution.kind };
  const { methods, missing } = resolution;
  const subject = methods.length > 0 ? 'an argument' : reference.kind === 'missing' ? 'the receiver' : 'the callee';
  return { kind: 'unknown', methods, named, cause: `${subject} ${lackOf(view, missing)}` };
}

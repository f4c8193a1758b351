// A method that is turned into a function: `f _`, `f(_, 3)`, or on Scala 3 the bare `f`.
import { type Call, isInfix } from '../../model/call';
import type { Argument, Expression } from '../../model/expression';
import { type Method, explicitLists } from '../../model/method';
import { type Definition, type SourceFile, isPrivate, isTemplate, ownerOf } from '../../model/outline';
import { ANYTHING, ILL_TYPED, type Type } from '../../model/types';
import { callNamedAt, callOf, surrounding } from '../../syntax/bodies/calls';
import { codeOf } from '../../syntax/bodies/code';
import { headerOf } from '../../syntax/headers';
import type { View } from '../project';
import { standardNameOf } from '../standard/types';
import { inputsOf } from '../typer/binders';
import { expectedTypeAt } from '../typer/expected-type';
import type { Candidate } from '../typer/references';
import { positionOf } from '../typer/type-of';
import { type Operand, operandsOf } from './arguments';
import { calleeOf } from './callee';
import { expectedInputs } from './eta-expansion';
import { type Lists, chooseAmong } from './overloading';
import { resolveCall } from './resolve';
import { fitsByShape } from './shapes';
import { accepts } from './specificity';

export interface Lifted {
  readonly call: Call;
  /** The function that it is. */
  readonly place: Expression;
  /** The arguments that are a bare `_`. There are none in `f _`. */
  readonly placeholders: readonly Argument[];
}

/** The lifting whose name starts at an offset, if it is of a shape that only overloading would keep from compiling. */
export function liftedAt(file: SourceFile, offset: number): Lifted | undefined {
  const call = callNamedAt(file, offset);
  if (!call || isInfix(call) || call.typeArguments) return undefined;
  const [list, ...more] = call.lists;
  if (!list) return { call, place: call.head, placeholders: [] };
  const place = call.stages[1]?.parent;
  if (list.style !== 'parens' || list.using || more.length > 0 || place?.kind !== 'lambda') return undefined;
  const placeholders = list.args.filter(({ name, value }) => !name && value.kind === 'placeholder');
  return placeholders.length === place.parameters.length && place.style === 'placeholders'
    ? { call, place, placeholders }
    : undefined;
}

/** Whether the compiler is sure to give up on it, because the method is overloaded and no type is expected. */
export function lacksExpectedType(view: View, { call, place }: Lifted): boolean {
  const expected = expectedTypeAt(view, place);
  if (expected !== ANYTHING && standardNameOf(expected) !== 'scala.Any') return false;
  if (place.kind !== 'lambda') return resolveCall(view, call).kind === 'ambiguous';
  const fits = ({ method }: Candidate): boolean => fitsByShape(view, method, call);
  return inputsOf(view, place).includes(ILL_TYPED) && calleeOf(view, call).candidates.some(fits);
}

/** The member without a written type whose result a function may be. A parent could expect a type of that. */
export function untypedMemberAround(place: Expression): Definition | undefined {
  let inner = place;
  for (; inner.parent; inner = inner.parent) {
    const { parent } = inner;
    const isAside =
      parent.kind === 'select' ||
      (parent.kind === 'call' && parent.callee === inner) ||
      (parent.kind === 'block' && parent.statements.at(-1) !== inner);
    if (isAside) return undefined;
  }
  const { owner } = place;
  const isMember =
    ['def', 'val', 'var'].includes(owner.kind) && !isPrivate(owner) && isTemplate(ownerOf(owner) ?? owner);
  return isMember && codeOf(owner).body === inner && !headerOf(owner).result ? owner : undefined;
}

/** The alternatives that the author may have meant, by the other arguments or by what is done with the function. */
export function alternativesThatFit(view: View, { call, place, placeholders }: Lifted): Method[] {
  const { candidates } = calleeOf(view, call);
  const taking = (operands: readonly Operand[], among: readonly Candidate[]): Method[] => {
    const listsOf: Lists = (method) =>
      explicitLists(method)
        .slice(0, 1)
        .map((declared) => ({ declared, operands }));
    return chooseAmong(view, call, among, listsOf).winners.map(({ method }) => method);
  };
  const withArity = (test: (arity: number) => boolean): Candidate[] =>
    candidates.filter(({ method }) => test(explicitLists(method)[0]?.parameters.length ?? 0));
  const [list] = call.lists;
  if (list && placeholders.length > 0)
    return candidates
      .filter(
        (each) => accepts(view, each, 0, operandsOf(list), { views: positionOf(call), isInSightOnly: true }) !== 'no',
      )
      .map(({ method }) => method);
  const { outer, inner } = surrounding(place.parent?.kind === 'eta' ? place.parent : place);
  const use = outer?.kind === 'select' ? outer.name : '';
  const applied = callOf(use === 'apply' && outer ? outer : inner).lists[0];
  if (use === 'andThen' || use === 'compose') {
    const input = use === 'andThen' && outer ? inputOfChain(view, outer) : undefined;
    const unary = withArity((arity) => arity === 1);
    return input ? taking([{ value: input }], unary) : unary.map(({ method }) => method);
  }
  if (use === 'tupled' || use === 'curried') return withArity((arity) => arity > 1).map(({ method }) => method);
  return applied
    ? taking(
        operandsOf(applied),
        withArity((arity) => arity === applied.args.length),
      )
    : candidates.map(({ method }) => method);
}

/** The `A` of `val g: A => B = (f _).andThen(h)`. */
function inputOfChain(view: View, andThen: Expression): Type | undefined {
  const whole = callOf(andThen).stages.at(-1) ?? andThen;
  if (whole.parent?.kind === 'select' && whole.parent.name === 'andThen') return inputOfChain(view, whole.parent);
  const [input] = expectedInputs(view, whole, 1) ?? [];
  return input?.kind === 'unknown' ? undefined : input;
}

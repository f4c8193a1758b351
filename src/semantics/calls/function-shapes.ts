// Function literals among the arguments of an overloaded method, before they are typed (Scala specification 6.26.3).
import type { Call } from '../../model/call';
import { type Expression, type FunctionLiteral, isFunctionLiteral, unwrapped } from '../../model/expression';
import { type Method, firstCalledList } from '../../model/method';
import { type Type, UNKNOWN, containsType } from '../../model/types';
import { searchView } from '../implicits/search';
import { parameterType, valueTypeOf } from '../methods/signatures';
import type { View } from '../project';
import { functionParts, standardType } from '../standard/types';
import type { Candidate } from '../typer/references';
import { positionOf, writtenIn } from '../typer/type-of';
import { functionType, isPartialFunction, mayBeFunction, signatureOf, tupleParts } from '../types/functions';
import { sameType } from '../types/same-type';
import { substitute } from '../types/substitution';
import { isSubtype } from '../types/subtyping';
import { TypeVariables } from '../types/variables';
import { firstWritten, isExpression, parametersFor } from './arguments';

/** From worst to best. `unseen` would take a conversion that only a library could have. */
const SHAPE_FITS = ['no', 'unseen', 'converted', 'plain'] as const;
type ShapeFit = (typeof SHAPE_FITS)[number];

export function literalIn(value: Expression | Type): FunctionLiteral | undefined {
  const core = isExpression(value) ? unwrapped(value) : undefined;
  return core && isFunctionLiteral(core) ? core : undefined;
}

/** Whether it is a function literal that leaves out the type of a parameter. */
export function isUntyped(value: Expression | Type): boolean {
  const literal = literalIn(value);
  return !!literal && (literal.kind === 'match' || literal.parameters.some(({ type }) => !type));
}

/** By shape, a block of cases is a partial function, whatever its patterns are. */
export const arityOf = (literal: FunctionLiteral): number =>
  literal.kind === 'lambda' ? literal.parameters.length : 1;

function fitShape(view: View, method: Method, literal: FunctionLiteral, declared: Type, call: Call): ShapeFit {
  const type = valueTypeOf(declared);
  const isScala3 = view.version === '3';
  if (literal.kind === 'match' && view.version === '2.12') return 'plain';
  const inputs = signatureOf(view, type)?.parameters;
  const count = arityOf(literal);
  if (inputs) {
    const [input = UNKNOWN] = inputs;
    const isUntupled =
      isScala3 && inputs.length === 1 && count > 1 && (input.kind !== 'class' || tupleParts(input)?.length === count);
    if (inputs.length !== count && !isUntupled) return 'no';
    if (isPartialFunction(type)) return literal.kind === 'match' ? 'plain' : isScala3 ? 'converted' : 'no';
    // Among overloads, Scala 3 makes no class with one abstract method of cases, and none that is passed by name.
    return isScala3 && !functionParts(type) && (literal.kind === 'match' || declared.kind === 'byName')
      ? 'no'
      : 'plain';
  }
  const shape = functionType(view, { parameters: Array<Type>(count).fill(UNKNOWN), result: UNKNOWN });
  if (type.kind === 'parameter' || mayBeFunction(view, type) || isSubtype(view, shape, type) !== 'no') return 'plain';
  const target = substitute(type, method.typeParameters, []);
  const search = searchView(view, shape, target, positionOf(call), new TypeVariables(view));
  if (search.kind === 'found' || search.methods.length > 0) return 'converted';
  return search.kind === 'unknown' ? 'unseen' : 'no';
}

/** A function literal fits only a parameter that takes a function of as many values, or that takes anything. */
export function fitOfLiterals(view: View, { method, site }: Candidate, call: Call): ShapeFit {
  const first = firstWritten(view, method, call);
  if (!first?.operands.some(({ value }) => literalIn(value))) return 'plain';
  const parameters = parametersFor(view, method, first);
  const fits = first.operands.map(({ value }, index): ShapeFit => {
    const [literal, parameter] = [literalIn(value), parameters?.[index]];
    if (!literal || !parameter) return 'plain';
    return fitShape(view, method, literal, parameterType(view, method, parameter, site), call);
  });
  return SHAPE_FITS.find((each) => fits.includes(each)) ?? 'plain';
}

/** The types that the alternatives have at the position of an argument, whatever it is named. */
export function formalsAt(view: View, candidates: readonly Candidate[], call: Call, index: number): Type[] {
  return candidates.flatMap(({ method, site }) => {
    const parameter = (firstWritten(view, method, call)?.declared ?? firstCalledList(method))?.parameters[index];
    return parameter ? parameterType(view, method, parameter, site) : [];
  });
}

/**
 * Scala 3 types such a literal before the choice only if all alternatives take a function of the same types there (Scala 3 reference,
 * "Changes in Overload Resolution"). Otherwise it chooses by the type that this gives, and types the literal afterwards.
 */
export function deferredShapeOf(
  view: View,
  call: Call,
  candidates: readonly Candidate[],
  value: Expression | Type,
): Type | undefined {
  const literal = view.version === '3' && candidates.length > 1 && isUntyped(value) ? literalIn(value) : undefined;
  const index = literal ? (call.lists[0]?.args.findIndex((each) => each.value === value) ?? -1) : -1;
  if (!literal || index < 0 || candidates.some(({ method }) => method.extension)) return undefined;
  const plain = candidates.filter((each) => fitOfLiterals(view, each, call) === 'plain');
  const formals = formalsAt(view, plain.length > 0 ? plain : candidates, call, index);
  const isFunction = (type: Type): boolean => functionParts(type) !== undefined || isPartialFunction(type);
  const isOther = (type: Type): boolean => !isFunction(type) && !mayBeFunction(view, valueTypeOf(type));
  const mayUntuple = arityOf(literal) > 1 && formals.some((type) => functionParts(type)?.parameters.length === 1);
  const [inputs = [], ...others] = formals.filter(isFunction).map((type) => signatureOf(view, type)?.parameters ?? []);
  const differs = (type: Type, at: number): boolean =>
    !containsType(type, ({ kind }) => kind === 'parameter') &&
    others.some(
      (list) =>
        !containsType(list[at] ?? UNKNOWN, ({ kind }) => kind === 'parameter') &&
        sameType(view, type, list[at] ?? UNKNOWN) === 'no',
    );
  const isOpen = (at: number): boolean => literal.kind === 'match' || !literal.parameters[at]?.type;
  if (mayUntuple || !(formals.some(isOther) || inputs.some((type, at) => isOpen(at) && differs(type, at))))
    return undefined;
  const [any, nothing] = [standardType(view, 'scala.Any'), standardType(view, 'scala.Nothing')];
  if (literal.kind === 'match') return standardType(view, 'scala.PartialFunction', [any, nothing]);
  return functionType(view, {
    parameters: literal.parameters.map(({ type }) => (type ? writtenIn(view, literal, type) : any)),
    result: nothing,
  });
}

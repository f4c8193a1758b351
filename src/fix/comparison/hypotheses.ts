// Where a type is out of sight, a call is compared once for each type that could matter.
import type { Call } from '../../model/call';
import { type Expression, isFunctionLiteral, outcomesOf, unwrapped } from '../../model/expression';
import type { Parameter } from '../../model/header';
import { type Method, explicitLists, isTypeParameterOf } from '../../model/method';
import { ANYTHING, type Type, UNKNOWN, containsType } from '../../model/types';
import {
  TypeVariables,
  type View,
  callOf,
  calleeOf,
  companionClassOf,
  expectedTypeAt,
  headOf,
  headerOf,
  holdsFunction,
  isStable,
  isSubtype,
  parameterType,
  positionOf,
  resolveCall,
  searchView,
  signatureOf,
  standardNameOf,
  standardType,
  typeOf,
  valueTypeOf,
  widened,
  widensTo,
} from '../../semantics';
import type { Meaning } from './meaning';

export type Hypothesis = ReadonlyMap<Expression, Type>;

/** The type of a parameter as a call has it, with what is still generic left open. */
function typeFor(view: View, call: Call, method: Method, parameter: Parameter): Type {
  const { site } =
    calleeOf(view, call).candidates.find((each) => each.method === method) ?? calleeOf(view, call).candidates[0] ?? {};
  return valueTypeOf(parameterType(view, method, parameter, site));
}

/** The types that become a parameter's by widening, or by a conversion that the project or the class itself declares. */
function sourcesOf(view: View, call: Call, type: Type): Type[] {
  const int = standardType(view, 'scala.Int');
  if (widensTo(int, type)) return [int];
  const search =
    type.kind === 'class' ? searchView(view, UNKNOWN, type, positionOf(call), new TypeVariables(view)) : undefined;
  const conversions = search?.kind === 'unknown' ? search.methods : [];
  const isOwn = ({ owner }: Method): boolean =>
    owner.file.language === 'scala' || (type.kind === 'class' && companionClassOf(owner) === type.definition);
  return conversions
    .filter((method) => isOwn(method) && method.typeParameters.length === 0)
    .flatMap(
      (method) => explicitLists(method)[0]?.parameters.map((parameter) => parameterType(view, method, parameter)) ?? [],
    )
    .slice(0, 3);
}

/**
 * That the open arguments have the types of the parameters that they go to in a meaning; and then, for each one of
 * unknown type, that it has a type which only becomes that.
 */
export function hypothesesFor(
  view: View,
  call: Call,
  { body, values }: Meaning,
  open: readonly Expression[],
): Hypothesis[] {
  const exact = new Map<Expression, Type>();
  for (const [parameter, passed] of values) {
    const type = typeFor(view, call, body, parameter);
    for (const value of passed) {
      if (value === 'input' || !open.includes(value)) continue;
      const isSpliced = call.lists.some(({ args }) => args.some((arg) => arg.value === value && arg.spliced));
      exact.set(value, isSpliced ? standardType(view, 'scala.Seq', [type]) : type);
    }
  }
  const converted = [...exact]
    .filter(([value]) => widened(typeOf(view, value)).kind === 'unknown' && !isFunctionLiteral(unwrapped(value)))
    .flatMap(([value, type]) => sourcesOf(view, call, type).map((source) => new Map([...exact, [value, source]])));
  return [exact, ...converted];
}

/** Whether an argument is sure to fit none of the parameters that it may go to, and a conversion in sight leads to one. */
export function mayBeConverted(view: View, call: Call, meanings: readonly Meaning[], argument: Expression): boolean {
  const actual = typeOf(view, argument);
  const wanted = meanings.flatMap(({ body, values }) => {
    const [parameter] = [...values].find(([, passed]) => passed.includes(argument)) ?? [];
    const type = parameter && typeFor(view, call, body, parameter);
    return type && !containsType(type, (part) => isTypeParameterOf(body, part)) ? type : [];
  });
  const hasConversion = (type: Type): boolean => {
    const search = searchView(view, actual, type, positionOf(call), new TypeVariables(view));
    return search.kind === 'found' || search.methods.some(({ owner }) => owner.file.language === 'scala');
  };
  return wanted.every((type) => isSubtype(view, actual, type) !== 'yes') && wanted.some(hasConversion);
}

/**
 * Whether an argument whose type is not fully known may owe it to being expected to have one, as a function literal
 * whose result is discarded does, and a generic call that makes a function or is given nothing to infer from.
 */
export function mayRelyOnExpectedType(view: View, argument: Expression): boolean {
  const expected = expectedTypeAt(view, argument);
  const result = signatureOf(view, expected)?.result ?? UNKNOWN;
  const adaptsResult = standardNameOf(result) === 'scala.Unit' || widensTo(standardType(view, 'scala.Int'), result);
  const wantsFunction = holdsFunction(expected);
  const isInvariant =
    expected.kind === 'class' && headerOf(expected.definition).typeParameters.some(({ variance }) => variance === '');
  const isInferred = (expression: Expression): boolean => {
    if (isFunctionLiteral(expression)) return adaptsResult || expected.kind === 'library';
    const call = callOf(headOf(expression));
    if (expression.kind === 'ascription' || call.typeArguments || isStable(view, expression)) return false;
    const resolution = resolveCall(view, call);
    const isGivenNothing = call.lists.every(({ args }) => args.length === 0);
    if (resolution.kind !== 'resolved') return wantsFunction || (isInvariant && isGivenNothing);
    const { variables } = resolution.application;
    return (
      variables.occurIn(resolution.application.resultPattern()) && (wantsFunction || isGivenNothing || isInvariant)
    );
  };
  return expected !== ANYTHING && outcomesOf(argument).some(isInferred);
}

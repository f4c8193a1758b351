// Which alternatives a call's arguments fit, as far as the source shows.
import type { Parameter, ParameterList, TypeParameter } from '../../model/header';
import type { Argument } from '../../model/mention';
import { type Method, explicitLists } from '../../model/method';
import { type Answer, type Type, UNKNOWN, all, containsType, every, partsOf } from '../../model/types';
import { optionalParameters } from '../methods/defaults';
import { parameterType } from '../methods/signatures';
import { widened } from '../names/terms';
import type { View } from '../project';
import { functionParts, standardNameOf } from '../standard/types';
import { baseTypeOf } from '../types/base-types';
import { substitute } from '../types/substitution';
import { isSubtype, widensTo } from '../types/subtyping';

export interface ArgumentShape {
  readonly name?: string;
  readonly spliced?: boolean;
}

export interface TypedArgument extends ArgumentShape {
  readonly type: Type | undefined;
}

/** The parameter that each argument goes to, or nothing if their number or names do not fit the list. */
export function matchArguments(
  { parameters }: ParameterList,
  args: readonly ArgumentShape[],
  inheritsDefault?: (parameter: Parameter) => boolean,
): Parameter[] | undefined {
  const last = parameters.at(-1);
  const matched: Parameter[] = [];
  for (const [index, { name, spliced }] of args.entries()) {
    const parameter =
      name === undefined
        ? (parameters[index] ?? (last?.repeated ? last : undefined))
        : parameters.find((each) => each.name === name);
    if (!parameter || (spliced && !parameter.repeated) || (!parameter.repeated && matched.includes(parameter)))
      return undefined;
    matched.push(parameter);
  }
  const isServed = (each: Parameter): boolean =>
    Boolean(each.default || each.repeated || matched.includes(each) || inheritsDefault?.(each));
  return parameters.every(isServed) ? matched : undefined;
}

const inheritedBy =
  (view: View, method: Method) =>
  (parameter: Parameter): boolean =>
    optionalParameters(view, method).includes(parameter);

/** The type of the values that a parameter takes, without `=>` or `*`. */
export function valueTypeOf(type: Type): Type {
  return 'type' in type ? valueTypeOf(type.type) : type;
}

/** Whether a value is accepted where a type is expected, without an implicit conversion. */
export function fitsType(view: View, actual: Type | undefined, expected: Type): Answer {
  if (!actual) return standardNameOf(expected) === 'scala.Any' ? 'yes' : 'maybe';
  if (widensTo(widened(actual), expected)) return 'yes';
  const answer = isSubtype(view, actual, expected);
  // A function literal also fits a trait with one abstract method.
  return answer === 'no' &&
    functionParts(actual) &&
    expected.kind === 'class' &&
    expected.definition.kind === 'trait' &&
    !functionParts(expected)
    ? 'maybe'
    : answer;
}

/** The list that a call's first arguments go to. An extension method's receiver is not in it. */
export function firstCalledList(method: Method): ParameterList | undefined {
  return explicitLists(method)[method.extension ? 1 : 0];
}

/** Whether arguments fit a method's first list, by number, name and type. */
export function isApplicable(view: View, method: Method, args: readonly TypedArgument[], site?: Type): Answer {
  const list = firstCalledList(method);
  if (!list) return 'maybe';
  const parameters = matchArguments(list, args, inheritedBy(view, method));
  if (!parameters) return 'no';
  const types = parameters.map((parameter) => valueTypeOf(parameterType(view, method, parameter, site)));
  const actuals = args.map(({ type, spliced }) => (spliced ? undefined : type));
  const inferred = inferTypeArguments(view, method.typeParameters, types, actuals);
  const isBounded = method.typeParameters.some(({ upper, lower }) => upper ?? lower);
  return all(
    isBounded ? 'maybe' : 'yes',
    every(types, (type, index) => fitsType(view, actuals[index], substitute(type, method.typeParameters, inferred))),
  );
}

/** What a method's type parameters stand for, where the arguments all say the same; else unknown. */
export function inferTypeArguments(
  view: View,
  parameters: readonly TypeParameter[],
  expected: readonly Type[],
  actual: readonly (Type | undefined)[],
): Type[] {
  const found = new Map<TypeParameter, Type[]>(parameters.map((parameter) => [parameter, []]));
  const unify = (pattern: Type, type: Type): void => {
    if (pattern.kind === 'parameter' && pattern.args.length === 0)
      return void found.get(pattern.parameter)?.push(widened(type));
    const base = pattern.kind === 'class' ? baseTypeOf(view, type, pattern.definition) : undefined;
    for (const [index, part] of partsOf(pattern).entries()) unify(part, base?.args[index] ?? UNKNOWN);
    if (pattern.kind === 'parameter') found.get(pattern.parameter)?.push(UNKNOWN);
  };
  if (parameters.length > 0)
    for (const [index, pattern] of expected.entries()) unify(pattern, actual[index] ?? UNKNOWN);
  return parameters.map((parameter) => {
    const [first, ...rest] = found.get(parameter) ?? [];
    const agree =
      first &&
      !parameter.lower &&
      rest.every(
        (other) => isSubtype(view, other, first) === 'yes' && !containsType(other, ({ kind }) => kind === 'unknown'),
      );
    return agree ? first : UNKNOWN;
  });
}

/** Whether `other` accepts all that `one` does, by their first lists. */
export function isAsSpecific(view: View, one: Method, other: Method, site?: Type): Answer {
  const parameters = firstCalledList(one)?.parameters ?? [];
  const isVariadic = (method: Method): boolean => firstCalledList(method)?.parameters.at(-1)?.repeated ?? false;
  if (isVariadic(one) && !isVariadic(other)) return 'no';
  return isApplicable(
    view,
    other,
    parameters.map((parameter) => ({ type: valueTypeOf(parameterType(view, one, parameter, site)) })),
    site,
  );
}

const MAX_RANKED = 30;

/**
 * The alternatives that a call may mean: one where the source shows which, else all that are not ruled out.
 * If no type fits, a conversion must be at work, and it is all those whose shape fits.
 */
export function chooseAmong(
  view: View,
  methods: readonly Method[],
  args: readonly TypedArgument[],
  site?: Type,
): Method[] {
  const shaped = methods.filter((method) => {
    const list = firstCalledList(method);
    return !list || matchArguments(list, args, inheritedBy(view, method));
  });
  if (shaped.length < 2) return shaped;
  const answers = new Map(shaped.map((method) => [method, isApplicable(view, method, args, site)]));
  const possible = shaped.filter((method) => answers.get(method) !== 'no');
  if (possible.length > MAX_RANKED) return possible;
  const needsDefault = (method: Method): boolean =>
    (firstCalledList(method)?.parameters.filter(({ repeated }) => !repeated).length ?? 0) > args.length;
  const beats = (one: Method, other: Method): boolean => {
    if (answers.get(one) !== 'yes' || needsDefault(one)) return false;
    // A method without parameters competes only by its result's `apply`, and in valid code it loses.
    if (!firstCalledList(other)) return true;
    const isPlain = !firstCalledList(one)?.parameters.at(-1)?.repeated;
    return needsDefault(other)
      ? isPlain
      : isAsSpecific(view, one, other, site) === 'yes' && isAsSpecific(view, other, one, site) === 'no';
  };
  const best = possible.filter((method) => !possible.some((other) => other !== method && beats(other, method)));
  return best.length > 0 ? best : shaped;
}

export function shapesOf(args: readonly Argument[]): ArgumentShape[] {
  return args.map(({ name, spliced }) => ({ name: name?.text, spliced }));
}

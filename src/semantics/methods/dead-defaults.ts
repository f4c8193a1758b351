// Which of a method's defaults no call can reach.
import { distinct } from '../../model/collections';
import type { Parameter } from '../../model/header';
import {
  CONSTRUCTOR,
  type Method,
  explicitLists,
  firstCalledList,
  isWritten,
  explicitParametersOf,
} from '../../model/method';
import { Modifier, has, isCompiled, isPrivate } from '../../model/outline';
import { type Type, UNKNOWN } from '../../model/types';
import { quoteMethod } from '../../model/wording';
import { headerOf } from '../../syntax/headers';
import { isConversionTarget } from '../calls/reach';
import { isAsSpecific } from '../calls/specificity';
import { implicitScopeOf } from '../implicits/scope';
import { asConversion } from '../implicits/search';
import type { View } from '../project';
import { functionParts, standardNameOf } from '../standard/types';
import { derivesFrom } from '../types/hierarchy';
import { sameType } from '../types/same-type';
import { isSubtype, widensTo } from '../types/subtyping';
import { TypeVariables } from '../types/variables';
import { alternativeFor, alternativesOf } from './alternatives';
import { defaultSources, optionalParameters } from './defaults';
import { descendantsOf, familyOf } from './families';
import { haveSameNames } from './parameter-order';
import { type Shape, shapeOf } from './shapes';
import { valueTypeOf } from './signatures';

export interface DeadDefaults {
  readonly parameters: readonly Parameter[];
  /** The alternatives that take the calls. */
  readonly takers: readonly Method[];
  readonly guesses: readonly string[];
}

/** Each further default doubles the number of overloads that it takes to kill one. */
const MAX_DEFAULTS = 6;

export function isAsAccessible(one: Method, other: Method): boolean {
  if (!has(one, Modifier.Private | Modifier.Protected)) return true;
  if (one.owner !== other.owner) return false;
  const accessOf = (method: Method): string | undefined =>
    method.origin === 'def' ? headerOf(method.definition).access?.text : undefined;
  return (
    (accessOf(one) !== undefined && accessOf(one) === accessOf(other)) ||
    (isPrivate(other) && !has(one, Modifier.Local))
  );
}

function acceptsAll(view: View, short: Shape, long: Shape, expected: Type, actual: Type): boolean {
  if (sameType(view, actual, expected) === 'yes') return true;
  // Scala 3 prefers the method of a subclass unless the other is as specific; a lambda needs its expected type.
  const needsSame = view.version === '3' && (short.method.owner !== long.method.owner || long.method.extension);
  if (needsSame || functionParts(actual)) return false;
  if ((long.bounds === '' && short.isUnbounded(expected)) || widensTo(actual, expected)) return true;
  // What converts to the narrower type need not convert to the wider one.
  const takesAll = standardNameOf(expected) === 'scala.Any';
  return isSubtype(view, actual, expected) === 'yes' && (takesAll || !isConvertedTo(view, actual));
}

function isConvertedTo(view: View, type: Type): boolean {
  if (type.kind !== 'class') return false;
  if (!isCompiled(type.definition.file)) return isConversionTarget(view, type.definition);
  return implicitScopeOf(view, [type])
    .levels.flat()
    .some((implicit) => {
      const conversion = implicit.candidate && asConversion(view, implicit, new TypeVariables(view));
      return conversion?.to.kind === 'class' && derivesFrom(view, conversion.to.definition, type.definition);
    });
}

/** Whether `short` is chosen for every call of `long` that leaves out just these parameters. */
function takesCalls(view: View, short: Shape, long: Shape, omitted: readonly Parameter[]): boolean {
  const lists = explicitLists(short.method);
  const called = firstCalledList(long.method);
  return explicitLists(long.method).every((list, listIndex) => {
    const passed = list.parameters.filter((parameter) => !omitted.includes(parameter));
    const { parameters = [] } = lists[listIndex] ?? {};
    const hasSpare = parameters.length === passed.length + 1 && list === called && parameters.at(-1)?.repeated;
    if (
      hasSpare &&
      view.version === '3' &&
      isAsSpecific(view, { method: long.method }, { method: short.method }, long.method.extension ? 1 : 0) !== 'no'
    )
      return false;
    if (!hasSpare && parameters.length !== passed.length) return false;
    const isReceiver = long.method.extension !== undefined && listIndex === 0;
    return passed.every((parameter, index) => {
      const twin = parameters[index];
      if (twin?.repeated !== parameter.repeated || (twin.name !== parameter.name && !isReceiver)) return false;
      const expected = valueTypeOf(short.lists[listIndex]?.[index] ?? UNKNOWN);
      const actual = valueTypeOf(long.lists[listIndex]?.[list.parameters.indexOf(parameter)] ?? UNKNOWN);
      return list === called
        ? acceptsAll(view, short, long, expected, actual)
        : sameType(view, actual, expected) === 'yes';
    });
  });
}

/** Whether nothing but its arguments can steer a call away from `short`: no type argument, expected type or access. */
function isRival(view: View, short: Shape, long: Shape): boolean {
  if (short.lists.length !== long.lists.length || !short.method.extension !== !long.method.extension) return false;
  if ((long.bounds !== '' && long.bounds !== short.bounds) || !isAsAccessible(short.method, long.method)) return false;
  const [mine, theirs] = [short.result(), long.result()];
  return !mine || !theirs || sameType(view, mine, theirs) === 'yes';
}

function subsetsOf<Item>(items: readonly Item[]): Item[][] {
  return items.reduce<Item[][]>((subsets, item) => subsets.flatMap((subset) => [subset, [...subset, item]]), [[]]);
}

/** The alternatives that take all calls of a method, in its own template, that leave out a parameter. Else nothing. */
function takersOf(view: View, method: Method, parameter: Parameter): Shape[] | undefined {
  const others = alternativesOf(view, method.owner, method.name).filter((each) => each.method !== method);
  const explicit = explicitParametersOf(method);
  const optional = optionalParameters(view, method).filter((each) => explicit.includes(each));
  const decisive = view.version === '3' ? explicit : (firstCalledList(method)?.parameters ?? []);
  if (!decisive.includes(parameter) || optional.length > MAX_DEFAULTS) return undefined;
  if (others.some((each) => defaultSources(each).length > 0)) return undefined;
  const long = shapeOf(view, method.owner, method);
  const takers: Shape[] = [];
  for (const rest of subsetsOf(optional.filter((each) => each !== parameter))) {
    const count = explicit.length - rest.length - 1;
    const taker = others
      .filter((each) =>
        [count, count + 1].includes(explicitLists(each.method).flatMap((list) => list.parameters).length),
      )
      .map((each) => shapeOf(view, method.owner, each.method))
      .find((short) => takesCalls(view, short, long, [parameter, ...rest]) && isRival(view, short, long));
    if (!taker) return undefined;
    takers.push(taker);
  }
  return takers;
}

/** Through a subclass whose override has other names, a call that names its arguments passes the taker by. */
function keepsNames(view: View, { name, owner }: Method, taker: Method): boolean {
  if (taker.parameters.length === 0 || name === CONSTRUCTOR) return true;
  return descendantsOf(view, owner).every((heir) =>
    haveSameNames(alternativeFor(view, heir, taker)?.method ?? taker, taker),
  );
}

/** A default is dispatched like a method, so a call through any member of its family that has one can reach it. */
function isDeadInFamily(view: View, method: Method, index: number): boolean {
  const isDeadIn = (member: Method): boolean => {
    const parameter = member.parameters[index];
    if (!parameter) return false;
    return !optionalParameters(view, member).includes(parameter) || takersOf(view, member, parameter) !== undefined;
  };
  // What it overrides often settles the matter, and is found without a search for subclasses.
  const parents = alternativeFor(view, method.owner, method)?.overridden ?? [];
  if (!parents.every((parent) => isDeadIn(parent.method))) return false;
  const { members } = familyOf(view, method);
  const overridesUnseen = has(method, Modifier.Override) && members.length === 1;
  return !overridesUnseen && members.slice(1).every(isDeadIn);
}

export function deadDefaultsOf(view: View, method: Method): DeadDefaults {
  const isShared = method.origin === 'primaryConstructor' && has(method.owner, Modifier.Case | Modifier.Implicit);
  const dead = (isWritten(method) && !isShared ? method.parameters : []).flatMap((parameter, index) => {
    const takers = parameter.default && takersOf(view, method, parameter);
    return takers?.every((taker) => keepsNames(view, method, taker.method)) && isDeadInFamily(view, method, index)
      ? { parameter, takers }
      : [];
  });
  const takers = dead.flatMap((each) => each.takers);
  const isGuessed = (taker: Shape): boolean => !taker.result() || !shapeOf(view, method.owner, method).result();
  return {
    parameters: dead.map(({ parameter }) => parameter),
    takers: distinct(takers.map((taker) => taker.method)),
    guesses: distinct(
      takers
        .filter(isGuessed)
        .map((taker) => `that ${quoteMethod(taker.method)} has the same result type; write both out to be sure`),
    ),
  };
}

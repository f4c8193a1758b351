// Finds the alternatives that overload resolution ranks alike, so that an ordinary call cannot choose.
import { groupBy } from '../../model/collections';
import { CONSTRUCTOR, evidenceCount, firstArity, isVariadic } from '../../model/method';
import { type Definition, Modifier, has } from '../../model/outline';
import { type Type, UNKNOWN, every } from '../../model/types';
import {
  type Alternative,
  type Group,
  type Shape,
  type View,
  alternativesOf,
  baseTypeOf,
  derivesFrom,
  haveSameParameters,
  headerOf,
  keyOfTypes,
  methodsOf,
  sameType,
  shapeOf,
  standardClass,
  standardNameOf,
  valueTypeOf,
} from '../../semantics';
import { functionsBesideListeners } from './listeners';
import { firstMeetIn } from './meeting';

export type AmbiguityKind = 'firstList' | 'implicitLists' | 'function' | 'varargs' | 'listener';

export interface Ambiguity {
  readonly kind: AmbiguityKind;
  /** Declared ones first, in source order. */
  readonly shapes: readonly Shape[];
}

function accessOf({ method }: Shape): string {
  // A case class's `apply` has the access of its constructor.
  const modifiers = method.origin === 'apply' ? headerOf(method.definition).constructorModifiers : method.modifiers;
  const access = modifiers & (Modifier.Private | Modifier.Protected | Modifier.Qualified | Modifier.Local);
  return `${access} ${has(method, Modifier.Qualified) ? headerOf(method.definition).access?.text : ''}`;
}

/** Twins that differ in this are kept apart on purpose: by who may call them, or by explicit type arguments. */
const audienceOf = (shape: Shape): string =>
  `${accessOf(shape)} ${shape.bounds} ${shape.method.extension !== undefined}`;

function areSame(view: View, these: readonly Type[], those: readonly Type[]): boolean {
  return (
    these.length === those.length &&
    every(these, (type, index) => sameType(view, type, those[index] ?? UNKNOWN)) === 'yes'
  );
}

/** The sets of two or more whose chosen lists have the same types. */
function twinsBy(view: View, shapes: readonly Shape[], listsOf: (shape: Shape) => Shape['lists']): Shape[][] {
  return [...groupBy(shapes, (shape) => listsOf(shape).map(keyOfTypes).join()).values()]
    .map((alike) => alike.filter((shape) => areSame(view, listsOf(alike[0] ?? shape).flat(), listsOf(shape).flat())))
    .filter((twins) => twins.length > 1);
}

/** Of two that rank alike, the one in a subclass wins. */
function withoutOutranked(view: View, shapes: readonly Shape[]): Shape[] {
  const owners = [...new Set(shapes.map(({ method }) => method.owner))];
  return shapes.filter(
    ({ method }) => !owners.some((owner) => owner !== method.owner && derivesFrom(view, owner, method.owner)),
  );
}

/**
 * Of methods with implicit parameters alone, an `apply` is given them by hand, and those of different type classes
 * are called through the type that declares them.
 */
function isCallableOtherwise(twins: readonly Shape[]): boolean {
  const owners = new Set(twins.map(({ method }) => method.owner));
  return owners.size === twins.length || twins.some(({ method }) => ['apply', CONSTRUCTOR].includes(method.name));
}

/** A dummy beside another result shows that the author has met the clash, and chooses by the expected type. */
function areChosenByResult(view: View, twins: readonly Shape[]): boolean {
  const results = twins.map((shape) => shape.result() ?? UNKNOWN);
  return (
    twins.some(({ method }) => method.parameters.some(({ type }) => type.text.endsWith('DummyImplicit'))) &&
    results.every((one, index) => results.slice(0, index).every((other) => sameType(view, one, other) === 'no'))
  );
}

function sameLists(view: View, owner: Definition, shapes: readonly Shape[]): Ambiguity[] {
  const callable = shapes.filter(({ method }) => method.lists.length > 0 || evidenceCount(method) > 0);
  const decisive = ({ lists }: Shape): Shape['lists'] => (view.version === '3' ? lists : lists.slice(0, 1));
  return twinsBy(view, callable, decisive).flatMap((alike): Ambiguity | [] => {
    const twins = withoutOutranked(view, alike);
    const [first, ...rest] = twins;
    // The same signature twice is a double definition.
    if (!first || rest.every(({ method }) => haveSameParameters(view, owner, first.method, method) !== 'no')) return [];
    if ((first.lists.length === 0 && isCallableOtherwise(twins)) || areChosenByResult(view, twins)) return [];
    const differInImplicits = twinsBy(view, twins, ({ lists }) => lists)[0]?.length === twins.length;
    return { kind: differInImplicits ? 'implicitLists' : 'firstList', shapes: twins };
  });
}

function functionTwins(view: View, shapes: readonly Shape[]): Ambiguity[] {
  return shapes
    .filter(({ method }) => method.lists.length === 0 && evidenceCount(method) === 0)
    .flatMap((bare) => {
      const result = bare.result();
      const takesTheSame = ({ lists: [types, ...later] }: Shape): boolean => {
        if (!result || !types?.length || (view.version === '3' && later.length > 0)) return false;
        const trait = standardClass(view, `scala.Function${types.length}`);
        const base = trait && baseTypeOf(view, result, trait);
        return base !== undefined && areSame(view, base.args.slice(0, -1), types);
      };
      const twin = shapes.find(takesTheSame);
      return twin ? { kind: 'function', shapes: shapes.filter((shape) => shape === bare || shape === twin) } : [];
    });
}

const ABOVE_ALL_CLASSES = ['scala.Any', 'java.lang.Object'];
const ABOVE_TUPLES = [
  ...ABOVE_ALL_CLASSES,
  'scala.Product',
  'scala.Equals',
  'scala.Serializable',
  'java.io.Serializable',
];

/** Scala 2.12 tuples the arguments of `f(x, xs*)` when it asks whether `f(x)` accepts them. */
function variadicTwins(view: View, shapes: readonly Shape[]): Ambiguity[] {
  const variadic = shapes.filter(({ method }) => isVariadic(method) && (firstArity(method) ?? 0) <= 2);
  return shapes.flatMap((single) => {
    if (firstArity(single.method) !== 1 || isVariadic(single.method)) return [];
    const type = valueTypeOf(single.lists[0]?.[0] ?? UNKNOWN);
    const isOpen = single.isUnbounded(type);
    if (!isOpen && !ABOVE_TUPLES.includes(standardNameOf(type))) return [];
    const twin = variadic.find(({ method, lists }) => {
      const first = valueTypeOf(lists[0]?.[0] ?? UNKNOWN);
      const takesAll = isOpen || firstArity(method) === 2 || ABOVE_ALL_CLASSES.includes(standardNameOf(type));
      return takesAll && (standardNameOf(first) === 'scala.Any' || areSame(view, [first], [type]));
    });
    return twin ? { kind: 'varargs', shapes: shapes.filter((shape) => shape === single || shape === twin) } : [];
  });
}

/** Implicits are found by type, so their names may be shared freely. */
function isCalledByName({ method }: Alternative): boolean {
  return !has(method, Modifier.Implicit) && method.origin !== 'given';
}

export function ambiguitiesIn(view: View, { owner, name }: Group): Ambiguity[] {
  const alternatives = alternativesOf(view, owner, name).filter(isCalledByName);
  if (alternatives.length < 2) return [];
  const chains = new Map(alternatives.map((alternative) => [alternative.method, methodsOf(alternative)]));
  const shapes = alternatives.map(({ method }) => shapeOf(view, owner, method));
  const listeners = [...groupBy(shapes, accessOf).values()]
    .flatMap((peers) => functionsBesideListeners(view, owner, peers))
    .map((pair): Ambiguity => ({ kind: 'listener', shapes: pair }));
  return [...groupBy(shapes, audienceOf).values()]
    .filter((peers) => peers.length > 1)
    .flatMap((peers) => [
      ...sameLists(view, owner, peers),
      ...functionTwins(view, peers),
      ...(view.version === '2.12' ? variadicTwins(view, peers) : []),
    ])
    .concat(listeners)
    .filter(
      ({ shapes: twins }) =>
        withoutOutranked(view, twins).length > 1 &&
        twins.some(({ method }) => method.definition.file.language === 'scala') &&
        firstMeetIn(
          view,
          owner,
          twins.map(({ method }) => chains.get(method) ?? []),
        ),
    );
}

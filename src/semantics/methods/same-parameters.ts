// Whether one method overrides or repeats another.
import { type Method, jvmArity } from '../../model/method';
import { type Definition, isJava, isTemplate, outwardsFrom } from '../../model/outline';
import { type Answer, type Type, UNKNOWN, containsType, every } from '../../model/types';
import { isRootClass } from '../names/members';
import { thisTypeOf } from '../names/terms';
import { type View } from '../project';
import { standardNameOf, standardType } from '../standard/types';
import { isFullyKnown } from '../types/hierarchy';
import { sameType } from '../types/same-type';
import { asSeenFrom, mapType, substitute } from '../types/substitution';
import { isSubtype } from '../types/subtyping';
import { type TypedList, parameterType, typeParameterType, typedLists } from './signatures';

/** `f` matches `f()`. */
function significantLists(view: View, method: Method): TypedList[] {
  const lists = typedLists(view, method);
  return lists.length === 1 && lists[0]?.types.length === 0 ? [] : lists;
}

/** On Scala 3, `equals` takes `Any` wherever it is declared, so one that takes `AnyRef` overrides nothing. */
function narrowsEquals(view: View, one: Method, other: Method): boolean {
  if (one.name !== 'equals' || !isRootClass(other.owner) || one.definition.file.language !== 'scala') return false;
  return one.parameters.some((each) => standardNameOf(parameterType(view, one, each)) === 'java.lang.Object');
}

/** Whether two methods have the same parameters as members of `owner`, so that one overrides or repeats the other. */
export function haveSameParameters(view: View, owner: Definition, one: Method, other: Method): Answer {
  if (jvmArity(one) !== jvmArity(other) || one.typeParameters.length !== other.typeParameters.length) return 'no';
  const [these, those] = [significantLists(view, one), significantLists(view, other)];
  if (these.length !== those.length) return 'no';
  const renamed = one.typeParameters.map((parameter) => typeParameterType(one, parameter));
  // Renaming comes first: a class in the body of a method may pass that method's type parameters to its parent.
  const seen = (method: Method, type: Type): Type => {
    const own = method === one ? type : substitute(type, method.typeParameters, renamed);
    return method.owner === owner ? own : asSeenFrom(view, own, thisTypeOf(owner));
  };
  const involvesJava = [one, other].some(({ definition }) => isJava(definition.file));
  if (view.version === '3' && narrowsEquals(view, one, other)) return 'no';
  const around = new Set([one.definition, one.extension, ...outwardsFrom(owner)]);
  const comparable = (type: Type): Type =>
    mapType(type, (part) => {
      // A type parameter that is left over from another class was not traced to its argument.
      if (part.kind === 'parameter') return around.has(part.owner) || !isTemplate(part.owner) ? part : UNKNOWN;
      return involvesJava && standardNameOf(part) === 'scala.Any' ? standardType(view, 'java.lang.Object') : part;
    });
  return every(these, ({ kind, types }, index) => {
    const list = those[index];
    if (list?.types.length !== types.length) return 'no';
    if (view.version !== '3' && one.owner === other.owner && (kind === 'explicit') !== (list.kind === 'explicit'))
      return 'no';
    return every(types, (type, position) => {
      const [mine, theirs] = [seen(one, type), seen(other, list.types[position] ?? UNKNOWN)];
      if (involvesJava && view.version === '3' && isArrayForVarargs(mine, theirs)) return 'maybe';
      const same = sameType(view, comparable(mine), comparable(theirs));
      return same === 'maybe' && areDifferentCompounds(view, mine, theirs, around) ? 'no' : same;
    });
  });
}

/** Scala 3 lets a method that takes an array override one of Java that takes any number of arguments. */
const isArrayForVarargs = (one: Type, other: Type): boolean =>
  standardNameOf(one) === 'scala.Array' && other.kind === 'repeated';

/** A compound is another type than one that it does not conform to, or that does not conform to it. */
function areDifferentCompounds(view: View, one: Type, other: Type, around: ReadonlySet<unknown>): boolean {
  const isInDoubt = (part: Type): boolean => {
    // With explicit nulls, `A | Null` overrides a Java method's `A`.
    if (part.kind === 'class') return !isFullyKnown(view, part) || standardNameOf(part) === 'scala.Null';
    if (part.kind === 'parameter') return !around.has(part.owner);
    return part.kind !== 'union' && (part.kind !== 'intersection' || part.refinement !== '');
  };
  return (
    [one, other].some((type) => 'parts' in type) &&
    ![one, other].some((type) => containsType(type, isInDoubt)) &&
    (isSubtype(view, one, other) === 'no' || isSubtype(view, other, one) === 'no')
  );
}

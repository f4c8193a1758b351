// Which methods of one name a template has, and which of them override which.
import { getOrCreate, groupBy } from '../../model/collections';
import { type Method, CONSTRUCTOR, isAbstract, jvmArity, writtenType } from '../../model/method';
import { type Definition, Modifier, has, isJava, isPrivate, isTemplate, outwardsFrom } from '../../model/outline';
import { type Answer, type Type, UNKNOWN, containsType, every } from '../../model/types';
import { isRootClass } from '../names/members';
import { thisTypeOf } from '../names/terms';
import { type View, perView, viewFor } from '../project';
import { standardNameOf, standardType } from '../standard/types';
import { ancestorsOf, isFullyKnown } from '../types/hierarchy';
import { sameType } from '../types/same-type';
import { asSeenFrom, mapType, substitute } from '../types/substitution';
import { isSubtype } from '../types/subtyping';
import { declaredMethods } from './declared';
import { exportedMethods } from './exported';
import { type TypedList, parameterType, typeParameterType, typedLists } from './signatures';

export interface Overridden {
  readonly method: Method;
  /** False where a type out of sight leaves it open. */
  readonly certain: boolean;
}

/** One of the methods that a call can choose between. */
export interface Alternative {
  /** The first in the linearization. */
  readonly method: Method;
  /** All that it overrides or implements in this template, nearest first. */
  readonly overridden: readonly Overridden[];
}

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
      const same = sameType(view, comparable(mine), comparable(theirs));
      return same === 'maybe' && areDifferentCompounds(view, mine, theirs, around) ? 'no' : same;
    });
  });
}

/** A compound is another type than one that it does not conform to, or that does not conform to it. */
function areDifferentCompounds(view: View, one: Type, other: Type, around: ReadonlySet<unknown>): boolean {
  const isInDoubt = (part: Type): boolean => {
    if (part.kind === 'class') return !isFullyKnown(view, part);
    if (part.kind === 'parameter') return !around.has(part.owner);
    return part.kind !== 'union' && (part.kind !== 'intersection' || part.refinement !== '');
  };
  return (
    [one, other].some((type) => 'parts' in type) &&
    ![one, other].some((type) => containsType(type, isInDoubt)) &&
    (isSubtype(view, one, other) === 'no' || isSubtype(view, other, one) === 'no')
  );
}

/**
 * The methods of a name that a template declares, exports or inherits, overridden ones too, nearest first. An exported
 * method is among them only in the scope that exports it; a name leads from elsewhere straight to the original.
 */
export function visibleMethods(view: View, owner: Definition, name: string): readonly Method[] {
  const visible = [...declaredMethods(owner, name), ...exportedMethods(view, owner, name)];
  if (name === CONSTRUCTOR || !isTemplate(owner)) return visible;
  for (const ancestor of ancestorsOf(view, owner).classes) {
    if (ancestor === owner) continue;
    for (const method of declaredMethods(ancestor, name))
      if (!isPrivate(method) && (method.origin !== 'copy' || view.version === '3')) visible.push(method);
  }
  return visible;
}

/** The compiler leaves out a case class's `apply` or `copy` where the source has its own. */
function replacersOf(view: View, method: Method, visible: readonly Method[]): { method: Method; answer: Answer }[] {
  if (method.origin !== 'apply' && method.origin !== 'copy') return [];
  const answerFor = (other: Method): Answer =>
    method.origin === 'copy' && view.version !== '3' ? 'yes' : haveSameParameters(view, method.owner, other, method);
  return visible
    .filter((other) => other.origin === 'def' && (other.owner === method.owner || !isAbstract(other)))
    .map((other) => ({ method: other, answer: answerFor(other) }))
    .filter(({ answer }) => answer !== 'no');
}

/**
 * A generated method that a written one only may replace is no ground for a finding. But it most likely exists if the
 * two spell their types differently, so a call must reckon with it.
 */
export function likelyAlternativesOf(view: View, owner: Definition, name: string): readonly Alternative[] {
  const alternatives = alternativesOf(view, owner, name);
  if (name !== 'apply' && name !== 'copy') return alternatives;
  const spellingOf = ({ parameters }: Method): string =>
    parameters
      .map(writtenType)
      .join()
      .replace(/\s|\w+\./g, '');
  const visible = visibleMethods(view, owner, name);
  const isLikely = (generated: Method): boolean => {
    const replacers = replacersOf(view, generated, visible);
    return (
      replacers.length > 0 &&
      replacers.every(({ method, answer }) => answer === 'maybe' && spellingOf(method) !== spellingOf(generated))
    );
  };
  return [...alternatives, ...visible.filter(isLikely).map((method) => ({ method, overridden: [] }))];
}

interface Draft extends Alternative {
  readonly overridden: Overridden[];
}

/** Beyond this many pairs, only methods whose types are spelt alike are compared. */
const MAX_PAIRS = 10_000;

function addAncestor(view: View, owner: Definition, alternatives: Draft[], inherited: readonly Method[]): void {
  const isCrowded = alternatives.length * inherited.length > MAX_PAIRS;
  const keyOf = (method: Method): string | number =>
    isCrowded ? method.parameters.map(({ type }) => type.text).join() : jvmArity(method);
  const nearer = groupBy(
    alternatives.filter(({ method }) => !isPrivate(method)),
    ({ method }) => keyOf(method),
  );
  const answers = inherited.map((method) => {
    const candidates = nearer.get(keyOf(method)) ?? [];
    return {
      method,
      matches: groupBy(candidates, (candidate) => haveSameParameters(view, owner, candidate.method, method)),
    };
  });
  const settled = new Set(answers.flatMap(({ matches }) => matches.get('yes') ?? []));
  for (const { method, matches } of answers) {
    const mayOverride = (candidate: Draft): boolean =>
      !settled.has(candidate) &&
      (has(candidate.method, Modifier.Override) || isAbstract(method) || isAbstract(candidate.method));
    const overriders = matches.get('yes') ?? matches.get('maybe')?.filter(mayOverride) ?? [];
    for (const overrider of overriders) overrider.overridden.push({ method, certain: matches.has('yes') });
    if (overriders.length === 0) alternatives.push({ method, overridden: [] });
  }
}

const alternativesIn = perView((_, _owner: Definition) => new Map<string, readonly Alternative[]>());

/** The alternatives of a name in a template, or at the top level of a file: declared ones first, in source order. */
export function alternativesOf(view: View, owner: Definition, name: string): readonly Alternative[] {
  return getOrCreate(alternativesIn(viewFor(view, owner.file), owner), name, () => {
    const visible = visibleMethods(view, owner, name);
    const alternatives: Draft[] = [];
    const methods = visible.filter((method) => replacersOf(view, method, visible).length === 0);
    for (const inherited of groupBy(methods, (method) => method.owner).values())
      addAncestor(view, owner, alternatives, inherited);
    return alternatives;
  });
}

/** The method itself, then all that it overrides. */
export function methodsOf({ method, overridden }: Alternative): Method[] {
  return [method, ...overridden.map((each) => each.method)];
}

const byMethod = perView(
  (_, alternatives: readonly Alternative[]) =>
    new Map(alternatives.flatMap((alternative) => methodsOf(alternative).map((method) => [method, alternative]))),
);

/** The alternative of a template that is a method, or overrides it. */
export function alternativeFor(view: View, owner: Definition, method: Method): Alternative | undefined {
  return byMethod(view, alternativesOf(view, owner, method.name)).get(method);
}

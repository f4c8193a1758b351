import { type Definition, Modifier, has, isCompiled, isObject, qualifiedName } from '../../model/outline';
import { type Answer, type ClassType, type SingletonType, type Type, all, every, some } from '../../model/types';
import { headerOf } from '../../syntax/headers';
import { isSameLibraryType } from '../libraries/stubs';
import type { View } from '../project';
import { standardNameOf } from '../standard/types';
import { expansionOf } from './resolve-type';
import { applyTo, substitute } from './substitution';

const atMostMaybe = (answer: Answer): Answer => (answer === 'no' ? 'maybe' : answer);
const lastName = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

/** Whether two types are the same. It is `no` only where nothing that is out of sight could make them so. */
export function sameType(view: View, one: Type, other: Type): Answer {
  if (one === other) return one.kind === 'unknown' ? 'maybe' : 'yes';
  if (one.kind !== other.kind) return acrossKinds(view, one, other);
  if (one.kind === 'class' && other.kind === 'class') {
    const same = sameClass(one.definition, other.definition);
    return same === 'no'
      ? isTuple(one) && isTuple(other) && view.version === '3'
        ? tupleAnswer(one, other)
        : 'no'
      : all(same, sameClassArguments(view, one, other), samePrefix(one.prefix, other.prefix));
  }
  if (one.kind === 'parameter' && other.kind === 'parameter')
    return one.parameter === other.parameter ? sameArguments(view, one.args, other.args) : 'no';
  if (one.kind === 'abstract' && other.kind === 'abstract') {
    if (sameClass(one.definition, other.definition) !== 'yes') return acrossKinds(view, one, other);
    return atMostMaybe(all(sameArguments(view, one.args, other.args), samePrefix(one.prefix, other.prefix)));
  }
  if (one.kind === 'library' && other.kind === 'library')
    return one.name === other.name ? sameArguments(view, one.args, other.args) : 'maybe';
  if (one.kind === 'singleton' && other.kind === 'singleton') return sameTarget(one, other);
  if ('type' in one && 'type' in other) return sameType(view, one.type, other.type);
  if ('parts' in one && 'parts' in other) {
    const covers = (these: readonly Type[], those: readonly Type[]): Answer =>
      every(these, (part) => some(those, (each) => sameType(view, part, each)));
    const refinements = [one, other].map((type) =>
      type.kind === 'intersection' ? type.refinement.replace(/\s/g, '') : '',
    );
    return refinements[0] === refinements[1]
      ? atMostMaybe(all(covers(one.parts, other.parts), covers(other.parts, one.parts)))
      : 'maybe';
  }
  if (one.kind === 'wildcard' && other.kind === 'wildcard') {
    const sameBound = (first: Type | undefined, second: Type | undefined): Answer =>
      first && second ? sameType(view, first, second) : first === second ? 'yes' : 'maybe';
    return all(sameBound(one.upper, other.upper), sameBound(one.lower, other.lower));
  }
  if (one.kind === 'lambda' && other.kind === 'lambda' && one.parameters.length === other.parameters.length) {
    const placeholders = one.parameters.map((parameter): Type => ({
      kind: 'library',
      name: `#${parameter.name}`,
      args: [],
    }));
    return sameType(
      view,
      substitute(one.body, one.parameters, placeholders),
      substitute(other.body, other.parameters, placeholders),
    );
  }
  return 'maybe';
}

/** One qualified name may be declared once for each platform or version. */
export function sameClass(one: Definition, other: Definition): Answer {
  if (one === other || isSameLibraryType(one, other)) return 'yes';
  const areTwins =
    one.name === other.name &&
    one.file !== other.file &&
    isObject(one) === isObject(other) &&
    qualifiedName(one) === qualifiedName(other);
  return areTwins ? 'maybe' : 'no';
}

const isTuple = (type: Type): boolean => /^scala\.(?:Tuple\d+|\*:)$/.test(standardNameOf(type));
const tupleAnswer = (one: Type, other: Type): Answer =>
  [one, other].some((type) => standardNameOf(type) === 'scala.*:') ? 'maybe' : 'no';

function sameArguments(view: View, these: readonly Type[], those: readonly Type[]): Answer {
  return these.length === those.length
    ? every(these, (arg, index) => sameType(view, arg, those[index] ?? arg))
    : 'maybe';
}

/** `Box[_ <: A]` is `Box[A]` if `Box` is covariant, and never `Box[B]`. Without a bound it may be Java's raw type, which `Box[Any]` can stand for. */
function sameClassArguments(view: View, one: ClassType, other: ClassType): Answer {
  const isApart = (wildcard: Type | undefined, type: Type | undefined, index: number): boolean => {
    if (wildcard?.kind !== 'wildcard' || (type?.kind !== 'class' && type?.kind !== 'parameter')) return false;
    const { lower, upper } = wildcard;
    const variance = headerOf(one.definition).typeParameters[index]?.variance;
    const bound = variance === '+' ? upper : variance === '-' ? lower : (upper ?? lower);
    if (!bound) return variance === '' && !['scala.Any', 'java.lang.Object'].includes(standardNameOf(type));
    return (variance === '' && !(lower && upper)) || sameType(view, bound, type) === 'no';
  };
  const answer = sameArguments(view, one.args, other.args);
  const differ = (arg: Type, index: number): boolean =>
    isApart(arg, other.args[index], index) || isApart(other.args[index], arg, index);
  return answer === 'maybe' && one.args.some(differ) ? 'no' : answer;
}

function sameTarget({ target }: SingletonType, other: SingletonType): Answer {
  if (target === other.target) return 'yes';
  return typeof target === 'string' && typeof other.target === 'string' ? 'no' : 'maybe';
}

function objectOf(prefix: Type): Definition | undefined {
  const type = prefix.kind === 'singleton' ? prefix.underlying : prefix;
  return type.kind === 'class' && isObject(type.definition) ? type.definition : undefined;
}

/** `Colour.Value` and `Size.Value` are one class, and two types. */
function samePrefix(one: Type | undefined, other: Type | undefined): Answer {
  if (!one || !other) return one === other ? 'yes' : 'maybe';
  const [first, second] = [objectOf(one), objectOf(other)];
  if (first && second) return sameClass(first, second);
  if (one.kind === 'singleton' && other.kind === 'singleton') return sameTarget(one, other);
  return one.kind === 'class' && other.kind === 'class' && one.definition === other.definition ? 'yes' : 'maybe';
}

function revealed(view: View, type: Type): Type {
  return type.kind === 'abstract' && has(type.definition, Modifier.Opaque)
    ? applyTo(expansionOf(view, type.definition), type.args)
    : type;
}

function acrossKinds(view: View, one: Type, other: Type): Answer {
  if ('type' in one || 'type' in other) return 'no';
  const [first, second] = [revealed(view, one), revealed(view, other)];
  // Where it is defined, an opaque type is what it hides.
  if (first !== one || second !== other) return sameType(view, first, second) === 'no' ? 'no' : 'maybe';
  const isDefinite = (type: Type): boolean =>
    type.kind === 'class' ||
    type.kind === 'parameter' ||
    (type.kind === 'singleton' && typeof type.target === 'string');
  if (isDefinite(one) && isDefinite(other)) return 'no';
  // A library may have an alias of any class, but of no type parameter, and of no class of this project.
  const [library, known] = one.kind === 'library' ? [one, other] : [other, one];
  if (library.kind !== 'library' || library.args.length > 0) return 'maybe';
  const isOwn =
    known.kind === 'class' && !isCompiled(known.definition.file) && known.definition.name !== lastName(library.name);
  return known.kind === 'parameter' || (isOwn && library.name.includes('.')) ? 'no' : 'maybe';
}

import type { TypeParameter } from '../../model/header';
import { Modifier, has, isCompiled, isLibrary, isObject, isTemplate } from '../../model/outline';
import {
  UNKNOWN,
  type AbstractType,
  type Answer,
  type ClassType,
  type Type,
  all,
  every,
  some,
} from '../../model/types';
import { headerOf } from '../../syntax/headers';
import { classAmong } from '../libraries/stubs';
import { widened } from '../names/terms';
import { mayBeOwnClass } from '../prefilter/type-names';
import type { View } from '../project';
import { PRIMITIVES, standardNameOf } from '../standard/types';
import { baseTypeOf } from './base-types';
import { memberOfType } from '../names/members';
import { ancestorsOf, isFullyKnown, widerThan } from './hierarchy';
import { selfTypeOf } from './self-types';
import { lowerBoundOf } from './resolve-type';
import { sameClass, sameType } from './same-type';
import type { TypeVariables } from './variables';

const MAX_DEPTH = 24;

const WIDER_NUMBERS: Readonly<Record<string, readonly string[]>> = {
  'scala.Byte': ['scala.Short', 'scala.Int', 'scala.Long', 'scala.Float', 'scala.Double'],
  'scala.Short': ['scala.Int', 'scala.Long', 'scala.Float', 'scala.Double'],
  'scala.Char': ['scala.Int', 'scala.Long', 'scala.Float', 'scala.Double'],
  'scala.Int': ['scala.Long', 'scala.Float', 'scala.Double'],
  'scala.Long': ['scala.Float', 'scala.Double'],
  'scala.Float': ['scala.Double'],
};

/** Whether a number of the first type is widened where the second is expected. */
export function widensTo(narrow: Type, wide: Type): boolean {
  return WIDER_NUMBERS[standardNameOf(narrow)]?.includes(standardNameOf(wide)) ?? false;
}

/**
 * Whether every value of `sub` is a `sup`, without conversions. An unknown part gives `maybe`. The `variables` among
 * the types get the bounds that make it so.
 */
export function isSubtype(view: View, sub: Type, sup: Type, variables?: TypeVariables, depth: number = 0): Answer {
  if (depth > MAX_DEPTH) return 'maybe';
  const conforms = (one: Type, other: Type): Answer => isSubtype(view, one, other, variables, depth + 1);
  const bounded = variables?.relate(sub, sup, conforms);
  if (bounded) return bounded;
  if (standardNameOf(sup) === 'scala.Any' || standardNameOf(sub) === 'scala.Nothing') return 'yes';
  if ('type' in sub || 'type' in sup)
    return 'type' in sub && 'type' in sup && sub.kind === sup.kind ? conforms(sub.type, sup.type) : 'no';
  if (sup.kind === 'wildcard') return sup.upper ? conforms(sub, sup.upper) : 'yes';
  if (sub.kind === 'unknown' || sup.kind === 'unknown') return 'maybe';
  if (sub.kind === 'union') return every(sub.parts, (part) => conforms(part, sup));
  const tries = (one: Type, other: Type): Answer =>
    variables ? variables.tentatively(() => conforms(one, other)) : conforms(one, other);
  if (sup.kind === 'union') {
    // A value or a type parameter whose own type is a union fits no single part.
    const narrower = sub.kind === 'intersection' ? sub.parts : [widerThan(view, sub) ?? []].flat();
    const ways = [...sup.parts.map((part) => [sub, part] as const), ...narrower.map((each) => [each, sup] as const)];
    return some(ways, ([one, other]) => tries(one, other));
  }
  const equals = (one: Type, other: Type): Answer =>
    variables && [one, other].some((type) => variables.occurIn(type))
      ? all(conforms(one, other), conforms(other, one))
      : sameType(view, one, other);
  if (sub.kind === 'class' && sup.kind === 'class') return isSubclassType(view, sub, sup, conforms, equals);
  const same = sameType(view, sub, sup);
  if (same === 'yes') return same;
  if (sup.kind === 'intersection')
    return all(...sup.parts.map((part) => conforms(sub, part)), sup.refinement ? 'maybe' : 'yes');
  if (sub.kind === 'intersection') return some(sub.parts, (part) => tries(part, sup));
  if (sub.kind === 'lambda' || sup.kind === 'lambda') return 'maybe';
  if ('args' in sub && 'args' in sup && sub.args.length > 0 && haveOneConstructor(view, sub, sup)) {
    if (sub.kind === 'abstract' && isLibraryNewtype(sub))
      return fitArguments(sub.args, sup.args, headerOf(sub.definition).typeParameters, conforms, equals);
    // Their variance is not looked at, so only equal arguments are sure to conform.
    const alike = every(sub.args, (arg, index) => {
      const other = sup.args[index] ?? UNKNOWN;
      return variables ? variables.tentatively(() => equals(arg, other)) : equals(arg, other);
    });
    return alike === 'yes' ? alike : 'maybe';
  }
  if (sub.kind === 'library' || (sup.kind === 'library' && sub.kind === 'class')) return withLibrary(view, sub, sup);
  const wider = widerThan(view, sub);
  const lower = sup.kind === 'parameter' || sup.kind === 'abstract' ? lowerBoundOf(view, sup) : undefined;
  const isOpen = (type: Type): boolean =>
    (type.kind === 'abstract' && !has(type.definition, Modifier.Opaque) && !isLibraryNewtype(type)) ||
    type.kind === 'library';
  const ways: Answer[] = [wider ? tries(wider, sup) : 'no', lower ? tries(sub, lower) : 'no'];
  const mayBeSame =
    sub.kind === 'singleton' ? sup.kind === 'singleton' : isOpen(sub) || isOpen(sup) || sup.kind === 'singleton';
  // Whatever a subclass may define an abstract type as, here it is not yet that.
  const isOther =
    sup.kind === 'abstract'
      ? sub.kind === 'abstract' && sub.definition.name !== sup.definition.name && isAbstractHere(view, sup)
      : sup.kind === 'parameter' || sup.kind === 'class';
  const isApart = sub.kind === 'abstract' && isOther && isAbstractHere(view, sub);
  if (same === 'maybe' && mayBeSame && !isApart) ways.push('maybe');
  return some(ways, (answer) => answer);
}

/** Whether it is a member of `this`, in a class whose ancestors are all known and leave it abstract. */
function isAbstractHere(view: View, { definition, prefix }: AbstractType): boolean {
  const self = prefix?.kind === 'singleton' && typeof prefix.target === 'object' ? prefix.target : undefined;
  const site = self && 'kind' in self && isTemplate(self) ? selfTypeOf(view, self) : undefined;
  const member = site && isFullyKnown(view, site) ? memberOfType(view, site, definition.name, 'types') : undefined;
  return member?.kind === 'definition' && member.definition === definition && !has(definition, Modifier.Opaque);
}

/** An abstract or opaque type of a library's object. Nothing can extend the object to define it, or look inside. */
function isLibraryNewtype({ definition, prefix }: AbstractType): boolean {
  const holder = prefix ? widened(prefix) : undefined;
  const owner = holder ? holder.kind === 'class' && holder.definition : definition.parent;
  return isLibrary(definition.file) && !!owner && isObject(owner);
}

function haveOneConstructor(view: View, one: Applied, other: Applied): boolean {
  return one.kind === other.kind && sameType(view, { ...one, args: [] }, { ...other, args: [] }) === 'yes';
}

/**
 * The one rule for a library's type that is out of sight: it is a class, it extends nothing of the project and nothing
 * final, and it is above no class whose parents are all known. With type arguments it is often an alias, and left open.
 */
function withLibrary(view: View, sub: Type, sup: Type): Answer {
  const isPlain = (type: Type): boolean =>
    type.kind === 'library' && type.args.length === 0 && !mayBeOwnClass(view.project, type.name);
  if (sub.kind === 'class' && sup.kind === 'library') {
    const { classes, unknown } = ancestorsOf(view, sub.definition);
    if (standardNameOf(sub) === 'scala.Null' || (unknown.includes(sup.name) && sup.args.length === 0)) return 'yes';
    // Where a class of a library is in sight, the name may be that of an alias for it, on another module's classpath.
    if (classes.some(({ file }) => isLibrary(file))) return 'maybe';
    const isOwn = !isCompiled(sub.definition.file) && !mayBeOwnClass(view.project, sup.name);
    return unknown.length === 0 && (isPlain(sup) || (isOwn && sup.args.length === 0)) ? 'no' : 'maybe';
  }
  if (sup.kind === 'parameter') return isPlain(sub) && !sup.parameter.lower ? 'no' : 'maybe';
  if (sup.kind !== 'class' || !isPlain(sub)) return 'maybe';
  const { definition } = sup;
  if (isLibrary(definition.file)) return 'maybe';
  const isClosed =
    !isCompiled(definition.file) ||
    has(definition, Modifier.Final | Modifier.Sealed) ||
    PRIMITIVES.has(standardNameOf(sup));
  return isClosed ? 'no' : 'maybe';
}

type Applied = Extract<Type, { args: unknown }>;
type Relation = (one: Type, other: Type) => Answer;

function isSubclassType(view: View, sub: ClassType, sup: ClassType, conforms: Relation, equals: Relation): Answer {
  const { classes, unknown } = ancestorsOf(view, sub.definition);
  if (standardNameOf(sub) === 'scala.Null')
    return isValueType(view, sup) || standardNameOf(sup) === 'scala.Nothing' ? 'no' : 'yes';
  if (!classAmong(classes, sup.definition)) {
    const isTupleLike =
      view.version === '3' &&
      /^scala\.(?:\*:|Tuple|NonEmptyTuple)$/.test(standardNameOf(sup)) &&
      /^scala\.Tuple\d/.test(standardNameOf(sub));
    const mayInherit =
      unknown.length > 0 &&
      !has(sup.definition, Modifier.Final | Modifier.Sealed) &&
      !PRIMITIVES.has(standardNameOf(sup)) &&
      sup.definition.kind !== 'object' &&
      (isCompiled(sup.definition.file) || unknown.some((name) => mayBeOwnClass(view.project, name)));
    return isTupleLike || mayInherit || classes.some((each) => sameClass(each, sup.definition) === 'maybe')
      ? 'maybe'
      : 'no';
  }
  if (standardNameOf(sup) === 'java.lang.Object' && isValueType(view, sub)) return 'no';
  if (sup.args.length === 0 && !sup.prefix) return 'yes';
  const base = baseTypeOf(view, sub, sup.definition);
  if (!base || base.args.length !== sup.args.length) return 'maybe';
  // A class that is named from inside its outer class has no prefix here, and is taken for that of the same instance.
  const prefix = base.prefix && sup.prefix ? sameType(view, { ...base, args: [] }, { ...sup, args: [] }) : 'yes';
  return all(prefix, fitArguments(base.args, sup.args, headerOf(sup.definition).typeParameters, conforms, equals));
}

function fitArguments(
  given: readonly Type[],
  wanted: readonly Type[],
  typeParameters: readonly TypeParameter[],
  conforms: Relation,
  equals: Relation,
): Answer {
  return every(wanted, (expected, index) => {
    const actual = given[index] ?? expected;
    const variance = typeParameters[index]?.variance;
    if (expected.kind === 'wildcard') {
      const fitsLower = expected.lower
        ? actual.kind === 'wildcard'
          ? 'maybe'
          : conforms(expected.lower, actual)
        : 'yes';
      return all(expected.upper ? conforms(actual, expected.upper) : 'yes', fitsLower);
    }
    return variance === '+'
      ? conforms(actual, expected)
      : variance === '-'
        ? conforms(expected, actual)
        : actual.kind === 'wildcard'
          ? some([equals(actual, expected), 'maybe' as const], (answer) => answer)
          : equals(actual, expected);
  });
}

/** A primitive, a value class or `AnyVal` itself. */
export function isValueType(view: View, type: ClassType): boolean {
  return (
    PRIMITIVES.has(standardNameOf(type)) ||
    ancestorsOf(view, type.definition).classes.some((each) => standardNameOf(each) === 'scala.AnyVal')
  );
}

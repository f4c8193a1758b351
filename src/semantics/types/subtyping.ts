import { Modifier, has } from '../../model/outline';
import { type Answer, type ClassType, type Type, all, every, some } from '../../model/types';
import { headerOf } from '../../syntax/headers';
import type { View } from '../project';
import { PRIMITIVES, standardNameOf } from '../standard/types';
import { baseTypeOf } from './base-types';
import { ancestorsOf, widerThan } from './hierarchy';
import { lowerBoundOf } from './resolve-type';
import { sameClass, sameType } from './same-type';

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

/** Whether every value of `sub` is a `sup`, without conversions. An unknown part gives `maybe`. */
export function isSubtype(view: View, sub: Type, sup: Type, depth: number = 0): Answer {
  if (depth > MAX_DEPTH) return 'maybe';
  const conforms = (one: Type, other: Type): Answer => isSubtype(view, one, other, depth + 1);
  if (standardNameOf(sup) === 'scala.Any' || standardNameOf(sub) === 'scala.Nothing') return 'yes';
  if ('type' in sub || 'type' in sup)
    return 'type' in sub && 'type' in sup && sub.kind === sup.kind ? conforms(sub.type, sup.type) : 'no';
  if (sub.kind === 'unknown' || sup.kind === 'unknown') return 'maybe';
  if (sub.kind === 'union') return every(sub.parts, (part) => conforms(part, sup));
  if (sup.kind === 'union') return some(sup.parts, (part) => conforms(sub, part));
  if (sub.kind === 'class' && sup.kind === 'class') return isSubclassType(view, sub, sup, conforms);
  const same = sameType(view, sub, sup);
  if (same === 'yes') return same;
  if (sup.kind === 'intersection')
    return all(...sup.parts.map((part) => conforms(sub, part)), sup.refinement ? 'maybe' : 'yes');
  if (sub.kind === 'intersection') return some(sub.parts, (part) => conforms(part, sup));
  if (sub.kind === 'library' || sub.kind === 'lambda' || sup.kind === 'lambda') return 'maybe';
  if (sup.kind === 'library')
    return sub.kind === 'class' && ancestorsOf(view, sub.definition).unknown.includes(sup.name) && sup.args.length === 0
      ? 'yes'
      : 'maybe';
  const wider = widerThan(view, sub);
  const lower = sup.kind === 'parameter' || sup.kind === 'abstract' ? lowerBoundOf(view, sup) : undefined;
  const isOpen = (type: Type): boolean => type.kind === 'abstract' && !has(type.definition, Modifier.Opaque);
  const hasVariance =
    'args' in sub &&
    sub.args.length > 0 &&
    sub.kind === sup.kind &&
    sameType(view, { ...sub, args: [] }, { ...sup, args: [] } as Type) === 'yes';
  const ways: Answer[] = [wider ? conforms(wider, sup) : 'no', lower ? conforms(sub, lower) : 'no'];
  if (hasVariance || (same === 'maybe' && (isOpen(sub) || isOpen(sup) || sup.kind === 'singleton'))) ways.push('maybe');
  return some(ways, (answer) => answer);
}

function isSubclassType(
  view: View,
  sub: ClassType,
  sup: ClassType,
  conforms: (one: Type, other: Type) => Answer,
): Answer {
  const { classes, unknown } = ancestorsOf(view, sub.definition);
  if (standardNameOf(sub) === 'scala.Null')
    return isValueType(view, sup) || standardNameOf(sup) === 'scala.Nothing' ? 'no' : 'yes';
  if (!classes.includes(sup.definition)) {
    const isTupleLike =
      view.version === '3' &&
      /^scala\.(?:\*:|Tuple|NonEmptyTuple)$/.test(standardNameOf(sup)) &&
      /^scala\.Tuple\d/.test(standardNameOf(sub));
    const mayInherit =
      unknown.length > 0 && !has(sup.definition, Modifier.Final | Modifier.Sealed) && sup.definition.kind !== 'object';
    return isTupleLike || mayInherit || classes.some((each) => sameClass(each, sup.definition) === 'maybe')
      ? 'maybe'
      : 'no';
  }
  if (standardNameOf(sup) === 'java.lang.Object' && isValueType(view, sub)) return 'no';
  if (sup.args.length === 0 && !sup.prefix) return 'yes';
  const base = baseTypeOf(view, sub, sup.definition);
  if (!base || base.args.length !== sup.args.length) return 'maybe';
  const { typeParameters } = headerOf(sup.definition);
  const prefix = sameType(view, { ...base, args: [] }, { ...sup, args: [] });
  const args = every(sup.args, (expected, index) => {
    const actual = base.args[index] ?? expected;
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
        : sameType(view, actual, expected);
  });
  return all(prefix, args);
}

/** A primitive, a value class or `AnyVal` itself. */
export function isValueType(view: View, type: ClassType): boolean {
  return (
    PRIMITIVES.has(standardNameOf(type)) ||
    ancestorsOf(view, type.definition).classes.some((each) => standardNameOf(each) === 'scala.AnyVal')
  );
}

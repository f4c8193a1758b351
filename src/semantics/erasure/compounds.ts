// Intersections and unions erase to one class, and Scala 2 and 3 pick it differently.
import { type Definition, qualifiedName } from '../../model/outline';
import type { Type } from '../../model/types';
import type { View } from '../project';
import { PRIMITIVES, standardClass, standardNameOf } from '../standard/types';
import { ancestorsOf, classesOf, derivesFrom } from '../types/hierarchy';
import { erase, isValueClass } from './erase';
import { type Erased, OBJECT, arrayOf, guessing } from './erased';
import { type Eraser, isPure } from './eraser';

const isRealClass = (definition: Definition | undefined): boolean => definition?.kind !== 'trait';

function guessOf(view: View, parts: readonly Erased[]): string | undefined {
  const unknown = parts.flatMap(({ definition }) => (definition ? ancestorsOf(view, definition).unknown : []))[0];
  return parts.find((part) => part.guess)?.guess ?? (unknown && `that \`${unknown}\` adds no parent that matters`);
}

export function eraseIntersection({ view, isScala3, inner }: Eraser, written: readonly Type[]): Erased {
  const parts = written.every(isPure) ? written : written.filter((part) => !isPure(part));
  const erased = parts.map((part) => inner(part, false));
  const index = isScala3
    ? erased.indexOf(erased.reduce((one, other) => (compare(view, one, other) <= 0 ? one : other)))
    : dominator(view, parts, erased);
  return guessing(
    inner(parts[index] ?? parts[0] ?? { kind: 'unknown', text: '' }),
    parts.length > 1 ? guessOf(view, erased) : undefined,
  );
}

function classOf(view: View, erased: Erased): Definition | undefined {
  return erased.name === OBJECT.name ? standardClass(view, OBJECT.name) : erased.definition;
}

/** Scala 2: the first class that no other part derives from, or else the first such trait. */
function dominator(view: View, parts: readonly Type[], erased: readonly Erased[]): number {
  const array = erased.findIndex(({ element }) => element);
  if (array >= 0) return array;
  const classes = parts.map((part, index) =>
    part.kind === 'class' ? part.definition : (erased[index]?.definition ?? standardClass(view, 'scala.Any')),
  );
  const isAbstract = (part: Type | undefined): boolean => part?.kind === 'parameter' || part?.kind === 'abstract';
  // An abstract type counts as an heir of every class in its bound.
  const isShadowed = (one: Definition | undefined): boolean =>
    parts.some((part, index) => {
      const heirs = isAbstract(part) ? classesOf(view, part) : [classes[index]].filter((other) => other !== one);
      return heirs.some((heir) => one && heir && derivesFrom(view, heir, one));
    });
  const unshadowed = [...parts.keys()].filter((index) => isAbstract(parts[index]) || !isShadowed(classes[index]));
  const isClass = (index: number): boolean =>
    ['class', 'library'].includes(parts[index]?.kind ?? '') &&
    isRealClass(classes[index]) &&
    standardNameOf(parts[index] ?? { kind: 'unknown', text: '' }) !== 'scala.Singleton';
  return unshadowed.find(isClass) ?? unshadowed[0] ?? 0;
}

/** Scala 3 orders all erased types, so that `A & B` and `B & A` erase alike; the least one wins. */
function compare(view: View, one: Erased, other: Erased): number {
  if (one.name === other.name) return 0;
  if (one.element && other.element) return compare(view, one.element, other.element);
  const rank = ({ element, name, definition }: Erased): number => {
    if (definition && isValueClass(view, definition)) return 0;
    return element ? 1 : PRIMITIVES.has(name) ? 2 : isRealClass(definition) ? 3 : 4;
  };
  if (rank(one) !== rank(other)) return rank(one) - rank(other);
  const [first, second] = [classOf(view, one), classOf(view, other)];
  if (!first || !second) return one.name < other.name ? -1 : 1;
  if (derivesFrom(view, first, second)) return -1;
  if (derivesFrom(view, second, first)) return 1;
  return qualifiedName(first) < qualifiedName(second) ? -1 : 1;
}

export function eraseUnion(view: View, parts: readonly Erased[]): Erased {
  return guessing(
    parts.reduce((one, other) => join(view, one, other)),
    guessOf(view, parts),
  );
}

function join(view: View, one: Erased, other: Erased): Erased {
  if (other.name === 'scala.Nothing') return one;
  if (one.name === 'scala.Nothing') return other;
  if ([one, other].some(({ definition }) => definition && isValueClass(view, definition))) return OBJECT;
  if (one.name === other.name) return one;
  if (PRIMITIVES.has(one.name) || PRIMITIVES.has(other.name)) return OBJECT;
  if (one.name === 'scala.Null' || other.name === 'scala.Null') return one.name === 'scala.Null' ? other : one;
  if (one.element && other.element) {
    return [one.element, other.element].some(({ name }) => PRIMITIVES.has(name))
      ? OBJECT
      : arrayOf(join(view, one.element, other.element));
  }
  const [first, second] = [classOf(view, one), classOf(view, other)];
  return guessing(first && second ? commonAncestor(view, first, second) : OBJECT, one.guess);
}

/** Of the common ancestors up to the first class, one that no other derives from. If several are, the pick rests on their order. */
function commonAncestor(view: View, one: Definition, other: Definition): Erased {
  const common = ancestorsOf(view, one).classes.filter((ancestor) => derivesFrom(view, other, ancestor));
  const candidates = common.slice(0, common.findIndex(isRealClass) + 1 || undefined);
  const [least, ...rivals] = candidates.filter(
    (candidate) => !candidates.some((each) => each !== candidate && derivesFrom(view, each, candidate)),
  );
  if (!least) return OBJECT;
  const erased = erase(view, { kind: 'class', definition: least, args: [], prefix: undefined }, false);
  const guess = `that \`${one.name} | ${other.name}\` erases to \`${least.name}\`, as it does on Scala 3.3`;
  return guessing(erased, rivals.length > 0 ? guess : undefined);
}

// The least type above some others: that of an `if`, or of a type parameter that several arguments bound.
import { distinct } from '../../model/collections';
import { ILL_TYPED, type Type, UNKNOWN } from '../../model/types';
import { headerOf } from '../../syntax/headers';
import { widened } from '../names/terms';
import type { View } from '../project';
import { standardNameOf, standardType } from '../standard/types';
import { baseTypeOf } from './base-types';
import { ancestorsOf, classesOf, derivesFrom, isFullyKnown } from './hierarchy';
import { sameType } from './same-type';
import { isSubtype, widensTo } from './subtyping';

const MAX_DEPTH = 2;

/** Classes that nearly everything has, and that Scala 3 leaves out of what it infers. */
const SAYS_NOTHING =
  /^(?:scala\.(?:Any|AnyVal|Matchable|Product|Equals|Serializable)|java\.(?:lang\.(?:Object|Comparable|constant\..*)|io\.Serializable))$/;

/** The widest of some numbers, if they are of different types (Scala specification 3.5.3). */
export function widestNumber(types: readonly Type[]): Type | undefined {
  const values = types.map(widened).filter((type) => standardNameOf(type) !== 'scala.Nothing');
  return values.find((wide) => {
    const others = values.filter((type) => standardNameOf(type) !== standardNameOf(wide));
    return others.length > 0 && others.every((type) => widensTo(type, wide));
  });
}

export function lub(view: View, written: readonly Type[], depth: number = 0): Type {
  const types = depth === 0 ? written.map(widened) : written;
  const values = types.filter((type) => standardNameOf(type) !== 'scala.Nothing');
  const [first = types[0] ?? UNKNOWN] = values;
  if (values.length < 2) return first;
  if (values.some(({ kind }) => kind === 'unknown')) return values.includes(ILL_TYPED) ? ILL_TYPED : UNKNOWN;
  const widest = values.find((wide) => values.every((type) => isSubtype(view, type, wide) === 'yes'));
  if (widest) return widest;
  if (depth > MAX_DEPTH || !values.every((type) => isFullyKnown(view, type))) return UNKNOWN;
  const joined = join(
    view,
    values.filter((type) => standardNameOf(type) !== 'scala.Null'),
    depth,
  );
  if (joined) return joined;
  if (view.version === '3') return { kind: 'union', parts: values };
  const areAll = (name: string): boolean =>
    values.every((type) => isSubtype(view, type, standardType(view, name)) === 'yes');
  return standardType(view, ['java.lang.Object', 'scala.AnyVal'].find(areAll) ?? 'scala.Any');
}

/** The nearest classes that all have; nothing if none of those says anything. */
export function join(view: View, types: readonly Type[], depth: number = 0): Type | undefined {
  const [first = [], ...rest] = types.map((type) =>
    classesOf(view, type).flatMap((each) => ancestorsOf(view, each).classes),
  );
  const common = distinct(first).filter((each) => rest.every((classes) => classes.includes(each)));
  const nearest = common.filter((each) => !common.some((other) => other !== each && derivesFrom(view, other, each)));
  const telling = nearest.filter((each) => !SAYS_NOTHING.test(standardNameOf(each)));
  const parts = (telling.length > 0 || view.version === '3' ? telling : nearest).map((definition): Type => {
    const bases = types.map((type) => baseTypeOf(view, type, definition));
    const args = headerOf(definition).typeParameters.map(({ variance }, index) => {
      const column = bases.map((base) => base?.args[index] ?? UNKNOWN);
      if (variance === '+') return lub(view, column, depth + 1);
      return column.every((arg) => sameType(view, arg, column[0] ?? arg) === 'yes') ? (column[0] ?? UNKNOWN) : UNKNOWN;
    });
    return { kind: 'class', definition, args, prefix: bases[0]?.prefix };
  });
  return parts.length > 1 ? { kind: 'intersection', parts, refinement: '' } : parts[0];
}

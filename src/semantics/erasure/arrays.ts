// An array erases to an array, unless only `Object` covers all that it may be.
import { Modifier, has, isJava } from '../../model/outline';
import type { Type } from '../../model/types';
import { PRIMITIVES, standardNameOf } from '../standard/types';
import { ancestorsOf, widerThan } from '../types/hierarchy';
import { isValueType } from '../types/subtyping';
import { type Erased, OBJECT, arrayOf, guessing } from './erased';
import { type Eraser, hiddenBy } from './eraser';

const MAX_DEPTH = 50;
const BOTTOMS = new Set(['scala.Nothing', 'scala.Null']);
/** Each has both primitives and objects below it. */
const ABOVE_PRIMITIVES = new Set(['scala.Any', 'scala.AnyVal', 'scala.Matchable', 'scala.Singleton', 'scala.AnyKind']);

export function eraseArray(eraser: Eraser, element: Type | undefined): Erased {
  if (!element) return OBJECT;
  const erased = eraser.inner(element, false);
  if (!eraser.isScala3 && BOTTOMS.has(erased.name)) return arrayOf(OBJECT);
  if (isGeneric(eraser, element, 0)) return guessing(OBJECT, erased.guess);
  return arrayOf(erased, eraser.isScala3 && element.kind === 'class' ? eraser.inner(element, true) : erased);
}

/** Whether an array of this type may be one of primitives or one of objects. */
function isGeneric(eraser: Eraser, element: Type, depth: number): boolean {
  if (depth > MAX_DEPTH) return false;
  const inner = (part: Type): boolean => isGeneric(eraser, part, depth + 1);
  switch (element.kind) {
    case 'intersection':
      return element.parts.every(inner);
    case 'union':
      return element.parts.some(inner);
    case 'abstract':
      return has(element.definition, Modifier.Opaque)
        ? inner(hiddenBy(eraser.view, element))
        : !commonElement(eraser, element, 0);
    case 'parameter':
      return !isJava(element.owner.file) && !commonElement(eraser, element, 0);
    case 'wildcard':
      return !commonElement(eraser, element, 0);
    default:
      return false;
  }
}

/** What an array of any subtype of a type holds: one primitive, or objects. Nothing if the subtypes differ in that. */
function commonElement(eraser: Eraser, type: Type, depth: number): string | undefined {
  const { view, isScala3 } = eraser;
  if (depth > MAX_DEPTH) return undefined;
  const inner = (part: Type): string | undefined => commonElement(eraser, part, depth + 1);
  if (type.kind === 'intersection') return type.parts.map(inner).find((each) => each !== undefined);
  if (type.kind === 'union') return type.parts.map(inner).reduce((one, other) => (one === other ? one : undefined));
  if (type.kind !== 'class') {
    const wider =
      type.kind === 'abstract' && has(type.definition, Modifier.Opaque) ? hiddenBy(view, type) : widerThan(view, type);
    return wider ? inner(wider) : OBJECT.name;
  }
  const name = standardNameOf(type);
  if (ABOVE_PRIMITIVES.has(name)) return undefined;
  if (isScala3) return PRIMITIVES.has(name) ? name : OBJECT.name;
  // Scala 2 asks for a subclass of `AnyRef`, which a value class or a universal trait is not.
  const { classes } = ancestorsOf(view, type.definition);
  return !isValueType(view, type) && classes.some((each) => standardNameOf(each) === OBJECT.name)
    ? OBJECT.name
    : undefined;
}

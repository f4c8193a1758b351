import { memoized } from '../../model/collections';
import { type Definition, isObject, isTemplate, isTopLevelScope, qualifiedName } from '../../model/outline';

/** A type as the JVM has it. */
export interface Erased {
  /** The binary name, `scala.collection.immutable.List` or `scala.Int`, with `[]` for an array. Equal names are one type. */
  readonly name: string;
  readonly definition?: Definition;
  readonly element?: Erased;
  /** The name by which Scala 3 compares it, where that is another: an array of a value class as one of what that wraps. */
  readonly comparedAs?: string;
  /** What had to be assumed, as a clause. */
  readonly guess?: string;
}

export const OBJECT: Erased = { name: 'java.lang.Object' };

export const UNIT = 'scala.Unit';

/** Only a result can be `void`. Any other `Unit` is an object. */
export function asValue(erased: Erased): Erased {
  return erased.name === UNIT ? guessing({ name: 'scala.runtime.BoxedUnit' }, erased.guess) : erased;
}

export const comparedName = ({ name, comparedAs }: Erased): string => comparedAs ?? name;

export function arrayOf(written: Erased, unwrapped: Erased = written): Erased {
  const element = asValue(written);
  return {
    name: `${element.name}[]`,
    element,
    comparedAs: `${comparedName(asValue(unwrapped))}[]`,
    guess: element.guess,
  };
}

export function guessing(erased: Erased, guess: string | undefined): Erased {
  return guess && !erased.guess ? { ...erased, guess } : erased;
}

const classNameOf = memoized((definition: Definition): string => {
  const { parent, name, kind } = definition;
  if (kind === 'packageObject') return `${qualifiedName(definition)}.package`;
  if (!parent || isTopLevelScope(parent)) return qualifiedName(definition);
  // The compiler numbers local classes; their offset tells them apart as well.
  return isTemplate(parent) && name
    ? `${classNameOf(parent)}$${name}`
    : `${qualifiedName(definition)}$${definition.start}`;
});

export function erasedClass(definition: Definition): Erased {
  return { name: classNameOf(definition) + (isObject(definition) ? '$' : ''), definition };
}

/** `List` or `Array[Int]`, for a message. */
export function showErased({ name, element, definition }: Erased): string {
  if (element) return `Array[${showErased(element)}]`;
  return definition
    ? definition.name + (isObject(definition) ? '.type' : '')
    : name.slice(name.lastIndexOf('.') + 1).replace(/^\?|@.*$/g, '');
}

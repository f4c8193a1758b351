import { memoized } from '../../model/collections';
import { type Definition, isObject, isTemplate, isTopLevelScope, qualifiedName } from '../../model/outline';

/** A type as the JVM has it. */
export interface Erased {
  /** The binary name, `scala.collection.immutable.List` or `scala.Int`, with `[]` for an array. Equal names are one type. */
  readonly name: string;
  readonly definition?: Definition;
  readonly element?: Erased;
  /** What had to be assumed, as a clause. */
  readonly guess?: string;
}

export const OBJECT: Erased = { name: 'java.lang.Object' };

export function arrayOf(element: Erased): Erased {
  return { name: `${element.name}[]`, element, guess: element.guess };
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

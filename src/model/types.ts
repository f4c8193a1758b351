// Types after name resolution, with aliases expanded.
import type { Parameter, TypeParameter } from './header';
import type { Definition } from './outline';

/** An instance of a class or trait, or an object. Without `args`, a generic class is a type constructor. */
export interface ClassType {
  readonly kind: 'class';
  readonly definition: Definition;
  readonly args: readonly Type[];
  /** The instance that an inner class belongs to. */
  readonly prefix: Type | undefined;
}

/** An abstract type member, or an opaque type. */
export interface AbstractType {
  readonly kind: 'abstract';
  readonly definition: Definition;
  readonly args: readonly Type[];
  readonly prefix: Type | undefined;
}

export interface ParameterType {
  readonly kind: 'parameter';
  readonly parameter: TypeParameter;
  readonly owner: Definition;
  readonly args: readonly Type[];
}

/** A name that neither the project nor the standard library declares. */
interface LibraryType {
  readonly kind: 'library';
  readonly name: string;
  readonly args: readonly Type[];
}

export interface SingletonType {
  readonly kind: 'singleton';
  /** The value, the class of a `this`, or the text of a literal. */
  readonly target: Definition | Parameter | string;
  readonly underlying: Type;
}

export type Type =
  | ClassType
  | AbstractType
  | ParameterType
  | LibraryType
  | SingletonType
  | { readonly kind: 'intersection'; readonly parts: readonly Type[]; readonly refinement: string }
  | { readonly kind: 'union'; readonly parts: readonly Type[] }
  | { readonly kind: 'wildcard'; readonly lower: Type | undefined; readonly upper: Type | undefined }
  | { readonly kind: 'lambda'; readonly parameters: readonly TypeParameter[]; readonly body: Type }
  | { readonly kind: 'byName'; readonly type: Type }
  | { readonly kind: 'repeated'; readonly type: Type }
  | { readonly kind: 'unknown'; readonly text: string };

export const UNKNOWN: Type = { kind: 'unknown', text: '?' };

/** The type of an expression that the compiler rejects, such as a lambda whose parameter has no type to infer. */
export const ILL_TYPED: Type = { kind: 'unknown', text: '?' };

/** As an expected type, or a part of one, it says that nothing is expected. `UNKNOWN` says that we cannot tell. */
export const ANYTHING: Type = { kind: 'wildcard', lower: undefined, upper: undefined };

/** Without a type checker, some questions stay open. */
export type Answer = 'yes' | 'no' | 'maybe';

export function every<Item>(items: readonly Item[], test: (item: Item, index: number) => Answer): Answer {
  let answer: Answer = 'yes';
  for (let index = 0; index < items.length; index++) {
    const one = test(items[index] as Item, index);
    if (one === 'no') return one;
    if (one === 'maybe') answer = one;
  }
  return answer;
}

export function all(...answers: Answer[]): Answer {
  return every(answers, (answer) => answer);
}

export function some<Item>(items: readonly Item[], test: (item: Item) => Answer): Answer {
  let answer: Answer = 'no';
  for (const item of items) {
    const one = test(item);
    if (one === 'yes') return one;
    if (one === 'maybe') answer = one;
  }
  return answer;
}

/** The types that a type is made of, one level down. A prefix is not among them. */
export function partsOf(type: Type): readonly Type[] {
  if ('args' in type) return type.args;
  if ('parts' in type) return type.parts;
  if ('type' in type) return [type.type];
  if (type.kind === 'lambda') return [type.body];
  return type.kind === 'wildcard' ? [type.lower, type.upper].filter((bound) => bound !== undefined) : [];
}

export function containsType(type: Type, test: (part: Type) => boolean): boolean {
  return test(type) || partsOf(type).some((part) => containsType(part, test));
}

export const isIllTyped = (type: Type): boolean => containsType(type, (part) => part === ILL_TYPED);

export const isVague = (type: Type): boolean => containsType(type, ({ kind }) => kind === 'unknown');

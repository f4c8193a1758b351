// Small pieces of Scala source.
import type { Parameter, TypeParameter } from '../../src/model/header';
import type { Method } from '../../src/model/method';
import type { Definition, SourceFile } from '../../src/model/outline';
import type { Span } from '../../src/model/source';
import { headerOf, isSimpleType } from '../../src/semantics';

export interface Value {
  readonly name: string;
  /** With `=>` or `*` where it has one. */
  readonly type: string;
}

export const namesOf = (items: readonly { readonly name: string }[]): string[] => items.map(({ name }) => name);

export const brackets = (items: readonly string[]): string => (items.length > 0 ? `[${items.join(', ')}]` : '');

export const parentheses = (items: readonly string[]): string => `(${items.join(', ')})`;

/** One item as it is, any other number in parentheses. */
export const tupled = (items: readonly string[]): string => (items.length === 1 ? items.join() : parentheses(items));

export function functionType(inputs: readonly string[], result: string): string {
  const [only, second] = inputs;
  // Before an arrow, the parentheses of a tuple would be those of a list.
  const isBare = only && !second && !only.startsWith('(') && isSimpleType(only);
  return `${isBare ? only : parentheses(inputs)} => ${result}`;
}

/** A colon would become part of a name that ends in a symbol or an underscore. */
export const colonAfter = (name: string): string => (/[\p{L}\p{N}`\])]$/u.test(name) ? ':' : ' :');

export const declare = ({ name, type }: Value): string => `${name}${colonAfter(name)} ${type}`;

export type Passing = Pick<Parameter, 'byName' | 'repeated'>;

export function withPassing({ byName, repeated }: Passing, type: string): string {
  return `${byName ? '=> ' : ''}${type}${repeated ? '*' : ''}`;
}

/** With its backquotes, if it has any. */
export function sourceName({ file, nameStart, nameEnd }: Definition): string {
  return file.text.slice(nameStart, nameEnd);
}

export function sourceOf({ definition }: Method, { start, end }: Span): string {
  return definition.file.text.slice(start, end);
}

export const parameterName = (method: Method, { nameSpan }: Parameter): string => sourceOf(method, nameSpan);

export const accessOf = ({ definition }: Method): string => headerOf(definition).access?.text ?? '';

/** A type parameter without its variance and context bounds. `spell` writes its other bounds. */
export function declareType(file: SourceFile, parameter: TypeParameter, spell: (text: string) => string): string {
  const { name, parameters, lower, upper } = parameter;
  const inner = parameters.map(({ start, end }) => file.text.slice(start, end));
  return `${name}${brackets(inner)}${lower ? ` >: ${spell(lower.text)}` : ''}${upper ? ` <: ${spell(upper.text)}` : ''}`;
}

import { memoized } from './collections';
import { type Location, locateMethod } from './finding';
import { lineStarts, positionIn } from './lines';
import { type Method, showMethod } from './method';
import { type Definition, type SourceFile, isCompiled, isLibrary, qualifiedName } from './outline';

export const linesOf = memoized((file: SourceFile) => lineStarts(file.text));

/** `src/Store.scala:12`. The lines of a stub would tell the user nothing. */
export function showPlace({ file, start }: Location): string {
  if (isCompiled(file)) return file.source.path;
  return `${file.source.path}:${positionIn(linesOf(file), start).line}`;
}

/** A library's class has no file to point at, so it is named in full. */
export function quoteClass(definition: Definition): string {
  return `\`${isLibrary(definition.file) ? qualifiedName(definition) : definition.name}\``;
}

export function quoteMethod(method: Method): string {
  return `\`${showMethod(method)}\``;
}

/** "a, b and c". Past `limit` items, the rest are counted. */
export function enumerate(items: readonly string[], conjunction: string = 'and', limit: number = 6): string {
  const shown = items.length > limit ? [...items.slice(0, limit - 1), `${items.length - limit + 1} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

/** "`a`, `b` and `c`". */
export function quoteNames(names: readonly string[], conjunction?: string): string {
  const quoted = names.map((name) => `\`${name}\``);
  return enumerate(quoted, conjunction);
}

/** "a call", "an override", "2 calls". */
export function counted(amount: number, noun: string): string {
  return amount === 1 ? `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}` : `${amount} ${noun}s`;
}

export function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export function placeOfMethod(method: Method): string {
  return `${quoteMethod(method)} at ${showPlace(locateMethod(method))}`;
}

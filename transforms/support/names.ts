// Readable names for what a form adds.
import type { Parameter } from '../../src/model/header';
import { type Method, explicitLists, writtenType } from '../../src/model/method';
import { capitalized } from '../../src/model/wording';
import { headerOf, isReserved } from '../../src/semantics';

const OPERATOR_WORDS: Readonly<Record<string, string>> = {
  '+': 'plus',
  '-': 'minus',
  '*': 'times',
  '/': 'div',
  '%': 'percent',
  '<': 'less',
  '>': 'greater',
  '=': 'eq',
  '!': 'bang',
  '&': 'and',
  '|': 'or',
  '^': 'caret',
  '~': 'tilde',
  ':': 'colon',
  '?': 'query',
  '#': 'hash',
  '@': 'at',
  '\\': 'backslash',
};

const OPERATOR_NAMES: Readonly<Record<string, string>> = {
  '++': 'concat',
  '++:': 'prependAll',
  ':++': 'appendAll',
  '+:': 'prepend',
  ':+': 'append',
  '::': 'cons',
  '+=': 'add',
  '++=': 'addAll',
  '-=': 'subtract',
  '--=': 'subtractAll',
  '--': 'removeAll',
  '->': 'arrow',
  '==': 'equal',
  '===': 'equal',
};

/** A method's name in letters and digits: `concat` for `++`. */
export function wordFor(name: string): string {
  const words =
    (Object.hasOwn(OPERATOR_NAMES, name) && OPERATOR_NAMES[name]) ||
    name.replace(/[^\p{L}\p{N}]/gu, (symbol) => ` ${OPERATOR_WORDS[symbol] ?? ''} `);
  const [first = 'operator', ...rest] = words.split(' ').filter((word) => word !== '');
  return first + rest.map(capitalized).join('');
}

/** `ByteArray` for `Array[Byte]`, `StringIntMap` for `Map[String, Int]`. */
export function wordForType(text: string): string {
  const bare = text
    .replace(/[\w$]+\./g, '')
    .replace(/\s*\??=>\s*/g, ' To ')
    .replace(/^ To /, 'Lazy ')
    .replace(/\*$/, 's');
  const [, constructor, args] = /^(\w+)\[(.*)\]$/.exec(bare) ?? [];
  const words = (constructor ? `${wordForType(args ?? '')} ${constructor}` : bare).match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.slice(0, 5).map(capitalized).join('');
}

/** Type parameters say little: `List[A]` is a `List`, and `A => F[B]` a `Function`. */
function wordForTypeIn({ typeParameters, owner }: Method, text: string): string {
  const variables = new Set([...typeParameters, ...headerOf(owner).typeParameters].map(({ name }) => name));
  const word = wordForType(text.replace(/\w+/g, (name) => (variables.has(name) ? '_' : name)));
  if (text.includes('=>') && /^To|To$/.test(word)) return 'Function';
  return word || wordForType(text);
}

/** The explicit parameters of each method that the others do not have, by type, in the same place. */
function distinguishingParameters(methods: readonly Method[]): Parameter[][] {
  const all = methods.map((method) => explicitLists(method).flatMap(({ parameters }) => parameters));
  const isLevel = all.every(({ length }) => length === all[0]?.length);
  const areAlike = (one: Parameter, other: Parameter | undefined): boolean =>
    other !== undefined && writtenType(one) === writtenType(other) && (isLevel || one.name === other.name);
  const isShared = (all[0] ?? []).map((first, index) => all.every((parameters) => areAlike(first, parameters[index])));
  return all.map((parameters) => parameters.filter((_, index) => !isShared[index]));
}

/**
 * A capitalized word for each of a group's methods, all different: from the names of the parameters that set it apart if
 * those say something (`Names`, `Codes`), else from their types (`IntList`, `StringList`).
 */
export function suffixesFor(methods: readonly Method[]): string[] {
  const own = distinguishingParameters(methods);
  const byName = own.map((parameters) =>
    parameters
      .slice(0, 3)
      .map(({ name }) => capitalized(wordFor(name)))
      .join('And'),
  );
  const byType = methods.map((method, index) =>
    (own[index]?.length ? own[index] : (explicitLists(method)[0]?.parameters ?? []))
      .slice(0, 3)
      .map((parameter) => wordForTypeIn(method, writtenType(parameter)))
      .join(''),
  );
  const areTelling =
    own.every((parameters) => parameters.every(({ name }) => name.length > 2)) &&
    new Set(byName).size === methods.length;
  const taken = new Set<string>();
  return (areTelling ? byName : byType).map((suffix, index) => {
    const name = freshName(suffix || byType[index] || 'Default', (candidate) => taken.has(candidate));
    taken.add(name);
    return name;
  });
}

/** The name itself, or else the first of `name2`, `name3` and so on that is free. */
export function freshName(name: string, isTaken: (candidate: string) => boolean): string {
  let candidate = name;
  for (let number = 2; isTaken(candidate); number++) candidate = name + number;
  return candidate;
}

/** Every word of a piece of source, in code or not. The `$name` of an interpolated string is `name` too. */
export function wordsIn(text: string): Set<string> {
  const words = text.match(/[\p{L}\p{N}_$]+/gu) ?? [];
  return new Set(words.flatMap((word) => (word.includes('$') ? [word, ...word.split('$')] : word)));
}

/** Hands out names that differ from those that are taken, and from each other. */
export class Names {
  private readonly taken: Set<string>;

  constructor(taken: Iterable<string> = []) {
    this.taken = new Set(taken);
  }

  /** The first of the wishes that is free, or else the first with a number. */
  take(...wishes: [string, ...string[]]): string {
    const name = wishes.find((wish) => !this.taken.has(wish)) ?? freshName(wishes[0], (each) => this.taken.has(each));
    this.taken.add(name);
    return name;
  }
}

/** A name for a value of a type: `executionContext` for `scala.concurrent.ExecutionContext`. */
export function valueNameFor(type: string, fallback: string): string {
  const word = /^(?:\w+\.)*(\p{L}[\p{L}\p{N}]*)/u.exec(type)?.[1] ?? '';
  const name = word.replace(/^\p{Lu}+(?!\p{Ll})|^\p{Lu}/u, (initials) => initials.toLowerCase());
  return name === '' || name === 'using' || isReserved(name) ? fallback : name;
}

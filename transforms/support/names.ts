// Readable names for what a form adds.
import { capitalized } from '../../src/model/wording';
import { isReserved } from '../../src/semantics';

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
  '!=': 'notEqual',
  '=!=': 'notEqual',
  '<=': 'atMost',
  '>=': 'atLeast',
  '&&': 'and',
  '||': 'or',
  '==>': 'implies',
  ':=': 'assign',
  '*=': 'multiply',
  '/=': 'divide',
  '**': 'power',
  '\\\\': 'doubleBackslash',
};

/** Whether an operator is commonly read as one word. */
export const isKnownOperator = (name: string): boolean =>
  Object.hasOwn(OPERATOR_NAMES, name) || ['+', '-', '*'].includes(name);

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
    .replace(/\s*(?:\??=>|⇒)\s*/g, ' To ')
    .replace(/^ To /, 'Lazy ')
    .replace(/\*$/, 's');
  const [, constructor, args] = /^(\w+)\[(.*)\]$/.exec(bare) ?? [];
  const words = (constructor ? `${wordForType(args ?? '')} ${constructor}` : bare).match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.slice(0, 5).map(capitalized).join('');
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

  /** `isInUse` tells of further names that are taken. */
  constructor(
    taken: Iterable<string> = [],
    private readonly isInUse: (name: string) => boolean = () => false,
  ) {
    this.taken = new Set(taken);
  }

  /** The first of the wishes that is free, or else the first with a number. */
  take(...wishes: [string, ...string[]]): string {
    const isTaken = (name: string): boolean => this.taken.has(name) || this.isInUse(name);
    const name = wishes.find((wish) => !isTaken(wish)) ?? freshName(wishes[0], isTaken);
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

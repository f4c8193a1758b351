import type { Span } from '../model/source';

/** The tokens `[from, to)`. */
export type Range = readonly [from: number, to: number];

const TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"""[^]*?(?:"""|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|@interface\b|non-sealed\b|[\p{L}\p{N}_$]+|\.\.\.|\[\s*\]|\S/gu;
const CLOSING: Readonly<Record<string, string>> = { '(': ')', '{': '}', '<': '>' };
const PRIMITIVE = /^(?:boolean|byte|char|short|int|long|float|double)$/;

/** Java's tokens, as far as signatures need them. */
export class JavaTokens {
  private readonly words: string[] = [];
  private readonly starts: number[] = [];

  constructor(text: string) {
    for (const { 0: word, index } of text.matchAll(TOKEN)) {
      if (word.startsWith('//') || word.startsWith('/*')) continue;
      this.words.push(word.startsWith('[') && word.length > 1 ? '[]' : word);
      this.starts.push(index);
    }
  }

  get count(): number {
    return this.words.length;
  }

  at(index: number): string {
    return this.words[index] ?? '';
  }

  /** The token after this one, or after the brackets that it opens. */
  after(index: number): number {
    const opening = this.at(index);
    const closing = CLOSING[opening];
    if (typeof closing !== 'string') return index + 1;
    for (let at = index + 1, depth = 1; at < this.count; at++) {
      const word = this.at(at);
      // In an initializer, `<` compares.
      if (opening === '<' && /^[;({=]$/.test(word)) return index + 1;
      if (word === opening) depth++;
      else if (word === closing && --depth === 0) return at + 1;
    }
    return this.count;
  }

  /** The first token in `[from, to)`, outside brackets, that matches; else `to`. */
  find(from: number, to: number, pattern: RegExp): number {
    let at = from;
    while (at < to && !pattern.test(this.at(at))) at = this.after(at);
    return Math.min(at, to);
  }

  /** The ranges between separators, without empty ones. */
  split([from, to]: Range, separator: RegExp): Range[] {
    const ranges: Range[] = [];
    for (let start = from; start < to;) {
      const end = this.find(start, to, separator);
      if (end > start) ranges.push([start, end]);
      start = end + 1;
    }
    return ranges;
  }

  afterAnnotations(from: number): number {
    let at = from;
    while (this.at(at) === '@') {
      for (at += 2; this.at(at) === '.';) at += 2;
      if (this.at(at) === '(') at = this.after(at);
    }
    return at;
  }

  span([from, to]: Range): Span {
    const start = this.starts[from] ?? this.starts.at(-1) ?? 0;
    const last = Math.min(to, this.count) - 1;
    return { start, end: last >= from ? (this.starts[last] ?? 0) + this.at(last).length : start };
  }

  joined([from, to]: Range): string {
    return this.words.slice(from, to).join('');
  }

  /** A Java type as Scala spells it. */
  scalaType([from, to]: Range): string {
    let first = this.afterAnnotations(from);
    while (this.at(first) === 'final') first = this.afterAnnotations(first + 1);
    if (to > first && this.at(to - 1) === '[]') return `Array[${this.scalaType([first, to - 1])}]`;
    const word = this.at(first);
    if (word === '?')
      return to > first + 1
        ? `_ ${this.at(first + 1) === 'super' ? '>:' : '<:'} ${this.scalaType([first + 2, to])}`
        : '_';
    if (word === 'void') return 'Unit';
    if (PRIMITIVE.test(word)) return `scala.${word.charAt(0).toUpperCase()}${word.slice(1)}`;
    const open = this.find(first, to, /^<$/);
    const args =
      open < to ? this.split([open + 1, this.after(open) - 1], /^,$/).map((range) => this.scalaType(range)) : [];
    return this.joined([first, open]) + (args.length > 0 ? `[${args.join(', ')}]` : '');
  }
}

import { BadInput, MAX_NESTING } from '../../model/bad-input';
import type { Span } from '../../model/source';
import { endOfMatch } from '../tokens/literals';

/** The tokens `[from, to)`. */
export type Range = readonly [from: number, to: number];

const SPACE = /\s*/y;
const TOKEN = /\/\/.*|\/\*|"""|["']|@interface\b|non-sealed\b|[\p{L}\p{N}_$]+|\.\.\.|\[\s*\]|\S/uy;
/** What ends a comment or a literal, or else is an escape inside it. */
const LITERAL_STOPS: ReadonlyMap<string, RegExp> = new Map([
  ['/*', /\*\//g],
  ['"""', /\\[^]|"""/g],
  ['"', /\\.|["\n]/g],
  ["'", /\\.|['\n]/g],
]);
const PRIMITIVE = /^(?:boolean|byte|char|short|int|long|float|double)$/;

export function arrayType(element: string, dimensions: number): string {
  return 'Array['.repeat(dimensions) + element + ']'.repeat(dimensions);
}

function endOfLiteral(text: string, from: number, stops: RegExp): number {
  stops.lastIndex = from;
  for (let stop = stops.exec(text); stop; stop = stops.exec(text))
    if (!stop[0].startsWith('\\')) return stops.lastIndex;
  return text.length;
}

const IN_CODE = /[{}]|\/\/.*|\/\*|"""|["']/g;

/** The offset of the brace that ends some code, or the end of the text. */
function endOfCode(text: string, from: number): number {
  let depth = 0;
  for (let at = from; ;) {
    IN_CODE.lastIndex = at;
    const [found] = IN_CODE.exec(text) ?? [];
    if (found === undefined) return text.length;
    at = IN_CODE.lastIndex;
    const stops = LITERAL_STOPS.get(found);
    if (stops) at = endOfLiteral(text, at, stops);
    else if (found === '{') depth++;
    else if (found === '}' && depth-- === 0) return at - 1;
  }
}

/** The tokens of a file or of a class's body. A literal is just its opening quote, and an inner body just its braces. */
export class JavaTokens {
  private readonly words: string[] = [];
  private readonly starts: number[] = [];
  /** The closing token of each opening one. */
  private readonly partners = new Map<number, number>();

  constructor(text: string, { start, end: limit }: Span) {
    for (let end = start, index; (index = endOfMatch(SPACE, text, end)) < limit;) {
      end = endOfMatch(TOKEN, text, index);
      const word = text.slice(index, end);
      const stops = LITERAL_STOPS.get(word);
      if (stops) end = endOfLiteral(text, end, stops);
      if (word.startsWith('//') || word === '/*') continue;
      this.words.push(word.startsWith('[') && word.length > 1 ? '[]' : word);
      this.starts.push(index);
      if (word === '{') end = endOfCode(text, end);
    }
    this.pairBrackets();
  }

  private pairBrackets(): void {
    const brackets: number[] = [];
    const angles: number[] = [];
    for (let index = 0; index < this.count; index++) {
      const word = this.at(index);
      if (word === '(' || word === '{') brackets.push(index);
      else if (word === '<') angles.push(index);
      // In an initializer, `<` compares.
      else if (word === ';' || word === '=') angles.length = 0;
      const opening = word === '>' ? angles.pop() : word === ')' || word === '}' ? brackets.pop() : undefined;
      if (opening !== undefined) this.partners.set(opening, index);
      if (word === '{' || word === '}') angles.length = 0;
      if (brackets.length + angles.length > MAX_NESTING)
        throw new BadInput(`brackets nest more than ${MAX_NESTING} deep`, this.span([index, index]).start);
    }
    const [unclosed] = brackets;
    if (unclosed !== undefined) throw new BadInput('a bracket is never closed', this.span([unclosed, unclosed]).start);
  }

  get count(): number {
    return this.words.length;
  }

  at(index: number): string {
    return this.words[index] ?? '';
  }

  /** The token after this one, or after the brackets that it opens. */
  after(index: number): number {
    return (this.partners.get(index) ?? index) + 1;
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
    let end = to;
    while (end > first && this.at(end - 1) === '[]') end--;
    return arrayType(this.elementType([first, end]), to - end);
  }

  private elementType([first, to]: Range): string {
    const word = this.at(first);
    if (word === '?')
      return to > first + 1 && this.at(first + 2) !== '?'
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

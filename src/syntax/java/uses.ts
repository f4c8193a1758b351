// Where Java code calls a method, and on what. No body is parsed, so this goes by the tokens around the name.
import { BadInput, MAX_NESTING } from '../../model/bad-input';
import type { Span } from '../../model/source';
import { JavaTokens } from './tokens';

/** As much of an expression as may tell its class. */
export type JavaExpression =
  /** A variable or a class, with what it is selected from. */
  | { readonly kind: 'name'; readonly path: readonly string[] }
  /** After `new`, or in a cast. */
  | { readonly kind: 'typed'; readonly type: string }
  | JavaCall
  | { readonly kind: 'other' };

export interface JavaCall {
  readonly kind: 'call';
  readonly receiver: JavaExpression | undefined;
  readonly name: string;
}

const OTHER: JavaExpression = { kind: 'other' };
const WORD = /^[\p{L}_$]/u;
/** The words that are no type, although a name or a parenthesis can follow them. */
const BEFORE_EXPRESSION = new Set(['return', 'throw', 'else', 'do', 'yield', 'assert', 'case']);
const AFTER_DECLARED_NAME = new Set([';', '=', ',', ')', ':', '(', '&', '?']);
const IN_TYPE_ARGUMENTS = new Set(['<', '>', ',', '.', '?', '&', '[]']);

function wordsIn(text: string, span: Span, words: string[] = [], depth: number = 0): string[] {
  const tokens = new JavaTokens(text, span);
  for (let at = 0; at < tokens.count; at++) {
    words.push(tokens.at(at));
    if (tokens.at(at) !== '{' || depth >= MAX_NESTING) continue;
    const { start, end } = tokens.span([at, at + 2]);
    wordsIn(text, { start: start + 1, end: end - 1 }, words, depth + 1);
  }
  return words;
}

export class JavaUses {
  private readonly words: readonly string[];
  private readonly openings = new Map<number, number>();

  constructor(text: string) {
    try {
      this.words = wordsIn(text, { start: 0, end: text.length });
    } catch (error) {
      // Java is only context, so a file that cannot be read calls nothing.
      if (!(error instanceof BadInput)) throw error;
      this.words = [];
    }
    const open: number[] = [];
    for (const [at, word] of this.words.entries()) {
      if (word === '(') open.push(at);
      else if (word === ')') this.openings.set(at, open.pop() ?? 0);
    }
  }

  /** What follows each `package`, `import` or `extends`, as a dotted name. That of a static import starts after `static`. */
  pathsAfter(keyword: string): string[] {
    return this.placesOf(keyword).map((at) => {
      const first = at + (this.at(at + 1) === 'static' ? 2 : 1);
      let last = first;
      while (this.at(last + 1) === '.') last += 2;
      return this.words.slice(first, last + 1).join('');
    });
  }

  /** The calls of a name, and the method references to it. */
  callsOf(name: string): JavaCall[] {
    return this.placesOf(name).flatMap((at): JavaCall | [] => {
      if (this.at(at - 1) === ':' && this.at(at - 2) === ':')
        return { kind: 'call', name, receiver: this.expressionEndingAt(at - 3, 0) };
      const call = this.at(at + 1) === '(' ? this.callAt(at, 0) : undefined;
      return call && (call.receiver || this.typeEndingAt(at - 1) === undefined) ? call : [];
    });
  }

  /** What tells the type of each variable or method of a name, in any scope of the file. */
  declarationsOf(name: string): JavaExpression[] {
    return this.placesOf(name).flatMap((at) => {
      const type = AFTER_DECLARED_NAME.has(this.at(at + 1)) ? this.typeEndingAt(at - 1) : undefined;
      if (type !== 'var') return type === undefined ? [] : { kind: 'typed', type };
      return this.at(at + 1) === '=' ? this.expressionEndingAt(this.words.indexOf(';', at) - 1, 0) : [];
    });
  }

  private at(index: number): string {
    return this.words[index] ?? '';
  }

  private placesOf(word: string): number[] {
    return this.words.flatMap((each, at) => (each === word ? at : []));
  }

  private isName(at: number): boolean {
    return WORD.test(this.at(at)) && !BEFORE_EXPRESSION.has(this.at(at));
  }

  /** The token before the type arguments that end here, or this one if none do. */
  private beforeTypeArguments(last: number): number {
    if (this.at(last) !== '>') return last;
    for (let at = last, depth = 0; this.isName(at) || IN_TYPE_ARGUMENTS.has(this.at(at)); at--) {
      depth += Number(this.at(at) === '>') - Number(this.at(at) === '<');
      if (depth === 0) return at - 1;
    }
    return last;
  }

  private startOfPath(last: number): number {
    let first = last;
    while (this.at(first - 1) === '.' && this.isName(first - 2)) first -= 2;
    return first;
  }

  /** Without its type arguments. */
  private typeEndingAt(end: number): string | undefined {
    const last = this.beforeTypeArguments(end);
    return this.isName(last) ? this.words.slice(this.startOfPath(last), last + 1).join('') : undefined;
  }

  private callAt(name: number, depth: number): JavaCall {
    const dot = this.beforeTypeArguments(name - 1);
    const receiver = this.at(dot) === '.' ? this.expressionEndingAt(dot - 1, depth + 1) : undefined;
    return { kind: 'call', name: this.at(name), receiver };
  }

  private expressionEndingAt(last: number, depth: number): JavaExpression {
    if (this.isName(last)) {
      const first = this.startOfPath(last);
      const path = this.words.slice(first, last + 1).filter((word) => word !== '.');
      return this.at(first - 1) === '.' ? OTHER : { kind: 'name', path };
    }
    const open = this.openings.get(last);
    if (open === undefined || depth > MAX_NESTING) return OTHER;
    const type = this.typeEndingAt(open - 1);
    if (type === undefined) return this.insideParentheses(open, last, depth);
    const isNew = this.at(this.startOfPath(this.beforeTypeArguments(open - 1)) - 1) === 'new';
    return isNew ? { kind: 'typed', type } : this.callAt(open - 1, depth);
  }

  private insideParentheses(open: number, close: number, depth: number): JavaExpression {
    const castEnd = this.at(open + 1) === '(' ? this.words.indexOf(')', open) : close;
    const isCast = castEnd + 1 < close && (this.isName(castEnd + 1) || this.at(castEnd + 1) === '(');
    const type = isCast ? this.typeEndingAt(castEnd - 1) : undefined;
    return type === undefined ? this.expressionEndingAt(close - 1, depth + 1) : { kind: 'typed', type };
  }
}

// Where literals and comments end. Each function takes the offset at which one starts.
import { BadInput } from '../../model/bad-input';
import { endOfLine } from '../../model/lines';

/** The lexer, as seen by a literal that has code inside it. */
export interface Embedding {
  readonly text: string;
  /** Scans the code in the braces that open here, and returns the offset after them. */
  scanBlock(open: number): number;
  addName(start: number, end: number): void;
}

const NUMBER = /0[xX]\w*|[\d_]+(?:\.\d[\d_]*)?(?:[eE][+-]?\d+)?\w*/y;
const CHARACTER = /'(?:\\(?:u+[\da-fA-F]{4}|\d{1,3}|.)|[^\\\r\n])'/y;
const STRING_STOP = /["\\\r\n]/g;
const INTERPOLATION_STOP = /["$\\\r\n]/g;
const INTERPOLATED_NAME = /[\p{L}_][\p{L}\p{N}_]*/uy;
const COMMENT_STOP = /\/\*|\*\//g;
const REST_OF_LINE = /[^\r\n]*/y;
const XML_START = /(?<=[\s({])<(?:[\p{L}_?]|![-[])/uy;
const XML_TEXT_STOP = /[<{]/g;
const XML_TAG_STOP = /["'{>]/g;

/** The offset after the first match at or after `from`, or -1. */
export function endOfMatch(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

export function endOfNumber(text: string, start: number): number {
  return endOfMatch(NUMBER, text, start);
}

/** It is -1 where the quote starts a symbol or a macro's quotation. */
export function endOfCharacter(text: string, start: number): number {
  return endOfMatch(CHARACTER, text, start);
}

export function endOfLineComment(text: string, start: number): number {
  return endOfMatch(REST_OF_LINE, text, start);
}

export function endOfComment(text: string, start: number): number {
  let at = start + 2;
  for (let depth = 1; depth > 0; depth += text[at - 1] === '*' ? 1 : -1) {
    at = endOfMatch(COMMENT_STOP, text, at);
    if (at < 0) throw new BadInput('a comment is never closed', start);
  }
  return at;
}

function unclosedString(start: number): BadInput {
  return new BadInput('a string is never closed', start);
}

/** More than three quotes may end a multi-line string: the first ones belong to it. */
function endOfQuotes(text: string, start: number): number {
  let end = start;
  while (text[end] === '"') end++;
  return end;
}

export function endOfString(text: string, start: number): number {
  if (text.startsWith('"""', start)) {
    const close = text.indexOf('"""', start + 3);
    if (close < 0) throw unclosedString(start);
    return endOfQuotes(text, close);
  }
  for (let at = start + 1; ; at++) {
    at = endOfMatch(STRING_STOP, text, at);
    if (text[at - 1] === '"') return at;
    if (text[at - 1] !== '\\') throw unclosedString(start);
  }
}

export function scanInterpolation(lexer: Embedding, start: number): number {
  const { text } = lexer;
  const multiLine = text.startsWith('"""', start);
  for (let at = start + (multiLine ? 3 : 1); ;) {
    at = endOfMatch(INTERPOLATION_STOP, text, at);
    if (at < 0) throw unclosedString(start);
    const stop = text[at - 1];
    if (stop === '$') at = scanSplice(lexer, at, multiLine);
    else if (multiLine) {
      if (text.startsWith('"""', at - 1)) return endOfQuotes(text, at);
    } else if (stop === '"') return at;
    else if (stop !== '\\') throw unclosedString(start);
    else if (text[at] === '\\' || (text[at] === '"' && escapesQuote(text, at))) at++;
  }
}

/** On 2.12 a backslash escapes no quote, so `raw"\"` is a whole string. */
function escapesQuote(text: string, quote: number): boolean {
  const next = text.indexOf('"', quote + 1);
  return next >= 0 && endOfLine(text.slice(quote, next), 0) === next - quote;
}

function scanSplice(lexer: Embedding, start: number, multiLine: boolean): number {
  const { text } = lexer;
  if (text[start] === '{') return lexer.scanBlock(start);
  if (text[start] === '$' || (text[start] === '"' && !(multiLine && text.startsWith('"""', start)))) return start + 1;
  const end = endOfMatch(INTERPOLATED_NAME, text, start);
  if (end < 0) return start;
  lexer.addName(start, end);
  return end;
}

const XML_SECTIONS = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
] as const;

function found(offset: number, start: number): number {
  if (offset < 0) throw new BadInput('an XML literal is never closed', start);
  return offset;
}

export function startsXml(text: string, start: number): boolean {
  return endOfMatch(XML_START, text, start) >= 0;
}

export function scanXml(lexer: Embedding, start: number): number {
  const { text } = lexer;
  let depth = 0;
  let at = start;
  do {
    at = found(endOfMatch(XML_TEXT_STOP, text, at), start) - 1;
    const section = XML_SECTIONS.find(([opening]) => text.startsWith(opening, at));
    if (text[at] === '{') at = text[at + 1] === '{' ? at + 2 : lexer.scanBlock(at);
    else if (section) at = found(text.indexOf(section[1], at), start) + section[1].length;
    else {
      const closes = text[at + 1] === '/';
      at = scanTag(lexer, at);
      if (closes) depth--;
      else if (text[at - 2] !== '/') depth++;
    }
  } while (depth > 0);
  return at;
}

function scanTag(lexer: Embedding, start: number): number {
  const { text } = lexer;
  for (let at = start; ;) {
    at = found(endOfMatch(XML_TAG_STOP, text, at), start);
    const stop = text.charAt(at - 1);
    if (stop === '>') return at;
    at = stop === '{' ? lexer.scanBlock(at - 1) : found(text.indexOf(stop, at), start) + 1;
  }
}

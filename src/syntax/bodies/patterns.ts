import type { Expression, Pattern } from '../../model/expression';
import type { Snippet } from '../../model/header';
import { isRightAssociative, precedenceOf } from '../operators';
import { Token, type Tokens, isName, isWord } from '../tokens';
import { afterPath } from '../tokens/paths';

/** Makes an expression of the dotted name in the tokens `[from, to)`. */
export type PathReader = (from: number, to: number) => Expression;

export const snippetOfName = (tokens: Tokens, at: number): Snippet => ({ ...tokens.span(at), text: tokens.name(at) });

/** Reads the pattern in the tokens `[from, to)`. */
export function readPattern(tokens: Tokens, from: number, to: number, readPath: PathReader): Pattern {
  const span = tokens.span(from, to);
  const read = (start: number, end: number): Pattern => readPattern(tokens, start, end, readPath);
  const variable = (inner?: Pattern): Pattern => ({
    ...span,
    kind: 'variable',
    name: snippetOfName(tokens, from),
    inner,
  });
  const first = tokens.kind(from);
  if (first === Token.Given && to > from + 1)
    return variable({ ...span, kind: 'typed', type: tokens.snippet(from + 1, to) });
  const bar = tokens.find(from + 1, to, (_, at) => tokens.isOperator(at, '|'));
  if (tokens.kind(from + 1) === Token.Colon && to > from + 2) {
    const isRest = tokens.kind(from + 2) === Token.Underscore && tokens.isOperator(from + 3, '*');
    const inner: Pattern = isRest
      ? { ...span, kind: 'rest' }
      : { ...span, kind: 'typed', type: tokens.snippet(from + 2, to) };
    if (isWord(first)) return variable(inner);
    if (bar === to) return inner;
  }
  const alternative = tokens.find(from, to, (_, at) => at > from && tokens.isOperator(at, '|'));
  if (alternative < to) return { ...span, kind: 'other', parts: [read(from, alternative), read(alternative + 1, to)] };
  if (isWord(first) && tokens.kind(from + 1) === Token.At) return variable(read(from + 2, to));
  if (to === from + 2 && tokens.isOperator(from + 1, '*'))
    return isWord(first) ? variable({ ...span, kind: 'rest' }) : { ...span, kind: 'rest' };
  const operator = weakestOperator(tokens, from, to);
  if (operator >= 0) {
    const parts = [read(from, operator), read(operator + 1, to)];
    return { ...span, kind: 'extractor', path: readPath(operator, operator + 1), parts };
  }
  const itemsAt = (open: number): Pattern[] => tokens.items(open).map(([start, end]) => read(start, end));
  if (first === Token.OpenParen) {
    const parts = itemsAt(from);
    return parts.length === 1 && parts[0] ? parts[0] : { ...span, kind: 'tuple', parts };
  }
  if (first === Token.OpenText || first === Token.Quote)
    return { ...span, kind: 'other', parts: splicesIn(tokens, from, to) };
  if (!isName(first) && first !== Token.This) return { ...span, kind: 'other', parts: [] };
  if (to === from + 1 && startsLower(tokens, from)) return variable();
  const pathEnd = Math.min(afterPath(tokens, from), to);
  const open = tokens.findKind(pathEnd, to, Token.OpenParen);
  const path = readPath(from, pathEnd);
  return open < to ? { ...span, kind: 'extractor', path, parts: itemsAt(open) } : { ...span, kind: 'stable', path };
}

const startsLower = (tokens: Tokens, at: number): boolean => /^[\p{Ll}_]/u.test(tokens.spelling(at));

/** The operator of an infix pattern that is applied last, or -1. */
function weakestOperator(tokens: Tokens, from: number, to: number): number {
  const afterOperand = (start: number): number => {
    let at = tokens.isOperator(start, '-') ? start + 2 : tokens.after(start);
    while (at < to && [Token.Dot, Token.OpenParen, Token.OpenBracket].includes(tokens.kind(at)))
      at = tokens.kind(at) === Token.Dot ? at + 2 : tokens.after(at);
    return at;
  };
  let weakest = -1;
  for (let at = afterOperand(from); at + 1 < to && isName(tokens.kind(at)); at = afterOperand(at + 1)) {
    const difference = weakest < 0 ? -1 : precedenceOf(tokens.name(at)) - precedenceOf(tokens.name(weakest));
    if (difference < 0 || (difference === 0 && !isRightAssociative(tokens.name(at)))) weakest = at;
  }
  return weakest;
}

/** The variables of `s"$key=${value}"`, of an XML pattern or of a quote. */
function splicesIn(tokens: Tokens, from: number, to: number): Pattern[] {
  const variables: Pattern[] = [];
  for (let at = from + 1; at < to; at++) {
    const isSpliced = tokens.text[tokens.start(at) - 1] === '$' || tokens.kind(at - 1) === Token.OpenBrace;
    if (isWord(tokens.kind(at)) && isSpliced && startsLower(tokens, at))
      variables.push({ ...tokens.span(at), kind: 'variable', name: snippetOfName(tokens, at), inner: undefined });
  }
  return variables;
}

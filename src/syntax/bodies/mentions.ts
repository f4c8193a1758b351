import type { Span } from '../../model/source';
import { Token, type Tokens, isName, isOpening } from '../tokens';

/** The tokens that spell a name, with or without backquotes. */
export function tokensNamed(
  tokens: Tokens,
  name: string,
  within: Span = { start: 0, end: tokens.text.length },
): number[] {
  const found: number[] = [];
  const { text } = tokens;
  for (
    let offset = text.indexOf(name, within.start);
    offset >= 0 && offset < within.end;
    offset = text.indexOf(name, offset + name.length)
  ) {
    const at = tokens.indexAt(offset);
    const kind = tokens.kind(at);
    if ((isName(kind) || kind === Token.This) && tokens.start(at) <= offset && tokens.name(at) === name) found.push(at);
  }
  return found;
}

/** The bracket that a token is inside, or -1. */
export function enclosingBracket(tokens: Tokens, at: number): number {
  let open = at - 1;
  while (open >= 0 && !isOpening(tokens.kind(open))) open = tokens.before(open);
  return open;
}

/** The `x` of `f(x = 1)`. */
export function isArgumentName(tokens: Tokens, at: number): boolean {
  const previous = tokens.kind(at - 1);
  return tokens.kind(at + 1) === Token.Equals && (previous === Token.OpenParen || previous === Token.Comma);
}

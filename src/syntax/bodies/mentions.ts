import { memoized } from '../../model/collections';
import type { SourceFile } from '../../model/outline';
import type { Span } from '../../model/source';
import { Token, type Tokens, isName, isOpening, kindTable } from '../tokens';
import { tokenize } from '../tokens/lexer';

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

const EQUALS = kindTable((kind) => kind === Token.Equals);

const argumentNamesIn = memoized(({ text }: SourceFile): ReadonlySet<string> => {
  const tokens = tokenize(text);
  const names = new Set<string>();
  for (let at = tokens.nextOf(EQUALS, 0); at < tokens.count; at = tokens.nextOf(EQUALS, at + 1))
    if (isArgumentName(tokens, at - 1) || tokens.kind(at - 2) === Token.Using) names.add(tokens.name(at - 1));
  return names;
});

/** False only if no argument in the file has one of these names. */
export function mayNameArgument(file: SourceFile, names: readonly string[]): boolean {
  const named = argumentNamesIn(file);
  return names.some((name) => named.has(name));
}

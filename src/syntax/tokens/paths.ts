import { Token, type Tokens, isClosing, isOpening } from '.';

const canBeSelected = (kind: Token): boolean => kind !== Token.End && !isOpening(kind) && !isClosing(kind);

/** The token after a dotted name. */
export function afterPath(tokens: Tokens, from: number): number {
  let at = from + 1;
  while (tokens.kind(at) === Token.Dot && canBeSelected(tokens.kind(at + 1))) at += 2;
  return at;
}

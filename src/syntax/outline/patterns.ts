import { type Tokens, Token, endsOperand, isWord } from '../tokens';

/** The tokens among `[from, to)` that a pattern binds as variables. */
export function patternVariables(tokens: Tokens, from: number, to: number): number[] {
  const variables: number[] = [];
  for (let at = from; at < to; at++) {
    const kind = tokens.kind(at);
    if (kind === Token.OpenBracket) at = tokens.partner(at);
    else if (kind === Token.Colon) {
      at = tokens.find(
        at,
        to,
        (next) => next === Token.Comma || next === Token.CloseParen || next === Token.CloseBrace,
      );
    } else if (isWord(kind) && isVariable(tokens, at, from, to)) variables.push(at);
  }
  return variables;
}

function isVariable(tokens: Tokens, at: number, from: number, to: number): boolean {
  const previous = at > from ? tokens.kind(at - 1) : Token.End;
  const next = at + 1 < to ? tokens.kind(at + 1) : Token.End;
  if (next === Token.At || tokens.text[tokens.start(at) - 1] === '$') return true;
  const isInfix = previous !== Token.Operator && endsOperand(previous) && isWord(next);
  if (previous === Token.Dot || next === Token.Dot || next === Token.OpenParen || next === Token.Equals || isInfix)
    return false;
  return /^[\p{Ll}_]/u.test(tokens.spelling(at)) && tokens.kind(at) !== Token.Given;
}

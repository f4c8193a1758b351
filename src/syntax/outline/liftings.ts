import { isInfixOperator } from '../bodies/operands';
import { Token, type Tokens, isName } from '../tokens';

/** No method has more parameter lists, and a longer chain of calls would take quadratic time. */
const MAX_LISTS = 22;

/**
 * The token of the `f` in `f _` or `f(_, 2)`, or -1 if this underscore is something else.
 * `close` is the closing bracket around it.
 */
export function liftedName(tokens: Tokens, underscore: number, close: number): number {
  const previous = tokens.kind(underscore - 1);
  const next = tokens.kind(underscore + 1);
  let callee = underscore - 1;
  if (previous === Token.OpenParen || previous === Token.Comma) {
    if ((next !== Token.Comma && next !== Token.CloseParen) || tokens.kind(close) !== Token.CloseParen) return -1;
    callee = tokens.before(close);
  } else if (next === Token.Dot || tokens.startsLine(underscore)) return -1;
  else if (isName(previous) && isInfixOperator(tokens, callee)) return -1;
  for (let lists = 0; lists < MAX_LISTS; lists++) {
    const kind = tokens.kind(callee);
    if (kind !== Token.CloseParen && kind !== Token.CloseBracket) return isName(kind) ? callee : -1;
    callee = tokens.before(callee);
  }
  return -1;
}

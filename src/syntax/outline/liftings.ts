import { isInfixOperator } from '../bodies/operands';
import { Token, type Tokens, isClosing, isName, isOpening } from '../tokens';

/** No method has more parameter lists, and a longer chain of calls would take quadratic time. */
const MAX_LISTS = 22;

/**
 * The token of the `f` in `f _` or `f(_, 2)`, or -1 if this underscore is something else or has an expected type.
 * `close` is the closing bracket around it.
 */
export function liftedName(tokens: Tokens, underscore: number, close: number): number {
  const previous = tokens.kind(underscore - 1);
  const next = tokens.kind(underscore + 1);
  let callee = underscore - 1;
  if (previous === Token.OpenParen || previous === Token.Comma) {
    if ((next !== Token.Comma && next !== Token.CloseParen) || tokens.kind(close) !== Token.CloseParen) return -1;
    if (goesOnAfter(tokens, close)) return -1;
    callee = tokens.before(close);
  } else if (next === Token.Dot || tokens.startsLine(underscore)) return -1;
  else if (isName(previous) && isInfixOperator(tokens, callee)) return -1;
  const end = previous === Token.OpenParen || previous === Token.Comma ? close + 1 : underscore + 1;
  for (let lists = 0; lists < MAX_LISTS; lists++) {
    const kind = tokens.kind(callee);
    if (kind !== Token.CloseParen && kind !== Token.CloseBracket)
      return isName(kind) && !isTypedArgument(tokens, callee, end) ? callee : -1;
    callee = tokens.before(callee);
  }
  return -1;
}

/** In `f(_).size`, `f(_)(1)` and `f(_) + 1`, the function is more than the call. Before `<-`, it is a pattern. */
function goesOnAfter(tokens: Tokens, close: number): boolean {
  const next = tokens.kind(close + 1);
  if (next === Token.Dot || next === Token.LeftArrow) return true;
  return (
    (next === Token.Identifier || next === Token.Operator || next === Token.OpenParen) && !tokens.startsLine(close + 1)
  );
}

/** A longer search for the start of a list would take quadratic time. */
const MAX_STEPS = 60;

/** The bracket that opens the list around a token, or -1. */
function listAround(tokens: Tokens, token: number): number {
  for (let at = token - 1, steps = 0; at >= 0 && steps < MAX_STEPS; at = tokens.before(at), steps++)
    if (isOpening(tokens.kind(at))) return at;
  return -1;
}

/**
 * Whether the lifting, which ends before the token `end`, is an argument of a value's method, of a later list, or of a
 * call that writes its type arguments. Those nearly always expect a function.
 */
function isTypedArgument(tokens: Tokens, name: number, end: number): boolean {
  let first = name;
  while (tokens.kind(first - 1) === Token.Dot && isName(tokens.kind(first - 2))) first -= 2;
  if (tokens.kind(first - 1) === Token.New) first--;
  const open = tokens.kind(first - 1) === Token.Comma ? listAround(tokens, first) : first - 1;
  const isWhole = isClosing(tokens.kind(end)) || tokens.kind(end) === Token.Comma;
  if (!isWhole || (tokens.kind(open) !== Token.OpenParen && tokens.kind(open) !== Token.OpenBrace)) return false;
  if (tokens.kind(open - 1) === Token.CloseBracket)
    return (
      !tokens.startsLine(open) &&
      !/\bAny/.test(tokens.text.slice(tokens.start(tokens.partner(open - 1)), tokens.start(open)))
    );
  if (tokens.kind(open - 1) === Token.CloseBrace) return !tokens.startsLine(open);
  if (tokens.kind(open - 1) === Token.CloseParen)
    return (
      !tokens.startsLine(open) &&
      tokens.kind(tokens.before(open - 1)) > Token.End &&
      tokens.kind(tokens.before(open - 1)) <= Token.CloseBracket
    );
  const isValue = isClosing(tokens.kind(open - 3)) || /^[\p{Ll}_]/u.test(tokens.spelling(open - 3));
  return isName(tokens.kind(open - 1)) && tokens.kind(open - 2) === Token.Dot && isValue;
}

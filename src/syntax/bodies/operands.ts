// The extent of operands and infix operations, from tokens alone.
import { isLeadingOperator } from '../lookahead';
import { isRightAssociative, precedenceOf } from '../operators';
import { Token, type Tokens, endsOperand, isClosing, isName, isOpening } from '../tokens';

/** Words that are keywords in the place where they come before an operand. */
const leadsOperand = (kind: Token): boolean => kind === Token.Then || kind === Token.Using || kind === Token.Macro;

function closesCondition(tokens: Tokens, at: number): boolean {
  const keyword = isClosing(tokens.kind(at)) ? tokens.kind(tokens.before(at)) : Token.End;
  return keyword >= Token.If && keyword <= Token.For;
}

/** Whether an operand ends at this token. */
function isOperandEnd(tokens: Tokens, at: number): boolean {
  const kind = tokens.kind(at);
  if (tokens.kind(at - 1) === Token.Dot) return true;
  if (!endsOperand(kind) || kind === Token.Operator || leadsOperand(kind) || closesCondition(tokens, at)) return false;
  return !isName(kind) || !isInfixOperator(tokens, at);
}

export function isInfixOperator(tokens: Tokens, at: number): boolean {
  // In a row of bare words, operands and operators alternate.
  let first = at;
  while (
    !tokens.startsLine(first) &&
    tokens.kind(first - 1) === Token.Identifier &&
    tokens.kind(first - 2) !== Token.Dot &&
    isApart(tokens, first)
  )
    first--;
  const joinsPrevious = tokens.startsLine(first) ? isLeadingOperator(tokens, first) : isApart(tokens, first);
  const previousIsOperand = joinsPrevious && tokens.kind(first - 1) !== Token.Dot && isOperandEnd(tokens, first - 1);
  return isName(tokens.kind(at)) && previousIsOperand === ((at - first) % 2 === 0);
}

/** The names in `s"$a $b"` are neighbours among the tokens, and have nothing to do with each other. */
function isApart(tokens: Tokens, at: number): boolean {
  return tokens.text[tokens.start(at) - 1] !== '$';
}

/** The first token of the chain of selections and applications that ends at `last`. */
export function operandStart(tokens: Tokens, last: number): number {
  let first = last;
  for (;;) {
    const kind = tokens.kind(first);
    if (isClosing(kind)) first = tokens.partner(first);
    const isApplication =
      isClosing(kind) && kind !== Token.CloseText && !tokens.startsLine(first) && isOperandEnd(tokens, first - 1);
    if (isApplication) first--;
    else if (tokens.kind(first - 1) === Token.Dot && first > 1) first -= 2;
    else return tokens.kind(first - 1) === Token.New ? first - 1 : first;
  }
}

/** The token after the chain of selections and applications that starts at `first`. */
function operandEnd(tokens: Tokens, first: number): number {
  const isPrefixed = [Token.New, Token.Quote].includes(tokens.kind(first)) || /^[-+!~]$/.test(tokens.spelling(first));
  let at = tokens.after(isPrefixed ? first + 1 : first);
  for (;;) {
    const kind = tokens.kind(at);
    if (kind === Token.Dot) at += 2;
    else if (isOpening(kind) && kind !== Token.OpenText && !tokens.startsLine(at)) at = tokens.after(at);
    else return at;
  }
}

/** Whether `other` takes its operands before `operator` does, when it stands on the given side of it. */
function bindsTighter(tokens: Tokens, other: number, operator: number): boolean {
  if (!isInfixOperator(tokens, other)) return false;
  const difference = precedenceOf(tokens.name(other)) - precedenceOf(tokens.name(operator));
  return difference > 0 || (difference === 0 && isRightAssociative(tokens.name(operator)) === other > operator);
}

/** The tokens `[from, to)` of the whole operation around an infix operator. */
export function operationAround(tokens: Tokens, operator: number): [from: number, to: number] {
  let from = operandStart(tokens, operator - 1);
  while (from > 1 && bindsTighter(tokens, from - 1, operator)) from = operandStart(tokens, from - 2);
  let to = operandEnd(tokens, operator + 1);
  while (bindsTighter(tokens, to, operator)) to = operandEnd(tokens, to + 1);
  return [from, to];
}

// Tells an infix operator from an operand by tokens alone, for the skimmer, which reads no expressions.
import { isLeadingOperator } from '../lookahead';
import { Token, type Tokens, endsOperand, isClosing, isName } from '../tokens';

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

// What the end of a line says about whether its expression goes on.
import { Token, type Tokens, endsOperand, isArrow } from '../tokens';

/** Whether indented lines after this token are a block. */
export function opensRegion(kind: Token): boolean {
  if (kind >= Token.If && kind <= Token.Return) return true;
  return (
    (kind >= Token.Colon && kind <= Token.LeftArrow) ||
    (kind >= Token.Else && kind <= Token.Yield) ||
    kind === Token.Then
  );
}

/** Whether a name here is an infix operator, provided that the token before it is not one. */
export function followsOperand(tokens: Tokens, at: number): boolean {
  const previous = tokens.kind(at - 1);
  if (previous === Token.Operator || previous === Token.Then || previous === Token.Macro)
    return tokens.kind(at - 2) === Token.Dot;
  return endsOperand(previous);
}

/** Whether the expression before the line that starts here lacks nothing. */
export function isCompleteBefore(
  tokens: Tokens,
  at: number,
  regionIndent: number,
  awaitsMore: boolean,
  endsInInfix: boolean,
): boolean {
  const previous = tokens.kind(at - 1);
  const leavesRegion = tokens.indent(at) < regionIndent;
  if (previous === Token.Return) return true;
  // A word may be a postfix operator: `xs toList`.
  if (endsInInfix && !awaitsMore) return previous !== Token.Operator && (leavesRegion || tokens.followsBlankLine(at));
  if (endsOperand(previous) || previous === Token.Type) return !awaitsMore;
  return isArrow(previous) && leavesRegion;
}

/** Whether this closes braces that are no argument list, and so take no further arguments. */
export function endsBlock(tokens: Tokens, close: number): boolean {
  if (tokens.kind(close) !== Token.CloseBrace) return false;
  const before = tokens.before(close);
  const keyword = tokens.kind(tokens.before(before));
  return !endsOperand(tokens.kind(before)) || (keyword >= Token.If && keyword <= Token.For);
}

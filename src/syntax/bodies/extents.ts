// Where the body of a lambda, a case clause or a `for` ends, by brackets, keywords and indentation.
import type { Span } from '../../model/source';
import { isCaseClause, isLeadingOperator } from '../lookahead';
import { Token, type Tokens, continuesStatement, endsOperand } from '../tokens';

/** Names that are declared together. */
export interface Declaration {
  readonly names: readonly number[];
  /** Where the last one's type would end. */
  readonly limit: number;
  readonly extent: Span;
}

/** The brackets around a token; `open` is -1 at the top of a file. */
export interface Enclosure {
  readonly open: number;
  readonly close: number;
}

/** The keyword whose expression this one goes on with. */
function openerOf(kind: Token): Token | undefined {
  if (kind === Token.Else) return Token.If;
  if (kind === Token.Yield) return Token.For;
  return kind === Token.Catch || kind === Token.Finally ? Token.Try : undefined;
}

/** A test for tokens in order: whether one, such as `else`, belongs to an expression that began before them. */
function closesOuterExpression(): (kind: Token) => boolean {
  const opened: Token[] = [];
  return (kind) => {
    if (kind === Token.If || kind === Token.For || kind === Token.Try) opened.push(kind);
    const opener = openerOf(kind);
    if (opener === undefined) return false;
    const index = opened.lastIndexOf(opener);
    if (index >= 0) opened.length = kind === Token.Catch ? index + 1 : index;
    return index < 0;
  };
}

/** Whether the line that starts here goes on with the statement before it, however it is indented. */
function continuesLine(tokens: Tokens, at: number): boolean {
  const [kind, previous] = [tokens.kind(at), tokens.kind(at - 1)];
  if (continuesStatement(kind) || kind === Token.Then || isLeadingOperator(tokens, at)) return true;
  if (isCaseClause(tokens, at)) return previous === Token.Match || previous === Token.Catch;
  if (previous === Token.Operator) return endsOperand(tokens.kind(at - 2));
  return previous >= Token.Dot;
}

const endsArgument = (tokens: Tokens, kind: Token, { open }: Enclosure): boolean =>
  kind === Token.Comma && tokens.kind(open) === Token.OpenParen;

/** The end of the statements from `from` on, whose lines are indented at least this much. */
export function endOfBlock(tokens: Tokens, from: number, indent: number, enclosure: Enclosure): number {
  const closesOuter = closesOuterExpression();
  return tokens.find(from, enclosure.close, (kind, at) => {
    if (endsArgument(tokens, kind, enclosure)) return true;
    return (tokens.startsLine(at) && tokens.indent(at) < indent) || closesOuter(kind);
  });
}

/** The end of the one expression that starts at `from`, in a statement with this indentation. It may be an indented block. */
export function endOfExpression(tokens: Tokens, from: number, indent: number, enclosure: Enclosure): number {
  if (tokens.indent(from) > indent) return endOfBlock(tokens, from, tokens.indent(from), enclosure);
  const closesOuter = closesOuterExpression();
  let lineIndent = indent;
  let hasCases = false;
  return tokens.find(from, enclosure.close, (kind, at) => {
    if (endsArgument(tokens, kind, enclosure) || closesOuter(kind)) return true;
    hasCases ||= kind === Token.Case && continuesLine(tokens, at);
    if (kind === Token.Semicolon) return lineIndent <= indent;
    if (kind === Token.Case && !hasCases && !tokens.startsLine(at)) return tokens.kind(at - 1) !== Token.For;
    if (!tokens.startsLine(at) || at === from) return false;
    lineIndent = tokens.indent(at);
    const goesOn = continuesLine(tokens, at) || kind === Token.Do || (hasCases && kind === Token.Case);
    return lineIndent < indent || (lineIndent === indent && !goesOn);
  });
}

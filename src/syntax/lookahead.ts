// Questions about what starts or ends at a token, which the outline and the header reader share.
import { isCaseTemplate, afterModifiers } from './modifiers';
import { Token, type Tokens, continuesStatement, endsOperand, isArrow, isClosing, isName, isWord } from './tokens';
import { afterPath } from './tokens/paths';

/** The token after the type and value parameter clauses that start at `from`. */
export function afterClauses(tokens: Tokens, from: number): number {
  let at = from;
  while (tokens.kind(at) === Token.OpenParen || tokens.kind(at) === Token.OpenBracket) at = tokens.after(at);
  return at;
}

/** Whether a definition, an import or a package clause has its keyword here. */
export function isDefinitionKeyword(tokens: Tokens, at: number): boolean {
  const kind = tokens.kind(at);
  if (kind >= Token.Def && kind <= Token.Package) return true;
  if (kind < Token.Given || kind > Token.Extension || tokens.startsLine(at + 1)) return false;
  const next = tokens.kind(at + 1);
  if (kind === Token.Given) return isGiven(tokens, at);
  if (kind === Token.Export) return isWord(next) || next === Token.This ? tokens.kind(at + 2) === Token.Dot : false;
  if (kind === Token.Enum) return isName(next) && followsEnumName(tokens, at + 2);
  return isExtension(tokens, at);
}

function isExtension(tokens: Tokens, at: number): boolean {
  const body = afterClauses(tokens, at + 1);
  const first = tokens.kind(body) === Token.OpenBrace || tokens.kind(body) === Token.Colon ? body + 1 : body;
  const member = tokens.kind(afterModifiers(tokens, first));
  const receives = tokens.find(
    at + 1,
    body,
    (clause, open) => clause === Token.OpenParen && tokens.kind(afterModifiers(tokens, open + 1) + 1) === Token.Colon,
  );
  return receives < body && (member === Token.Def || member === Token.Export);
}

function followsEnumName(tokens: Tokens, at: number): boolean {
  const kind = tokens.kind(at);
  if (kind === Token.OpenParen)
    return (
      tokens.kind(afterModifiers(tokens, at + 1)) === Token.Val || followsEnumName(tokens, afterClauses(tokens, at))
    );
  return [
    Token.Colon,
    Token.OpenBrace,
    Token.OpenBracket,
    Token.Extends,
    Token.Derives,
    Token.At,
    Token.Private,
    Token.Protected,
  ].includes(kind);
}

/** In Scala 2, `given` is a name: `given("a user") { ... }`. */
function isGiven(tokens: Tokens, at: number): boolean {
  const next = tokens.kind(at + 1);
  if (!isWord(next) && next !== Token.OpenBracket && next !== Token.OpenParen && next !== Token.Literal) return false;
  const stop = tokens.find(at + 1, tokens.count, (kind, index) => {
    if (leadsToGivenBody(tokens, index) || isClosing(kind)) return true;
    if (kind === Token.Given || kind === Token.LeftArrow || kind === Token.Semicolon || kind === Token.Arrow)
      return true;
    return tokens.startsLine(index) && kind !== Token.OpenParen && breaksType(tokens, index);
  });
  if (leadsToGivenBody(tokens, stop)) return true;
  if (!isWord(next)) return tokens.kind(stop) === Token.Arrow;
  // Without a name and a body, as in `given Cache()`, only the capital tells it from an infix call.
  return tokens.kind(stop) !== Token.LeftArrow && /^\p{Lu}/u.test(tokens.name(afterPath(tokens, at + 1) - 1));
}

function leadsToGivenBody(tokens: Tokens, at: number): boolean {
  const kind = tokens.kind(at);
  if (kind === Token.OpenBrace) return tokens.kind(at - 1) === Token.CloseBracket;
  return kind === Token.Colon || kind === Token.Equals || kind === Token.With;
}

export function startsDefinition(tokens: Tokens, at: number): boolean {
  return isDefinitionKeyword(tokens, afterModifiers(tokens, at));
}

/** A `case` that starts a clause or an enum's case. */
export function isCaseClause(tokens: Tokens, at: number): boolean {
  return tokens.kind(at) === Token.Case && !isCaseTemplate(tokens, at);
}

export function isEndMarker(tokens: Tokens, at: number): boolean {
  if (tokens.kind(at) !== Token.EndWord || !tokens.startsLine(at) || tokens.startsLine(at + 1)) return false;
  const label = tokens.kind(at + 1);
  const labels = [Token.If, Token.While, Token.For, Token.Match, Token.Try, Token.New, Token.This, Token.Val];
  const lastOnLine = tokens.startsLine(at + 2) || at + 2 >= tokens.count;
  return lastOnLine && (isName(label) || labels.includes(label));
}

/** Whether a line that starts with an operator goes on with the line before. */
export function isLeadingOperator(tokens: Tokens, at: number): boolean {
  if (tokens.kind(at) !== Token.Operator || tokens.start(at + 1) === tokens.end(at)) return false;
  const next = tokens.kind(at + 1);
  if (tokens.startsLine(at + 1) && (tokens.indent(at + 1) <= tokens.indent(at) || next >= Token.Def)) return false;
  return next !== Token.End && next !== Token.CloseBrace && !continuesStatement(next);
}

/** Whether a type that has reached the start of this line is over. */
export function breaksType(tokens: Tokens, at: number): boolean {
  const kind = tokens.kind(at);
  const previous = tokens.kind(at - 1);
  if (kind >= Token.Def && kind <= Token.Protected) return true;
  if (kind === Token.OpenBrace) return tokens.followsBlankLine(at) && endsOperand(previous);
  if (continuesStatement(kind) || isLeadingOperator(tokens, at)) return false;
  if (previous === Token.Operator) return !endsOperand(tokens.kind(at - 2)) || startsDefinition(tokens, at);
  return endsOperand(previous) || previous === Token.Type;
}

/** The token after the type, or the bounds, that start at `from` in a statement with this indentation. */
export function afterType(tokens: Tokens, from: number, to: number, indent: number): number {
  let inCases = false;
  let refinementIndent = -1;
  for (let at = from; at < to; at = tokens.after(at)) {
    if (refinementIndent >= 0) {
      if (tokens.startsLine(at) && tokens.indent(at) < refinementIndent) return at;
      continue;
    }
    const kind = tokens.kind(at);
    if (kind === Token.Equals || kind === Token.Semicolon || kind === Token.Comma) return at;
    if (at > from && isTrailingColon(tokens, at) && startsDefinition(tokens, at + 1) && tokens.indent(at + 1) > indent)
      refinementIndent = tokens.indent(at + 1);
    if (kind === Token.Case && tokens.kind(at - 1) === Token.Match) inCases = true;
    if (!tokens.startsLine(at)) continue;
    if (inCases ? tokens.indent(at) <= indent && !isCaseClause(tokens, at) : breaksType(tokens, at)) return at;
  }
  return to;
}

/** The arrow of the `self: T =>` that a template's body starts with at `at`, or -1. */
export function selfTypeArrow(tokens: Tokens, at: number, to: number): number {
  const kind = tokens.kind(at);
  if (!isWord(kind) && kind !== Token.This && kind !== Token.Underscore) return -1;
  if (isArrow(tokens.kind(at + 1))) return at + 1;
  if (tokens.kind(at + 1) !== Token.Colon || (tokens.startsLine(at + 2) && !isWord(tokens.kind(at + 2)))) return -1;
  const stop = tokens.find(
    at + 2,
    to,
    (next, index) =>
      isArrow(next) || next === Token.Semicolon || (tokens.startsLine(index) && breaksType(tokens, index)),
  );
  return isArrow(tokens.kind(stop)) ? stop : -1;
}

/** A brace that belongs to what is before it. After a blank line, it starts a block of its own. */
export function opensBody(tokens: Tokens, at: number): boolean {
  return tokens.kind(at) === Token.OpenBrace && !tokens.followsBlankLine(at);
}

/** A colon at the end of its line. */
export function isTrailingColon(tokens: Tokens, at: number): boolean {
  return tokens.kind(at) === Token.Colon && (tokens.startsLine(at + 1) || at + 1 >= tokens.count);
}

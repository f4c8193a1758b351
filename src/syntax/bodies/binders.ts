import type { Binder } from '../../model/mention';
import { isCaseClause } from '../lookahead';
import { patternVariables } from '../outline/patterns';
import { Token, type Tokens, isArrow, isClosing, isOpening, isWord } from '../tokens';
import { type Declaration, type Enclosure, endOfBlock, endOfExpression } from './extents';
import { generators } from './generators';

/** Every name that the lambdas, case clauses and `for` expressions of a file bind, outer ones first. */
export function readBinders(tokens: Tokens): Binder[] {
  const declarations: Declaration[] = [];
  const clauseArrows = new Set<number>();
  const braced = new Map<number, number>();
  const enclosures: Enclosure[] = [];
  for (let at = 0; at < tokens.count; at++) {
    const kind = tokens.kind(at);
    const enclosure = enclosures.at(-1) ?? { open: -1, close: tokens.count };
    if (kind === Token.OpenBracket) at = tokens.partner(at);
    else if (isOpening(kind)) {
      enclosures.push({ open: at, close: tokens.partner(at) });
      if (kind === Token.OpenBrace && isCaseClause(tokens, at + 1)) noteBracedClauses(tokens, at, braced);
    } else if (isClosing(kind)) enclosures.pop();
    else if (isCaseClause(tokens, at)) {
      const arrow = tokens.find(at + 1, enclosure.close, (next) => isArrow(next) || endsEnumCase(next));
      if (!isArrow(tokens.kind(arrow))) continue;
      clauseArrows.add(arrow);
      const guard = tokens.find(at + 1, arrow, (next) => next === Token.If);
      const end = braced.get(at) ?? bareClauseEnd(tokens, at, arrow, enclosure);
      declarations.push({
        names: patternVariables(tokens, at + 1, guard),
        limit: guard,
        extent: tokens.span(guard, end),
      });
    } else if (isArrow(kind) && !clauseArrows.has(at)) declarations.push(...lambdaAt(tokens, at, enclosure));
    else if (kind === Token.For) declarations.push(...generators(tokens, at, enclosure));
  }
  return declarations.flatMap(({ names, limit, extent }) =>
    names.map((name) => ({
      name: tokens.name(name),
      nameSpan: tokens.span(name),
      type: declaredType(tokens, name, limit),
      extent,
    })),
  );
}

/** A `case` without an arrow is that of an enum or a generator. */
const endsEnumCase = (kind: Token): boolean =>
  kind === Token.LeftArrow || kind === Token.Case || kind === Token.Def || kind === Token.Val;

function declaredType(tokens: Tokens, name: number, limit: number): Binder['type'] {
  if (tokens.kind(name + 1) !== Token.Colon) return undefined;
  return tokens.snippet(
    name + 2,
    tokens.find(name + 2, limit, (kind) => kind === Token.Comma || isClosing(kind)),
  );
}

/** Notes where each clause of a `{ case ... }` ends. Those of a `match` without braces inside it are not its own. */
function noteBracedClauses(tokens: Tokens, open: number, ends: Map<number, number>): void {
  const close = tokens.partner(open);
  let current = open + 1;
  let nestedIndent = Infinity;
  for (let at = open + 2; at < close; at = tokens.after(at)) {
    if (!isCaseClause(tokens, at) || tokens.kind(at - 1) === Token.For) continue;
    if ([Token.Match, Token.Catch, Token.Colon, Token.Equals].includes(tokens.kind(at - 1))) {
      if (tokens.startsLine(at)) nestedIndent = Math.min(nestedIndent, tokens.indent(at));
    } else if (tokens.lineIndent(at) < nestedIndent) {
      ends.set(current, at);
      current = at;
      nestedIndent = Infinity;
    }
  }
  ends.set(current, close);
}

function bareClauseEnd(tokens: Tokens, keyword: number, arrow: number, enclosure: Enclosure): number {
  const indent = tokens.lineIndent(keyword);
  if (!tokens.startsLine(keyword)) return endOfExpression(tokens, arrow + 1, indent, enclosure);
  const end = endOfBlock(tokens, arrow + 1, indent + 1, enclosure);
  const startsSibling = (kind: Token, at: number): boolean =>
    tokens.startsLine(at) || (kind === Token.Case && isCaseClause(tokens, at) && tokens.kind(at - 1) !== Token.Catch);
  const sibling = tokens.find(arrow + 1, end, startsSibling);
  return tokens.startsLine(sibling) ? end : sibling;
}

/** Whether a lambda can start here. After a colon, a type can too, unless the line ends with the arrow. */
function precedesLambda(tokens: Tokens, first: number): boolean {
  const previous = tokens.kind(first - 1);
  if (previous === Token.Colon) return tokens.startsLine(first) || tokens.startsLine(tokens.after(first) + 1);
  if (previous === Token.CloseParen && tokens.kind(tokens.before(first - 1)) === Token.If) return true;
  if (previous === Token.With || previous === Token.Hash || previous === Token.Dot) return false;
  return tokens.startsLine(first) || previous > Token.CloseText || previous === Token.Then || previous === Token.Using;
}

/** Whether the function arrow after this token is part of a type: `val f: A => B => C`, `(f: (a: A) => a.B)`. */
function isInFunctionType(tokens: Tokens, first: number, { open }: Enclosure): boolean {
  let start = first;
  while (isArrow(tokens.kind(start - 1)) && !tokens.startsLine(start)) start = tokens.before(start - 2) + 1;
  if (tokens.kind(start - 1) !== Token.Colon || start - 3 === open) return false;
  return [Token.Val, Token.Var, Token.Def].includes(tokens.kind(start - 3));
}

/** The first token of a lambda's parameters, and their names. */
function lambdaParameters(tokens: Tokens, arrow: number, enclosure: Enclosure): [number, number[]] | undefined {
  // `{ x: Int => ...}` may go without parentheses at the start of a block.
  const { open } = enclosure;
  const first = tokens.kind(open + 1) === Token.Implicit ? open + 2 : open + 1;
  if (tokens.kind(open) === Token.OpenBrace && isWord(tokens.kind(first)) && tokens.kind(first + 1) === Token.Colon) {
    const stop = tokens.find(first + 1, arrow, (kind, at) => isArrow(kind) || tokens.startsLine(at));
    const isColonArgument =
      tokens.startsLine(first) && tokens.after(first + 2) === arrow && tokens.startsLine(arrow + 1);
    if (stop === arrow && !(isColonArgument && /^[\p{Ll}(]/u.test(tokens.spelling(first + 2)))) return [first, [first]];
  }
  const start = tokens.before(arrow - 1) + 1;
  if (!precedesLambda(tokens, start) || isInFunctionType(tokens, start, enclosure)) return undefined;
  if (tokens.kind(start) !== Token.OpenParen) return isWord(tokens.kind(start)) ? [start, [start]] : undefined;
  const items = tokens.items(start).filter(([from, to]) => to === from + 1 || tokens.kind(from + 1) === Token.Colon);
  return [start, items.map(([from]) => from).filter((name) => isWord(tokens.kind(name)))];
}

function lambdaAt(tokens: Tokens, arrow: number, enclosure: Enclosure): Declaration[] {
  const [start, names] = lambdaParameters(tokens, arrow, enclosure) ?? [arrow, []];
  if (names.length === 0) return [];
  return [{ names, limit: arrow, extent: tokens.span(arrow, lambdaEnd(tokens, start, arrow, enclosure)) }];
}

/** A lambda that is a statement takes the rest of its block; one inside a statement takes one expression. */
function lambdaEnd(tokens: Tokens, start: number, arrow: number, enclosure: Enclosure): number {
  const { open } = enclosure;
  let first = start;
  while (tokens.kind(first - 1) === Token.Implicit || (isArrow(tokens.kind(first - 1)) && !tokens.startsLine(first)))
    first = tokens.kind(first - 1) === Token.Implicit ? first - 1 : tokens.before(first - 2) + 1;
  const previous = tokens.kind(first - 1);
  const isArgument = tokens.kind(open) === Token.OpenParen && previous === Token.Comma;
  if (first === open + 1 || isArgument || (previous === Token.Semicolon && tokens.kind(open) === Token.OpenBrace))
    return endOfBlock(tokens, arrow + 1, 0, enclosure);
  const indent = tokens.lineIndent(first);
  if (!tokens.startsLine(first)) return endOfExpression(tokens, arrow + 1, indent, enclosure);
  const end = endOfBlock(tokens, arrow + 1, indent, enclosure);
  return tokens.find(arrow + 1, end, (_, at) => isCaseClause(tokens, at) && tokens.indent(at) === indent);
}

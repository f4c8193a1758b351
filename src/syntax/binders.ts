import type { Binder } from '../model/mention';
import type { Span } from '../model/source';
import { isCaseClause } from './lookahead';
import { patternVariables } from './patterns';
import { Token, type Tokens, isArrow, isClosing, isOpening, isWord } from './tokens';

/** Every name that the lambdas, case clauses and `for` expressions of a file bind. */
export function readBinders(tokens: Tokens): Binder[] {
  const binders: Binder[] = [];
  const clauseArrows = new Set<number>();
  const bind = (names: readonly number[], limit: number, extent: Span): void => {
    for (const name of names)
      binders.push({
        name: tokens.name(name),
        nameSpan: tokens.span(name),
        type: declaredType(tokens, name, limit),
        extent,
      });
  };
  const brackets: number[] = [];
  for (let at = 0; at < tokens.count; at++) {
    const kind = tokens.kind(at);
    const open = brackets.at(-1) ?? -1;
    const close = open < 0 ? tokens.count : tokens.partner(open);
    if (kind === Token.OpenBracket) at = tokens.partner(at);
    else if (isOpening(kind)) brackets.push(at);
    else if (isClosing(kind)) brackets.pop();
    else if (isCaseClause(tokens, at)) {
      const arrow = tokens.find(
        at + 1,
        close,
        (next) => isArrow(next) || next === Token.LeftArrow || next === Token.Case || next === Token.Def,
      );
      if (!isArrow(tokens.kind(arrow))) continue;
      clauseArrows.add(arrow);
      const guard = tokens.find(at + 1, arrow, (next) => next === Token.If);
      bind(
        patternVariables(tokens, at + 1, guard),
        guard,
        tokens.span(guard, clauseEnd(tokens, at, arrow, open, close)),
      );
    } else if (isArrow(kind) && !clauseArrows.has(at)) {
      const names = lambdaParameters(tokens, at, open);
      if (names.length > 0) bind(names, at, tokens.span(at, lambdaEnd(tokens, names[0] ?? at, at, open, close)));
    } else if (kind === Token.For) {
      for (const { from, sign, extent } of generators(tokens, at, open, close))
        bind(patternVariables(tokens, from, sign), sign, extent);
    }
  }
  return binders;
}

function declaredType(tokens: Tokens, name: number, limit: number): Binder['type'] {
  if (tokens.kind(name + 1) !== Token.Colon) return undefined;
  return tokens.snippet(
    name + 2,
    tokens.find(name + 2, limit, (kind) => kind === Token.Comma || isClosing(kind)),
  );
}

/** The end of what follows `from` on its line, and of the lines indented deeper than `indent`. */
function endOfIndented(tokens: Tokens, from: number, indent: number, open: number, close: number): number {
  return tokens.find(from, close, (kind, at) => {
    if (kind === Token.Comma) return tokens.kind(open) === Token.OpenParen;
    return tokens.startsLine(at) && tokens.indent(at) <= indent && ![Token.Else, Token.Yield, Token.Do].includes(kind);
  });
}

function clauseEnd(tokens: Tokens, keyword: number, arrow: number, open: number, close: number): number {
  const indent = tokens.lineIndent(keyword);
  const isInBraces = tokens.kind(open) === Token.OpenBrace && isCaseClause(tokens, open + 1);
  if (
    !isInBraces ||
    (tokens.startsLine(open + 1) && indent > tokens.indent(open + 1) && hasBareMatch(tokens, open, keyword))
  ) {
    return endOfIndented(tokens, arrow, indent, open, close);
  }
  let isNested = false;
  return tokens.find(arrow, close, (kind, at) => {
    if (!isCaseClause(tokens, at)) return false;
    isNested ||= [Token.Match, Token.Catch].includes(tokens.kind(at - 1));
    return kind === Token.Case && !(isNested && tokens.lineIndent(at) > indent);
  });
}

/** Whether a `match` without braces stands among the tokens `(open, to]`. */
function hasBareMatch(tokens: Tokens, open: number, to: number): boolean {
  return tokens.find(open + 1, to, (kind, at) => kind === Token.Match && tokens.kind(at + 1) === Token.Case) < to;
}

const precedesLambda = (tokens: Tokens, first: number): boolean => {
  const previous = tokens.kind(first - 1);
  if (previous === Token.Colon) return tokens.startsLine(first) || tokens.startsLine(tokens.after(first) + 1);
  return tokens.startsLine(first) || (previous > Token.CloseText && previous !== Token.Dot) || previous === Token.Then;
};

function lambdaParameters(tokens: Tokens, arrow: number, open: number): number[] {
  // `{ x: Int => ...}` may go without parentheses at the start of a block.
  const first = tokens.kind(open + 1) === Token.Implicit ? open + 2 : open + 1;
  if (tokens.kind(open) === Token.OpenBrace && isWord(tokens.kind(first)) && tokens.kind(first + 1) === Token.Colon) {
    if (tokens.find(first + 1, arrow, (kind, at) => isArrow(kind) || tokens.startsLine(at)) === arrow) return [first];
  }
  const start = tokens.before(arrow - 1) + 1;
  if (!precedesLambda(tokens, start)) return [];
  if (tokens.kind(start) !== Token.OpenParen) return isWord(tokens.kind(start)) ? [start] : [];
  const names = tokens.items(start).filter(([from, to]) => to === from + 1 || tokens.kind(from + 1) === Token.Colon);
  return names.map(([from]) => from).filter((name) => isWord(tokens.kind(name)));
}

function lambdaEnd(tokens: Tokens, name: number, arrow: number, open: number, close: number): number {
  let first = tokens.kind(name - 1) === Token.OpenParen && name - 1 !== open ? name - 1 : name;
  while (tokens.kind(first - 1) === Token.Implicit || isArrow(tokens.kind(first - 1))) {
    first = tokens.kind(first - 1) === Token.Implicit ? first - 1 : tokens.before(first - 2) + 1;
  }
  const isArgument = tokens.kind(open) === Token.OpenParen && tokens.kind(first - 1) === Token.Comma;
  if (first === open + 1 || isArgument) return endOfIndented(tokens, arrow, -1, open, close);
  const end = endOfIndented(tokens, arrow, tokens.lineIndent(first) - (tokens.startsLine(first) ? 1 : 0), open, close);
  return tokens.find(arrow, end, (kind, at) => kind === Token.Semicolon && !tokens.startsLine(arrow + 1) && at > arrow);
}

interface Generator {
  readonly from: number;
  /** Its `<-` or `=`. */
  readonly sign: number;
  readonly extent: Span;
}

function generators(tokens: Tokens, keyword: number, open: number, close: number): Generator[] {
  const isBracketed = isOpening(tokens.kind(keyword + 1)) && tokens.kind(tokens.after(keyword + 1)) !== Token.LeftArrow;
  const first = isBracketed ? keyword + 2 : keyword + 1;
  const last = isBracketed
    ? tokens.partner(keyword + 1)
    : tokens.find(first, close, (kind) => kind === Token.Yield || kind === Token.Do);
  const end = endOfIndented(tokens, last + 1, tokens.lineIndent(keyword), open, close);
  const indent = tokens.lineIndent(first);
  const starts: { from: number; sign: number }[] = [];
  for (let from = first, at = first; at < last; at = tokens.after(at)) {
    const kind = tokens.kind(at);
    if (kind === Token.Semicolon) from = at + 1;
    else if (tokens.startsLine(at) && kind !== Token.LeftArrow) from = at;
    const isAlias = kind === Token.Equals && (!tokens.startsLine(first) || tokens.lineIndent(from) <= indent);
    if ((kind === Token.LeftArrow || isAlias) && starts.at(-1)?.from !== from) starts.push({ from, sign: at });
  }
  return starts.map(({ from, sign }, index) => {
    // A name is visible from the guard or generator after its own.
    const limit = starts[index + 1]?.from ?? last;
    const isGuard = (kind: Token, at: number): boolean =>
      kind === Token.If && at > sign + 1 && tokens.kind(at - 1) !== Token.Else;
    return { from, sign, extent: tokens.span(tokens.find(sign + 1, limit, isGuard), end) };
  });
}

import type { Argument, ArgumentList, Mention } from '../../model/mention';
import type { Span } from '../../model/source';
import { isCaseClause, isEndMarker } from '../lookahead';
import { isRightAssociative } from '../operators';
import { Token, type Tokens, continuesStatement, isArrow, isClosing, isName, isOpening } from '../tokens';
import { isInfixOperator, operandStart, operationAround } from './operands';

/** The tokens that spell a name, with or without backquotes. */
export function tokensNamed(
  tokens: Tokens,
  name: string,
  within: Span = { start: 0, end: tokens.text.length },
): number[] {
  const found: number[] = [];
  const { text } = tokens;
  for (
    let offset = text.indexOf(name, within.start);
    offset >= 0 && offset < within.end;
    offset = text.indexOf(name, offset + name.length)
  ) {
    const at = tokens.indexAt(offset);
    const kind = tokens.kind(at);
    if ((isName(kind) || kind === Token.This) && tokens.start(at) <= offset && tokens.name(at) === name) found.push(at);
  }
  return found;
}

/** The bracket that a token is inside, or -1. */
export function enclosingBracket(tokens: Tokens, at: number): number {
  let open = at - 1;
  while (open >= 0 && !isOpening(tokens.kind(open))) open = tokens.before(open);
  return open;
}

/** The `x` of `f(x = 1)`. */
export function isArgumentName(tokens: Tokens, at: number): boolean {
  const previous = tokens.kind(at - 1);
  return tokens.kind(at + 1) === Token.Equals && (previous === Token.OpenParen || previous === Token.Comma);
}

/** Whether a token lies in the pattern of a `case` or a `val`. */
export function isInPattern(tokens: Tokens, from: number): boolean {
  for (let at = from - 1; at >= 0; at = tokens.before(at)) {
    const kind = tokens.kind(at);
    if (kind === Token.Val || kind === Token.Var || isCaseClause(tokens, at)) return true;
    const staysInPattern = kind <= Token.OpenParen || [Token.Comma, Token.Dot, Token.At, Token.Colon].includes(kind);
    const endsStatement = tokens.startsLine(at + 1) && ![Token.Comma, Token.OpenParen, Token.Operator].includes(kind);
    if (!staysInPattern || kind === Token.CloseBrace || endsStatement || from - at > 500) return false;
  }
  return false;
}

function isDeclared(tokens: Tokens, at: number): boolean {
  const previous = tokens.kind(at - 1);
  if ((previous >= Token.Def && previous <= Token.Object) || previous === Token.Enum || isEndMarker(tokens, at - 1))
    return true;
  const isTyped = tokens.kind(at + 1) === Token.Colon && !isColonArgument(tokens, at + 1);
  return previous !== Token.Dot && (isTyped || isArgumentName(tokens, at));
}

/** What is written around a name token; nothing if the token declares the name, or is an argument's name. */
export function readMention(tokens: Tokens, at: number): Mention | undefined {
  if (isDeclared(tokens, at)) return undefined;
  if (isInfixOperator(tokens, at)) return readInfix(tokens, at);
  const isSelected = tokens.kind(at - 1) === Token.Dot;
  const first = isSelected ? operandStart(tokens, at - 2) : at;
  const isPath = tokens.find(first, at, isOpening) === at && tokens.kind(at + 1) !== Token.Dot;
  const leader = tokens.kind(first) === Token.New ? Token.New : tokens.kind(first - 1);
  const creates = isPath && [Token.New, Token.Extends, Token.With].includes(leader);
  const receiverStart = creates && tokens.kind(first) === Token.New ? first + 1 : first;
  const isSpliced = tokens.text[tokens.start(at) - 1] === '$';
  const typeArguments =
    !isSpliced && tokens.kind(at + 1) === Token.OpenBracket ? tokens.span(at + 1, tokens.after(at + 1)) : undefined;
  const afterTypes = typeArguments ? tokens.after(at + 1) : at + 1;
  const { lists, next } = isSpliced ? { lists: [], next: afterTypes } : readArgumentLists(tokens, afterTypes, creates);
  const hasEta = tokens.kind(next) === Token.Underscore && !tokens.startsLine(next);
  const { start, end } = tokens.span(first, hasEta ? next + 1 : next);
  return {
    start,
    end,
    name: tokens.span(at),
    role: creates ? 'creation' : 'term',
    receiver: isSelected ? tokens.span(receiverStart, at - 1) : undefined,
    infix: false,
    typeArguments,
    lists,
    eta: hasEta ? tokens.span(next) : undefined,
  };
}

function readInfix(tokens: Tokens, operator: number): Mention {
  const next = tokens.kind(operator + 1);
  const hasOperand = next !== Token.End && !isClosing(next) && !continuesStatement(next) && next < Token.Semicolon;
  const [from, end] = operationAround(tokens, operator);
  const to = hasOperand ? end : operator + 1;
  const [receiver, operand]: [[number, number], [number, number]] =
    hasOperand && isRightAssociative(tokens.name(operator))
      ? [
          [operator + 1, to],
          [from, operator],
        ]
      : [
          [from, operator],
          [operator + 1, to],
        ];
  const opening = tokens.kind(operand[0]);
  const isList =
    (opening === Token.OpenParen || opening === Token.OpenBrace) && tokens.after(operand[0]) === operand[1];
  const list: ArgumentList = isList
    ? readList(tokens, operand[0])
    : { ...tokens.span(...operand), style: 'operand', using: false, args: [readArgument(tokens, ...operand)] };
  const lists = hasOperand ? [list] : [];
  return {
    start: tokens.start(from),
    end: tokens.end(to - 1),
    name: tokens.span(operator),
    role: 'term',
    receiver: tokens.span(...receiver),
    infix: true,
    typeArguments: undefined,
    lists,
    eta: undefined,
  };
}

/** `f:` or `f: x =>` at the end of a line, before an indented block. */
function isColonArgument(tokens: Tokens, colon: number): boolean {
  if (tokens.kind(colon) !== Token.Colon) return false;
  const arrow = tokens.after(colon + 1);
  const block = tokens.startsLine(colon + 1) ? colon + 1 : isArrow(tokens.kind(arrow)) ? arrow + 1 : -1;
  return block >= 0 && tokens.startsLine(block) && tokens.indent(block) > tokens.lineIndent(colon);
}

export function readArgumentLists(
  tokens: Tokens,
  from: number,
  parensOnly: boolean,
): { lists: ArgumentList[]; next: number } {
  const lists: ArgumentList[] = [];
  let at = from;
  for (; ; at = tokens.after(at)) {
    const kind = tokens.kind(at);
    const isBlock = kind === Token.OpenBrace && !parensOnly;
    if (!(isBlock || kind === Token.OpenParen) || (tokens.startsLine(at) && !isBlock)) break;
    if (isBlock && /\n\s*\n/.test(tokens.text.slice(tokens.end(at - 1), tokens.start(at)))) break;
    lists.push(readList(tokens, at));
  }
  if (parensOnly || !isColonArgument(tokens, at)) return { lists, next: at };
  const indent = tokens.lineIndent(at);
  const next = tokens.find(
    at + 1,
    tokens.count,
    (kind, index) => isClosing(kind) || (tokens.startsLine(index) && tokens.indent(index) <= indent),
  );
  const value = tokens.span(at + 1, next);
  lists.push({
    ...tokens.span(at, next),
    style: 'colon',
    using: false,
    args: [{ ...value, name: undefined, value, spliced: false }],
  });
  return { lists, next };
}

function readList(tokens: Tokens, open: number): ArgumentList {
  const span = tokens.span(open, tokens.after(open));
  if (tokens.kind(open) === Token.OpenBrace) {
    const { start, end } = span;
    return {
      start,
      end,
      style: 'braces',
      using: false,
      args: [{ start, end, name: undefined, value: span, spliced: false }],
    };
  }
  const second = tokens.kind(open + 2);
  const using = tokens.kind(open + 1) === Token.Using && !isClosing(second) && !continuesStatement(second);
  const args = tokens
    .items(open)
    .map(([from, to], index) => readArgument(tokens, using && index === 0 ? from + 1 : from, to));
  return { start: span.start, end: span.end, style: 'parens', using, args };
}

function readArgument(tokens: Tokens, from: number, to: number): Argument {
  const isNamed = isName(tokens.kind(from)) && isArgumentName(tokens, from);
  const spliced = to - from > 1 && tokens.isOperator(to - 1, '*');
  const end = !spliced ? to : tokens.kind(to - 2) === Token.Underscore ? to - 3 : to - 1;
  const name = isNamed ? { ...tokens.span(from), text: tokens.name(from) } : undefined;
  const span = tokens.span(from, to);
  return { start: span.start, end: span.end, name, value: tokens.span(isNamed ? from + 2 : from, end), spliced };
}

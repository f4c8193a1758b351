import type {
  Argument,
  ArgumentList,
  Expression,
  ExpressionKind,
  LambdaParameter,
  ShapeOf,
} from '../../model/expression';
import { type Definition, definitionAt } from '../../model/outline';
import type { Span } from '../../model/source';
import type { LiteralClass } from '../../model/syntax';
import { isLeadingOperator, startsDefinition } from '../lookahead';
import { isRightAssociative, precedenceOf } from '../operators';
import { Token, type Tokens, continuesStatement, isArrow, isClosing, isName } from '../tokens';
import { afterPath } from '../tokens/paths';
import { snippetOfName } from './patterns';

/** The stretch of tokens that is being read. */
export interface Region {
  /** The token after it. */
  readonly to: number;
  /** A line that is indented less ends it. It is -1 directly inside brackets. */
  readonly indent: number;
  /** False directly inside parentheses. */
  readonly breaksLines: boolean;
}

function literalClassOf(text: string): LiteralClass | undefined {
  if (/^(?:s|f|raw)?"/.test(text)) return 'String';
  if (text.startsWith("'")) return 'Char';
  if (!/^[\d.]/.test(text)) return ({ true: 'Boolean', false: 'Boolean', null: 'Null' } as const)[text];
  if (/l$/i.test(text)) return 'Long';
  if (/^0[xb]|^[\d_]+$/i.test(text)) return 'Int';
  return /f$/i.test(text) ? 'Float' : 'Double';
}

/**
 * Reads operands and infix operations. Its subclass reads what a keyword starts. Neither rejects anything: what is no
 * Scala becomes an expression without a type, so that the rest of a body is still read.
 */
export abstract class OperandParser {
  protected at = 0;
  protected region: Region = { to: 0, indent: -1, breaksLines: true };
  /** That of the line on which the current statement starts. */
  protected statementIndent = 0;
  /** Those that no expression has bound yet. */
  protected placeholders: LambdaParameter[] = [];
  protected readonly mayIndent: boolean;

  constructor(
    protected readonly tokens: Tokens,
    protected readonly owner: Definition,
  ) {
    this.mayIndent = owner.file.scala.versions.includes('3');
  }

  protected abstract expression(): Expression;
  /** The braces that open here. */
  protected abstract braces(): Expression;
  /** What follows the colon of `f:`. */
  protected abstract colonArgument(): Expression;
  protected abstract matchOn(scrutinee: Expression): Expression;

  node<Kind extends ExpressionKind>(kind: Kind, { start, end }: Span, shape: ShapeOf<Kind>): Expression {
    const { owner } = this;
    return { kind, start, end, owner, file: owner.file, parent: undefined, ...shape } as Expression;
  }

  /** From an offset to the last token that was read. */
  protected since(start: number): Span {
    return { start, end: Math.max(start, this.tokens.end(this.at - 1)) };
  }

  /** The kind of the current token; `End` where the region is over. */
  protected get kind(): Token {
    const { tokens, at, region } = this;
    const indent = tokens.indent(at);
    return at >= region.to || (indent >= 0 && indent < region.indent) ? Token.End : tokens.kind(at);
  }

  protected get isOnNewLine(): boolean {
    return this.region.breaksLines && this.tokens.startsLine(this.at);
  }

  protected within<Result>(region: Region, read: () => Result): Result {
    const [outer, indent] = [this.region, this.statementIndent];
    this.region = region;
    const result = read();
    [this.region, this.statementIndent] = [outer, indent];
    return result;
  }

  protected infix(weakest: number = 0): Expression {
    const { tokens } = this;
    let left = this.prefix();
    while (isName(this.kind) && this.kind !== Token.Then && (!this.isOnNewLine || isLeadingOperator(tokens, this.at))) {
      const name = tokens.name(this.at);
      const precedence = precedenceOf(name);
      if (precedence < weakest) break;
      const nameSpan = tokens.span(this.at++);
      const types = tokens.kind(this.at) === Token.OpenBracket ? this.typeArguments() : undefined;
      const isColon = this.startsColonArgument();
      if (!isColon && !this.startsOperand())
        return this.node('select', this.since(left.start), { target: left, name, nameSpan, notation: 'postfix' });
      const isRight = isRightAssociative(name);
      const right = isColon ? this.colonList() : this.listOf(this.infix(precedence + Number(!isRight)), isRight);
      const span = this.since(left.start);
      const target = isRight ? (right.args[0]?.value ?? left) : left;
      const select = this.node('select', span, { target, name, nameSpan, notation: 'infix' });
      const callee = types ? this.node('typeApplication', span, { callee: select, typeArguments: types }) : select;
      left = this.node('call', span, { callee, list: isRight ? this.listOf(left, true) : right });
    }
    return left;
  }

  protected startsOperand(): boolean {
    const { tokens, at, kind } = this;
    if (kind === Token.End || kind === Token.Then || isClosing(kind) || kind > Token.New) return false;
    return !this.isOnNewLine || !(tokens.followsBlankLine(at) || startsDefinition(tokens, at));
  }

  /** The operand of an infix call as its arguments. Unless it `isWhole`, its parentheses hold them. */
  protected listOf(value: Expression, isWhole: boolean): ArgumentList {
    if (value.kind === 'parens' && !isWhole) return value.list;
    const { start, end } = value;
    const style = this.tokens.text[start] === '{' && value.kind === 'block' ? 'braces' : 'operand';
    return { start, end, style, using: false, args: [{ start, end, name: undefined, value, spliced: false }] };
  }

  private prefix(): Expression {
    const { tokens } = this;
    const first = this.at;
    const sign = this.kind === Token.Operator ? tokens.spelling(first) : '';
    this.at++;
    if (!['-', '+', '!', '~'].includes(sign) || !this.startsOperand()) {
      this.at--;
      return this.suffixes(this.operand());
    }
    const start = tokens.start(first);
    const className = sign === '-' && /^\d/.test(tokens.spelling(this.at)) && literalClassOf(tokens.spelling(this.at));
    if (className) return this.suffixes(this.node('literal', { start, end: tokens.end(this.at++) }, { className }));
    const target = this.suffixes(this.operand());
    const shape = { target, name: `unary_${sign}`, nameSpan: tokens.span(first), notation: 'prefix' } as const;
    return this.node('select', this.since(start), shape);
  }

  private operand(): Expression {
    const { tokens, at, kind } = this;
    const start = tokens.start(at);
    const other = (parts: Expression[]): Expression =>
      this.node('compound', this.since(start), { role: 'other', parts });
    if (kind === Token.OpenBrace) return this.braces();
    if (kind === Token.OpenText) return this.text();
    if (kind === Token.New) return this.creation();
    if (kind === Token.OpenParen) {
      const list = this.parentheses();
      return this.node('parens', list, { list });
    }
    if (kind === Token.End || kind === Token.Semicolon || kind === Token.Case || continuesStatement(kind))
      return other([]);
    this.at = tokens.after(at);
    if (kind === Token.Super) return this.self(start, 'super', undefined);
    if (isName(kind) || kind === Token.This) return this.node('name', tokens.span(at), { name: tokens.name(at) });
    if (kind === Token.Underscore) {
      this.placeholders.push({ name: snippetOfName(tokens, at), type: undefined, isImplicit: false });
      return this.node('placeholder', tokens.span(at), {});
    }
    const className = kind === Token.Literal && literalClassOf(tokens.spelling(at));
    if (className) return this.node('literal', tokens.span(at), { className });
    if (kind === Token.Literal)
      return this.node('compound', tokens.span(at), { role: this.roleOfMarkup(at), parts: [] });
    return other(kind === Token.Quote ? [this.operand()] : []);
  }

  private self(start: number, keyword: 'this' | 'super', outer: string | undefined): Expression {
    const isQualified = keyword === 'super' && this.kind === Token.OpenBracket;
    const mixin = isQualified ? this.typeArguments().types[0]?.text : undefined;
    return this.node('self', this.since(start), { keyword, outer, mixin });
  }

  private roleOfMarkup(token: number): 'element' | 'other' {
    const start = this.tokens.start(token);
    return /^<(?!xml:)\p{L}/u.test(this.tokens.text.slice(start, start + 5)) ? 'element' : 'other';
  }

  /** An interpolated string or an XML literal, with the code inside it. */
  private text(): Expression {
    const { tokens } = this;
    const open = this.at++;
    const parts: Expression[] = [];
    this.within({ to: tokens.partner(open), indent: -1, breaksLines: false }, () => {
      for (let from = this.at; from < this.region.to; from = this.at = Math.max(this.at, from + 1))
        parts.push(this.operand());
    });
    this.at = tokens.after(open);
    const role = literalClassOf(tokens.spelling(open)) === 'String' ? 'string' : this.roleOfMarkup(open);
    return this.node('compound', this.since(tokens.start(open)), { role, parts });
  }

  private creation(): Expression {
    const { tokens } = this;
    const start = tokens.start(this.at);
    const definition = definitionAt(this.owner.file, start);
    if (definition.kind !== 'anonymous' || definition.start !== start) return this.constructorAt(start, this.at + 1);
    this.at = tokens.indexAt(definition.end);
    return this.node('definition', definition, { definition });
  }

  /** The class whose type starts at the token `from`, with the arguments of its constructor. */
  constructorAt(start: number, from: number): Expression {
    const { tokens } = this;
    let pathEnd = tokens.kind(from) === Token.OpenParen ? tokens.after(from) : afterPath(tokens, from);
    while (tokens.kind(pathEnd) === Token.Hash) pathEnd = afterPath(tokens, pathEnd + 1);
    this.at = tokens.kind(pathEnd) === Token.OpenBracket ? tokens.after(pathEnd) : pathEnd;
    const shape = { type: tokens.snippet(from, this.at), nameSpan: tokens.span(pathEnd - 1) };
    let created = this.node('new', this.since(start), shape);
    while (this.kind === Token.OpenParen && !this.isOnNewLine) created = this.applied(created, this.parentheses());
    return created;
  }

  private applied(callee: Expression, list: ArgumentList): Expression {
    return this.node('call', this.since(callee.start), { callee, list });
  }

  private suffixes(operand: Expression): Expression {
    for (let target = operand; ;) {
      const next = this.suffix(target);
      if (!next) return target;
      target = next;
    }
  }

  private suffix(target: Expression): Expression | undefined {
    const { tokens, kind, at } = this;
    if (kind === Token.Dot) return this.selection(target);
    if (kind === Token.OpenBrace && (!this.isOnNewLine || this.continuesWithBlock(target))) {
      const block = this.braces();
      return this.applied(target, { ...this.listOf(block, true), style: 'braces' });
    }
    if (this.isOnNewLine && kind !== Token.OpenBracket) return undefined;
    if (kind === Token.OpenParen) return this.applied(target, this.parentheses());
    if (kind === Token.Underscore)
      return this.node('eta', { start: target.start, end: tokens.end(this.at++) }, { target });
    if (kind === Token.OpenBracket && !tokens.startsLine(at)) {
      const typeArguments = this.typeArguments();
      return this.node('typeApplication', this.since(target.start), { callee: target, typeArguments });
    }
    return this.startsColonArgument() ? this.applied(target, this.colonList()) : undefined;
  }

  /** A block on the next line is an argument on Scala 2, and on Scala 3 if it is indented. */
  private continuesWithBlock({ kind }: Expression): boolean {
    const { tokens, at } = this;
    if (kind === 'literal' || kind === 'block' || tokens.followsBlankLine(at)) return false;
    return this.owner.file.scala.versions[0] !== '3' || tokens.indent(at) > this.statementIndent;
  }

  private selection(target: Expression): Expression {
    const { tokens } = this;
    const name = this.at + 1;
    const kind = tokens.kind(name);
    this.at = name;
    if (kind === Token.Match) return this.matchOn(target);
    if (name < this.region.to) this.at = tokens.after(name);
    if (target.kind === 'name' && (kind === Token.This || kind === Token.Super))
      return this.self(target.start, kind === Token.This ? 'this' : 'super', target.name);
    const shape = { target, name: tokens.name(name), nameSpan: tokens.span(name), notation: 'dot' } as const;
    return this.node('select', this.since(target.start), shape);
  }

  private typeArguments(): ShapeOf<'typeApplication'>['typeArguments'] {
    const { tokens, at: open } = this;
    this.at = tokens.after(open);
    return { ...tokens.span(open, this.at), types: tokens.items(open).map((item) => tokens.snippet(...item)) };
  }

  /** `f:` or `f: x =>` at the end of a line, before an indented block. */
  private startsColonArgument(): boolean {
    const { tokens, at: colon } = this;
    if (this.kind !== Token.Colon || !this.mayIndent) return false;
    const arrow = tokens.after(colon + 1);
    const block = tokens.startsLine(colon + 1) ? colon + 1 : isArrow(tokens.kind(arrow)) ? arrow + 1 : -1;
    return block >= 0 && block < this.region.to && tokens.indent(block) > this.statementIndent;
  }

  private colonList(): ArgumentList {
    const start = this.tokens.start(this.at++);
    return { ...this.listOf(this.colonArgument(), true), ...this.since(start), style: 'colon' };
  }

  protected parentheses(): ArgumentList {
    const { tokens, at: open } = this;
    const second = tokens.kind(open + 2);
    const using = tokens.kind(open + 1) === Token.Using && !isClosing(second) && !continuesStatement(second);
    const args = tokens
      .items(open)
      .map(([from, to], index) => this.argument(using && index === 0 ? from + 1 : from, to));
    this.at = tokens.after(open);
    return { ...tokens.span(open, this.at), style: 'parens', using, args };
  }

  private argument(from: number, to: number): Argument {
    const { tokens } = this;
    const isNamed = isName(tokens.kind(from)) && tokens.kind(from + 1) === Token.Equals;
    const spliced = to - from > 1 && tokens.isOperator(to - 1, '*');
    const end = !spliced ? to : tokens.kind(to - 3) === Token.Colon ? to - 3 : to - 1;
    this.at = isNamed ? from + 2 : from;
    const value = this.within({ to: end, indent: -1, breaksLines: false }, () => {
      if (tokens.startsLine(from)) this.statementIndent = tokens.indent(from);
      return this.whole();
    });
    return { ...tokens.span(from, to), name: isNamed ? snippetOfName(tokens, from) : undefined, value, spliced };
  }

  /** One expression that should fill the region. If more follows, that is read too, so that no call in it is missed. */
  private whole(): Expression {
    const parts = [this.expression()];
    for (let from = this.at; from < this.region.to; from = this.at = Math.max(this.at, this.tokens.after(from)))
      parts.push(this.expression());
    const [first, second] = parts;
    return first && !second ? first : this.node('compound', this.since(first?.start ?? 0), { role: 'other', parts });
  }
}

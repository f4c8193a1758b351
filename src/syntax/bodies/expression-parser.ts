import { type Clause, type Expression, type LambdaParameter, type Pattern, unwrapped } from '../../model/expression';
import { definitionAt } from '../../model/outline';
import type { Span } from '../../model/source';
import { afterType, isCaseClause, isEndMarker } from '../lookahead';
import { Token, continuesStatement, isArrow, isName, isOpening, isWord } from '../tokens';
import { type Enumerator, desugared, impliedList } from './comprehensions';
import { OperandParser } from './operand-parser';
import { snippetOfName, readPattern } from './patterns';

/** Reads statements, and the expressions that a keyword starts. Definitions are taken from the outline, unread. */
export class ExpressionParser extends OperandParser {
  /** The statements in a span, as one expression. */
  read({ start, end }: Span): Expression {
    this.at = this.tokens.indexAt(start);
    if (this.tokens.kind(this.at) === Token.Macro) this.at++;
    return this.within({ to: this.tokens.indexAt(end), indent: -1, breaksLines: true }, () => this.statements(true));
  }

  /** A parent in an `extends` clause, with its arguments. */
  readParent({ start, end }: Span): Expression {
    const region = { to: this.tokens.indexAt(end), indent: -1, breaksLines: false };
    return this.within(region, () => this.constructorAt(start, this.tokens.indexAt(start)));
  }

  readPattern(from: number, to: number): Pattern {
    return readPattern(this.tokens, from, to, (start, end) =>
      this.within({ to: end, indent: -1, breaksLines: false }, () => {
        this.at = start;
        return this.infix();
      }),
    );
  }

  /** If it `fillsRegion`, it reads on past what would end a nested block. */
  private statements(fillsRegion: boolean): Expression {
    const { tokens } = this;
    const start = tokens.start(this.at);
    const statements: Expression[] = [];
    for (let from = this.at; this.kind !== Token.End; from = this.at = Math.max(this.at, tokens.after(from))) {
      const definition = definitionAt(this.owner.file, tokens.start(from));
      const defines = definition.start === tokens.start(from) && definition !== this.owner;
      const isCloser = continuesStatement(this.kind) || this.kind === Token.Then || isCaseClause(tokens, from);
      if (tokens.startsLine(from) || statements.length === 0) this.statementIndent = tokens.lineIndent(from);
      if (defines && definition.kind !== 'block' && definition.kind !== 'anonymous') {
        statements.push(this.node('definition', definition, { definition }));
        this.at = tokens.indexAt(definition.end);
      } else if (isEndMarker(tokens, from)) this.at += 2;
      else if (isCloser && !fillsRegion) break;
      else if (isCaseClause(tokens, from)) statements.push(this.cases(tokens.start(from), undefined));
      else if (!isCloser && this.kind !== Token.Semicolon) statements.push(this.lambda(true) ?? this.expression());
    }
    const [only, second] = statements;
    return only && !second ? only : this.node('block', this.since(start), { statements });
  }

  protected braces(): Expression {
    const { tokens } = this;
    const open = this.at++;
    const inner = this.within({ to: tokens.partner(open), indent: -1, breaksLines: true }, () => this.statements(true));
    this.at = tokens.after(open);
    const isBare = inner.kind === 'block' && tokens.text[inner.start] !== '{';
    return this.node('block', tokens.span(open, this.at), { statements: isBare ? inner.statements : [inner] });
  }

  protected colonArgument(): Expression {
    return this.tokens.startsLine(this.at) ? this.body() : (this.lambda(false) ?? this.body());
  }

  /** An indented block, or else one expression. */
  private body(): Expression {
    const { tokens, at } = this;
    if (!this.mayIndent || at >= this.region.to || tokens.indent(at) <= this.statementIndent) return this.expression();
    if (isCaseClause(tokens, at)) return this.cases(tokens.start(at), undefined);
    return this.within({ to: this.region.to, indent: tokens.indent(at), breaksLines: true }, () =>
      this.statements(false),
    );
  }

  /** An expression binds the placeholders inside it, unless it is one (Scala specification 6.23.2). */
  protected expression(): Expression {
    const outer = this.placeholders;
    this.placeholders = [];
    const body = this.lambda(false) ?? this.control() ?? this.operation();
    const parameters = this.placeholders;
    this.placeholders = outer;
    if (parameters.length === 0) return body;
    const core = unwrapped(body.kind === 'ascription' ? body.value : body);
    if (core.kind !== 'placeholder') return this.node('lambda', body, { parameters, body, style: 'placeholders' });
    outer.push(...parameters.map((each) => (body.kind === 'ascription' ? { ...each, type: body.type } : each)));
    return body;
  }

  private operation(): Expression {
    const { tokens } = this;
    if (this.kind === Token.Inline && this.mayIndent && isWord(tokens.kind(this.at + 1))) this.at++;
    let value = this.infix();
    while (this.kind === Token.Match) value = this.matchOn(value);
    if (this.kind === Token.Equals) return this.assignmentTo(value);
    if (this.kind !== Token.Colon) return value;
    const from = this.at + 1;
    const limit = tokens.find(from, this.region.to, (kind) => kind === Token.Else || kind === Token.Case);
    this.at = this.region.breaksLines ? afterType(tokens, from, limit, this.statementIndent) : limit;
    if (tokens.kind(from) === Token.At) return value;
    return this.node('ascription', this.since(value.start), { value, type: tokens.snippet(from, this.at) });
  }

  private assignmentTo(target: Expression): Expression {
    const nameSpan = this.tokens.span(this.at++);
    const value = this.body();
    const span = this.since(target.start);
    if (target.kind !== 'call') return this.node('assignment', span, { target, value });
    const callee = this.node('select', span, { target: target.callee, name: 'update', nameSpan, notation: 'implied' });
    const list = impliedList(span, [...target.list.args.map((arg) => arg.value), value]);
    const args = list.args.map((arg, index) => (target.list.args[index]?.name ? target.list.args[index] : arg));
    return this.node('call', span, { callee, list: { ...list, args } });
  }

  /** The arrow of a lambda whose parameters start at a token, or -1. */
  private arrowAfter(first: number, isStatement: boolean): number {
    const { tokens } = this;
    const kind = tokens.kind(first);
    if (!isWord(kind) && kind !== Token.Underscore && kind !== Token.OpenParen && kind !== Token.OpenBracket) return -1;
    const next = tokens.after(first);
    if (next < this.region.to && isArrow(tokens.kind(next))) return next;
    // `{ x: Int => ... }` may go without parentheses at the start of a block.
    const opensBlock = [Token.OpenBrace, Token.Implicit, Token.Arrow].includes(tokens.kind(first - 1));
    if (!isStatement || !opensBlock || tokens.kind(next) !== Token.Colon) return -1;
    const stop = tokens.find(next, this.region.to, (each, at) => isArrow(each) || tokens.startsLine(at));
    const isColonArgument =
      this.mayIndent &&
      tokens.after(next + 1) === stop &&
      tokens.startsLine(first) &&
      tokens.startsLine(stop + 1) &&
      /^[\p{Ll}(_]/u.test(tokens.spelling(next + 1));
    return stop < this.region.to && isArrow(tokens.kind(stop)) && !isColonArgument ? stop : -1;
  }

  /** A lambda that is a statement takes the rest of its block. */
  private lambda(isStatement: boolean): Expression | undefined {
    const { tokens, at: from } = this;
    const first = this.kind === Token.Implicit ? from + 1 : from;
    const arrow = this.kind === Token.End ? -1 : this.arrowAfter(first, isStatement);
    if (arrow < 0) return undefined;
    const isContextual = tokens.kind(arrow) === Token.ContextArrow;
    const items = tokens.kind(first) === Token.OpenParen ? tokens.items(first) : [[first, arrow] as const];
    const parameters = items.map(([name, end]): LambdaParameter => ({
      name: snippetOfName(tokens, name),
      type: tokens.kind(name + 1) === Token.Colon ? tokens.snippet(name + 2, end) : undefined,
      isImplicit: isContextual || first > from,
    }));
    this.at = arrow + 1;
    const body = isStatement && !isCaseClause(tokens, this.at) ? this.statements(false) : this.body();
    const span = this.since(tokens.start(from));
    if (tokens.kind(first) === Token.OpenBracket) return this.node('compound', span, { role: 'other', parts: [body] });
    return this.node('lambda', span, { parameters, body, style: isContextual ? 'contextual' : 'plain' });
  }

  private control(): Expression | undefined {
    const { tokens } = this;
    if (this.kind === Token.Inline && tokens.kind(this.at + 1) === Token.If) this.at++;
    const { kind } = this;
    if (kind < Token.If || kind > Token.Return) return undefined;
    const start = tokens.start(this.at++);
    const compound = (role: 'loop' | 'throw' | 'return', ...parts: Expression[]): Expression =>
      this.node('compound', this.since(start), { role, parts });
    if (kind === Token.For) return this.comprehension(start);
    if (kind === Token.Throw) return compound('throw', this.body());
    if (kind === Token.While) return compound('loop', this.condition(Token.Do), this.body());
    if (kind === Token.Do) return compound('loop', this.body(), ...(this.accept(Token.While) ? [this.infix()] : []));
    if (kind === Token.Return) return this.isOnNewLine ? compound('return') : compound('return', this.expression());
    if (kind === Token.If) {
      const condition = this.condition(Token.Then);
      const branches = [this.body(), ...(this.accept(Token.Else) ? [this.body()] : [])];
      return this.node('if', this.since(start), { condition, branches });
    }
    const body = this.body();
    const handler = this.accept(Token.Catch) ? this.handler() : undefined;
    const finalizer = this.accept(Token.Finally) ? this.body() : undefined;
    return this.node('try', this.since(start), { body, handler, finalizer });
  }

  /** Reads a keyword that goes on with an expression, and a semicolon before it. */
  private accept(keyword: Token): boolean {
    if (this.kind === Token.Semicolon && this.tokens.kind(this.at + 1) === keyword) this.at++;
    const isThere = this.kind === keyword;
    if (isThere) this.at++;
    return isThere;
  }

  /** In parentheses, or before Scala 3's `then` or `do`. */
  private condition(keyword: Token): Expression {
    const { tokens, at: from, statementIndent } = this;
    const stop = tokens.find(tokens.after(from), this.region.to, (kind, at) => {
      const endsStatement = tokens.startsLine(at) && tokens.indent(at) <= statementIndent;
      return kind === keyword || (kind >= Token.If && kind <= Token.Semicolon) || kind === Token.Else || endsStatement;
    });
    if (this.kind === Token.OpenParen && !(this.mayIndent && tokens.kind(stop) === keyword)) {
      const list = this.parentheses();
      return this.node('parens', list, { list });
    }
    const condition = this.body();
    this.accept(keyword);
    return condition;
  }

  private handler(): Expression {
    const { tokens, at } = this;
    return isCaseClause(tokens, at) ? this.cases(tokens.start(at), undefined) : this.body();
  }

  protected matchOn(scrutinee: Expression): Expression {
    const { tokens } = this;
    const open = ++this.at;
    if (tokens.kind(open) !== Token.OpenBrace) return this.cases(scrutinee.start, scrutinee);
    this.at++;
    const clauses = this.within({ to: tokens.partner(open), indent: -1, breaksLines: true }, () => this.clauses());
    this.at = tokens.after(open);
    return this.node('match', this.since(scrutinee.start), { scrutinee, clauses });
  }

  private cases(start: number, scrutinee: Expression | undefined): Expression {
    const clauses = this.clauses();
    return this.node('match', this.since(start), { scrutinee, clauses });
  }

  private clauses(): Clause[] {
    const { tokens, region } = this;
    const isBraced = tokens.kind(this.at - 1) === Token.OpenBrace;
    const isInline = !isBraced && !tokens.startsLine(this.at);
    const indent = isBraced ? -1 : tokens.lineIndent(this.at);
    const clauses: Clause[] = [];
    while (this.at < region.to && isCaseClause(tokens, this.at) && tokens.lineIndent(this.at) >= indent) {
      const keyword = this.at;
      const arrow = tokens.find(keyword + 1, region.to, isArrow);
      const guardStart = tokens.findKind(keyword + 1, arrow, Token.If);
      const pattern = this.readPattern(keyword + 1, guardStart);
      this.at = guardStart + 1;
      const guard =
        guardStart < arrow
          ? this.within({ to: arrow, indent: -1, breaksLines: false }, () => this.operation())
          : undefined;
      this.at = Math.min(arrow + 1, region.to);
      const body = isInline
        ? this.body()
        : this.within({ to: region.to, indent: isBraced ? -1 : indent + 1, breaksLines: true }, () =>
            this.statements(false),
          );
      clauses.push({ pattern, guard, body, extent: this.since(tokens.start(guardStart)) });
      if (isInline) break;
    }
    return clauses;
  }

  private comprehension(start: number): Expression {
    const { tokens, at: open } = this;
    const startsPattern = [Token.LeftArrow, Token.Colon].includes(tokens.kind(tokens.after(open)));
    const isBracketed = isOpening(this.kind) && !startsPattern;
    const region = isBracketed
      ? { to: tokens.partner(open), indent: -1, breaksLines: this.kind === Token.OpenBrace }
      : { ...this.region, breaksLines: true };
    if (isBracketed) this.at++;
    const enumerators = this.within(region, () => this.enumerators());
    if (isBracketed) this.at = tokens.after(open);
    const yields = this.accept(Token.Yield);
    if (!yields && this.mayIndent) this.accept(Token.Do);
    const body = this.body();
    return desugared(this, enumerators, body, yields, this.since(start));
  }

  private enumerators(): Enumerator[] {
    const { tokens } = this;
    const enumerators: Enumerator[] = [];
    while (this.kind !== Token.End && this.kind !== Token.Yield && this.kind !== Token.Do) {
      const first = this.at++;
      const kind = tokens.kind(first);
      if (tokens.startsLine(first)) this.statementIndent = tokens.indent(first);
      if (kind === Token.If)
        enumerators.push({ kind: 'guard', pattern: undefined, sign: tokens.span(first), value: this.infix() });
      if (
        !isName(kind) &&
        kind !== Token.OpenParen &&
        kind !== Token.Underscore &&
        kind !== Token.Literal &&
        kind !== Token.OpenText
      )
        continue;
      const sign = tokens.find(first, this.region.to, (each) => each === Token.LeftArrow || each === Token.Equals);
      const pattern = this.readPattern(first, sign);
      this.at = Math.min(sign + 1, this.region.to);
      const role = tokens.kind(sign) === Token.LeftArrow ? 'generator' : 'value';
      enumerators.push({ kind: role, pattern, sign: tokens.span(sign), value: this.body() });
    }
    return enumerators;
  }
}

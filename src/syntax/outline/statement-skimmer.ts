import { BadInput, MAX_NESTING } from '../../model/bad-input';
import { isCaseClause, isEndMarker, isLeadingOperator, startsDefinition } from '../lookahead';
import { afterModifiers } from '../modifiers';
import { type Tokens, Token, continuesStatement, isArrow, isOpening } from '../tokens';
import type { OutlineBuilder } from './builder';
import type { Landmarks } from './landmarks';
import { liftedName } from './liftings';
import { endsBlock, followsOperand, isCompleteBefore, opensRegion } from './line-ends';

/** A run of statements. */
export interface Region {
  /** The closing bracket around it, or the end of the file. */
  readonly to: number;
  /** A line that is indented less ends it. It is -1 directly inside braces. */
  readonly indent: number;
  /** Inside parentheses, a comma ends it too. */
  readonly inParens: boolean;
  readonly holds: 'members' | 'enumMembers' | 'statements' | 'clause' | 'maybeOneExpression';
}

/**
 * Finds where statements and expressions end, by brackets and by indentation, without parsing them.
 * It hands each definition that it meets to its subclass.
 */
export abstract class StatementSkimmer {
  private depth = 0;

  constructor(
    protected readonly tokens: Tokens,
    protected readonly builder: OutlineBuilder,
    /** Without them, nothing is passed over. */
    private readonly landmarks?: Landmarks,
  ) {}

  /** Skims the definition that starts at `first` and returns the token after it, or -1 if none starts there. */
  protected abstract definition(first: number, region: Region, indent: number): number;

  /** Skims from a `new` to the end of its anonymous class, if it has one. */
  protected abstract creation(keyword: number, region: Region, indent: number): number;

  protected statements(from: number, region: Region): number {
    const { tokens } = this;
    if (++this.depth > MAX_NESTING) throw new BadInput(`code nests more than ${MAX_NESTING} deep`, tokens.start(from));
    let indent = -1;
    let count = 0;
    let at = from;
    for (; at < region.to && !this.endsRegion(at, region); count++) {
      if (tokens.startsLine(at)) indent = tokens.indent(at);
      else if (indent < 0) indent = tokens.lineIndent(at);
      if (count === 1 && region.holds === 'maybeOneExpression' && this.onlyDefinitionsFollow(from, at, region)) break;
      at = this.statement(at, region, indent);
    }
    this.depth--;
    return at;
  }

  private endsRegion(at: number, region: Region): boolean {
    const { tokens } = this;
    const kind = tokens.kind(at);
    if (tokens.startsLine(at) && tokens.indent(at) < region.indent) return true;
    return kind === Token.Comma ? region.inParens : region.holds === 'clause' && isCaseClause(tokens, at);
  }

  /** Scala 2 ignores indentation, so members may be indented like the one expression of the body before them. */
  private onlyDefinitionsFollow(first: number, from: number, region: Region): boolean {
    const { tokens } = this;
    if (this.builder.isScala3 || startsDefinition(tokens, first) || !startsDefinition(tokens, from)) return false;
    const stop = tokens.find(from, region.to, (_, at) => {
      const indent = tokens.indent(at);
      return indent >= 0 && (indent < region.indent || (indent === region.indent && !startsDefinition(tokens, at)));
    });
    return stop === region.to || tokens.indent(stop) < region.indent;
  }

  private statement(first: number, region: Region, indent: number): number {
    const { tokens } = this;
    if (tokens.kind(first) === Token.Semicolon) return first + 1;
    if (isEndMarker(tokens, first)) return this.endMarker(first);
    const next = this.definition(first, region, indent);
    if (next >= 0) return next;
    if (isCaseClause(tokens, first)) return this.caseClause(first, region, region.indent < 0 ? -1 : indent + 1);
    return Math.max(this.expression(first, region, indent), tokens.after(first));
  }

  private endMarker(keyword: number): number {
    const { tokens, builder } = this;
    const { last } = builder;
    const label = tokens.name(keyword + 1);
    if (
      last &&
      last.end === tokens.end(keyword - 1) &&
      (last.name === label || tokens.text.startsWith(label, last.keywordStart))
    ) {
      last.endMarker = tokens.start(keyword + 1);
      last.end = tokens.end(keyword + 1);
    }
    return keyword + 2;
  }

  private caseClause(keyword: number, region: Region, bodyIndent: number): number {
    const { tokens, builder } = this;
    const arrow = tokens.find(
      keyword + 1,
      region.to,
      (kind) => isArrow(kind) || kind === Token.LeftArrow || kind === Token.Case,
    );
    if (!isArrow(tokens.kind(arrow))) return arrow;
    const { mark } = builder;
    for (let at = keyword + 1; at < arrow; at = tokens.after(at)) {
      if (tokens.kind(at) === Token.If) at = this.guard(at, arrow);
    }
    const body: Region = { to: region.to, indent: bodyIndent, inParens: region.inParens, holds: 'clause' };
    return builder.finishBlock(keyword, mark, this.statements(arrow + 1, body));
  }

  private guard(keyword: number, arrow: number): number {
    this.groupsIn(keyword + 1, arrow, this.tokens.lineIndent(keyword));
    return arrow;
  }

  /** Skims the expression that starts at `from`, in a statement with this indentation. */
  protected expression(from: number, region: Region, indent: number): number {
    const { tokens } = this;
    let afterCondition = -1;
    let afterRegion = -1;
    let infix = -1;
    let inAscription = false;
    let at = from;
    while (at < region.to) {
      const kind = tokens.kind(at);
      if (tokens.startsLine(at) && (at > from || tokens.kind(at - 1) === Token.Equals)) {
        const previous = tokens.kind(at - 1);
        const awaitsMore =
          at !== afterRegion && (at === afterCondition || opensRegion(previous) || previous === Token.Match);
        if (awaitsMore && (tokens.indent(at) > indent || this.startsCases(at))) {
          const next = this.indented(at, region);
          if (next > at) {
            at = afterRegion = next;
            continue;
          }
        }
        const isComplete =
          at === afterRegion || isCompleteBefore(tokens, at, region.indent, awaitsMore, infix === at - 1);
        inAscription = false;
        if (!this.continuesOnLine(at, region, indent, isComplete)) return at;
      }
      if (kind <= Token.CloseText) {
        if (kind === Token.Underscore) this.builder.noteLifting(liftedName(tokens, at, region.to));
        else if (
          kind <= Token.Operator &&
          at > from &&
          at !== afterCondition &&
          infix !== at - 1 &&
          followsOperand(tokens, at)
        )
          infix = at;
        at++;
      } else if (isOpening(kind)) {
        const previous = tokens.kind(at - 1);
        at = inAscription ? tokens.after(at) : this.group(at, indent);
        if (previous >= Token.If && previous <= Token.For) afterCondition = at;
      } else if (kind === Token.New) at = this.creation(at, region, indent);
      else if (at > from && this.endsExpression(at, region)) return at;
      else {
        inAscription = kind === Token.Colon || (inAscription && (kind === Token.Dot || kind === Token.With));
        at++;
      }
    }
    return at;
  }

  private startsCases(at: number): boolean {
    const previous = this.tokens.kind(at - 1);
    return (previous === Token.Match || previous === Token.Catch) && isCaseClause(this.tokens, at);
  }

  private continuesOnLine(at: number, region: Region, indent: number, isComplete: boolean): boolean {
    const { tokens, builder } = this;
    const kind = tokens.kind(at);
    const isJoiner = continuesStatement(kind) || kind === Token.Then || (kind === Token.Do && builder.isScala3);
    if (isJoiner || isLeadingOperator(tokens, at)) return tokens.indent(at) >= region.indent;
    if (isComplete) {
      // Arguments may start a line: in Scala 2 those in braces, in Scala 3 those that are indented.
      const isArgument = builder.isScala3
        ? kind >= Token.OpenParen && kind <= Token.OpenBrace && tokens.indent(at) > indent
        : kind === Token.OpenBrace && !endsBlock(tokens, at - 1);
      return isArgument && tokens.indent(at) >= region.indent && !tokens.followsBlankLine(at);
    }
    return (
      !startsDefinition(tokens, at) &&
      !isEndMarker(tokens, at) &&
      tokens.kind(afterModifiers(tokens, at)) !== Token.Case
    );
  }

  /** For a keyword or punctuation in the middle of a line. */
  private endsExpression(at: number, region: Region): boolean {
    const { tokens } = this;
    const kind = tokens.kind(at);
    const previous = tokens.kind(at - 1);
    if (kind === Token.Semicolon) return tokens.kind(at + 1) !== Token.Else;
    if (kind === Token.Comma) return region.inParens;
    if (kind === Token.Case) return previous !== Token.Catch && previous !== Token.For;
    return isArrow(previous) && startsDefinition(tokens, at);
  }

  /** Skims the lines that are indented like the one that starts at `from`. */
  private indented(from: number, outer: Region): number {
    const { tokens, builder } = this;
    const indent = tokens.indent(from);
    const followsEquals = tokens.kind(from - 1) === Token.Equals && outer.holds === 'members' && outer.indent < 0;
    const region: Region = {
      to: outer.to,
      indent,
      inParens: outer.inParens,
      holds: followsEquals ? 'maybeOneExpression' : 'statements',
    };
    if (!this.startsCases(from)) return builder.finishBlock(from, builder.mark, this.statements(from, region));
    let at = from;
    while (isCaseClause(tokens, at) && (tokens.indent(at) >= indent || !tokens.startsLine(at)))
      at = this.caseClause(at, region, indent + 1);
    return at;
  }

  /** Skims what is inside the brackets that open here, and returns the token after them. */
  protected group(open: number, indent: number): number {
    const { tokens, builder } = this;
    const kind = tokens.kind(open);
    const to = tokens.partner(open);
    const contents = kind === Token.OpenBracket ? 'nothing' : (this.landmarks?.between(open, to) ?? 'more');
    if (contents === 'nothing') return to + 1;
    if (contents === 'values' && kind === Token.OpenBrace) return builder.deferBlock(open, to + 1);
    const { mark } = builder;
    const region: Region = { to, indent: -1, inParens: kind !== Token.OpenBrace, holds: 'statements' };
    if (kind === Token.OpenBrace) this.statements(open + 1, region);
    else {
      for (let at = open + 1; at < to;) {
        const lineIndent = tokens.startsLine(at) ? tokens.indent(at) : indent;
        at = Math.max(this.expression(at, region, lineIndent), tokens.after(at));
        if (tokens.kind(at) === Token.Comma) at++;
      }
    }
    return kind === Token.OpenBrace ? builder.finishBlock(open, mark, to + 1) : to + 1;
  }

  /** Skims the parentheses and braces among the tokens `[from, to)`. */
  protected groupsIn(from: number, to: number, indent: number): void {
    for (let at = from; at < to;) at = isOpening(this.tokens.kind(at)) ? this.group(at, indent) : at + 1;
  }
}

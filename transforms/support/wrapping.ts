// Breaks lines that are too long where scalafmt would, and only where every Scala version reads them as before.
import { BadInput } from '../../src/model/bad-input';
import { indentationAt, isFirstOnLine, startOfLine } from '../../src/model/lines';
import { Token, type Tokens, continuesStatement, isArrow, isClosing, isName, tokenize } from '../../src/semantics';
import type { Style } from './style';

/** A token that is to start a line. */
interface Break {
  readonly before: number;
  readonly indentation: string;
}

const DEFINING = [Token.Def, Token.Val, Token.Var, Token.Type, Token.Given];
const WITH_PARAMETERS = [Token.Def, Token.Class, Token.Trait, Token.Given, Token.Extension];
/** In the order in which they are broken. */
const BRACKETS = [Token.OpenParen, Token.OpenBrace, Token.OpenBracket];
/** At the start of an indented block these mean something else, or nothing. */
const BOUND_TO_HEADER = [Token.OpenBrace, Token.Macro, Token.Underscore, Token.Extension, Token.Implicit];
/** At the start of a line these may belong to the statement above. */
const MAY_CONTINUE = [Token.Operator, Token.Then, Token.Do, Token.While, Token.EndWord];

/** The tokens `[first, end)` of one line. */
class Line {
  private readonly indentation: string;
  private readonly end: number;
  /** The start of the statement or item, which is above where the line starts by closing a list. */
  private readonly head: number;

  constructor(
    private readonly style: Style,
    private readonly room: number,
    private readonly tokens: Tokens,
    private readonly first: number,
  ) {
    this.indentation = indentationAt(tokens.text, tokens.start(first));
    const lineEnd = tokens.text.indexOf('\n', tokens.start(first));
    this.end = tokens.indexAt(lineEnd < 0 ? tokens.text.length : lineEnd);
    let head = first;
    while (head > 0 && (isClosing(tokens.kind(head)) || !tokens.startsLine(head)))
      head = isClosing(tokens.kind(head)) ? tokens.partner(head) : head - 1;
    this.head = head;
  }

  /** The next step towards fitting; none if the line fits, or cannot be helped. */
  breaks(): Break[] {
    const { first, end } = this;
    if (end <= first || this.fits(first, end)) return [];
    const annotated = this.afterAnnotations();
    if (annotated !== undefined) return [{ before: annotated, indentation: this.indentation }];
    const body = this.bodyStart();
    if (body === undefined) return this.listBreaks(end);
    const steps = [this.fits(first, body) ? [] : this.listBreaks(body), this.bodyBreaks(body), this.listBreaks(end)];
    return steps.find(({ length }) => length > 0) ?? [];
  }

  private fits(from: number, to: number, indentation: string = this.indentation): boolean {
    return indentation.length + this.tokens.end(to - 1) - this.tokens.start(from) <= this.room;
  }

  private indexOf(kinds: readonly Token[], from: number, to: number): number {
    return this.tokens.find(from, to, (kind) => kinds.includes(kind));
  }

  /** The definition that follows annotations on their line. */
  private afterAnnotations(): number | undefined {
    const { tokens, head, first, end } = this;
    if (tokens.kind(head) !== Token.At || this.indexOf([Token.Def, Token.Class], head, end) === end) return undefined;
    const next = tokens.find(head, end, (kind, at) => {
      const isNamePart = [Token.At, Token.Dot].some((joint) => kind === joint || tokens.kind(at - 1) === joint);
      return !isNamePart && !BRACKETS.includes(kind);
    });
    return next > first ? next : undefined;
  }

  /** After the arrow of a lambda that starts here. A name in capitals starts a function's type instead. */
  private afterLambdaHead(at: number): number | undefined {
    const { tokens } = this;
    const arrow = tokens.after(at);
    const isList = tokens.kind(at) === Token.OpenParen;
    const isLambda = isArrow(tokens.kind(arrow)) && /^[\p{Ll}_]/u.test(tokens.name(isList ? at + 1 : at));
    return isLambda && (isList || isName(tokens.kind(at)) || tokens.kind(at) === Token.Underscore)
      ? arrow + 1
      : undefined;
  }

  /** The token after the `=` of a definition, or after the arrow of a case or a lambda. */
  private bodyStart(): number | undefined {
    const { tokens, head, first, end } = this;
    const keyword = this.indexOf([...DEFINING, Token.Arrow, Token.Equals], head, end);
    const sign = DEFINING.includes(tokens.kind(keyword))
      ? this.indexOf([Token.Equals], keyword, end)
      : this.indexOf([Token.Arrow], head, end);
    const isDefinitionOrCase = DEFINING.includes(tokens.kind(keyword)) || tokens.kind(head) === Token.Case;
    const body = this.afterLambdaHead(head) ?? (isDefinitionOrCase ? sign + 1 : end);
    return body > first && body < end ? body : undefined;
  }

  /** Moves a body down, with its further lines. Scala 3 makes a block of it, which must hold just what it did. */
  private bodyBreaks(body: number): Break[] {
    const { tokens, head, indentation, style } = this;
    const isOutside = (at: number): boolean => tokens.startsLine(at) && tokens.indent(at) <= indentation.length;
    const next = tokens.find(
      body,
      tokens.count,
      (kind, at) => isClosing(kind) || kind === Token.Comma || isOutside(at),
    );
    const below = tokens.find(body, next, (_, at) => tokens.startsLine(at));
    const opensBlock = below < next && [Token.Colon, Token.Match].includes(tokens.kind(below - 1));
    const last = opensBlock ? below - 1 : below;
    const isOneExpression =
      (opensBlock || (below === next && ![Token.Operator, Token.Match].includes(tokens.kind(next - 1)))) &&
      this.indexOf([Token.Semicolon, Token.Colon, Token.Case], body, last) === last;
    const kind = tokens.kind(next);
    const endsItem = kind === Token.Comma && tokens.startsLine(next + 1);
    const endsBlock = kind === Token.End || (isOutside(next) && tokens.indent(next) < indentation.length);
    const isSibling =
      isOutside(next) &&
      (tokens.kind(body - 1) === Token.Equals || (tokens.kind(head) === Token.Case && kind === Token.Case));
    const continues = continuesStatement(kind) || MAY_CONTINUE.includes(kind);
    const isEnded = endsItem || (!continues && (endsBlock || isSibling));
    if (!isOneExpression || !isEnded || BOUND_TO_HEADER.includes(tokens.kind(body))) return [];
    const further = lineStartsIn(tokens, body + 1, next).map((before) => ({
      before,
      indentation: style.unit + indentationAt(tokens.text, tokens.start(before)),
    }));
    // A line of a comment or of a string would stay behind.
    const lineEnds = tokens.text.slice(tokens.start(body), tokens.end(next - 1)).match(/\n+/g) ?? [];
    if (lineEnds.length > further.length) return [];
    return [{ before: body, indentation: indentation + style.unit }, ...further];
  }

  /** The first item in a pair of brackets. `implicit`, `using` and a block's parameters stay with the bracket. */
  private contentOf(open: number): number {
    const { tokens } = this;
    if (tokens.kind(open) === Token.OpenBrace) return this.afterLambdaHead(open + 1) ?? open + 1;
    const isMarked =
      tokens.kind(open + 1) === Token.Implicit ||
      (tokens.kind(open + 1) === Token.Using && tokens.kind(open + 2) === Token.Identifier);
    return open + (isMarked ? 2 : 1);
  }

  /** The widest list that leaves both ends short enough; or else the last one that starts in time. */
  private listToBreak(limit: number): number | undefined {
    const { tokens, first } = this;
    const lists: number[] = [];
    for (let open = first; open < limit; open = tokens.after(open)) {
      if (!BRACKETS.includes(tokens.kind(open)) || tokens.partner(open) >= limit) continue;
      const isQualifier = [Token.Private, Token.Protected].includes(tokens.kind(open - 1));
      const content = this.contentOf(open);
      if (!isQualifier && content < tokens.partner(open) && this.fits(first, content)) lists.push(open);
    }
    const isRefinement = (open: number): boolean => tokens.kind(open + 1) === Token.Type;
    const rank = (open: number): number => (isRefinement(open) ? BRACKETS.length : BRACKETS.indexOf(tokens.kind(open)));
    const width = (open: number): number => tokens.start(tokens.partner(open)) - tokens.start(open);
    const sufficient = lists.filter((open) => this.fits(tokens.partner(open), limit));
    sufficient.sort((one, other) => rank(one) - rank(other) || width(other) - width(one));
    return sufficient[0] ?? lists.sort((one, other) => rank(one) - rank(other) || other - one)[0];
  }

  /** The closing bracket returns to the line's indentation, so that what follows it is read as before. */
  private listBreaks(limit: number): Break[] {
    const { tokens, head, style } = this;
    const open = this.listToBreak(limit);
    if (open === undefined) return [];
    const [content, close] = [this.contentOf(open), tokens.partner(open)];
    const isBlock = tokens.kind(open) === Token.OpenBrace;
    const declares =
      this.indexOf(WITH_PARAMETERS, head, open) < open &&
      this.indexOf([Token.Equals, Token.Extends], head, open) === open;
    const indentation = this.indentation + style.unit.repeat(declares && !isBlock && style.unit.length === 2 ? 2 : 1);
    const later = isBlock || this.fits(content, close, indentation) ? [] : tokens.items(open).slice(1);
    return [
      ...[content, ...later.map(([from]) => from)].map((before) => ({ before, indentation })),
      { before: close, indentation: this.indentation },
    ];
  }
}

/** The tokens in `[from, to)` that start a line of code, outside interpolated strings and XML. */
function lineStartsIn(tokens: Tokens, from: number, to: number): number[] {
  const starts: number[] = [];
  for (let at = from; at < to; at = tokens.kind(at) === Token.OpenText ? tokens.after(at) : at + 1)
    if (isFirstOnLine(tokens.text, tokens.start(at))) starts.push(at);
  return starts;
}

function broken(tokens: Tokens, breaks: readonly Break[]): string {
  return breaks.reduceRight((text, { before, indentation }) => {
    const start = tokens.start(before);
    const above = isFirstOnLine(text, start)
      ? text.slice(0, startOfLine(text, start))
      : `${text.slice(0, start).trimEnd()}\n`;
    return above + indentation + text.slice(start);
  }, tokens.text);
}

/**
 * Generated lines that will stand `margin` columns in, with those broken that would pass the style's width.
 * They must close every bracket that they open; otherwise they come back as they are.
 */
export function fitted(style: Style, margin: number, lines: readonly string[]): string[] {
  const room = style.width - margin;
  if (lines.every(({ length }) => length <= room)) return [...lines];
  try {
    let tokens = tokenize(lines.join('\n'));
    for (let at = 0; at < tokens.count; at = tokens.kind(at) === Token.OpenText ? tokens.after(at) : at + 1) {
      if (!isFirstOnLine(tokens.text, tokens.start(at))) continue;
      for (let breaks: Break[]; (breaks = new Line(style, room, tokens, at).breaks()).length > 0;)
        tokens = tokenize(broken(tokens, breaks));
    }
    return tokens.text.split('\n');
  } catch (error) {
    if (error instanceof BadInput) return [...lines];
    throw error;
  }
}

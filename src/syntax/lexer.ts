import { BadInput, MAX_NESTING } from '../model/bad-input';
import { endOfLine } from '../model/lines';
import type { Span } from '../model/source';
import { Character, classAt, reservedKind } from './characters';
import {
  type Embedding,
  endOfCharacter,
  endOfComment,
  endOfLineComment,
  endOfNumber,
  endOfString,
  scanInterpolation,
  scanXml,
  startsXml,
} from './literals';
import { Layout, SLOTS, Token, Tokens, isWord } from './tokens';

enum Code {
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Space = 32,
  DoubleQuote = 34,
  Quote = 39,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Comma = 44,
  Dot = 46,
  Slash = 47,
  Semicolon = 59,
  Less = 60,
  OpenBracket = 91,
  CloseBracket = 93,
  Underscore = 95,
  Backquote = 96,
  OpenBrace = 123,
  CloseBrace = 125,
}

const CONFLICT_MARKER = /^(?:<{7}|>{7})$/;

// One buffer serves every call: a project's files are skimmed one after the other, and their tokens dropped.
let slots = new Int32Array(SLOTS << 14);

class Lexer implements Embedding {
  count = 0;
  private readonly unclosed: number[] = [];
  /** The next token's first slot, without its kind. */
  private layout: number = Layout.StartsLine;
  private triesXml = true;

  constructor(
    readonly text: string,
    private readonly limit: number,
    private readonly comments: Span[] | undefined,
  ) {}

  scanAll(from: number): void {
    this.scanCode(from, -1);
    const unclosed = this.unclosed.pop();
    if (unclosed === undefined) return;
    const start = slots[unclosed * SLOTS + 1] ?? 0;
    throw new BadInput(`this \`${this.text[start]}\` is never closed`, start);
  }

  scanBlock(open: number): number {
    const depth = this.unclosed.length;
    this.open(Token.OpenBrace, open, open + 1);
    const end = this.scanCode(open + 1, depth);
    if (this.unclosed.length > depth) throw new BadInput('this `{` is never closed', open);
    return end;
  }

  addName(start: number, end: number): void {
    const kind = reservedKind(this.text, start, end, Token.Identifier);
    this.add(kind === Token.This ? kind : Token.Identifier, start, end);
  }

  /** Scans to the limit, or to the brace that leaves `depth` brackets open. */
  private scanCode(from: number, depth: number): number {
    const { text, limit } = this;
    let at = from;
    while (at < limit) {
      const code = text.charCodeAt(at);
      switch (code) {
        case Code.Space:
        case Code.Tab:
          at++;
          break;
        case Code.LineFeed:
        case Code.Return:
          at = this.skipIndentation(at + 1);
          break;
        case Code.OpenParen:
          this.open(Token.OpenParen, at, ++at);
          break;
        case Code.OpenBracket:
          this.open(Token.OpenBracket, at, ++at);
          break;
        case Code.OpenBrace:
          this.open(Token.OpenBrace, at, ++at);
          break;
        case Code.CloseParen:
          this.close(Token.OpenParen, Token.CloseParen, at, ++at);
          break;
        case Code.CloseBracket:
          this.close(Token.OpenBracket, Token.CloseBracket, at, ++at);
          break;
        case Code.CloseBrace:
          this.close(Token.OpenBrace, Token.CloseBrace, at, ++at);
          if (this.unclosed.length === depth) return at;
          break;
        case Code.Comma:
          this.add(Token.Comma, at, ++at);
          break;
        case Code.Semicolon:
          this.add(Token.Semicolon, at, ++at);
          break;
        case Code.Dot:
          if (classAt(text, at + 1) === Character.Digit) this.add(Token.Literal, at, (at = endOfNumber(text, at + 1)));
          else this.add(Token.Dot, at, ++at);
          break;
        case Code.DoubleQuote:
          this.add(Token.Literal, at, (at = endOfString(text, at)));
          break;
        case Code.Quote:
          at = this.scanQuote(at);
          break;
        case Code.Backquote:
          at = this.scanBackquoted(at);
          break;
        default:
          at = this.scanByClass(at);
      }
    }
    return at;
  }

  private skipIndentation(lineStart: number): number {
    const { text, limit } = this;
    let at = lineStart;
    while (at < limit && (text.charCodeAt(at) === Code.Space || text.charCodeAt(at) === Code.Tab)) at++;
    this.layout = (Math.min(at - lineStart, Layout.MaxIndent) << Layout.IndentShift) | Layout.StartsLine;
    return at;
  }

  private scanByClass(start: number): number {
    const characterClass = classAt(this.text, start);
    if (characterClass === Character.Letter) return this.scanWord(start);
    if (characterClass === Character.Symbol)
      return this.startsComment(start) ? this.skipComment(start) : this.scanSymbol(start);
    if (characterClass !== Character.Digit) return start + 1;
    const end = endOfNumber(this.text, start);
    this.add(Token.Literal, start, end);
    return end;
  }

  private scanWord(start: number): number {
    const { text } = this;
    const end = this.endOfWord(start);
    const kind = reservedKind(text, start, end, Token.Identifier);
    if (end >= this.limit || text.charCodeAt(end) !== Code.DoubleQuote || !isWord(kind)) {
      this.add(kind, start, end);
      return end;
    }
    this.open(Token.OpenText, start, end + 1);
    return this.closeText(scanInterpolation(this, end));
  }

  private endOfWord(start: number): number {
    const { text } = this;
    let end = start + 1;
    for (let next = classAt(text, end); next === Character.Letter || next === Character.Digit;)
      next = classAt(text, ++end);
    return end > start + 1 && text.charCodeAt(end - 1) === Code.Underscore ? this.endOfSymbol(end) : end;
  }

  private endOfSymbol(start: number): number {
    let end = start;
    while (classAt(this.text, end) === Character.Symbol && !this.startsComment(end)) end++;
    return end;
  }

  private scanSymbol(start: number): number {
    const { text } = this;
    const afterXml = text.charCodeAt(start) === Code.Less ? this.tryXml(start) : -1;
    if (afterXml >= 0) return afterXml;
    const end = this.endOfSymbol(start);
    if (this.layout === Layout.StartsLine && end - start === 7 && CONFLICT_MARKER.test(text.slice(start, end))) {
      throw new BadInput('it has a merge conflict marker', start);
    }
    this.add(reservedKind(text, start, end, Token.Operator), start, end);
    return end;
  }

  /** The end of the XML literal that starts here, or -1 if the `<` is an operator. */
  private tryXml(start: number): number {
    if (!this.triesXml || !startsXml(this.text, start)) return -1;
    const { count, layout, comments } = this;
    const commentCount = comments?.length ?? 0;
    const depth = this.unclosed.length;
    try {
      this.open(Token.OpenText, start, start + 1);
      return this.closeText(scanXml(this, start));
    } catch (error) {
      if (!(error instanceof BadInput)) throw error;
      // Code that writes `a <b` has no XML, and trying again at each `<` would take quadratic time.
      this.triesXml = false;
      this.count = count;
      this.layout = layout;
      comments?.splice(commentCount);
      this.unclosed.length = depth;
      return -1;
    }
  }

  private closeText(end: number): number {
    this.close(Token.OpenText, Token.CloseText, end - 1, end);
    return end;
  }

  private scanQuote(start: number): number {
    const characterEnd = endOfCharacter(this.text, start);
    if (characterEnd >= 0) {
      this.add(Token.Literal, start, characterEnd);
      return characterEnd;
    }
    this.add(Token.Quote, start, start + 1);
    if (classAt(this.text, start + 1) !== Character.Letter) return start + 1;
    // The word of a symbol literal may be a keyword: 'type.
    const end = this.endOfWord(start + 1);
    this.addName(start + 1, end);
    return end;
  }

  private scanBackquoted(start: number): number {
    const end = this.text.indexOf('`', start + 1) + 1;
    if (end === 0 || /[\r\n]/.test(this.text.slice(start, end)))
      throw new BadInput('a backquote is never closed', start);
    this.add(Token.Identifier, start, end);
    return end;
  }

  private startsComment(at: number): boolean {
    if (this.text.charCodeAt(at) !== Code.Slash) return false;
    const next = this.text.charCodeAt(at + 1);
    return next === Code.Slash || next === Code.Star;
  }

  private skipComment(start: number): number {
    const { text } = this;
    let end: number;
    if (text.charCodeAt(start + 1) === Code.Slash) {
      end = endOfLineComment(text, start);
    } else {
      end = endOfComment(text, start);
      // A line end inside a comment separates statements like any other.
      if ((this.layout & Layout.StartsLine) === 0 && text.slice(start, end).includes('\n'))
        this.skipIndentation(text.lastIndexOf('\n', end - 1) + 1);
    }
    this.comments?.push({ start, end });
    return end;
  }

  private add(kind: Token, start: number, end: number): void {
    const slot = this.count++ * SLOTS;
    if (slot === slots.length) {
      const larger = new Int32Array(slots.length * 2);
      larger.set(slots);
      slots = larger;
    }
    slots[slot] = kind | this.layout;
    slots[slot + 1] = start;
    slots[slot + 2] = end;
    this.layout &= ~Layout.StartsLine;
  }

  private open(kind: Token, start: number, end: number): void {
    if (this.unclosed.push(this.count) > MAX_NESTING)
      throw new BadInput(`brackets nest more than ${MAX_NESTING} deep`, start);
    this.add(kind, start, end);
  }

  private close(opening: Token, kind: Token, start: number, end: number): void {
    const partner = this.unclosed.pop();
    if (partner === undefined || ((slots[partner * SLOTS] ?? 0) & Layout.Kind) !== opening) {
      throw new BadInput(`this \`${this.text[start]}\` does not match an opening bracket`, start);
    }
    const index = this.count;
    this.add(kind, start, end);
    slots[partner * SLOTS + 3] = index;
    slots[index * SLOTS + 3] = partner;
  }
}

/**
 * The tokens of a text, or of a span of it that starts and ends between tokens. They are valid until the next call,
 * unless kept. Throws `BadInput` where a literal, a comment or a bracket is left open.
 */
export function tokenize(text: string, start: number = 0, end: number = text.length, comments?: Span[]): Tokens {
  const lexer = new Lexer(text, end, comments);
  lexer.scanAll(start === 0 && text.startsWith('#!') ? endOfLine(text, 0) : start);
  return new Tokens(text, slots, lexer.count);
}

export function commentsIn(text: string, start: number = 0, end: number = text.length): Span[] {
  const comments: Span[] = [];
  tokenize(text, start, end, comments);
  return comments;
}

import { Layout, Token, type Tokens, isWord } from '.';
import { BadInput } from '../../model/bad-input';
import { endOfLine } from '../../model/lines';
import type { Span } from '../../model/source';
import { bytesOf } from './bytes';
import { Character, Code, classAt, reservedKind } from './characters';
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
import { TokenWriter } from './token-writer';
import { KIND_IN_STATE, NEXT_STATE, Row, WordState } from './words';

const CONFLICT_MARKER = /^(?:<{7}|>{7})$/;

const isBlank = (code: number | undefined): boolean => code === Code.Space || code === Code.LineFeed;

class Lexer extends TokenWriter implements Embedding {
  private triesXml = true;

  constructor(
    text: string,
    private readonly bytes: Uint8Array,
    private readonly limit: number,
    private readonly comments: Span[] | undefined,
  ) {
    super(text);
  }

  scanAll(from: number): void {
    this.scanCode(from, -1);
    this.checkAllClosed();
  }

  scanBlock(open: number): number {
    const { depth } = this;
    this.open(Token.OpenBrace, open, open + 1);
    const end = this.scanCode(open + 1, depth);
    if (this.depth > depth) throw new BadInput('this `{` is never closed', open);
    return end;
  }

  addName(start: number, end: number): void {
    const kind = reservedKind(this.text, start, end, Token.Identifier);
    this.add(kind === Token.This ? kind : Token.Identifier, start, end);
  }

  /** Scans to the limit, or to the brace that leaves `depth` brackets open. */
  private scanCode(from: number, depth: number): number {
    const { bytes, limit } = this;
    const nextState = NEXT_STATE;
    let at = from;
    while (at < limit) {
      let code = bytes[at] ?? 0;
      if (code === Code.Space) {
        at++;
        continue;
      }
      let next = nextState[(WordState.Start << Row.Bits) + code] ?? WordState.Ended;
      if (next !== WordState.Ended) {
        // Most of a project is plain words, so they are scanned here, without a call.
        const start = at;
        let state: number;
        do {
          state = next;
          code = bytes[++at] ?? 0;
          next = nextState[(state << Row.Bits) + code] ?? WordState.Ended;
        } while (next > WordState.NoKeyword);
        if (next === WordState.NoKeyword) state = next;
        while (next === WordState.NoKeyword) {
          code = bytes[++at] ?? 0;
          next = nextState[(WordState.NoKeyword << Row.Bits) + code] ?? WordState.Ended;
        }
        if (code >= 128 || code === Code.DoubleQuote || code === Code.Underscore) at = this.scanOther(start);
        else this.add(KIND_IN_STATE[state] ?? Token.Identifier, start, at);
        continue;
      }
      switch (code) {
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
          if (this.depth === depth) return at;
          break;
        case Code.Slash:
          at = this.startsComment(at) ? this.skipComment(at) : this.scanSymbol(at);
          break;
        case Code.Comma:
          this.add(Token.Comma, at, ++at);
          break;
        case Code.Dot:
          code = bytes[at + 1] ?? 0;
          if (code >= Code.Zero && code <= Code.Nine) at = this.scanOther(at);
          else this.add(Token.Dot, at, ++at);
          break;
        case Code.Colon:
          if (bytes[at + 1] === Code.Space) this.add(Token.Colon, at, ++at);
          else at = this.scanOther(at);
          break;
        case Code.Equals:
          if (isBlank(bytes[at + 1])) this.add(Token.Equals, at, ++at);
          else if (bytes[at + 1] === Code.Greater && isBlank(bytes[at + 2])) this.add(Token.Arrow, at, (at += 2));
          else at = this.scanOther(at);
          break;
        default:
          at = this.scanOther(at);
      }
    }
    return at;
  }

  /** Rare tokens stay out of the loop above, whose machine code V8 throws away at each branch that it meets anew. */
  private scanOther(start: number): number {
    const { text } = this;
    switch (this.bytes[start]) {
      case Code.Semicolon:
        return this.addUpTo(Token.Semicolon, start, start + 1);
      case Code.Dot:
        return this.addUpTo(Token.Literal, start, endOfNumber(text, start + 1));
      case Code.DoubleQuote:
        return this.addUpTo(Token.Literal, start, endOfString(text, start));
      case Code.Quote:
        return this.scanQuote(start);
      case Code.Backquote:
        return this.scanBackquoted(start);
      default:
        return this.scanByClass(start);
    }
  }

  private addUpTo(kind: Token, start: number, end: number): number {
    this.add(kind, start, end);
    return end;
  }

  private skipIndentation(lineStart: number): number {
    const { bytes } = this;
    let at = lineStart;
    while (bytes[at] === Code.Space || bytes[at] === Code.Tab) at++;
    this.layout = (Math.min(at - lineStart, Layout.MaxIndent) << Layout.IndentShift) | Layout.StartsLine;
    return at;
  }

  private scanByClass(start: number): number {
    const characterClass = classAt(this.text, start);
    if (characterClass === Character.Letter) return this.scanWord(start);
    if (characterClass === Character.Symbol) return this.scanSymbol(start);
    if (characterClass !== Character.Digit) return start + 1;
    return this.addUpTo(Token.Literal, start, endOfNumber(this.text, start));
  }

  private scanWord(start: number): number {
    const { text } = this;
    const end = this.endOfWord(start);
    const kind = reservedKind(text, start, end, Token.Identifier);
    if (end >= this.limit || text.charCodeAt(end) !== Code.DoubleQuote || !isWord(kind)) {
      if (kind === Token.Underscore) this.addUnderscore(start);
      else this.add(kind, start, end);
      return end;
    }
    this.open(Token.OpenText, start, end + 1);
    return this.closeText(scanInterpolation(this, end));
  }

  private endOfWord(start: number): number {
    const { text } = this;
    let end = start + 1;
    for (const { length } = text; end < length; end++) {
      const next = classAt(text, end);
      if (next !== Character.Letter && next !== Character.Digit) break;
    }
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
    const { depth } = this;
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
      this.depth = depth;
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
    if (this.bytes[at] !== Code.Slash) return false;
    const next = this.bytes[at + 1];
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
}

/**
 * The tokens of a text, or of a span of it that starts and ends between tokens. They are valid until the next call,
 * unless kept. Throws `BadInput` where a literal, a comment or a bracket is left open.
 */
export function tokenize(text: string, start: number = 0, end: number = text.length, comments?: Span[]): Tokens {
  const lexer = new Lexer(text, bytesOf(text, start, end), end, comments);
  lexer.scanAll(start === 0 && text.startsWith('#!') ? endOfLine(text, 0) : start);
  return lexer.finish();
}

export function commentsIn(text: string, start: number = 0, end: number = text.length): Span[] {
  const comments: Span[] = [];
  tokenize(text, start, end, comments);
  return comments;
}

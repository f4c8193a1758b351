import type { Snippet } from '../../model/header';
import type { Span } from '../../model/source';

/** The order matters: the predicates below test ranges. */
export enum Token {
  End,
  Identifier,
  // Words that are names in Scala 2, or keywords only in some places.
  Given,
  Enum,
  Export,
  Extension,
  EndWord,
  Using,
  Derives,
  As,
  Then,
  Macro,
  Inline,
  Opaque,
  SoftModifier,
  Operator,
  // These can end an expression too.
  Literal,
  Underscore,
  This,
  Super,
  CloseParen,
  CloseBracket,
  CloseBrace,
  CloseText,
  // `OpenText` and `CloseText` enclose the code inside an interpolated string or an XML literal.
  OpenParen,
  OpenBracket,
  OpenBrace,
  OpenText,
  Quote,
  At,
  New,
  If,
  While,
  For,
  Do,
  Try,
  Throw,
  Return,
  Semicolon,
  // Definitions and their modifiers.
  Def,
  Val,
  Var,
  Type,
  Class,
  Trait,
  Object,
  Import,
  Package,
  Case,
  Abstract,
  Final,
  Sealed,
  Implicit,
  Lazy,
  Override,
  Private,
  Protected,
  // These cannot begin a statement.
  Comma,
  Dot,
  Colon,
  Equals,
  Arrow,
  ContextArrow,
  LeftArrow,
  Hash,
  UpperBound,
  LowerBound,
  ViewBound,
  Else,
  Catch,
  Finally,
  Yield,
  Match,
  Extends,
  With,
  ForSome,
}

export const isName = (kind: Token): boolean => kind >= Token.Identifier && kind <= Token.Operator;
export const isWord = (kind: Token): boolean => kind >= Token.Identifier && kind < Token.Operator;
export const isOpening = (kind: Token): boolean => kind >= Token.OpenParen && kind <= Token.OpenText;
export const isClosing = (kind: Token): boolean => kind >= Token.CloseParen && kind <= Token.CloseText;
export const isArrow = (kind: Token): boolean => kind === Token.Arrow || kind === Token.ContextArrow;
export const endsOperand = (kind: Token): boolean => kind >= Token.Identifier && kind <= Token.CloseText;
export const continuesStatement = (kind: Token): boolean => kind >= Token.Comma;

/** The kinds that pass a test, for `nextOf`. */
export function kindTable(test: (kind: Token) => boolean): Uint8Array {
  return Uint8Array.from({ length: Token.ForSome + 1 }, (_, kind) => Number(test(kind)));
}

/** Beside its kind, each token takes these slots of one array. */
export enum Slot {
  Layout,
  Start,
  End,
  /** For a bracket; for an underscore, the bracket around it. */
  Partner,
  Count,
}

/** A flag, then the indentation of the token's line. */
export enum Layout {
  StartsLine = 1,
  IndentShift = 2,
  MaxIndent = 0x1fffff,
}

/** The tokens of a text, addressed by index. An index out of range is a `Token.End`. */
export class Tokens {
  constructor(
    readonly text: string,
    private readonly kinds: Uint8Array,
    private readonly slots: Int32Array,
    readonly count: number,
  ) {}

  /** A copy that outlives the next call of the lexer. */
  keep(): Tokens {
    return new Tokens(this.text, this.kinds.slice(), this.slots.slice(0, this.count * Slot.Count), this.count);
  }

  kind(index: number): Token {
    return this.kinds[index] ?? Token.End;
  }

  /** The width of the indentation before a token that is the first on its line, else -1. */
  indent(index: number): number {
    const layout = index >= 0 && index < this.count ? (this.slots[index * Slot.Count + Slot.Layout] ?? 0) : 0;
    return (layout & Layout.StartsLine) === 0 ? -1 : layout >> Layout.IndentShift;
  }

  startsLine(index: number): boolean {
    return (
      index >= 0 &&
      index < this.count &&
      ((this.slots[index * Slot.Count + Slot.Layout] ?? 0) & Layout.StartsLine) !== 0
    );
  }

  followsBlankLine(index: number): boolean {
    return this.startsLine(index) && /\n[^\S\n]*\n/.test(this.text.slice(this.end(index - 1), this.start(index)));
  }

  /** The indentation of the line that a token is on. */
  lineIndent(index: number): number {
    return index >= 0 && index < this.count
      ? (this.slots[index * Slot.Count + Slot.Layout] ?? 0) >> Layout.IndentShift
      : 0;
  }

  start(index: number): number {
    return index < this.count ? (this.slots[index * Slot.Count + Slot.Start] ?? 0) : this.end(this.count - 1);
  }

  end(index: number): number {
    return index >= 0 && this.count > 0
      ? (this.slots[Math.min(index, this.count - 1) * Slot.Count + Slot.End] ?? 0)
      : 0;
  }

  /** The other bracket of a pair. */
  partner(index: number): number {
    return this.slots[index * Slot.Count + Slot.Partner] ?? index;
  }

  /** The opening one, or -1. */
  bracketAroundUnderscore(index: number): number {
    return this.partner(index);
  }

  /** The first token from `from` on whose kind is in a `kindTable`, inside brackets too; else `count`. */
  nextOf(table: Uint8Array, from: number): number {
    const { kinds, count } = this;
    let index = from;
    while (index < count && table[kinds[index] ?? Token.End] === 0) index++;
    return index;
  }

  /** The token after this one, or after the brackets that it opens. */
  after(index: number): number {
    return (isOpening(this.kind(index)) ? this.partner(index) : index) + 1;
  }

  /** The token before this one, or before the brackets that it closes. */
  before(index: number): number {
    return (isClosing(this.kind(index)) ? this.partner(index) : index) - 1;
  }

  /** The first token in `[from, to)`, outside brackets, that passes the test; else `to`. */
  find(from: number, to: number, test: (kind: Token, index: number) => boolean): number {
    let index = from;
    while (index < to && !test(this.kind(index), index)) index = this.after(index);
    return Math.min(index, to);
  }

  /** The same for a token of one kind. */
  findKind(from: number, to: number, kind: Token): number {
    let index = from;
    while (index < to && this.kind(index) !== kind) index = this.after(index);
    return Math.min(index, to);
  }

  /** The token ranges between the commas inside a pair of brackets. */
  items(open: number): [from: number, to: number][] {
    const close = this.partner(open);
    const items: [number, number][] = [];
    for (let from = open + 1; from < close;) {
      const to = this.findKind(from, close, Token.Comma);
      items.push([from, to]);
      from = to + 1;
    }
    return items;
  }

  /** The first token that ends after an offset. */
  indexAt(offset: number): number {
    let low = 0;
    let high = this.count;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.end(middle) <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  spelling(index: number): string {
    return this.text.slice(this.start(index), this.end(index));
  }

  /** The spelling without backquotes. */
  name(index: number): string {
    const start = this.start(index);
    const end = this.end(index);
    return this.text[start] === '`' ? this.text.slice(start + 1, end - 1) : this.text.slice(start, end);
  }

  isOperator(index: number, spelling: string): boolean {
    return this.kind(index) === Token.Operator && this.spelling(index) === spelling;
  }

  /** The span of the tokens `[from, to)`. */
  span(from: number, to: number = from + 1): Span {
    const start = this.start(from);
    return { start, end: to > from ? this.end(to - 1) : start };
  }

  snippet(from: number, to: number): Snippet {
    const { start, end } = this.span(from, to);
    return { start, end, text: this.text.slice(start, end) };
  }
}

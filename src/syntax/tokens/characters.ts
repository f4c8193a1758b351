import { Token } from '.';

export enum Code {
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
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Semicolon = 59,
  Less = 60,
  Equals = 61,
  Greater = 62,
  OpenBracket = 91,
  CloseBracket = 93,
  Underscore = 95,
  Backquote = 96,
  OpenBrace = 123,
  CloseBrace = 125,
}

export enum Character {
  Other,
  Letter,
  Digit,
  Symbol,
  Space,
}

const ASCII_CLASSES = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/[A-Za-z_$]/.test(character)) return Character.Letter;
  if (/[0-9]/.test(character)) return Character.Digit;
  if ('!#%&*+-/:<=>?@\\^|~'.includes(character)) return Character.Symbol;
  return ' \t\f'.includes(character) ? Character.Space : Character.Other;
});

/** The class of the character at an offset; both halves of a surrogate pair have that of the pair. */
export function classAt(text: string, offset: number): Character {
  if (offset >= text.length) return Character.Other;
  const code = text.charCodeAt(offset);
  return code < 128 ? (ASCII_CLASSES[code] ?? Character.Other) : wideClassAt(text, offset);
}

function wideClassAt(text: string, offset: number): Character {
  const isSecondHalf = (text.charCodeAt(offset) & 0xfc00) === 0xdc00;
  const character = String.fromCodePoint(text.codePointAt(isSecondHalf ? offset - 1 : offset) ?? 0);
  if (/[\p{Sm}\p{So}]/u.test(character)) return Character.Symbol;
  return /\s/.test(character) ? Character.Space : Character.Letter;
}

export const RESERVED: Readonly<Record<string, Token>> = {
  given: Token.Given,
  enum: Token.Enum,
  export: Token.Export,
  extension: Token.Extension,
  end: Token.EndWord,
  using: Token.Using,
  derives: Token.Derives,
  as: Token.As,
  then: Token.Then,
  macro: Token.Macro,
  inline: Token.Inline,
  opaque: Token.Opaque,
  open: Token.SoftModifier,
  infix: Token.SoftModifier,
  transparent: Token.SoftModifier,
  erased: Token.SoftModifier,
  tracked: Token.SoftModifier,
  into: Token.SoftModifier,
  true: Token.Literal,
  false: Token.Literal,
  null: Token.Literal,
  _: Token.Underscore,
  this: Token.This,
  super: Token.Super,
  new: Token.New,
  if: Token.If,
  while: Token.While,
  for: Token.For,
  do: Token.Do,
  try: Token.Try,
  throw: Token.Throw,
  return: Token.Return,
  def: Token.Def,
  val: Token.Val,
  var: Token.Var,
  type: Token.Type,
  class: Token.Class,
  trait: Token.Trait,
  object: Token.Object,
  import: Token.Import,
  package: Token.Package,
  case: Token.Case,
  abstract: Token.Abstract,
  final: Token.Final,
  sealed: Token.Sealed,
  implicit: Token.Implicit,
  lazy: Token.Lazy,
  override: Token.Override,
  private: Token.Private,
  protected: Token.Protected,
  else: Token.Else,
  catch: Token.Catch,
  finally: Token.Finally,
  yield: Token.Yield,
  match: Token.Match,
  extends: Token.Extends,
  with: Token.With,
  forSome: Token.ForSome,
  '@': Token.At,
  ':': Token.Colon,
  '=': Token.Equals,
  '=>': Token.Arrow,
  '⇒': Token.Arrow,
  '?=>': Token.ContextArrow,
  '<-': Token.LeftArrow,
  '←': Token.LeftArrow,
  '#': Token.Hash,
  '<:': Token.UpperBound,
  '>:': Token.LowerBound,
  '<%': Token.ViewBound,
};

const KINDS_BY_SPELLING: ReadonlyMap<string, Token> = new Map(Object.entries(RESERVED));

/** The keyword or reserved symbol that `[start, end)` spells, or else `otherwise`. */
export function reservedKind(text: string, start: number, end: number, otherwise: Token): Token {
  return KINDS_BY_SPELLING.get(text.slice(start, end)) ?? otherwise;
}

/** Whether any version of Scala keeps this word or symbol from being a name. */
export function isReserved(name: string): boolean {
  const kind = reservedKind(name, 0, name.length, Token.Identifier);
  return kind > Token.Operator || [Token.Given, Token.Enum, Token.Export, Token.Then, Token.Macro].includes(kind);
}

/** A name as source must spell it: in backquotes if it is reserved, or no plain name. */
export function spell(name: string): string {
  const plain = /^(?:[\p{L}_$][\p{L}\p{N}_$]*(?:(?<=_)[!#%&*+\-/:<=>?@\\^|~]+)?|[!#%&*+\-/:<=>?@\\^|~\p{Sm}\p{So}]+)$/u;
  return !isReserved(name) && plain.test(name) ? name : `\`${name}\``;
}

// What the tokens say of a type or an expression that is held as text, apart from its file.
import { tokensNamed } from './bodies/mentions';
import { Token, isArrow } from './tokens';
import { tokenize } from './tokens/lexer';

/** A type with single spaces, and without comments, since a `//` would swallow the rest of the line. */
export function onOneLine(type: string): string {
  const tokens = tokenize(type);
  let line = '';
  for (let at = 0; at < tokens.count; at++)
    line += (at > 0 && tokens.start(at) > tokens.end(at - 1) ? ' ' : '') + tokens.spelling(at);
  return line;
}

/** Whether any of the texts has one of the names in its code, in whatever role. */
export function mentionsAny(texts: readonly string[], named: readonly { readonly name: string }[]): boolean {
  return texts.some((text) =>
    named.some(({ name }) => name !== '' && text.includes(name) && tokensNamed(tokenize(text), name).length > 0),
  );
}

/** Whether a type has a path that starts with a value's name, as `key.Value` and `key.type` do. */
export function dependsOnValue(type: string, name: string): boolean {
  if (name === '' || !type.includes(name)) return false;
  const tokens = tokenize(type);
  return tokensNamed(tokens, name).some((at) => tokens.kind(at + 1) === Token.Dot && tokens.kind(at - 1) !== Token.Dot);
}

/** Whether a type selects from a value or from another type, or matches on one: `a.type`, `A#B` or `A match { ... }`. */
export function projectsOrMatches(type: string): boolean {
  const tokens = tokenize(type);
  return Array.from({ length: tokens.count }, (_, at) => tokens.kind(at)).some(
    (kind, at) =>
      kind === Token.Hash || kind === Token.Match || (kind === Token.Type && tokens.kind(at - 1) === Token.Dot),
  );
}

/** Whether a type is one path, with its arguments, or one pair of parentheses. Nothing beside it can take a part of it. */
export function isSimpleType(type: string): boolean {
  const tokens = tokenize(type);
  const joins = (at: number): boolean => tokens.kind(at) === Token.Dot || tokens.kind(at) === Token.Hash;
  const startsPart = (kind: Token, at: number): boolean =>
    at > 0 && kind !== Token.OpenBracket && !joins(at) && !joins(at - 1);
  return tokens.find(0, tokens.count, startsPart) === tokens.count;
}

/** A type for the place after the colon of an expression or a placeholder, where an arrow would start a lambda's body. */
export function asAscription(type: string): string {
  const tokens = tokenize(type);
  const isLoose = (kind: Token): boolean =>
    isArrow(kind) || kind === Token.Operator || kind === Token.ForSome || kind === Token.Match;
  return tokens.find(0, tokens.count, isLoose) < tokens.count ? `(${type})` : type;
}

/** What the quotes hold in `"a"` or `name = "a"`. */
export function stringAtEndOf(argument: string): string | undefined {
  const tokens = tokenize(argument);
  const last = tokens.count - 1;
  const isWhole = tokens.kind(last) === Token.Literal && (last === 0 || tokens.kind(last - 1) === Token.Equals);
  return isWhole ? /^("""|")(.*)\1$/s.exec(tokens.spelling(last))?.[2] : undefined;
}

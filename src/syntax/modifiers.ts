// Reads the annotations and modifiers in front of a definition or a parameter.
import { BadInput } from '../model/bad-input';
import { Modifier } from '../model/outline';
import { Token, type Tokens, isName, isWord } from './tokens';
import { afterPath } from './tokens/paths';

/** Each line of a row of modifiers may look to its end, so a row without a limit would take quadratic time. */
const MAX_MODIFIERS = 200;

function modifierOf(kind: Token): number {
  switch (kind) {
    case Token.Abstract:
      return Modifier.Abstract;
    case Token.Final:
      return Modifier.Final;
    case Token.Sealed:
      return Modifier.Sealed;
    case Token.Implicit:
      return Modifier.Implicit;
    case Token.Lazy:
      return Modifier.Lazy;
    case Token.Override:
      return Modifier.Override;
    case Token.Private:
      return Modifier.Private;
    case Token.Protected:
      return Modifier.Protected;
    case Token.Inline:
      return Modifier.Inline;
    case Token.Opaque:
      return Modifier.Opaque;
    case Token.SoftModifier:
      return Modifier.Other;
    default:
      return 0;
  }
}

export const isAccessModifier = (kind: Token): boolean => kind === Token.Private || kind === Token.Protected;

/** The token after the annotation whose `@` is at `from`, taking at most `lists` argument lists. */
export function afterAnnotation(tokens: Tokens, from: number, lists: number = Infinity): number {
  if (tokens.kind(from + 1) !== Token.OpenParen && !isName(tokens.kind(from + 1))) return from + 1;
  let at = tokens.kind(from + 1) === Token.OpenParen ? tokens.after(from + 1) : afterPath(tokens, from + 1);
  if (tokens.kind(at) === Token.OpenBracket) at = tokens.after(at);
  for (let taken = 0; taken < lists && tokens.kind(at) === Token.OpenParen && !tokens.startsLine(at); taken++) {
    at = tokens.after(at);
  }
  return at;
}

export function isCaseTemplate(tokens: Tokens, at: number): boolean {
  const next = tokens.kind(at + 1);
  return tokens.kind(at) === Token.Case && (next === Token.Class || next === Token.Object);
}

/** The token after the annotations and modifiers that start at `from`. */
export function afterModifiers(tokens: Tokens, from: number): number {
  for (let at = from, count = 0; count <= MAX_MODIFIERS; count++) {
    const kind = tokens.kind(at);
    if (kind === Token.At) at = afterAnnotation(tokens, at);
    else if (isAccessModifier(kind) && tokens.kind(at + 1) === Token.OpenBracket) at = tokens.after(at + 1);
    else if (isCaseTemplate(tokens, at)) at++;
    else if (modifierOf(kind) === 0 || (isWord(kind) && !modifies(tokens, at, at > from))) return at;
    else at++;
  }
  throw new BadInput(`it has more than ${MAX_MODIFIERS} modifiers and annotations in a row`, tokens.start(from));
}

/** A soft modifier is a name unless a word follows on its line, or a definition right below. */
function modifies(tokens: Tokens, at: number, followsModifier: boolean): boolean {
  const next = tokens.kind(at + 1);
  const isKeyword =
    next >= Token.Def && next <= Token.Protected && (next !== Token.Case || isCaseTemplate(tokens, at + 1));
  if (!tokens.startsLine(at + 1)) return isKeyword || isWord(next);
  return (isKeyword || next === Token.Inline) && (followsModifier || tokens.indent(at) === tokens.indent(at + 1));
}

export function modifiersIn(tokens: Tokens, from: number, to: number): number {
  let modifiers = 0;
  for (let at = from; at < to; at = tokens.after(at)) {
    const kind = tokens.kind(at);
    if (kind === Token.At) {
      modifiers |= Modifier.Annotated;
      at = afterAnnotation(tokens, at) - 1;
    } else modifiers |= kind === Token.Case ? Modifier.Case : modifierOf(kind);
    if (isAccessModifier(kind) && tokens.kind(at + 1) === Token.OpenBracket) {
      modifiers |= tokens.kind(at + 2) === Token.This ? Modifier.Local : Modifier.Qualified;
    }
  }
  return modifiers;
}

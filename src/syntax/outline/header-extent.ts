// Where the header of each kind of definition ends: at the token that opens its body, or that starts what follows.
import { afterClauses, breaksType, isEndMarker, isTrailingColon, startsDefinition } from '../lookahead';
import { afterAnnotation, afterModifiers, isAccessModifier } from '../modifiers';
import { Token, type Tokens, continuesStatement, isName, isWord } from '../tokens';
import { afterPath } from '../tokens/paths';

const isEarlyDefinition = (tokens: Tokens, brace: number): boolean => tokens.kind(tokens.after(brace)) === Token.With;

/** For a class, trait, object, enum or enum case, from the token after its name. */
export function endOfClassHeader(tokens: Tokens, from: number, to: number): number {
  return tokens.find(from, to, (kind, at) => {
    if (kind === Token.OpenBrace) return !isEarlyDefinition(tokens, at);
    if (kind === Token.Semicolon || kind === Token.Colon) return true;
    if (kind >= Token.Def && kind <= Token.Case) return tokens.kind(at - 1) !== Token.Dot;
    return tokens.startsLine(at) && !continuesClassHeader(tokens, at);
  });
}

function continuesClassHeader(tokens: Tokens, at: number): boolean {
  const kind = tokens.kind(at);
  const previous = tokens.kind(at - 1);
  if (continuesStatement(kind) || continuesStatement(previous) || kind === Token.Derives || previous === Token.Derives)
    return true;
  if (kind === Token.At || isAccessModifier(kind)) {
    return !startsDefinition(tokens, at) && tokens.kind(afterModifiers(tokens, at)) !== Token.Case;
  }
  return (kind === Token.OpenParen || kind === Token.OpenBracket) && !tokens.followsBlankLine(at);
}

/** For `new A(x) with B`, from the token after `new`. */
export function endOfCreation(tokens: Tokens, from: number): number {
  for (let at = from; ; at++) {
    const kind = tokens.kind(at);
    if (kind === Token.OpenBrace && isEarlyDefinition(tokens, at)) at = tokens.after(at);
    else if (kind === Token.OpenParen) at = tokens.after(at);
    else if (isName(kind) || kind === Token.This || kind === Token.Super) at = afterPath(tokens, at);
    else return at;
    for (let suffix = tokens.kind(at); !tokens.startsLine(at); suffix = tokens.kind(at)) {
      if (suffix === Token.OpenParen || suffix === Token.OpenBracket) at = tokens.after(at);
      else if (suffix === Token.Hash && isName(tokens.kind(at + 1))) at += 2;
      else if (suffix === Token.At) at = afterAnnotation(tokens, at);
      else break;
    }
    if (tokens.kind(at) !== Token.With) return at;
  }
}

const joinsImport = (kind: Token): boolean => kind === Token.Dot || kind === Token.Comma;

export function endOfImport(tokens: Tokens, from: number, to: number): number {
  for (let at = from; at < to; at = tokens.after(at)) {
    const kind = tokens.kind(at);
    if (kind === Token.Semicolon) return at;
    if (tokens.startsLine(at) && !joinsImport(kind) && !joinsImport(tokens.kind(at - 1))) return at;
  }
  return to;
}

/** For the names or the pattern after `val` or `var`. */
export function endOfValueNames(tokens: Tokens, from: number, to: number): number {
  for (let at = from; at < to; at = tokens.after(at)) {
    const kind = tokens.kind(at);
    if (kind === Token.Colon || kind === Token.Equals || kind === Token.Semicolon) return at;
    if (at > from && tokens.startsLine(at) && tokens.kind(at - 1) !== Token.Comma) return at;
  }
  return to;
}

function startsMember(tokens: Tokens, at: number): boolean {
  return startsDefinition(tokens, at) || isEndMarker(tokens, at) || at >= tokens.count;
}

/** The colon after a given's name and parameters, or -1 if it has neither. `from` is the token after `given`. */
export function givenColon(tokens: Tokens, from: number): number {
  const colon = afterClauses(tokens, isWord(tokens.kind(from)) ? from + 1 : from);
  if (tokens.kind(colon) !== Token.Colon) return -1;
  return isTrailingColon(tokens, colon) && startsMember(tokens, colon + 1) ? -1 : colon;
}

export function endOfGivenHeader(tokens: Tokens, from: number, to: number): number {
  return tokens.find(Math.max(from, givenColon(tokens, from) + 1), to, (kind, at) => {
    if (kind === Token.OpenBrace) return tokens.kind(tokens.after(at)) !== Token.Equals;
    if (kind === Token.With)
      return tokens.kind(at + 1) === Token.OpenBrace || tokens.startsLine(at + 1) || at + 1 >= to;
    if (kind === Token.Equals || kind === Token.Colon || kind === Token.Semicolon) return true;
    return tokens.startsLine(at) && breaksType(tokens, at);
  });
}

/** Whether a given's type, `[from, to)`, calls a constructor, as in `given Cache()`. */
export function callsConstructor(tokens: Tokens, from: number, to: number): boolean {
  const isCallee = (kind: Token): boolean => kind === Token.Identifier || kind === Token.CloseBracket;
  return tokens.find(from, to, (kind, at) => kind === Token.OpenParen && isCallee(tokens.kind(at - 1))) < to;
}

// Finds the token that stands for a use in the source. The compilers give positions to code that they make up, too.
import { CONSTRUCTOR } from '../../src/model/method';
import { Token, type Tokens, isName, isOpening } from '../../src/syntax/tokens';
import type { Use } from './compiler-uses';

/** The offset at which our side is asked about a use; nothing if the use is not written in the source. */
export function writtenPlaceOf(tokens: Tokens, use: Use): number | undefined {
  const token =
    use.name === CONSTRUCTOR
      ? constructorToken(tokens, use)
      : (nameToken(tokens, use) ?? (use.name === 'apply' ? appliedToken(tokens, use) : undefined));
  return token === undefined || isDeclaredName(tokens, token) ? undefined : tokens.start(token);
}

function isDeclaredName(tokens: Tokens, at: number): boolean {
  const previous = tokens.kind(at - 1);
  return previous >= Token.Def && previous <= Token.Object;
}

function constructorToken(tokens: Tokens, { start, end, owner }: Use): number | undefined {
  const first = tokens.indexAt(start);
  // Scala 3 places `this(..)` just inside its bracket.
  if (start === end && tokens.kind(first - 2) === Token.This && isOpening(tokens.kind(first - 1))) return first - 2;
  let last = first;
  while ([Token.Dot, Token.Hash].includes(tokens.kind(last + 1)) && tokens.start(last + 2) < end) last += 2;
  if (tokens.kind(last) === Token.This) return last;
  // After these words the class may go by an alias.
  const isCreated = [Token.New, Token.Extends, Token.With].includes(tokens.kind(first - 1));
  return isName(tokens.kind(last)) && (isCreated || spells(tokens, last, owner)) ? last : undefined;
}

function nameToken(tokens: Tokens, { name, start, point, end }: Use): number | undefined {
  const last = tokens.indexAt(Math.max(point, end - 1));
  const spelt = (spelling: string, places: readonly number[]): number | undefined =>
    places.find((at) => isName(tokens.kind(at)) && spells(tokens, at, spelling));
  // In `a.apply(x)(y)`, the `apply` that takes `y` has the point of the written one.
  if (name === 'apply') return spelt(name, [last]);
  if (name.startsWith('unary_')) return spelt(name, [last]) ?? spelt(name.slice(-1), [tokens.indexAt(start)]);
  // Scala 2.12 moves the point of a call with named arguments, and Scala 3 places the `+` of `x += y` at `x`.
  const places = [tokens.indexAt(point), last];
  return spelt(name, places) ?? spelt(`${name}=`, [...places, last + 1]) ?? spelt(name.replace(/_=$/, ''), places);
}

/** Whether a token is the name, or what an import in the file renames it to. */
function spells(tokens: Tokens, at: number, name: string): boolean {
  const spelling = tokens.name(at);
  if (spelling === name) return true;
  for (let arrow = 1; arrow < tokens.count; arrow++) {
    const mayRename = tokens.kind(arrow) === Token.Arrow || tokens.kind(arrow) === Token.As;
    const isSelector = [Token.OpenBrace, Token.Comma, Token.Dot].includes(tokens.kind(arrow - 2));
    if (mayRename && isSelector && tokens.name(arrow - 1) === name && tokens.name(arrow + 1) === spelling) return true;
  }
  return false;
}

/** For an `apply` that is left out: the name that is applied, or else the bracket that opens the arguments. */
function appliedToken(tokens: Tokens, { point, end }: Use): number | undefined {
  const last = tokens.indexAt(Math.max(point, end - 1));
  const applied = tokens.kind(last) === Token.CloseBracket ? tokens.before(last) : last;
  const opensArguments = (at: number): boolean =>
    [Token.OpenParen, Token.OpenBrace, Token.OpenBracket, Token.Colon].includes(tokens.kind(at));
  if ((isName(tokens.kind(applied)) || tokens.kind(applied) === Token.This) && opensArguments(applied + 1))
    return applied;
  // The position of `(f)` or `{ f }` may leave out its brackets.
  let next = last + 1;
  while (tokens.kind(next) === Token.CloseParen || tokens.kind(next) === Token.CloseBrace) next++;
  if (tokens.kind(next) === Token.OpenBracket) next = tokens.after(next);
  return opensArguments(next) ? next : undefined;
}

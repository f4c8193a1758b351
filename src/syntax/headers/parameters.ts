import { NONE, trimmed } from '../../model/collections';
import type { Bounds, Parameter, ParameterList, Snippet, TypeParameter } from '../../model/header';
import { Modifier } from '../../model/outline';
import { afterModifiers, modifiersIn } from '../modifiers';
import { Token, type Tokens, isArrow, isName, isWord } from '../tokens';

/** A header that is not Scala. It costs that header alone. */
export class UnreadableHeader extends Error {}

export function readParameterList(tokens: Tokens, open: number): ParameterList {
  const first = tokens.kind(open + 1);
  const isUsing = first === Token.Using && tokens.kind(open + 2) !== Token.Colon;
  const kind = first === Token.Implicit ? 'implicit' : isUsing ? 'using' : 'explicit';
  const parameters = tokens
    .items(open)
    .map(([from, to], index) =>
      readParameter(tokens, index === 0 && kind !== 'explicit' ? from + 1 : from, to, isUsing),
    );
  return { start: tokens.start(open), end: tokens.end(tokens.partner(open)), kind, parameters };
}

export function readParameter(tokens: Tokens, from: number, to: number, mayBeAnonymous: boolean): Parameter {
  let name = afterModifiers(tokens, from);
  let modifiers = modifiersIn(tokens, from, name);
  if (tokens.kind(name) === Token.Val) modifiers |= Modifier.Val;
  if (tokens.kind(name) === Token.Var) modifiers |= Modifier.Var;
  if (modifiers & (Modifier.Val | Modifier.Var)) name++;
  const isNamed =
    (isName(tokens.kind(name)) || tokens.kind(name) === Token.Underscore) && tokens.kind(name + 1) === Token.Colon;
  const afterColon = isNamed ? name + 2 : name;
  const equals = tokens.findKind(afterColon, to, Token.Equals);
  const byName = isArrow(tokens.kind(afterColon));
  const repeated = equals > afterColon + 1 && tokens.isOperator(equals - 1, '*');
  const type = tokens.snippet(byName ? afterColon + 1 : afterColon, repeated ? equals - 1 : equals);
  if (!(isNamed || mayBeAnonymous) || type.text === '') throw new UnreadableHeader('a parameter has no type');
  return {
    start: tokens.start(from),
    end: tokens.end(to - 1),
    name: isNamed ? tokens.name(name) : '',
    nameSpan: tokens.span(name, isNamed ? name + 1 : name),
    modifiers,
    type,
    byName,
    repeated,
    default: equals < to ? tokens.snippet(equals + 1, to) : undefined,
  };
}

export function readTypeParameters(tokens: Tokens, open: number): TypeParameter[] {
  return tokens.items(open).map(([from, to]) => {
    let name = afterModifiers(tokens, from);
    const sign = tokens.kind(name) === Token.Operator && name + 1 < to ? tokens.spelling(name) : '';
    const variance = sign === '+' || sign === '-' ? sign : '';
    if (variance) name++;
    if (!isName(tokens.kind(name)) && tokens.kind(name) !== Token.Underscore)
      throw new UnreadableHeader('a type parameter has no name');
    const isHigherKinded = tokens.kind(name + 1) === Token.OpenBracket;
    const { lower, upper, contextBounds, viewBounds } = readBounds(
      tokens,
      isHigherKinded ? tokens.after(name + 1) : name + 1,
      to,
    );
    const { start, end } = tokens.span(from, to);
    return {
      start,
      end,
      name: tokens.name(name),
      variance,
      parameters: isHigherKinded ? readTypeParameters(tokens, name + 1) : NONE,
      lower,
      upper,
      contextBounds,
      viewBounds,
    };
  });
}

interface AllBounds extends Bounds {
  readonly contextBounds: readonly Snippet[];
  readonly viewBounds: readonly Snippet[];
}

const startsBound = (kind: Token): boolean =>
  kind === Token.Colon || (kind >= Token.UpperBound && kind <= Token.ViewBound);

export function readBounds(tokens: Tokens, from: number, to: number): AllBounds {
  let lower: Snippet | undefined;
  let upper: Snippet | undefined;
  const contextBounds: Snippet[] = [];
  const viewBounds: Snippet[] = [];
  const withoutName = (start: number, end: number): Snippet =>
    tokens.snippet(start, tokens.kind(end - 2) === Token.As && isWord(tokens.kind(end - 1)) ? end - 2 : end);
  for (let sign = tokens.find(from, to, startsBound); sign < to;) {
    const end = tokens.find(sign + 1, to, startsBound);
    const kind = tokens.kind(sign);
    if (kind === Token.LowerBound) lower = tokens.snippet(sign + 1, end);
    else if (kind === Token.UpperBound) upper = tokens.snippet(sign + 1, end);
    else if (kind === Token.ViewBound) viewBounds.push(tokens.snippet(sign + 1, end));
    else if (tokens.kind(sign + 1) === Token.OpenBrace)
      for (const item of tokens.items(sign + 1)) contextBounds.push(withoutName(...item));
    else contextBounds.push(withoutName(sign + 1, end));
    sign = end;
  }
  return { lower, upper, contextBounds: trimmed(contextBounds), viewBounds: trimmed(viewBounds) };
}

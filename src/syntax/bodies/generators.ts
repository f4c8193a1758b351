// The names that a `for` expression binds.
import { patternVariables } from '../outline/patterns';
import { Token, type Tokens, isOpening } from '../tokens';
import { type Declaration, type Enclosure, endOfExpression } from './extents';

/** The `yield` or `do` that ends generators without brackets. */
function endOfGenerators(tokens: Tokens, first: number, close: number): number {
  let nested = 0;
  return tokens.find(first, close, (kind) => {
    if (kind === Token.For || kind === Token.While) nested++;
    return (kind === Token.Yield || kind === Token.Do) && nested-- === 0;
  });
}

export function generators(tokens: Tokens, keyword: number, enclosure: Enclosure): Declaration[] {
  const isBracketed = isOpening(tokens.kind(keyword + 1)) && !isPatternStart(tokens, keyword + 1);
  const first = isBracketed ? keyword + 2 : keyword + 1;
  const last = isBracketed ? tokens.partner(keyword + 1) : endOfGenerators(tokens, first, enclosure.close);
  const lead = isBracketed && [Token.Yield, Token.Do].includes(tokens.kind(last + 1)) ? last + 1 : last;
  const bodyIndent = Math.min(tokens.lineIndent(keyword), tokens.lineIndent(lead));
  const end = endOfExpression(tokens, lead + 1, bodyIndent, enclosure);
  const starts = generatorStarts(tokens, first, last);
  return starts.map(({ from, sign }, index) => {
    // A name is visible from the guard or generator after its own.
    const guard = tokens.find(
      sign + 1,
      starts[index + 1]?.from ?? last,
      (kind, at) => kind === Token.If && isGuard(tokens, at, from),
    );
    return { names: patternVariables(tokens, from, sign), limit: sign, extent: tokens.span(guard, end) };
  });
}

const isPatternStart = (tokens: Tokens, open: number): boolean =>
  tokens.kind(open) === Token.OpenParen && [Token.LeftArrow, Token.Colon].includes(tokens.kind(tokens.after(open)));

/** An `if` that follows a whole expression, unless it is a statement of an indented block on the right side. */
function isGuard(tokens: Tokens, at: number, generator: number): boolean {
  const previous = tokens.kind(at - 1);
  if (previous !== Token.Semicolon && (previous > Token.CloseText || previous === Token.Then)) return false;
  const blockStart = tokens.find(generator, at, (_, each) => each > generator && tokens.startsLine(each));
  const isInBlock = blockStart < at && tokens.kind(blockStart - 1) >= Token.Colon;
  return !isInBlock || tokens.lineIndent(at) < tokens.indent(blockStart);
}

/** The first token of each generator or alias, and its `<-` or `=`. */
function generatorStarts(tokens: Tokens, first: number, last: number): { from: number; sign: number }[] {
  const starts: { from: number; sign: number }[] = [];
  let blockIndent = Infinity;
  for (let from = first, at = first; at < last; at = tokens.after(at)) {
    const kind = tokens.kind(at);
    if (at > first && tokens.startsLine(at)) {
      const opensBlock = tokens.kind(at - 1) >= Token.Colon && tokens.indent(at) > tokens.lineIndent(from);
      if (tokens.indent(at) < blockIndent) blockIndent = opensBlock ? tokens.indent(at) : Infinity;
      if (blockIndent === Infinity && kind !== Token.LeftArrow) from = at;
    }
    if (kind === Token.Semicolon && blockIndent === Infinity) from = at + 1;
    if ((kind === Token.LeftArrow || kind === Token.Equals) && blockIndent === Infinity && starts.at(-1)?.from !== from)
      starts.push({ from, sign: at });
  }
  return starts;
}

// Finds the tokens that put something into an outline, so that brackets without any are never skimmed.
import { Token, type Tokens, kindTable } from '../tokens';
import { endOfCreation } from './header-extent';
import { liftedName } from './liftings';

/** What a pair of brackets holds. Only a search for calls needs local values, so those can wait. */
export type Contents = 'nothing' | 'values' | 'more';

/** `inline` is among them because it shows the version of Scala. */
const MARKING = kindTable(
  (kind) =>
    (kind >= Token.Def && kind <= Token.Package) ||
    (kind >= Token.Given && kind <= Token.Extension) ||
    [Token.Inline, Token.New, Token.Underscore].includes(kind),
);

export class Landmarks {
  private readonly values: number[] = [];
  private readonly others: number[] = [];

  constructor(tokens: Tokens) {
    for (let at = tokens.nextOf(MARKING, 0); at < tokens.count; at = tokens.nextOf(MARKING, at + 1)) {
      const kind = tokens.kind(at);
      if (kind === Token.Val || kind === Token.Var) this.values.push(at);
      else if (kind === Token.New ? mayHaveBody(tokens, at) : kind !== Token.Underscore || mayLift(tokens, at))
        this.others.push(at);
    }
  }

  between(open: number, close: number): Contents {
    if (hasBetween(this.others, open, close)) return 'more';
    return hasBetween(this.values, open, close) ? 'values' : 'nothing';
  }
}

function mayHaveBody(tokens: Tokens, keyword: number): boolean {
  const end = endOfCreation(tokens, keyword + 1);
  const next = tokens.kind(end);
  return next === Token.OpenBrace || next === Token.Colon || tokens.findKind(keyword, end, Token.With) < end;
}

function mayLift(tokens: Tokens, underscore: number): boolean {
  const open = tokens.bracketAroundUnderscore(underscore);
  let name = liftedName(tokens, underscore, open < 0 ? tokens.count : tokens.partner(open));
  if (name < 0) return false;
  if (tokens.kind(name - 1) === Token.Dot) name -= 2;
  return tokens.kind(name - 1) !== Token.Case;
}

function hasBetween(sorted: readonly number[], open: number, close: number): boolean {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? 0) <= open) low = middle + 1;
    else high = middle;
  }
  return low < sorted.length && (sorted[low] ?? 0) < close;
}

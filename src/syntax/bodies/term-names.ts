// Tells the tokens that name a value in scope from those that spell the same word: members, labels, operators and types.
import type { Answer } from '../../model/types';
import { isCaseClause, isEndMarker, isTrailingColon } from '../lookahead';
import { Token, type Tokens, isArrow, isName } from '../tokens';
import { enclosingBracket, isArgumentName } from './mentions';
import { isInfixOperator } from './operands';

/** Whether a name is looked up in scope, rather than being a member, an argument's name or the label of an end marker. */
export function standsAlone(tokens: Tokens, at: number): boolean {
  const previous = tokens.kind(at - 1);
  if (tokens.text[tokens.start(at) - 1] === '$') return true;
  if (previous === Token.Dot || previous === Token.Hash || isEndMarker(tokens, at - 1) || isEndMarker(tokens, at))
    return false;
  const isSymbol = previous === Token.Quote && tokens.end(at - 1) === tokens.start(at);
  return isSymbol || !(isArgumentName(tokens, at) || isInfixOperator(tokens, at));
}

const LEADS_TYPE = [Token.OpenBracket, Token.New, Token.Extends, Token.With, Token.UpperBound, Token.LowerBound];

/** Whether a name that stands alone is that of a type. After `x: A =>`, tokens do not always tell. */
export function namesType(tokens: Tokens, name: number): Answer {
  if (tokens.kind(name + 1) === Token.Dot) return tokens.kind(name + 2) === Token.This ? 'yes' : 'no';
  let afterArrow = false;
  for (let at = name - 1; at >= 0; at = tokens.before(at)) {
    const kind = tokens.kind(at);
    if (kind === Token.Colon) {
      if (isTrailingColon(tokens, at)) return 'maybe';
      return afterArrow ? 'maybe' : 'yes';
    }
    if (LEADS_TYPE.includes(kind) || [Token.Type, Token.Class, Token.Trait].includes(kind)) return 'yes';
    if (kind === Token.Comma) at = enclosingBracket(tokens, at) + 1;
    else if (isArrow(kind)) afterArrow = true;
    else if (kind === Token.OpenParen) {
      if (isName(tokens.kind(at - 1)) && tokens.kind(at - 1) !== Token.Operator) return 'no';
      if ([Token.CloseParen, Token.CloseBracket].includes(tokens.kind(at - 1))) return 'no';
    } else if (kind > Token.CloseBracket && kind !== Token.Dot) return 'no';
    else if (isCaseClause(tokens, at) || tokens.startsLine(at + 1)) return 'no';
  }
  return 'no';
}

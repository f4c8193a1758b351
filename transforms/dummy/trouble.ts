// A dummy changes what the argument list after a method's explicit ones means.
import type { ArgumentList, Mention } from '../../src/model/mention';
import { type Method, explicitLists } from '../../src/model/method';
import type { SourceFile } from '../../src/model/outline';
import type { Call } from '../../src/semantics/calls';
import { boundedParametersOf } from '../../src/semantics/methods/signatures';
import { readArgumentLists } from '../../src/syntax/bodies/mentions';
import { Token, type Tokens, endsOperand } from '../../src/syntax/tokens';
import { tokensOf } from '../../src/syntax/tokens/file-tokens';

export interface Trouble {
  /**
   * `applies`: the list applies the result, and a dummy would take it. `byHand`: it passes implicit arguments, and would
   * lack one. `shifts`: it may pass implicit arguments that would belong to another clause.
   */
  readonly kind: 'applies' | 'byHand' | 'shifts';
  readonly list: ArgumentList;
}

/** Whether the token is a `(` that only groups an expression: not the start of arguments, nor of a condition. */
function opensGroup(tokens: Tokens, at: number): boolean {
  const previous = tokens.kind(at - 1);
  const continues = endsOperand(previous) && previous !== Token.Operator && !tokens.startsLine(at);
  return tokens.kind(at) === Token.OpenParen && !continues && previous !== Token.If && previous !== Token.While;
}

/** A call's argument lists with those after parentheses around it, which do not end it: `(a f x)(i)`. */
export function listsOf(mention: Mention, file: SourceFile): ArgumentList[] {
  const tokens = tokensOf(file);
  const lists = [...mention.lists];
  let close = tokens.indexAt(mention.end - 1) + 1;
  for (
    let open = tokens.indexAt(mention.start) - 1;
    opensGroup(tokens, open) && tokens.partner(open) === close;
    open--
  ) {
    const following = readArgumentLists(tokens, close + 1, false);
    lists.push(...following.lists);
    close = following.next;
  }
  return lists;
}

export function evidenceCountOf(method: Method): number {
  return boundedParametersOf(method).flatMap(({ contextBounds, viewBounds }) => [...contextBounds, ...viewBounds])
    .length;
}

function listsAfterExplicit(method: Method, { mention, file }: Call): ArgumentList[] {
  const lists = listsOf(mention, file);
  const count = explicitLists(method).length - (method.extension && mention.receiver ? 1 : 0);
  if (count === 0) return lists;
  const last = lists.filter(({ using }) => !using)[count - 1];
  return last ? lists.slice(lists.indexOf(last) + 1) : [];
}

/** What would go wrong in a call of the method, if it got its dummies in a `using` clause, or else in an `implicit` list. */
export function troubleWith(method: Method, call: Call, isUsing: boolean): Trouble | undefined {
  const rest = listsAfterExplicit(method, call);
  const [list] = rest;
  if (!list) return undefined;
  const hasEvidence = evidenceCountOf(method) > 0;
  if (!isUsing) return { kind: method.lists.at(-1)?.kind === 'implicit' || hasEvidence ? 'byHand' : 'applies', list };

  // A new `using` clause comes after the old ones. Evidence joins the last clause, so it would move there.
  const ownClauses = method.lists.length - 1 - method.lists.findLastIndex(({ kind }) => kind === 'explicit');
  // Until Scala 3.5, evidence that has a clause to itself may be passed without `using`.
  if (hasEvidence && ownClauses === 0) return { kind: list.using ? 'byHand' : 'shifts', list };
  const surplus = rest[hasEvidence ? ownClauses - 1 : ownClauses];
  return surplus?.using ? { kind: 'shifts', list: surplus } : undefined;
}

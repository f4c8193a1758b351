import type { Mention } from '../../model/mention';
import { isWritten } from '../../model/method';
import { type SourceFile, definitionAt } from '../../model/outline';
import { tokensOf } from '../../syntax/tokens/file-tokens';
import { headerOf } from '../../syntax/headers';
import { operandStart } from '../../syntax/bodies/operands';
import { readArgumentLists } from '../../syntax/bodies/mentions';
import { Token } from '../../syntax/tokens';
import { applyOf } from './callees';
import { calleeByImplicitClass } from './implicit-classes';
import { positionAt, typeOfSpan } from './inference';
import { type View } from '../project';
import { widened } from '../names/terms';

import type { MentionFilter } from './search';

/** `open(path)(key)`, where the result has an `apply` of the project. It has no name to rewrite, so it counts as possible. */
export function appliedResultAt(
  view: View,
  file: SourceFile,
  close: number,
  filter: MentionFilter,
): Mention | undefined {
  const tokens = tokensOf(file);
  if (tokens.kind(close) !== Token.CloseParen || tokens.kind(close + 1) !== Token.OpenParen) return undefined;
  const { lists, next } = readArgumentLists(tokens, close + 1, false);
  const first = operandStart(tokens, close);
  const receiver = tokens.span(first, close + 1);
  const mention: Mention = {
    ...tokens.span(first, next),
    name: tokens.span(close),
    role: 'term',
    receiver,
    infix: false,
    typeArguments: undefined,
    lists,
    eta: undefined,
  };
  if (lists.length === 0 || !filter(mention, file)) return undefined;
  if (headerOf(definitionAt(file, receiver.end)).lists.some(({ end }) => end === receiver.end)) return undefined;
  const type = view.project.guarded(file, () => typeOfSpan(view, file, receiver));
  const callee =
    type &&
    (calleeByImplicitClass(view, widened(type), 'apply', positionAt(file, receiver.start)) ?? applyOf(view, type));
  return callee?.methods.some(isWritten) ? mention : undefined;
}

// Deletes a part of a parameter or of a type parameter, and keeps its comments.
import { type Edit, replace } from '../../src/model/fix';
import type { Parameter, TypeParameter } from '../../src/model/header';
import { indentationAt } from '../../src/model/lines';
import type { SourceFile } from '../../src/model/outline';
import type { Span } from '../../src/model/source';
import { Token, commentsIn, tokensOf } from '../../src/semantics';

/** Deletes from `start` to the end of an item, but for the comments before `keptUntil`. */
export function removeTail(file: SourceFile, item: Span, start: number, keptUntil: number = item.end): Edit {
  const comments = commentsIn(file.text, start, keptUntil).map((comment) => {
    const text = file.text.slice(comment.start, comment.end);
    return text.startsWith('//') ? ` ${text}\n${indentationAt(file.text, item.start)}` : ` ${text}`;
  });
  return replace(file, { start, end: item.end }, comments.join(''));
}

/** Deletes a parameter's ` = value`. Its comments stay, but for those inside a value that is written elsewhere. */
export function removeDefault(file: SourceFile, parameter: Parameter, isMoved: boolean = false): Edit[] {
  if (!parameter.default) return [];
  const tokens = tokensOf(file);
  const start = tokens.end(tokens.indexAt(parameter.default.start) - 2);
  return [removeTail(file, parameter, start, isMoved ? parameter.default.start : parameter.end)];
}

/** Where a type parameter would end without its view and context bounds. */
export function endWithoutEvidence(file: SourceFile, { start, end }: TypeParameter): number {
  const tokens = tokensOf(file);
  const isSign = (kind: Token): boolean => kind === Token.Colon || kind === Token.ViewBound;
  return tokens.end(tokens.find(tokens.indexAt(start), tokens.indexAt(end), isSign) - 1);
}

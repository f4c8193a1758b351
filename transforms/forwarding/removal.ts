import { type Edit, replace } from '../../src/model/fix';
import type { Parameter } from '../../src/model/header';
import { indentationAt } from '../../src/model/lines';
import type { SourceFile } from '../../src/model/outline';
import { commentsIn, tokensOf } from '../../src/semantics';

/** Deletes a parameter's ` = value`. Its comments stay, but for those inside a value that is written elsewhere. */
export function removeDefault(file: SourceFile, parameter: Parameter, isMoved: boolean = false): Edit[] {
  if (!parameter.default) return [];
  const tokens = tokensOf(file);
  const start = tokens.end(tokens.indexAt(parameter.default.start) - 2);
  const comments = commentsIn(file.text, start, isMoved ? parameter.default.start : parameter.end).map((comment) => {
    const text = file.text.slice(comment.start, comment.end);
    return text.startsWith('//') ? ` ${text}\n${indentationAt(file.text, parameter.start)}` : ` ${text}`;
  });
  return [replace(file, { start, end: parameter.end }, comments.join(''))];
}

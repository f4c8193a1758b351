// How a file is laid out, so that what is added to it looks like the rest.
import { type Edit, insert } from '../../src/model/fix';
import type { ParameterList } from '../../src/model/header';
import { indentationAt, isFirstOnLine } from '../../src/model/lines';
import type { Definition, SourceFile } from '../../src/model/outline';
import { commentsIn } from '../../src/syntax/lexer';

/** Where a definition starts with the comments directly above it. A licence or a directive at the top of a file is not its own. */
export function startWithComments({ file: { text }, previousEnd, start }: Definition): number {
  let first = start;
  for (const comment of commentsIn(text, previousEnd, start).reverse()) {
    const isApart = /\n\s*\n/.test(text.slice(comment.end, first)) || !isFirstOnLine(text, comment.start);
    if (isApart || /^\/\/>|\b(?:copyright|licen[cs]e)\b/i.test(text.slice(comment.start, comment.end))) break;
    first = comment.start;
  }
  return first;
}

/** Adds an annotation: on a line of its own, if the definition starts one. */
export function annotate({ file, start }: Definition, annotation: string): Edit {
  return insert(
    file,
    start,
    annotation + (isFirstOnLine(file.text, start) ? `\n${indentationAt(file.text, start)}` : ' '),
  );
}

/** Adds parameters to the end of a list that has some, each on a line of its own if the last one is. */
export function appendParameters(file: SourceFile, list: ParameterList, added: readonly string[]): Edit {
  const last = list.parameters.at(-1) ?? { start: list.end - 1, end: list.end - 1 };
  const separator = isFirstOnLine(file.text, last.start) ? `,\n${indentationAt(file.text, last.start)}` : ', ';
  return insert(file, last.end, added.map((parameter) => separator + parameter).join(''));
}

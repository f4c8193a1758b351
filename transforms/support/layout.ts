// How a file is laid out, so that what is added to it looks like the rest.
import { type Edit, insert, replace } from '../../src/model/fix';
import { endOfLine, indentationAt, isFirstOnLine, startOfLine } from '../../src/model/lines';
import type { Definition, SourceFile } from '../../src/model/outline';
import type { Span } from '../../src/model/source';
import { commentsIn, tokensOf } from '../../src/semantics';
import { type Style, indented, memberIndentation } from './style';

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

/** Adds parameters or arguments before one, each on a line of its own if that is. The comments above it stay with it. */
export function insertItems(file: SourceFile, { start }: Span, added: readonly string[]): Edit {
  const { text } = file;
  if (!isFirstOnLine(text, start)) return insert(file, start, `${added.join(', ')}, `);
  const tokens = tokensOf(file);
  const comments = commentsIn(text, tokens.end(tokens.indexAt(start) - 1), start);
  const above = comments.find((comment) => isFirstOnLine(text, comment.start));
  return insert(file, above?.start ?? start, added.map((item) => `${item},\n${indentationAt(text, start)}`).join(''));
}

/** Adds parameters or arguments to a list that ends at `end`, each on a line of its own if the last one is. A comment stays with its item. */
export function appendItems(file: SourceFile, items: readonly Span[], end: number, added: readonly string[]): Edit[] {
  const last = items.at(-1);
  if (!last) return [insert(file, end - 1, added.join(', '))];
  if (!isFirstOnLine(file.text, last.start)) return [insert(file, last.end, `, ${added.join(', ')}`)];
  const lines = added.map((item) => `\n${indentationAt(file.text, last.start)}${item}`).join(',');
  const lineEnd = endOfLine(file.text, last.end);
  const commented = /^\s*(,?)\s*\/\//.exec(file.text.slice(last.end, lineEnd));
  if (!commented) return [insert(file, last.end, `,${lines}`)];
  return commented[1]
    ? [insert(file, lineEnd, `${lines},`)]
    : [insert(file, last.end, ','), insert(file, lineEnd, lines)];
}

/** `f(x)(i)` becomes `f(x).apply(i)`, so that no new implicit list takes the `(i)`. */
export function applyByName(file: SourceFile, list: Span): Edit {
  const tokens = tokensOf(file);
  return insert(file, tokens.end(tokens.indexAt(list.start) - 1), '.apply');
}

/** The end of a definition, with the comment that may follow it on its line. */
export function endWithComment({ file: { text }, end }: Definition): number {
  const lineEnd = endOfLine(text, end);
  return /^\s*;?\s*(?:\/\*(?:(?!\*\/).)*\*\/\s*)?(?:\/\/.*)?$/.test(text.slice(end, lineEnd)) ? lineEnd : end;
}

/** The indentation that a definition has, or would have on a line of its own. */
export function indentationOf({ file: { text }, start }: Definition, unit: string): string {
  return indentationAt(text, start) + (isFirstOnLine(text, start) ? '' : unit);
}

/** Adds lines above a definition and its comments, with a blank line after them. */
export function insertBefore(definition: Definition, lines: readonly string[], unit: string): Edit {
  const { file } = definition;
  const start = startWithComments(definition);
  const indentation = indentationOf(definition, unit);
  const text = indented(lines, indentation).join('\n');
  const spaces = { start: file.text[start - 1] === ' ' ? start - 1 : start, end: start };
  return isFirstOnLine(file.text, start)
    ? insert(file, startOfLine(file.text, start), `${text}\n\n`)
    : replace(file, spaces, `\n${text}\n\n${indentation}`);
}

/** Adds lines below a definition, after a blank line. */
export function insertAfter(definition: Definition, lines: readonly string[], unit: string): Edit {
  const text = indented(lines, indentationOf(definition, unit)).join('\n');
  return insert(definition.file, endWithComment(definition), `\n\n${text}`);
}

/** Adds members at the end of a template, which gets a body if it has none. */
export function appendMembers(template: Definition, lines: readonly string[], style: Style): Edit {
  const { file, bodyStart, bodyEnd, headerEnd } = template;
  const outer = indentationAt(file.text, template.start);
  const members = indented(lines, memberIndentation(template) ?? outer + style.unit).join('\n');
  if (bodyStart < 0) return insert(file, headerEnd, style.braces ? ` {\n${members}\n${outer}}` : `:\n${members}`);
  if (file.text[bodyStart] !== '{') return insert(file, endOfLine(file.text, bodyEnd), `\n\n${members}`);
  const contentEnd = bodyStart + file.text.slice(bodyStart, bodyEnd - 1).trimEnd().length;
  const closing = isFirstOnLine(file.text, bodyEnd - 1) ? '' : `\n${outer}`;
  return insert(file, contentEnd, `${contentEnd > bodyStart + 1 ? '\n' : ''}\n${members}${closing}`);
}

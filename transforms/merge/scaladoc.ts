// A method's Scaladoc, taken apart into its text and its tags.
import { endOfLine, isFirstOnLine, startOfLine } from '../../src/model/lines';
import type { Definition } from '../../src/model/outline';
import type { Span } from '../../src/model/source';
import { commentsIn } from '../../src/semantics';

export interface Tag {
  /** Without the `@`. */
  readonly name: string;
  readonly lines: readonly string[];
}

export interface Scaladoc {
  readonly description: readonly string[];
  readonly tags: readonly Tag[];
  /** The lines that it has to itself, if it has more than one. */
  readonly ownLines: Span | undefined;
}

function trimmed(lines: readonly string[]): string[] {
  return lines.slice(Math.max(lines.findIndex(Boolean), 0), lines.findLastIndex(Boolean) + 1);
}

/** Without the frame of stars, and without the indentation that all lines have. */
function linesOf(comment: string): string[] {
  const [first = '', ...rest] = comment.slice(3, -2).replace(/\*+$/, '').split(/\r?\n/);
  const later = rest.map((line) => line.replace(/^\s*\*(?!\/)/, '').trimEnd());
  const margin = Math.min(...later.filter(Boolean).map((line) => line.length - line.trimStart().length));
  return [first.trim(), ...later.map((line) => line.slice(margin))];
}

export function scaladocOf({ file: { text }, previousEnd, start }: Definition): Scaladoc | undefined {
  const comment = commentsIn(text, previousEnd, start).findLast((each) => text.startsWith('/**', each.start));
  const written = comment ? text.slice(comment.start, comment.end) : '';
  if (!comment || /\b(?:copyright|licen[cs]e)\b/i.test(written)) return undefined;
  const description: string[] = [];
  const tags: { name: string; lines: string[] }[] = [];
  let isCode = false;
  for (const line of linesOf(written)) {
    const [, name, rest] = (isCode ? undefined : /^\s*@(\w+)\s*(.*)/.exec(line)) ?? [];
    if (name) tags.push({ name, lines: [rest ?? ''] });
    else (tags.at(-1)?.lines ?? description).push(line);
    if (/\{\{\{|\}\}\}/.test(line)) isCode = line.lastIndexOf('{{{') > line.lastIndexOf('}}}');
  }
  const end = endOfLine(text, comment.end);
  const isAlone = written.includes('\n') && isFirstOnLine(text, comment.start) && !text.slice(comment.end, end).trim();
  return {
    description: trimmed(description),
    tags: tags.map(({ name, lines }) => ({ name, lines: trimmed(lines) })),
    ownLines: isAlone ? { start: startOfLine(text, comment.start), end: text.indexOf('\n', end) + 1 } : undefined,
  };
}

/** A comment with these lines, with its stars where the Scaladoc of a definition has them, or else the file's next. */
export function framed(lines: readonly string[], { file, previousEnd }: Definition): string[] {
  const fileText = `${file.text.slice(previousEnd)}\n${file.text.slice(file.root.children[0]?.previousEnd, previousEnd)}`;
  const [, outer = '', text = '', inner] = /^([ \t]*)\/\*\*(?!.*\*\/)(.*)\r?\n([ \t]*)\*/m.exec(fileText) ?? [];
  const star = inner?.length === outer.length + 2 ? '  *' : ' *';
  const [first = '', ...rest] = lines;
  const starred = (line: string): string => `${star} ${line}`.trimEnd();
  return [...(text.trim() ? [`/** ${first}`] : ['/**', starred(first)]), ...rest.map(starred), `${star}/`];
}

// Turns a rewritten text into edits. Small ones leave the editor's cursors and marks in place.
import { diffArrays } from 'diff';
import type { Edit } from '../../model/fix';
import type { SourceFile } from '../../model/outline';

const WORD_OR_OTHER = /\r\n|[\p{L}\p{N}_]+|[^]/gu;
const LINE = /[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g;
/** Comparing by words takes time as the square of their number. */
const MAX_LENGTH_BY_WORDS = 2000;

export function smallEdits(file: SourceFile, before: string, after: string): Edit[] {
  return editsBetween(file, 0, before, after, LINE);
}

/** `before` starts at `offset` in the file. Lines are compared first, and then the words of those that differ. */
function editsBetween(file: SourceFile, offset: number, before: string, after: string, unit: RegExp): Edit[] {
  const edits: Edit[] = [];
  let at = offset;
  for (const { added, removed, value } of diffArrays([...(before.match(unit) ?? [])], [...(after.match(unit) ?? [])])) {
    const [text, start] = [value.join(''), at];
    if (!added) at += text.length;
    if (!added && !removed) continue;
    const joined = edits.at(-1)?.end === start ? edits.pop() : undefined;
    edits.push({ file, start: joined?.start ?? start, end: at, text: (joined?.text ?? '') + (added ? text : '') });
  }
  if (unit === WORD_OR_OTHER) return edits;
  return edits.flatMap((edit) => {
    const { start, end, text } = edit;
    if (end - start + text.length > MAX_LENGTH_BY_WORDS) return edit;
    return editsBetween(file, start, file.text.slice(start, end), text, WORD_OR_OTHER);
  });
}

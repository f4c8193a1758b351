import { groupBy } from '../model/collections';
import { endOfLine } from '../model/lines';
import type { ReportedEdit, ReportedFix } from '../model/report';
import { printable, type Colors } from './style';

const MAX_LINES = 10;
const MAX_LINE_LENGTH = 160;
/** More edits than this make more lines than are shown. */
const MAX_EDITS = 40;

/** The text after these edits, which belong to one file and come in its order, from `start` to `end`. */
export function withEdits(text: string, edits: readonly ReportedEdit[], start = 0, end = text.length): string {
  return edits.reduceRight(
    (result, edit) => result.slice(0, edit.start - start) + edit.text + result.slice(edit.end - start),
    text.slice(start, end),
  );
}

/** The first lines that a fix would change in `file`, as they are and as they would be. */
export function fixPreview({ edits }: ReportedFix, file: string, text: string, colors: Colors): string[] {
  const shownEdits = edits.filter((edit) => edit.file === file).slice(0, MAX_EDITS);
  let lastLine = 0;
  let place = 0;
  const places = groupBy(shownEdits, (edit) => {
    if (edit.line > lastLine) place++;
    lastLine = edit.endLine;
    return place;
  });
  const lines = [...places.values()].flatMap((atPlace) => changedLines(text, atPlace));
  const shown = lines.slice(0, MAX_LINES).map((line) => {
    const cut = line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}...` : line;
    return (line.startsWith('+') ? colors.green : colors.red)(printable(cut));
  });
  const isWhole = shown.length === lines.length && shownEdits.length === edits.length;
  return isWhole || shown.length === 0 ? shown : [...shown, '... and more, which `diff` shows'];
}

function changedLines(text: string, edits: readonly ReportedEdit[]): string[] {
  const [first, last] = [edits[0], edits.at(-1)];
  if (!first || !last || first.column > MAX_LINE_LENGTH) return [];
  const start = first.start - (first.column - 1);
  const end = endOfLine(text.slice(0, last.end + MAX_LINE_LENGTH), last.end);
  const linesOf = (code: string): string[] => code.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  const before = linesOf(text.slice(start, end));
  const after = linesOf(withEdits(text, edits, start, end));
  return [
    ...before.filter((line) => !after.includes(line)).map((line) => `- ${line}`),
    ...after.filter((line) => !before.includes(line)).map((line) => `+ ${line}`),
  ];
}

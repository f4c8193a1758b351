import { addTo, getOrCreate } from '../model/collections';
import { endOfLine, lineStarts } from '../model/lines';
import type { Place, ReportedLabel } from '../model/report';
import { printable, printableLine, type Colors, type Paint } from './style';

const TAB = '    ';
const MAX_LINES_PER_LABEL = 6;
/** A longer line is cut down to the part around its first mark. */
const MAX_LINE_LENGTH = 240;
const LEAD_IN_LENGTH = 60;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
const DOUBLE_WIDTH = /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60]/u;

/** The part of a label that lies on one line, as offsets into that line. */
interface Mark {
  readonly from: number;
  readonly to: number;
  readonly message: string;
  readonly isPrimary: boolean;
}

/** Draws source lines with their labels underlined. */
export class CodeFrames {
  private readonly starts = new Map<string, readonly number[]>();

  constructor(
    private readonly textOf: (file: string) => string | undefined,
    private readonly colors: Colors,
  ) {}

  /** The file of `place` comes first. `gutter` is the width of the line numbers. */
  draw(place: Place, labels: readonly ReportedLabel[], gutter: number, accent: Paint): string[] {
    const { blue } = this.colors;
    const margin = ' '.repeat(gutter);
    const primary = labels.find((label) => holds(label, place));
    const all = primary ? labels : [{ ...place, message: '' }, ...labels];
    return [...new Set([place.file, ...all.map((label) => label.file)])].flatMap((file) => {
      const inFile = all.filter((label) => label.file === file);
      const { line, column } = file === place.file ? place : (inFile[0] ?? place);
      const rows = [
        `${margin}${blue(file === place.file ? '-->' : ':::')} ${printableLine(file)}:${line}:${column}`,
        `${margin} ${blue('|')}`,
      ];
      let previous: number | undefined;
      for (const [number, marks] of this.marksByLine(inFile, primary ?? all[0])) {
        if (previous !== undefined && number > previous + 2) rows.push(blue('...'));
        if (previous === number - 2) rows.push(...this.drawLine(file, number - 1, [], gutter, accent));
        rows.push(...this.drawLine(file, number, marks, gutter, accent));
        previous = number;
      }
      return [...rows, `${margin} ${blue('|')}`];
    });
  }

  private marksByLine(labels: readonly ReportedLabel[], primary: ReportedLabel | undefined): [number, Mark[]][] {
    const marks = new Map<number, Mark[]>();
    for (const label of labels) {
      for (let number = label.line; number <= label.endLine; number++) {
        if (number - label.line === MAX_LINES_PER_LABEL - 1) number = label.endLine;
        const text = this.line(label.file, number);
        const from = number === label.line ? label.column - 1 : text.length - text.trimStart().length;
        const to = number === label.endLine ? label.endColumn - 1 : text.trimEnd().length;
        const message = number === label.endLine ? label.message : '';
        addTo(marks, number, { from, to, message, isPrimary: label === primary });
      }
    }
    return [...marks].sort(([a], [b]) => a - b);
  }

  private drawLine(file: string, number: number, marks: Mark[], gutter: number, accent: Paint): string[] {
    const { blue } = this.colors;
    const whole = this.line(file, number);
    const isLong = whole.length > MAX_LINE_LENGTH;
    const start = isLong ? Math.max(0, (marks[0]?.from ?? 0) - LEAD_IN_LENGTH) : 0;
    const end = Math.min(whole.length, start + MAX_LINE_LENGTH);
    const shownUpTo = (offset: number): string =>
      (start > 0 ? '...' : '') + visible(whole.slice(start, Math.max(start, Math.min(offset, end))));
    const code = shownUpTo(end) + (end < whole.length ? '...' : '');
    const underlines = marks.map(({ from, to, message, isPrimary }) => {
      const indent = width(shownUpTo(from));
      const line = (isPrimary ? '^' : '-').repeat(Math.max(1, width(shownUpTo(to)) - indent));
      const text = `${line} ${printableLine(message)}`.trimEnd();
      return `${' '.repeat(gutter)} ${blue('|')} ${' '.repeat(indent)}${(isPrimary ? accent : blue)(text)}`;
    });
    return [`${blue(`${String(number).padStart(gutter)} |`)} ${code}`.trimEnd(), ...underlines];
  }

  private line(file: string, number: number): string {
    const text = this.textOf(file) ?? '';
    const starts = getOrCreate(this.starts, file, () => lineStarts(text));
    const [start = text.length, next = text.length] = starts.slice(number - 1, number + 1);
    return text.slice(start, endOfLine(text, Math.max(start, next - '\r\n'.length)));
  }
}

function holds(label: Place, place: Place): boolean {
  const startsBefore = label.line < place.line || (label.line === place.line && label.column <= place.column);
  const endsAfter = label.endLine > place.line || (label.endLine === place.line && label.endColumn > place.column);
  return label.file === place.file && startsBefore && endsAfter;
}

function visible(code: string): string {
  return printable(code).replaceAll('\t', TAB);
}

/** In the columns of a terminal. */
function width(text: string): number {
  let columns = 0;
  for (const character of text) {
    if (character < '\u0300') columns++;
    else if (!ZERO_WIDTH.test(character)) columns += DOUBLE_WIDTH.test(character) ? 2 : 1;
  }
  return columns;
}

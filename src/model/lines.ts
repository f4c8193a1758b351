const LINE_END = /\r\n?|\n/g;

/** The offset at which each line starts. LF, CRLF and a lone CR end a line. */
export function lineStarts(text: string): number[] {
  const starts = [0];
  LINE_END.lastIndex = 0;
  while (LINE_END.test(text)) starts.push(LINE_END.lastIndex);
  return starts;
}

/** The line and column of an offset, both from 1. */
export function positionIn(starts: readonly number[], offset: number): { line: number; column: number } {
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
}

const endsLine = (character: string | undefined): boolean => character === '\n' || character === '\r';

export function startOfLine(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !endsLine(text[start - 1])) start--;
  return start;
}

/** The offset of the line end that follows `offset`, or the length of the text. */
export function endOfLine(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && !endsLine(text[end])) end++;
  return end;
}

/** The white space that the line of `offset` starts with. */
export function indentationAt(text: string, offset: number): string {
  const start = startOfLine(text, offset);
  let end = start;
  while (text[end] === ' ' || text[end] === '\t') end++;
  return text.slice(start, end);
}

export function isFirstOnLine(text: string, offset: number): boolean {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || endsLine(text[start - 1]);
}

/** The line end of the line of `offset`; for a last line without one, that of the line before. */
export function lineEndAt(text: string, offset: number): string {
  const end = endOfLine(text, offset);
  const at = end < text.length ? end : startOfLine(text, offset) - 1;
  if (text[at] === '\r') return text[at + 1] === '\n' ? '\r\n' : '\r';
  return text[at - 1] === '\r' ? '\r\n' : '\n';
}

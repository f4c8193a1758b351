import { diffArrays, type ChangeObject } from 'diff';

const CONTEXT_LINES = 3;
const MAX_DIFFERENCES_PER_SEARCH = 200;

export interface DiffLine {
  readonly sign: ' ' | '-' | '+';
  /** With its line feed, which only the last line of a file can lack. */
  readonly text: string;
}

export interface Hunk {
  /** `@@ -1,4 +1,5 @@` */
  readonly header: string;
  readonly lines: readonly DiffLine[];
}

/** Lines end at line feeds alone, as they do for git. */
export function hunksOf(before: string, after: string): Hunk[] {
  const [oldLines, newLines] = [splitLines(before), splitLines(after)];
  const shorter = Math.min(oldLines.length, newLines.length);
  let [head, tail] = [0, 0];
  while (head < shorter && oldLines[head] === newLines[head]) head++;
  while (head + tail < shorter && oldLines.at(-1 - tail) === newLines.at(-1 - tail)) tail++;

  const firstShown = Math.max(0, head - CONTEXT_LINES);
  const unchanged = (start: number, end: number): DiffLine[] =>
    oldLines.slice(start, end).map((text) => ({ sign: ' ', text }));
  const lines = [
    ...unchanged(firstShown, head),
    ...alignedLines(oldLines.slice(head, oldLines.length - tail), newLines.slice(head, newLines.length - tail)),
    ...unchanged(oldLines.length - tail, oldLines.length - tail + CONTEXT_LINES),
  ];
  return inHunks(lines, firstShown + 1);
}

function inHunks(lines: readonly DiffLine[], firstLineNumber: number): Hunk[] {
  const hunks: Hunk[] = [];
  const next = { old: firstLineNumber, new: firstLineNumber };
  let done = 0;
  for (const [start, end] of changedRanges(lines)) {
    const body = lines.slice(start, end);
    const range = (side: 'old' | 'new', otherSign: DiffLine['sign']): string => {
      const first = next[side] + start - done;
      const length = body.filter(({ sign }) => sign !== otherSign).length;
      next[side] = first + length;
      return `${length === 0 ? first - 1 : first},${length}`;
    };
    hunks.push({ header: `@@ -${range('old', '+')} +${range('new', '-')} @@`, lines: body });
    done = end;
  }
  return hunks;
}

function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Changed lines with their context; ranges that touch are one. */
function changedRanges(lines: readonly DiffLine[]): [start: number, end: number][] {
  const ranges: [number, number][] = [];
  lines.forEach(({ sign }, index) => {
    if (sign === ' ') return;
    const last = ranges.at(-1);
    const end = Math.min(lines.length, index + 1 + CONTEXT_LINES);
    if (last && index - CONTEXT_LINES <= last[1]) last[1] = end;
    else ranges.push([Math.max(0, index - CONTEXT_LINES), end]);
  });
  return ranges;
}

function alignedLines(before: readonly string[], after: readonly string[]): DiffLine[] {
  const lines: DiffLine[] = [];
  let [oldIndex, newIndex] = [0, 0];
  for (const common of [...commonLines(before, after), undefined]) {
    for (; before[oldIndex] !== common; oldIndex++) lines.push({ sign: '-', text: before[oldIndex] ?? '' });
    for (; after[newIndex] !== common; newIndex++) lines.push({ sign: '+', text: after[newIndex] ?? '' });
    if (common !== undefined) lines.push({ sign: ' ', text: common });
    oldIndex++;
    newIndex++;
  }
  return lines;
}

/**
 * The search takes time quadratic in the number of differences, and a file can have thousands of fixes. So lines that
 * the other side lacks are left out first, and a search that is still long is split at a line that both have once.
 */
function commonLines(allBefore: readonly string[], allAfter: readonly string[]): string[] {
  const [inBefore, inAfter] = [tally(allBefore), tally(allAfter)];
  const before = allBefore.filter((line) => inAfter.has(line));
  const after = allAfter.filter((line) => inBefore.has(line));
  const unchanged = (parts: ChangeObject<string[]>[]): string[] =>
    parts.flatMap(({ added, removed, value }) => (added || removed ? [] : value));
  const quick = diffArrays(before, after, { maxEditLength: MAX_DIFFERENCES_PER_SEARCH });
  if (quick) return unchanged(quick);

  const anchors = before.filter((line) => inBefore.get(line) === 1 && inAfter.get(line) === 1);
  const anchor = anchors[anchors.length >> 1];
  if (anchor === undefined) return unchanged(diffArrays(before, after));
  const [oldIndex, newIndex] = [before.indexOf(anchor), after.indexOf(anchor)];
  return [
    ...commonLines(before.slice(0, oldIndex), after.slice(0, newIndex)),
    anchor,
    ...commonLines(before.slice(oldIndex + 1), after.slice(newIndex + 1)),
  ];
}

function tally(lines: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const line of lines) counts.set(line, (counts.get(line) ?? 0) + 1);
  return counts;
}

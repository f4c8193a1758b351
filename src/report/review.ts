// Changes as they are shown to a person at a terminal.
import { diffArrays } from 'diff';
import type { FileChange } from '../model/report';
import { hunksOf, type DiffLine } from './hunks';
import { count, printable, printableLine, type Colors } from './style';

/** Lines that differ in more words than this are coloured as a whole. */
const MAX_CHANGED_WORDS = 200;
const MAX_BAR_LENGTH = 40;

/** A patch with the changed words marked. Control characters are spelt out, so it is not for `git apply`. */
export function reviewPatch(changes: readonly FileChange[], colors: Colors): string {
  const lines = changes.flatMap(({ file, before, after }) => [
    colors.bold(`--- a/${printableLine(file)}`),
    colors.bold(`+++ b/${printableLine(file)}`),
    ...hunksOf(before, after).flatMap(({ header, lines }) => [colors.cyan(header), ...paintHunk(lines, colors)]),
  ]);
  return lines.map((line) => `${line}\n`).join('');
}

/** One line for each file and a total, like `git diff --stat`. */
export function diffStat(changes: readonly FileChange[], colors: Colors): string {
  const rows = changes.map(({ file, before, after }) => {
    const lines = hunksOf(before, after).flatMap((hunk) => hunk.lines);
    const amount = (wanted: string): number => lines.filter(({ sign }) => sign === wanted).length;
    return { name: printableLine(file), added: amount('+'), removed: amount('-') };
  });
  const nameWidth = rows.reduce((widest, { name }) => Math.max(widest, name.length), 0);
  const largest = rows.reduce((most, { added, removed }) => Math.max(most, added + removed), 0);
  const bar = (sign: string, amount: number): string =>
    sign.repeat(Math.ceil(amount * Math.min(1, MAX_BAR_LENGTH / largest)));
  const table = rows.map(({ name, added, removed }) => {
    const total = String(added + removed).padStart(String(largest).length);
    return ` ${name.padEnd(nameWidth)} | ${total} ${colors.green(bar('+', added))}${colors.red(bar('-', removed))}\n`;
  });
  const sum = (key: 'added' | 'removed'): number => rows.reduce((total, row) => total + row[key], 0);
  const totals = `${count(sum('added'), 'insertion')}(+), ${count(sum('removed'), 'deletion')}(-)`;
  return `${table.join('')} ${count(rows.length, 'file')} changed, ${totals}\n`;
}

function paintHunk(lines: readonly DiffLine[], colors: Colors): string[] {
  const painted: string[][] = [];
  let run = { '-': [] as string[], '+': [] as string[] };
  const endRun = (): void => {
    painted.push(paintRun(run['-'], run['+'], colors));
    run = { '-': [], '+': [] };
  };
  for (const { sign, text } of lines) {
    const shown = printable(text.replace(/\r?\n$/, ''));
    if (sign === ' ') {
      endRun();
      painted.push([` ${shown}`]);
    } else run[sign].push(shown);
  }
  endRun();
  return painted.flat();
}

function paintRun(removed: readonly string[], added: readonly string[], colors: Colors): string[] {
  const words = (lines: readonly string[]): string[] => lines.join('\n').match(/[\p{L}\p{N}_]+|[^]/gu) ?? [];
  const isReplacement = removed.length > 0 && added.length > 0;
  const parts = isReplacement && diffArrays(words(removed), words(added), { maxEditLength: MAX_CHANGED_WORDS });
  const side = (lines: readonly string[], other: 'added' | 'removed'): readonly string[] => {
    if (!parts) return lines;
    const marked = parts
      .filter((part) => !part[other])
      .map(({ added, removed, value }) =>
        added || removed ? value.join('').replace(/[^\n]+/g, (text) => colors.inverse(text)) : value.join(''),
      );
    return marked.join('').split('\n');
  };
  return [
    ...side(removed, 'added').map((line) => colors.red(`-${line}`)),
    ...side(added, 'removed').map((line) => colors.green(`+${line}`)),
  ];
}

import type { FileChange } from '../model/report';
import { hunksOf } from './hunks';
import { count, printableLine, type Colors } from './style';

const MAX_BAR_LENGTH = 40;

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

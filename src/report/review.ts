// Changes as they are shown to a person at a terminal.
import { diffArrays } from 'diff';
import type { FileChange } from '../model/report';
import { hunksOf, type DiffLine } from './hunks';
import { printable, printableLine, type Colors } from './style';

/** Lines that differ in more words than this are coloured as a whole. */
const MAX_CHANGED_WORDS = 200;

/** A patch with the changed words marked. Control characters are spelt out, so it is not for `git apply`. */
export function reviewPatch(changes: readonly FileChange[], colors: Colors): string {
  const lines = changes.flatMap(({ file, before, after }) => [
    colors.bold(`--- a/${printableLine(file)}`),
    colors.bold(`+++ b/${printableLine(file)}`),
    ...hunksOf(before, after).flatMap(({ header, lines }) => [colors.cyan(header), ...paintHunk(lines, colors)]),
  ]);
  return lines.map((line) => `${line}\n`).join('');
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

import picocolors from 'picocolors';
import type { Level } from '../model/ids';

export type Colors = ReturnType<typeof picocolors.createColors>;
export type Paint = (text: string) => string;

export function createColors(enabled: boolean): Colors {
  return picocolors.createColors(enabled);
}

export function levelColor(colors: Colors, level: Level): Paint {
  const color = { error: colors.red, warning: colors.yellow, info: colors.cyan }[level];
  return (text) => colors.bold(color(text));
}

/** Control characters, line separators, and the marks that change the direction of text. */
const UNPRINTABLE = /[^\P{Cc}\t\n]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Spells out what a terminal would obey rather than show. Tabs and line feeds stay. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** For names of files, which may hold a line feed. */
export function printableLine(text: string): string {
  return printable(text).replaceAll('\n', '\\n');
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

// An open bracket, string or comment makes a whole file unreadable. Indentation still shows where its definition ends.
import type { Span } from '../../model/source';
import { ANNOTATION, CONTINUES, type Line, OPENS_MEMBERS, blank, isWhole, linesOf, spanOf } from './code-lines';
import { namelessLines, outdentedLines } from './stray-lines';

export interface Readable {
  /** As long as the original, and with the same line ends. */
  readonly text: string;
  /** What was blanked. */
  readonly damaged: readonly Span[];
}

/** Text to blank. A body is left one character, so that its definition stays concrete. */
interface Damage extends Span {
  readonly isBody?: boolean;
}

const ENDS_HEADER = /(?:\{(?:\s*\w+(?::[^{}]*)?\s*=>)?|:|\bwith|^extension\b.*\))$/;

const MAX_READINGS = 20;

/** With one triple quote too many, any of them may be the open one. Here each in turn opens nothing. */
function readingsOf(text: string): string[] {
  const quotes = [...text.matchAll(/"""/g)];
  const suspects = quotes.length % 2 === 1 ? quotes.filter((_, rank) => rank % 2 === 0) : [];
  const readings = suspects.map(({ index }) => `${text.slice(0, index)}???${text.slice(index + 3)}`);
  return readings.length > 0 ? readings.slice(0, MAX_READINGS) : [text];
}

/** Each with its annotations, and with all that is indented below it. */
function statementsOf(lines: readonly Line[]): Line[][] {
  const statements: Line[][] = [];
  for (const line of lines) {
    const current = statements.at(-1);
    const isAnnotated = current?.every(({ code }) => ANNOTATION.test(code));
    if (current && (isAnnotated || line.indentation > (current[0]?.indentation ?? 0) || CONTINUES.test(line.code)))
      current.push(line);
    else statements.push([line]);
  }
  return statements;
}

function blanked(text: string, damages: readonly Damage[], { start, end }: Span): string {
  let result = '';
  let copied = start;
  for (const damage of damages) {
    const spaces = blank(text.slice(damage.start, damage.end));
    result += text.slice(copied, damage.start) + (damage.isBody ? `?${spaces.slice(1)}` : spaces);
    copied = damage.end;
  }
  return result + text.slice(copied, end);
}

/** The members of a class or the like, if its header is whole. */
function membersOf(text: string, statement: readonly Line[]): Line[] | undefined {
  const [first, last] = [statement[0], statement.at(-1)];
  const index = statement.findIndex(({ code }) => ENDS_HEADER.test(code));
  const header = statement.slice(0, index + 1);
  const words = header.map(({ code }) => code).join(' ');
  if (!first || !last || !OPENS_MEMBERS.test(words) || /\bdef\b/.test(words)) return undefined;
  const hasBrace = /\{[^{}]*$/.test(header.at(-1)?.code ?? '');
  const { start, end } = spanOf(text, header);
  if (!isWhole(text.slice(start, end) + (hasBrace ? '}' : ''))) return undefined;
  const isClosed = last.indentation <= first.indentation && /^(?:\}|end\b)/.test(last.code);
  return statement.slice(index + 1, isClosed ? -1 : undefined);
}

/** What follows the `=` of a whole header. */
function bodyOf(text: string, { start, end }: Span): Damage | undefined {
  const signs = text.slice(start, end).matchAll(/(?<=[\s\w)\]])=(?![=>])\s*(?=\S)/g);
  const sign = [...signs].slice(0, 20).find(({ index }) => isWhole(text.slice(start, start + index)));
  return sign && { start: start + sign.index + sign[0].length, end, isBody: true };
}

function damagesIn(text: string, lines: readonly Line[]): Damage[] {
  return statementsOf(lines).flatMap((statement) => {
    const span = spanOf(text, statement);
    if (isWhole(text.slice(span.start, span.end))) return [];
    const members = membersOf(text, statement);
    const inner = members ? damagesIn(text, members) : [bodyOf(text, span) ?? span];
    const left = blanked(text, inner, span);
    // An extension without methods would take the next definition for its own.
    const isEmptied = /^extension\b/.test(left) && !/\bdef\b/.test(left);
    return isWhole(left) && !isEmptied ? inner : [span];
  });
}

/** Indentation misleads about a line that is typed at the margin, so it is first asked whether one alone is to blame. */
function damagesOf(text: string, reading: string): Damage[] {
  const lines = linesOf(reading);
  const whole = { start: 0, end: text.length };
  const stray = outdentedLines(text, lines).find((span) => isWhole(blanked(text, [span], whole)));
  return stray ? [stray] : damagesIn(text, lines);
}

/** The text without the innermost definitions that leave something open. Nothing if that does not help. */
function closed(text: string): Readable | undefined {
  if (isWhole(text)) return { text, damaged: [] };
  // Both sides of a merge conflict together would look like a clash.
  if (/^<{7} /m.test(text)) return undefined;
  const readings = readingsOf(text).map((reading) => damagesOf(text, reading));
  const sizeOf = (spans: readonly Span[]): number => spans.reduce((sum, { start, end }) => sum + end - start, 0);
  const [damages = []] = readings.sort((one, other) => sizeOf(one) - sizeOf(other));
  const mended = blanked(text, damages, { start: 0, end: text.length });
  return isWhole(mended) ? { text: mended, damaged: damages.map(({ start, end }) => ({ start, end })) } : undefined;
}

/** The text without what is half typed. If that cannot be told from the rest, all of it is damaged. */
export function readable(text: string): Readable {
  const whole = { start: 0, end: text.length };
  const rest = closed(text);
  if (!rest) return { text, damaged: [whole] };
  const nameless = namelessLines(rest.text);
  const damaged = [...rest.damaged, ...nameless].sort((one, other) => one.start - other.start);
  return { text: blanked(rest.text, nameless, whole), damaged };
}

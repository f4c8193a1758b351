// A rough reading of code by its lines, for text that the lexer refuses.
import { BadInput } from '../../model/bad-input';
import { endOfLine } from '../../model/lines';
import type { Span } from '../../model/source';
import { tokenize } from '../../semantics';

/** A line that is neither blank, nor a comment, nor the rest of a string. `code` leaves out a comment at its end. */
export interface Line {
  readonly start: number;
  readonly indentation: number;
  readonly code: string;
}

const COMMENT_OR_STRING = /\/\/.*|\/\*(?:(?!\/\*)[^])*?\*\/|"""[^]*?"""|'\\?"'|"(?:\\.|[^"\\\r\n])*"/g;
export const OPENS_MEMBERS = /\b(?:class|object|trait|enum|given|package|extension)\b/;
export const CONTINUES = /^(?:[)\]}.]|(?:else|catch|finally|yield|extends|with|end)\b)/;
export const ANNOTATION = /^@[\w.]+(?:[([].*[)\]])?$/;

/** Whether it closes every bracket, string and comment that it opens. */
export function isWhole(text: string): boolean {
  try {
    tokenize(text);
    return true;
  } catch (error) {
    if (error instanceof BadInput) return false;
    throw error;
  }
}

export const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');

export function linesOf(text: string): Line[] {
  const masked = text.replace(COMMENT_OR_STRING, (match) =>
    match.startsWith('/') ? blank(match) : match.replace(/[^]/g, '"'),
  );
  return [...masked.matchAll(/^([ \t]*)(\S.*)/gm)].map(({ index, 1: indentation = '', 2: code = '' }) => ({
    start: index + indentation.length,
    indentation: indentation.length,
    code: code.trimEnd(),
  }));
}

export function spanOf(text: string, lines: readonly Line[]): Span {
  const last = lines.at(-1);
  return { start: lines[0]?.start ?? 0, end: last ? last.start + last.code.length : endOfLine(text, 0) };
}

// How a stub writes names.
import { isReserved, spell } from '../../syntax/tokens/characters';

/**
 * What would start a comment, end a list of parents, split into `_` and an operator, or be a character that the grammar
 * of types lacks.
 */
const MISREAD = /\/[/*]|^derives$|^_[^\p{L}\d_$]|[^\p{ASCII}\p{L}]|[\u{10000}-\u{10FFFF}]/u;

/** Nearly every name is one. It is tried first, since a pattern with Unicode's classes is slow to compile and to run. */
const ASCII_WORD = /^[A-Za-z][\w$]*$/;

export function spelled(name: string): string {
  if (ASCII_WORD.test(name) && !isReserved(name) && name !== 'derives') return name;
  return MISREAD.test(name) ? `\`${name}\`` : spell(name);
}

/** The JVM allows names that no backquotes can hold. */
export function isWritable(name: string): boolean {
  return ASCII_WORD.test(name) || (name !== '' && !/[`\p{Cc}\p{Zl}\p{Zp}\p{Cs}]/u.test(name));
}

/** The parser of types takes out comments and replaces `⇒`, even between backquotes. */
export function isWritableInType(name: string): boolean {
  return isWritable(name) && !/\/[/*]|⇒/.test(name);
}

/** Joins text and a symbol, with a space where the symbol would become part of a name. */
export function followedBy(text: string, symbol: string): string {
  return /[A-Za-z\d$)\]`}]/.test(text.slice(-1)) ? text + symbol : `${text} ${symbol}`;
}

export function inBrackets(items: readonly string[]): string {
  return items.length === 0 ? '' : `[${items.join(', ')}]`;
}

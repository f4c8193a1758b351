// The literal types of constants, spelled alike for pickles and TASTy.
import { type LibraryType, packageMember } from './declarations';

const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' };

export function literal(text: string): LibraryType {
  return { kind: 'literal', text };
}

/** Infinity and NaN have no literal, so they get their class. */
export function floatingLiteral(value: number, className: 'Float' | 'Double'): LibraryType {
  if (!Number.isFinite(value)) return packageMember('scala', className);
  const digits = Object.is(value, -0) ? '-0' : String(value);
  return literal((/[.e]/.test(digits) ? digits : `${digits}.0`) + (className === 'Float' ? 'f' : ''));
}

/** A character or a string, by its `quote`. */
export function quotedLiteral(text: string, quote: "'" | '"'): LibraryType {
  const escaped = text.replace(/[^ -~]|["'\\]/g, (character) => {
    if (character === '"' || character === "'") return character === quote ? `\\${quote}` : character;
    return ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
  return literal(quote + escaped + quote);
}

import { isAscii, isUtf8 } from 'node:buffer';
import { ScalaOverloadsError } from '../../model/error';

/** How a file was saved. Decoding and encoding again gives the same bytes. */
export interface Encoding {
  /** `windows-1252` covers Latin-1, and carries the bytes of any other code page through unchanged. */
  readonly charset: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  readonly byteOrderMark: boolean;
}

export interface DecodedText {
  /** Without the byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
}

export const BYTE_ORDER_MARK = '\ufeff';
const PLAIN_UTF8: Encoding = { charset: 'utf-8', byteOrderMark: false };
/** What the bytes 0x80 to 0x9f mean in Windows-1252; all others mean what they do in Latin-1. */
const WINDOWS_CHARACTERS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const FIRST_WINDOWS_BYTE = 0x80;
const SAMPLE_BYTES = 4096;

/** Throws a ScalaOverloadsError with the cause if the bytes are no text. */
export function decode(bytes: Buffer): DecodedText {
  const wide = utf16Charset(bytes);
  if (wide) return decodeUtf16(bytes, wide);
  const isPlain = isAscii(bytes);
  if (isBinary(bytes, isPlain)) throw new ScalaOverloadsError('it holds binary data, not text');
  if (isPlain) return { text: bytes.toString('latin1'), encoding: PLAIN_UTF8 };
  if (isUtf8(bytes)) return withoutMark(bytes.toString('utf8'), 'utf-8');
  if (bytes.toString('utf8', 0, 3) === BYTE_ORDER_MARK) {
    throw new ScalaOverloadsError('it starts with the byte-order mark of UTF-8, but is not valid UTF-8');
  }
  const text = bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_CHARACTERS.charAt(byte.charCodeAt(0) - FIRST_WINDOWS_BYTE));
  return { text, encoding: { charset: 'windows-1252', byteOrderMark: false } };
}

export function canEncode(text: string, { charset }: Encoding): boolean {
  if (charset !== 'windows-1252') return true;
  return (text.match(/[^\0-\xff]/g) ?? []).every((character) => WINDOWS_CHARACTERS.includes(character));
}

export function encode(text: string, encoding: Encoding): Buffer {
  if (!canEncode(text, encoding)) throw new ScalaOverloadsError(`the text cannot be saved as ${encoding.charset}`);
  const marked = encoding.byteOrderMark ? BYTE_ORDER_MARK + text : text;
  switch (encoding.charset) {
    case 'utf-8':
      return Buffer.from(marked, 'utf8');
    case 'utf-16le':
      return Buffer.from(marked, 'utf16le');
    case 'utf-16be':
      return Buffer.from(marked, 'utf16le').swap16();
    case 'windows-1252':
      return Buffer.from(marked.replace(/[^\0-\xff]/g, windowsByte), 'latin1');
  }
}

export function isUtf16({ charset }: Encoding): boolean {
  return charset === 'utf-16le' || charset === 'utf-16be';
}

function windowsByte(character: string): string {
  return String.fromCharCode(FIRST_WINDOWS_BYTE + WINDOWS_CHARACTERS.indexOf(character));
}

function withoutMark(text: string, charset: Encoding['charset']): DecodedText {
  const byteOrderMark = text.startsWith(BYTE_ORDER_MARK);
  return { text: byteOrderMark ? text.slice(1) : text, encoding: { charset, byteOrderMark } };
}

/** Without a mark, UTF-16 shows in that source code is mostly ASCII: every other byte is zero. */
function utf16Charset(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes[0] !== 0 && bytes[1] !== 0) return undefined;
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeroIndex = bytes[0] === 0 ? 0 : 1;
  const zeros = sample.filter((byte, index) => byte === 0 && index % 2 === zeroIndex).length;
  if (zeros * 4 < sample.length) return undefined;
  return zeroIndex === 0 ? 'utf-16be' : 'utf-16le';
}

function decodeUtf16(bytes: Buffer, charset: 'utf-16le' | 'utf-16be'): DecodedText {
  if (bytes.length % 2 !== 0) throw new ScalaOverloadsError('it holds binary data, or UTF-16 that is cut short');
  const text = (charset === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
  if (text.includes('\0')) throw new ScalaOverloadsError('it holds binary data or UTF-32; save source as UTF-8');
  return withoutMark(text, charset);
}

/** A zero byte decides it, unless it stands in what is otherwise text: Scala allows one in a literal or a comment. */
function isBinary(bytes: Buffer, isPlain: boolean): boolean {
  const zero = bytes.indexOf(0);
  if (zero >= 0) return !isUtf8(bytes) || !isInLiteralOrComment(bytes, zero);
  if (isPlain || isUtf8(bytes)) return false;
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  return sample.filter((byte) => byte < 0x09 || (byte > 0x0d && byte < 0x20)).length * 50 > sample.length;
}

function isInLiteralOrComment(bytes: Buffer, index: number): boolean {
  const lineEnd = bytes.indexOf('\n', index);
  const before = bytes.toString('latin1', bytes.lastIndexOf('\n', index) + 1, index);
  const after = bytes.toString('latin1', index, lineEnd < 0 ? bytes.length : lineEnd);
  return /\/[/*]|^\s*\*/.test(before) || ['"', "'"].some((quote) => before.includes(quote) && after.includes(quote));
}

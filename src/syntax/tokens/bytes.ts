// The lexer reads bytes, since V8 asks how a string is stored each time that a character is taken from it.

const WIDE_CHARACTER = /[^\0-\xff]/g;

let shared = Buffer.allocUnsafeSlow(1 << 17);

/**
 * A byte for each character of `[start, end)`, at the same offset, and a zero after them. One that is not ASCII is at
 * least 128. They are valid until the next call.
 */
export function bytesOf(text: string, start: number, end: number): Uint8Array {
  if (end >= shared.length) shared = Buffer.allocUnsafeSlow(end * 2);
  shared.write(text.slice(start, end).replace(WIDE_CHARACTER, '\xff'), start, 'latin1');
  shared[end] = 0;
  return shared;
}

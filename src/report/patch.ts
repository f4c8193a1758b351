import { BYTE_ORDER_MARK, encode, type Encoding } from '../fix/write/encoding';
import type { FileChange } from '../model/report';
import { hunksOf, type DiffLine } from './hunks';

export interface EncodedChange extends FileChange {
  readonly encoding: Encoding;
}

/** A patch for `git apply`. Each file's lines are in that file's own encoding, which must not be UTF-16. */
export function patchBytes(changes: readonly EncodedChange[]): Buffer {
  return Buffer.concat(
    changes.flatMap((change) => [
      Buffer.from(fileHeader(change.file)),
      encode(patchBody(change), { ...change.encoding, byteOrderMark: false }),
    ]),
  );
}

export function patchText(changes: readonly EncodedChange[]): string {
  return changes.map((change) => fileHeader(change.file) + patchBody(change)).join('');
}

function patchBody({ before, after, encoding }: EncodedChange): string {
  const mark = encoding.byteOrderMark ? BYTE_ORDER_MARK : '';
  return hunksOf(mark + before, mark + after)
    .map(({ header, lines }) => `${header}\n${lines.map(patchLine).join('')}`)
    .join('');
}

function patchLine({ sign, text }: DiffLine): string {
  return sign + (text.endsWith('\n') ? text : `${text}\n\\ No newline at end of file\n`);
}

function fileHeader(file: string): string {
  return `--- ${headerName(`a/${file}`)}\n+++ ${headerName(`b/${file}`)}\n`;
}

/** As git writes it: a tab ends a name with spaces, and quotes and control characters need a C string. */
function headerName(name: string): string {
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, '0')}`;
  const escaped = name.replace(/["\\\p{Cc}]/gu, (character) => [...Buffer.from(character)].map(octal).join(''));
  if (escaped !== name) return `"${escaped}"`;
  return name.includes(' ') ? `${name}\t` : name;
}

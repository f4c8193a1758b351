// Reads a zip file's directory and single entries, as PKWARE's APPNOTE.TXT lays them out.
// No library does this: yauzl and unzipper are asynchronous, adm-zip and fflate want the whole file in memory, and all
// of them make an object for each entry, of which a large classpath has 100,000.
import fs from 'node:fs';
import type * as Zlib from 'node:zlib';
import { Unreadable } from '../declarations';

/** For one class or TASTy file, packed or not. */
export const MAX_ENTRY_BYTES = 16 * 1024 * 1024;
const MAX_DIRECTORY_BYTES = 256 * 1024 * 1024;

const END = { signature: 0x06054b50, size: 22, directorySize: 12, directoryOffset: 16, commentSize: 20 };
const LOCATOR_64 = { signature: 0x07064b50, size: 20 };
const END_64 = { signature: 0x06064b50, size: 56, directorySize: 40, directoryOffset: 48 };
const LOCAL = { signature: 0x04034b50, size: 30, nameSize: 26, extraSize: 28 };
/** An entry of the directory: its fixed size, and the offsets of its fields. */
export const RECORD = {
  signature: 0x02014b50,
  size: 46,
  flags: 8,
  method: 10,
  checksum: 16,
  packedSize: 20,
  unpackedSize: 24,
  nameSize: 28,
  extraSize: 30,
  commentSize: 32,
  localOffset: 42,
} as const;

const MAX_COMMENT_BYTES = 0xffff;
/** A field with this value is in the entry's zip64 data. */
const TOO_LARGE = 0xffffffff;
const ZIP_64_TAG = 1;
const [STORED, DEFLATED] = [0, 8];

export interface Directory {
  readonly records: Buffer;
  /** The size of what comes before the archive, such as a script that starts it. */
  readonly shift: number;
}

type ReadAt = (position: number, size: number) => Buffer;

/** A file is open for one read only, so that no number of jars can use up the descriptors. */
function reading<Result>(file: string, use: (readAt: ReadAt, fileSize: number) => Result): Result {
  const descriptor = fs.openSync(file, 'r');
  try {
    const fileSize = fs.fstatSync(descriptor).size;
    return use((position, size) => {
      if (position < 0 || position + size > fileSize) throw new Unreadable('it is cut or corrupt');
      const bytes = Buffer.allocUnsafe(size);
      for (let filled = 0; filled < size;) {
        const count = fs.readSync(descriptor, bytes, filled, size - filled, position + filled);
        if (count === 0) throw new Unreadable('it is cut');
        filled += count;
      }
      return bytes;
    }, fileSize);
  } finally {
    fs.closeSync(descriptor);
  }
}

export function readDirectory(file: string): Directory {
  return reading(file, (readAt, fileSize) => {
    const { end, size, offset } = placeOfDirectory(readAt, endRecordAt(readAt, fileSize));
    if (size > MAX_DIRECTORY_BYTES || offset + size > end) throw new Unreadable('its directory is corrupt');
    return { records: readAt(end - size, size), shift: end - size - offset };
  });
}

function endRecordAt(readAt: ReadAt, fileSize: number): number {
  // Few jars have a comment after the record.
  for (const room of [0, MAX_COMMENT_BYTES]) {
    const start = Math.max(0, fileSize - END.size - room);
    const tail = readAt(start, fileSize - start);
    for (let at = tail.length - END.size; at >= 0; at--) {
      if (tail.readUInt32LE(at) !== END.signature) continue;
      if (at + END.size + tail.readUInt16LE(at + END.commentSize) <= tail.length) return start + at;
    }
  }
  throw new Unreadable(fileSize === 0 ? 'it is empty' : 'it is cut, or is no jar');
}

function placeOfDirectory(readAt: ReadAt, end: number): { end: number; size: number; offset: number } {
  const end64 = end - LOCATOR_64.size - END_64.size;
  const before = end64 >= 0 ? readAt(end64, end - end64) : undefined;
  if (before?.readUInt32LE(0) === END_64.signature && before.readUInt32LE(END_64.size) === LOCATOR_64.signature)
    return { end: end64, size: long(before, END_64.directorySize), offset: long(before, END_64.directoryOffset) };
  const record = readAt(end, END.size);
  return { end, size: record.readUInt32LE(END.directorySize), offset: record.readUInt32LE(END.directoryOffset) };
}

const long = (bytes: Buffer, at: number): number => Number(bytes.readBigUInt64LE(at));

/** The content of the entry whose record starts at `record`. */
export function readEntry(file: string, { records, shift }: Directory, record: number): Buffer {
  const [unpackedSize = 0, packedSize = 0, localOffset = 0] = sizesAndOffset(records, record);
  if (Math.max(unpackedSize, packedSize) > MAX_ENTRY_BYTES) throw tooLarge();
  const method = records.readUInt16LE(record + RECORD.method);
  if (records.readUInt16LE(record + RECORD.flags) & 1) throw new Unreadable('it is encrypted');
  if (method !== STORED && method !== DEFLATED) throw new Unreadable(`it is packed by the unknown method ${method}`);
  const packed = reading(file, (readAt) => {
    const local = readAt(shift + localOffset, LOCAL.size);
    if (local.readUInt32LE(0) !== LOCAL.signature) throw new Unreadable('it is corrupt');
    const headerSize = LOCAL.size + local.readUInt16LE(LOCAL.nameSize) + local.readUInt16LE(LOCAL.extraSize);
    return readAt(shift + localOffset + headerSize, packedSize);
  });
  // Loaded here, since a run without a classpath should not pay for it.
  const zlib = process.getBuiltinModule('node:zlib');
  const bytes = method === STORED ? packed : inflated(zlib, packed, unpackedSize);
  if (bytes.length !== unpackedSize || zlib.crc32(bytes) !== records.readUInt32LE(record + RECORD.checksum))
    throw new Unreadable('it is corrupt');
  return bytes;
}

export function tooLarge(): Unreadable {
  return new Unreadable(`it is larger than the limit of ${MAX_ENTRY_BYTES / 1024 / 1024} MiB`);
}

/** Stops at the size that the directory states, whatever the data would grow to. */
function inflated(zlib: typeof Zlib, packed: Buffer, size: number): Buffer {
  try {
    return zlib.inflateRawSync(packed, { maxOutputLength: size + 1, chunkSize: Math.max(size + 1, 64) });
  } catch (cause) {
    const isLarger = (cause as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
    throw new Unreadable(isLarger ? 'it is larger than the jar says' : 'it is corrupt', { cause });
  }
}

/** In the order of the zip64 data, which holds only those that do not fit their fields. */
function sizesAndOffset(records: Buffer, record: number): number[] {
  const values = [RECORD.unpackedSize, RECORD.packedSize, RECORD.localOffset].map((field) =>
    records.readUInt32LE(record + field),
  );
  if (!values.includes(TOO_LARGE)) return values;
  const start = record + RECORD.size + records.readUInt16LE(record + RECORD.nameSize);
  const extra = records.subarray(start, start + records.readUInt16LE(record + RECORD.extraSize));
  let at = 0;
  while (at + 4 <= extra.length && extra.readUInt16LE(at) !== ZIP_64_TAG) at += 4 + extra.readUInt16LE(at + 2);
  let next = at + 4;
  return values.map((value) => {
    if (value !== TOO_LARGE) return value;
    if ((next += 8) > extra.length) throw new Unreadable('it is corrupt');
    return long(extra, next - 8);
  });
}

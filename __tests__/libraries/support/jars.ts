// Makes jars and class files without a JDK, good ones and bad ones.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import zlib from 'node:zlib';

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'scala-overloads-jars-')));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

/** A new folder with these files. */
export function folderWith(files: Record<string, string | Uint8Array>) {
  const root = fs.mkdtempSync(path.join(scratch, 'folder-'));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), content);
  }
  return root;
}

export const saved = (bytes: Uint8Array, name = 'lib.jar') => path.join(folderWith({ [name]: bytes }), name);

/** Little-endian fields, each a size in bytes and a value. */
function fields(...pairs: [number, number][]) {
  return Buffer.concat(
    pairs.map(([size, value]) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64LE(BigInt(value));
      return bytes.subarray(0, size);
    }),
  );
}

interface ZipOptions {
  readonly stored?: boolean;
  readonly zip64?: boolean;
  readonly comment?: string;
  /** What the directory says of every entry's size. */
  readonly claimedSize?: number;
}

export function zip(files: Record<string, Uint8Array>, { stored, zip64, comment = '', claimedSize }: ZipOptions = {}) {
  const [entries, records]: Uint8Array[][] = [[], []];
  const small = (value: number): [number, number] => [4, zip64 ? 0xffffffff : value];
  let offset = 0;
  for (const [file, content] of Object.entries(files)) {
    const [name, packed] = [Buffer.from(file), stored ? content : zlib.deflateRawSync(content)];
    const size = claimedSize ?? content.length;
    const extra = zip64 ? fields([2, 1], [2, 24], [8, size], [8, packed.length], [8, offset]) : Buffer.alloc(0);
    const shared = Buffer.concat([
      fields([2, 45], [2, 0x800], [2, stored ? 0 : 8], [4, 0], [4, zlib.crc32(content)]),
      fields(small(packed.length), small(size), [2, name.length], [2, extra.length]),
    ]);
    records.push(fields([4, 0x02014b50], [2, 45]), shared, fields([6, 0], [4, 0], small(offset)), name, extra);
    entries.push(Buffer.concat([fields([4, 0x04034b50]), shared, name, extra, packed]));
    offset += entries.at(-1).length;
  }
  const directory = Buffer.concat(records);
  const count = entries.length;
  const end64 = [
    fields(
      [4, 0x06064b50],
      [8, 44],
      [2, 45],
      [2, 45],
      [8, 0],
      [8, count],
      [8, count],
      [8, directory.length],
      [8, offset],
    ),
    fields([4, 0x07064b50], [4, 0], [8, offset + directory.length], [4, 1]),
  ];
  const end = fields([4, 0x06054b50], [4, 0], [2, count], [2, count], small(directory.length), small(offset));
  return Buffer.concat([
    ...entries,
    directory,
    ...(zip64 ? end64 : []),
    end,
    fields([2, comment.length]),
    Buffer.from(comment),
  ]);
}

/** A public class without members, with empty attributes of the given names. */
export function classFile(name: string, parent = 'java/lang/Object', attributes: string[] = []) {
  const u2 = (...values: number[]) => Buffer.from(values.flatMap((value) => [value >> 8, value & 0xff]));
  const text = (value: string) => Buffer.concat([Buffer.of(1), u2(Buffer.byteLength(value)), Buffer.from(value)]);
  return Buffer.concat([
    u2(0xcafe, 0xbabe, 0, 52, 5 + attributes.length),
    ...[text(name), Buffer.of(7), u2(1), text(parent), Buffer.of(7), u2(3), ...attributes.map(text)],
    u2(0x21, 2, 4, 0, 0, 0, attributes.length),
    ...attributes.map((_, index) => u2(5 + index, 0, 0)),
  ]);
}

/** The class files of these binary names, by their paths. */
export const classes = (...names: string[]) =>
  Object.fromEntries(names.map((name) => [`${name}.class`, classFile(name)]));

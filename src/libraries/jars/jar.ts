// A jar's classes by name. The directory stays bytes, with three numbers for each class and a string for each folder.
import { distinct } from '../../model/collections';
import { Unreadable } from '../declarations';
import { type ClassStore, EXTENSION_LENGTH, type Extension, isMetadata, joined } from './class-store';
import { type Directory, RECORD, readDirectory, readEntry } from './zip';

const SLASH = 0x2f;
const DOT = 0x2e;
const [CLASS, TASTY] = ['lass', 'asty'].map((ending) => Buffer.from(ending).readInt32LE());

export class Jar implements ClassStore {
  private readonly directory: Directory;
  /** For each class or TASTy file: where its record starts, the hash of its stem, and the number of its folder. */
  private readonly starts: Int32Array;
  private readonly hashes: Int32Array;
  private readonly folderNumbers: Int32Array;
  private readonly folderNames: string[] = [];
  private readonly numbersByFolder = new Map<string, number>();
  private readonly foldersAndParents = new Set<string>();
  private smallestTastyRecord = -1;

  /** Reads the directory. Throws `Unreadable`, or an error of the system. */
  constructor(private readonly file: string) {
    this.directory = readDirectory(file);
    const room = Math.ceil(this.directory.records.length / RECORD.size);
    [this.starts, this.hashes, this.folderNumbers] = [new Int32Array(room), new Int32Array(room), new Int32Array(room)];
    const count = this.index();
    this.hashes = this.hashes.subarray(0, count);
    this.folderNumbers = this.folderNumbers.subarray(0, count);
  }

  private index(): number {
    const { starts, hashes, folderNumbers } = this;
    const { records } = this.directory;
    const view = new DataView(records.buffer, records.byteOffset, records.length);
    const { signature, size, nameSize, extraSize, commentSize, unpackedSize } = RECORD;
    let count = 0;
    let smallestSize = Infinity;
    // Neighbours mostly share their folder, so its name is compared with the last one and seldom decoded.
    let folder = -1;
    let folderStart = 0;
    let folderSize = -1;
    for (let record = 0, next = 0; record < records.length; record = next) {
      if (record + size > records.length || view.getUint32(record, true) !== signature) throw corrupt();
      const start = record + size;
      const end = start + view.getUint16(record + nameSize, true);
      next = end + view.getUint16(record + extraSize, true) + view.getUint16(record + commentSize, true);
      if (next > records.length) throw corrupt();
      const ending = view.getInt32(end - 4, true);
      let stem = end - EXTENSION_LENGTH;
      if (stem <= start || records[stem] !== DOT || (ending !== CLASS && ending !== TASTY)) continue;
      let hash = 0;
      for (let byte; stem > start && (byte = view.getUint8(stem - 1)) !== SLASH; stem--) hash = mixed(hash, byte);
      if (stem - start !== folderSize || !sameBytes(view, start, folderStart, folderSize)) {
        folderStart = start;
        folderSize = stem - start;
        folder = this.numberOf(records.toString('utf8', start, Math.max(start, stem - 1)));
      }
      if (folder < 0) continue;
      if (ending === TASTY && view.getUint32(record + unpackedSize, true) < smallestSize) {
        smallestSize = view.getUint32(record + unpackedSize, true);
        this.smallestTastyRecord = record;
      }
      starts[count] = record;
      hashes[count] = hash;
      folderNumbers[count++] = folder;
    }
    return count;
  }

  private numberOf(folder: string): number {
    let number = this.numbersByFolder.get(folder);
    if (number !== undefined) return number;
    if (isMetadata(folder)) return -1;
    this.numbersByFolder.set(folder, (number = this.folderNames.push(folder) - 1));
    for (
      let outer = folder;
      !this.foldersAndParents.has(outer);
      outer = outer.slice(0, Math.max(0, outer.lastIndexOf('/')))
    )
      this.foldersAndParents.add(outer);
    return number;
  }

  hasFolder(folder: string): boolean {
    return this.foldersAndParents.has(folder);
  }

  folders(): readonly string[] {
    return this.folderNames;
  }

  stemsIn(folder: string): readonly string[] {
    const number = this.numbersByFolder.get(folder);
    if (number === undefined) return [];
    return distinct(positionsOf(this.folderNumbers, number).map((entry) => stemOf(this.pathOf(entry))));
  }

  foldersWith(stem: string): readonly string[] {
    const entries = positionsOf(this.hashes, hashOf(stem)).filter((entry) => stemOf(this.pathOf(entry)) === stem);
    return distinct(entries.map((entry) => this.folderNames[this.folderNumbers[entry] ?? 0] ?? ''));
  }

  has(folder: string, stem: string, extension: Extension): boolean {
    return this.find(folder, stem, extension) !== undefined;
  }

  read(folder: string, stem: string, extension: Extension): Buffer | undefined {
    const entry = this.find(folder, stem, extension);
    return entry === undefined ? undefined : readEntry(this.file, this.directory, this.starts[entry] ?? 0);
  }

  smallestTasty(): Buffer | undefined {
    return this.smallestTastyRecord < 0 ? undefined : readEntry(this.file, this.directory, this.smallestTastyRecord);
  }

  private find(folder: string, stem: string, extension: Extension): number | undefined {
    const number = this.numbersByFolder.get(folder);
    if (number === undefined) return undefined;
    const wanted = joined(folder, stem + extension);
    return positionsOf(this.hashes, hashOf(stem)).find(
      (entry) => this.folderNumbers[entry] === number && this.pathOf(entry) === wanted,
    );
  }

  private pathOf(entry: number): string {
    const { records } = this.directory;
    const record = this.starts[entry] ?? 0;
    const start = record + RECORD.size;
    return records.toString('utf8', start, start + records.readUInt16LE(record + RECORD.nameSize));
  }
}

const corrupt = (): Unreadable => new Unreadable('its directory is corrupt');

const stemOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1, -EXTENSION_LENGTH);

const mixed = (hash: number, byte: number): number => ((hash << 5) - hash + byte) | 0;

let lastHashed = { stem: '', hash: 0 };

/** From the last byte to the first, as the index meets them. Jar after jar is asked for the same stem. */
function hashOf(stem: string): number {
  if (stem !== lastHashed.stem) lastHashed = { stem, hash: Buffer.from(stem).reduceRight(mixed, 0) };
  return lastHashed.hash;
}

function sameBytes(view: DataView, one: number, other: number, size: number): boolean {
  let at = 0;
  for (; at + 4 <= size; at += 4) if (view.getInt32(one + at) !== view.getInt32(other + at)) return false;
  for (; at < size; at++) if (view.getUint8(one + at) !== view.getUint8(other + at)) return false;
  return true;
}

function positionsOf(numbers: Int32Array, wanted: number): number[] {
  const positions: number[] = [];
  for (let at = numbers.indexOf(wanted); at >= 0; at = numbers.indexOf(wanted, at + 1)) positions.push(at);
  return positions;
}

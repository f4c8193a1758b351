// A jar's classes by name. The directory stays bytes, and a folder is sorted out when a question first leads into it.
import { distinct, getOrCreate } from '../../model/collections';
import { Unreadable } from '../declarations';
import { type ClassStore, EXTENSION_LENGTH, type Extension, isMetadata, joined } from './class-store';
import { type Directory, RECORD, readDirectory, readEntry } from './zip';

const SLASH = 0x2f;
const DOT = 0x2e;
const [CLASS, TASTY] = ['lass', 'asty'].map((ending) => Buffer.from(ending).readInt32LE());

interface Folder {
  /** The bytes that its path takes at the start of a name, with the last slash. */
  readonly prefixSize: number;
  /** The files at any depth below it, as pairs of a first position in `names` and the one after the last. */
  readonly runs: number[];
  content?: Content;
}

interface Content {
  readonly folders: ReadonlyMap<string, Folder>;
  /** Offsets of names. */
  readonly files: readonly number[];
  filesByName?: ReadonlyMap<string, number>;
}

export class Jar implements ClassStore {
  private readonly directory: Directory;
  /** Where the name of each class or TASTy file starts in the directory, in rising order. */
  private readonly names: Int32Array;
  private readonly top: Folder;
  private readonly firstTasty: number | undefined;

  /** Reads the directory. Throws `Unreadable`, or an error of the system. */
  constructor(private readonly file: string) {
    this.directory = readDirectory(file);
    ({ names: this.names, firstTasty: this.firstTasty } = findClasses(this.directory.records));
    this.top = { prefixSize: 0, runs: [0, this.names.length] };
  }

  hasFolder(folder: string): boolean {
    return this.names.length > 0 && this.folderAt(folder) !== undefined;
  }

  folders(): readonly string[] {
    const found: string[] = [];
    const waiting = new Map([['', this.top]]);
    for (const [path, folder] of waiting) {
      const { files, folders } = this.contentOf(folder);
      if (files.length > 0) found.push(path);
      for (const [name, inner] of folders) if (!isMetadata(joined(path, name))) waiting.set(joined(path, name), inner);
    }
    return found;
  }

  stemsIn(folder: string): readonly string[] {
    return distinct([...this.filesIn(folder).keys()].map((name) => name.slice(0, -EXTENSION_LENGTH)));
  }

  has(folder: string, stem: string, extension: Extension): boolean {
    return this.filesIn(folder).has(stem + extension);
  }

  read(folder: string, stem: string, extension: Extension): Buffer | undefined {
    return this.bytesOf(this.filesIn(folder).get(stem + extension));
  }

  /** One of its TASTy files, if it has any. */
  sampleTasty(): Buffer | undefined {
    return this.bytesOf(this.firstTasty);
  }

  private bytesOf(name: number | undefined): Buffer | undefined {
    return name === undefined ? undefined : readEntry(this.file, this.directory, name - RECORD.size);
  }

  private folderAt(path: string): Folder | undefined {
    let folder = isMetadata(path) ? undefined : this.top;
    for (const name of path ? path.split('/') : []) folder = folder && this.contentOf(folder).folders.get(name);
    return folder;
  }

  private filesIn(path: string): ReadonlyMap<string, number> {
    const folder = this.folderAt(path);
    if (!folder) return new Map();
    const content = this.contentOf(folder);
    return (content.filesByName ??= new Map(
      content.files.map((name) => [this.textFrom(name, folder.prefixSize), name]),
    ));
  }

  private contentOf(folder: Folder): Content {
    return (folder.content ??= sortOut(this.directory.records, this.names, folder));
  }

  private textFrom(name: number, skipped: number): string {
    const { records } = this.directory;
    return records.toString('utf8', name + skipped, endOfName(records, name));
  }
}

const endOfName = (records: Buffer, name: number): number =>
  name + records.readUInt16LE(name - RECORD.size + RECORD.nameSize);

function findClasses(records: Buffer): { names: Int32Array; firstTasty: number | undefined } {
  const view = new DataView(records.buffer, records.byteOffset, records.length);
  const { signature, size, nameSize, extraSize, commentSize } = RECORD;
  const { length } = records;
  const names = new Int32Array(Math.ceil(length / size));
  let count = 0;
  let firstTasty: number | undefined;
  for (let record = 0; record < length;) {
    const name = record + size;
    if (name > length || view.getInt32(record, true) !== signature) throw new Unreadable('its directory is corrupt');
    const end = name + view.getUint16(record + nameSize, true);
    record = end + view.getUint16(record + extraSize, true) + view.getUint16(record + commentSize, true);
    if (record > length) throw new Unreadable('its directory is corrupt');
    const ending = view.getInt32(end - 4, true);
    if (ending !== CLASS && ending !== TASTY) continue;
    if (end - EXTENSION_LENGTH <= name || records[end - EXTENSION_LENGTH] !== DOT) continue;
    if (ending === TASTY) firstTasty ??= name;
    names[count++] = name;
  }
  return { names: names.subarray(0, count), firstTasty };
}

/** Tells a folder's own files from the folders in it. */
function sortOut(records: Buffer, names: Int32Array, { prefixSize, runs }: Folder): Content {
  const folders = new Map<string, Folder>();
  const files: number[] = [];
  for (let run = 0; run < runs.length; run += 2) {
    for (let position = runs[run] ?? 0, last = runs[run + 1] ?? 0; position < last;) {
      const name = names[position] ?? 0;
      const end = endOfName(records, name);
      let slash = name + prefixSize;
      while (slash < end && records[slash] !== SLASH) slash++;
      if (slash >= end) {
        files.push(name);
        position++;
        continue;
      }
      const inner = getOrCreate(folders, records.toString('utf8', name + prefixSize, slash), () => ({
        prefixSize: slash + 1 - name,
        runs: [],
      }));
      inner.runs.push(position, (position = endOfRun(records, names, position, last, prefixSize, slash - name)));
    }
  }
  return { folders, files };
}

/** Neighbours mostly share their folders. This is the first whose name differs in the bytes `from` to `to`, inclusive. */
function endOfRun(records: Buffer, names: Int32Array, first: number, last: number, from: number, to: number): number {
  const model = names[first] ?? 0;
  for (let position = first + 1; position < last; position++) {
    const name = names[position] ?? 0;
    for (let at = from; at <= to; at++) if (records[name + at] !== records[model + at]) return position;
  }
  return last;
}

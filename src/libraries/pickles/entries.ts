// A pickle is a table of tagged entries that refer to each other by number. `PickleFormat` in scala/scala defines it.
import { Unreadable } from '../declarations';

export const Tag = {
  termName: 1,
  typeName: 2,
  noSymbol: 3,
  abstractType: 4,
  alias: 5,
  class: 6,
  object: 7,
  value: 8,
  external: 9,
  externalObjectClass: 10,
  noType: 11,
  noPrefix: 12,
  thisType: 13,
  singleType: 14,
  constantType: 15,
  typeRef: 16,
  bounds: 17,
  refinedType: 18,
  classInfo: 19,
  methodType: 20,
  polyType: 21,
  unit: 24,
  boolean: 25,
  byte: 26,
  short: 27,
  char: 28,
  int: 29,
  long: 30,
  float: 31,
  double: 32,
  string: 33,
  null: 34,
  classLiteral: 35,
  enumConstant: 36,
  annotatedType: 42,
  superType: 46,
  existentialType: 48,
} as const;

/** Every compiler from 2.8 to 2.13 writes this. */
const MAJOR_VERSION = 5;
/** Enough for the 64 bits of a symbol's flags. */
const MAX_DIGITS = 10;
const MAX_DEPTH = 200;
/** Entries are shared, so a small pickle can spell a huge type. The work allowed is in characters of the result, roughly. */
const WORK = { least: 200_000, perByte: 100, most: 20_000_000, perStep: 8 };

const UTF8 = new TextDecoder();

export function corrupt(what: string): Unreadable {
  return new Unreadable(`a Scala signature is corrupt: ${what}`);
}

/** Reads the contents of one entry from left to right. */
export class Entry {
  constructor(
    readonly tag: number,
    private readonly bytes: Uint8Array,
    public at: number,
    private readonly end: number,
  ) {}

  get isAtEnd(): boolean {
    return this.at >= this.end;
  }

  byte(): number {
    if (this.isAtEnd) throw corrupt('it ends too early');
    return this.bytes[this.at++] ?? 0;
  }

  /** Seven bits a byte, the highest first. The top bit says that more follow. */
  number(): number {
    let value = 0;
    for (let digits = 0; digits < MAX_DIGITS; digits++) {
      const byte = this.byte();
      value = value * 0x80 + (byte & 0x7f);
      if (byte < 0x80) return value;
    }
    throw corrupt('a number is too long');
  }

  remainingNumbers(): number[] {
    const numbers: number[] = [];
    while (!this.isAtEnd) numbers.push(this.number());
    return numbers;
  }

  remainingBytes(): Uint8Array {
    return this.bytes.subarray(this.at, this.end);
  }
}

export class Pickle {
  readonly size: number;
  /** Where the tag of each entry is. */
  private readonly starts: Uint32Array;
  private work: number;
  private depth = 0;

  constructor(private readonly bytes: Uint8Array) {
    const table = new Entry(0, bytes, 0, bytes.length);
    const [major, minor] = [table.number(), table.number()];
    if (major !== MAJOR_VERSION) throw new Unreadable(`a Scala signature has the unknown version ${major}.${minor}`);
    this.size = table.number();
    if (this.size * 2 > bytes.length) throw corrupt('it ends too early');
    this.starts = new Uint32Array(this.size);
    for (let index = 0; index < this.size; index++) {
      this.starts[index] = table.at;
      table.byte();
      const length = table.number();
      table.at += length;
    }
    if (table.at > bytes.length) throw corrupt('it ends too early');
    this.work = Math.min(WORK.least + WORK.perByte * bytes.length, WORK.most);
  }

  tagOf(index: number): number {
    return this.bytes[this.startOf(index)] ?? 0;
  }

  entry(index: number): Entry {
    const header = new Entry(0, this.bytes, this.startOf(index), this.bytes.length);
    const tag = header.byte();
    const length = header.number();
    this.spend(WORK.perStep + length);
    return new Entry(tag, this.bytes, header.at, header.at + length);
  }

  /** The text of a name, which is still encoded. */
  text(index: number): string {
    const entry = this.entry(index);
    if (entry.tag !== Tag.termName && entry.tag !== Tag.typeName) throw corrupt('a name is missing');
    return UTF8.decode(entry.remainingBytes());
  }

  spend(work: number): void {
    this.work -= work;
    if (this.work < 0) throw new Unreadable('a Scala signature is too large');
  }

  /** Every recursion goes through here, so that a cycle ends before the stack does. */
  nested<Result>(read: () => Result): Result {
    if (++this.depth > MAX_DEPTH) throw corrupt('it refers to itself, or is nested too deeply');
    this.spend(WORK.perStep);
    const result = read();
    this.depth--;
    return result;
  }

  private startOf(index: number): number {
    const start = this.starts[index];
    if (start === undefined) throw corrupt('an entry is missing');
    return start;
  }
}

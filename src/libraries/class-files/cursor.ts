import { Unreadable } from '../declarations';

/** Reads big-endian numbers from a part of a class file, and never beyond it. */
export class Cursor {
  constructor(
    private readonly bytes: Buffer,
    public at: number,
    private readonly end: number = bytes.length,
  ) {}

  /** Returns where the skipped bytes start. */
  skip(size: number): number {
    const start = this.at;
    if ((this.at += size) > this.end) throw new Unreadable('it is cut');
    return start;
  }

  u1(): number {
    return this.bytes.readUInt8(this.skip(1));
  }

  u2(): number {
    return this.bytes.readUInt16BE(this.skip(2));
  }

  u4(): number {
    return this.bytes.readUInt32BE(this.skip(4));
  }

  /** A cursor for the next bytes, which this one skips. */
  part(size: number): Cursor {
    return new Cursor(this.bytes, this.skip(size), this.at);
  }

  copy(): Cursor {
    return new Cursor(this.bytes, this.at, this.end);
  }

  /** A count of two bytes, and that many items. */
  list<Item>(readItem: () => Item): Item[] {
    const items: Item[] = [];
    for (let left = this.u2(); left > 0; left--) items.push(readItem());
    return items;
  }
}

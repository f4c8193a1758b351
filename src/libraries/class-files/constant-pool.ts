// JVM specification, 4.4. A constant is decoded when it is asked for: most belong to the methods' code.
import { Unreadable } from '../declarations';
import { Cursor } from './cursor';

const UTF8 = 1;
const CLASS = 7;
/** The size of a constant by its tag; 0 for a tag that is not defined. */
const SIZES = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];

export class ConstantPool {
  private readonly starts: Uint32Array;

  constructor(
    private readonly bytes: Buffer,
    cursor: Cursor,
  ) {
    this.starts = new Uint32Array(cursor.u2());
    for (let index = 1; index < this.starts.length; index++) {
      this.starts[index] = cursor.at;
      const tag = cursor.u1();
      const size = tag === UTF8 ? cursor.u2() : SIZES[tag];
      if (tag !== UTF8 && !size) throw new Unreadable(`it has a constant of the unknown kind ${tag}`);
      cursor.skip(size ?? 0);
      // A long or a double takes two places.
      if (tag !== UTF8 && size === 8) index++;
    }
  }

  /** In the JVM's modified UTF-8. */
  rawText(index: number): Buffer {
    const cursor = this.constant(index, UTF8);
    return this.bytes.subarray(cursor.skip(cursor.u2()), cursor.at);
  }

  text(index: number): string {
    const raw = this.rawText(index).toString('latin1');
    // Unlike UTF-8, it encodes each half of a surrogate pair by itself.
    return raw.replace(/[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/g, (unit) => {
      let code = unit.charCodeAt(0) & (unit.length === 2 ? 0x1f : 0x0f);
      for (let at = 1; at < unit.length; at++) code = (code << 6) | (unit.charCodeAt(at) & 0x3f);
      return String.fromCharCode(code);
    });
  }

  className(index: number): string {
    return this.text(this.constant(index, CLASS).u2());
  }

  private constant(index: number, tag: number): Cursor {
    const start = this.starts[index];
    if (!start || this.bytes[start] !== tag) throw new Unreadable('it refers to a constant that it lacks');
    return new Cursor(this.bytes, start + 1);
  }
}

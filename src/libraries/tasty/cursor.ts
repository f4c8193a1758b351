// Reads TASTy's numbers, which have seven bits to a byte, the high ones first. The last byte has its top bit set.
import { Unreadable } from '../declarations';

const LONGEST_NUMBER = 10;

export function corrupt(problem: string): never {
  throw new Unreadable(`its TASTy is corrupt: ${problem}`);
}

export class Cursor {
  constructor(
    private readonly bytes: Uint8Array,
    public position: number = 0,
    readonly end: number = bytes.length,
  ) {}

  get isAtEnd(): boolean {
    return this.position >= this.end;
  }

  byte(): number {
    return (this.isAtEnd ? undefined : this.bytes[this.position++]) ?? corrupt('it ends too early');
  }

  /** Exact up to 2^53, which is enough for all but constants. */
  natural(): number {
    for (let value = 0, count = 0; count < LONGEST_NUMBER; count++) {
      const digit = this.byte();
      value = value * 128 + (digit & 0x7f);
      if (digit >= 0x80) return value;
    }
    return corrupt('a number has no end');
  }

  signed(): bigint {
    for (let value = 0n, count = 1; count <= LONGEST_NUMBER; count++) {
      const digit = this.byte();
      value = (value << 7n) | BigInt(digit & 0x7f);
      if (digit >= 0x80) return BigInt.asIntN(Math.min(7 * count, 64), value);
    }
    return corrupt('a number has no end');
  }

  /** Reads a length, and gives the position where that many bytes end. */
  endOfLength(): number {
    const length = this.natural();
    return this.checked(this.position + length);
  }

  take(length: number): Uint8Array {
    const start = this.position;
    this.position = this.checked(start + length);
    return this.bytes.subarray(start, this.position);
  }

  private checked(position: number): number {
    return position <= this.end ? position : corrupt('it ends too early');
  }
}

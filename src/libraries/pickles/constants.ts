// The types of constants: `final val Size = 3` has the type `3`.
import type { LibraryType } from '../declarations';
import { corrupt, Tag, type Entry, type Pickle } from './entries';

export function standardType(packageName: string, name: string): LibraryType {
  return { kind: 'member', prefix: { kind: 'package', name: packageName }, name };
}

/** A literal type, or the constant's class where Scala has no literal for it. */
export function constantType(pickle: Pickle, entry: Entry): LibraryType {
  switch (entry.tag) {
    case Tag.unit:
      return standardType('scala', 'Unit');
    case Tag.null:
      return standardType('scala', 'Null');
    case Tag.byte:
      return standardType('scala', 'Byte');
    case Tag.short:
      return standardType('scala', 'Short');
    case Tag.boolean:
      return literal(String(integerIn(entry) !== 0n));
    case Tag.char:
      return literal(quoted(String.fromCharCode(Number(BigInt.asUintN(16, integerIn(entry)))), "'"));
    case Tag.int:
      return literal(String(integerIn(entry)));
    case Tag.long:
      return literal(`${integerIn(entry)}L`);
    case Tag.float:
      return fraction(bitsIn(entry).getFloat32(4), 'Float');
    case Tag.double:
      return fraction(bitsIn(entry).getFloat64(0), 'Double');
    case Tag.string:
      return literal(quoted(pickle.text(entry.number()), '"'));
    default:
      return { kind: 'unknown' };
  }
}

function literal(text: string): LibraryType {
  return { kind: 'literal', text };
}

/** Signed, the highest byte first, in as few bytes as it needs. */
function integerIn(entry: Entry): bigint {
  const bytes = entry.remainingBytes();
  if (bytes.length > 8) throw corrupt('a constant is too long');
  const unsigned = bytes.reduce((value, byte) => (value << 8n) | BigInt(byte), 0n);
  return BigInt.asIntN(bytes.length * 8, unsigned);
}

function bitsIn(entry: Entry): DataView {
  const bits = new DataView(new ArrayBuffer(8));
  bits.setBigInt64(0, integerIn(entry));
  return bits;
}

function fraction(value: number, className: 'Float' | 'Double'): LibraryType {
  if (!Number.isFinite(value)) return standardType('scala', className);
  const digits = Object.is(value, -0) ? '-0' : String(value);
  return literal((/[.e]/.test(digits) ? digits : `${digits}.0`) + (className === 'Float' ? 'f' : ''));
}

const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' };

function quoted(text: string, quote: string): string {
  const escaped = text.replace(/[^ -~]|["'\\]/g, (character) => {
    if (character === '"' || character === "'") return character === quote ? `\\${quote}` : character;
    return ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
  return quote + escaped + quote;
}

// The types of constants: `final val Size = 3` has the type `3`.
import { floatingLiteral, literal, quotedLiteral } from '../constants';
import { type LibraryType, packageMember } from '../declarations';
import { corrupt, Tag, type Entry, type Pickle } from './entries';

/** A literal type, or the constant's class where Scala has no literal for it. */
export function constantType(pickle: Pickle, entry: Entry): LibraryType {
  switch (entry.tag) {
    case Tag.unit:
      return packageMember('scala', 'Unit');
    case Tag.null:
      return packageMember('scala', 'Null');
    case Tag.byte:
      return packageMember('scala', 'Byte');
    case Tag.short:
      return packageMember('scala', 'Short');
    case Tag.boolean:
      return literal(String(integerIn(entry) !== 0n));
    case Tag.char:
      return quotedLiteral(String.fromCharCode(Number(BigInt.asUintN(16, integerIn(entry)))), "'");
    case Tag.int:
      return literal(String(integerIn(entry)));
    case Tag.long:
      return literal(`${integerIn(entry)}L`);
    case Tag.float:
      return floatingLiteral(bitsIn(entry).getFloat32(4), 'Float');
    case Tag.double:
      return floatingLiteral(bitsIn(entry).getFloat64(0), 'Double');
    case Tag.string:
      return quotedLiteral(pickle.text(entry.number()), '"');
    default:
      return { kind: 'unknown' };
  }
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

// Scala 2 keeps the signatures of a top-level class and its companion in a pickle, inside an annotation of the class.
import { Unreadable, type CompiledUnit } from '../declarations';
import { Pickle } from './entries';
import { MemberReader } from './members';

/** From the bytes of the string in `ScalaSignature`, as the class file has them, or those of `ScalaLongSignature` joined. */
export function readScalaSignature(encoded: Uint8Array): CompiledUnit {
  return readPickle(unpack(encoded));
}

export function readPickle(bytes: Uint8Array): CompiledUnit {
  return new MemberReader(new Pickle(bytes)).unit();
}

/** Each character holds seven bits, plus one. Modified UTF-8 spells the character zero with two bytes. */
export function unpack(encoded: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(Math.ceil((encoded.length * 7) / 8));
  let length = 0;
  let pending = 0;
  let pendingBits = 0;
  for (let at = 0; at < encoded.length; at++) {
    let character = encoded[at] ?? 0;
    if (character > 0x7f) {
      if (character !== 0xc0 || encoded[++at] !== 0x80) throw new Unreadable('a Scala signature is not in seven bits');
      character = 0;
    }
    pending |= ((character - 1) & 0x7f) << pendingBits;
    pendingBits += 7;
    if (pendingBits >= 8) {
      bytes[length++] = pending & 0xff;
      pending >>= 8;
      pendingBits -= 8;
    }
  }
  if (pendingBits > 0) bytes[length++] = pending;
  return bytes.subarray(0, length);
}

// Ways to damage the bytes of a compiled file or a jar.
import fc from 'fast-check';

/** Positions are taken modulo the length, so that one damage fits any file, and shrinks with it. */
export type Damage = { readonly at: number } & (
  | { readonly kind: 'write' | 'insert'; readonly bytes: readonly number[] }
  | { readonly kind: 'add'; readonly amount: number }
  | { readonly kind: 'copy'; readonly from: number; readonly length: number }
  | { readonly kind: 'remove'; readonly length: number }
  | { readonly kind: 'cut' }
);

/** What a name could break a stub with. */
const SYNTAX = [
  '`',
  '"',
  "'",
  '\\',
  '/*',
  '//',
  '\n',
  ' ',
  '(',
  '}',
  '[',
  ';',
  '.',
  '_',
  '$',
  '=>',
  '<a',
  '@',
  '#',
  '⇒',
];
const KEYWORDS = ['this', 'type', 'def', 'end', 'using', 'with', 'given', 'package'];

const anywhere = fc.noBias(fc.nat());
/** Negative ones count from the end, where a jar has its directory. */
const position = fc.oneof({ weight: 4, arbitrary: anywhere }, fc.integer({ min: -400, max: 60 }));
const length = fc.integer({ min: 1, max: 24 });
const bytes = fc.oneof(
  fc.array(fc.noBias(fc.nat(0xff)), { minLength: 1, maxLength: 2 }),
  fc.array(fc.constantFrom(0, 0x7f, 0x80, 0xff), { minLength: 1, maxLength: 8 }),
  fc.constantFrom(...SYNTAX, ...KEYWORDS).map((text) => [...Buffer.from(text)]),
);

const kind = <Kind extends Damage['kind']>(name: Kind): fc.Arbitrary<Kind> => fc.constant(name);

/** Most keep the length. The others shift all that follows, which a reader mostly notices at once. */
const damage: fc.Arbitrary<Damage> = fc.oneof(
  { weight: 8, arbitrary: fc.record({ kind: kind('write'), at: position, bytes }) },
  { weight: 8, arbitrary: fc.record({ kind: kind('add'), at: position, amount: fc.integer({ min: -8, max: 8 }) }) },
  { weight: 3, arbitrary: fc.record({ kind: kind('copy'), at: position, from: anywhere, length }) },
  fc.record({ kind: kind('insert'), at: position, bytes }),
  fc.record({ kind: kind('remove'), at: position, length }),
  fc.record({ kind: kind('cut'), at: position }),
);

export const damages: fc.Arbitrary<Damage[]> = fc.array(damage, { minLength: 1, maxLength: 4 });

export function damaged(original: Uint8Array, all: readonly Damage[]): Buffer {
  return all.reduce(withDamage, Buffer.from(original));
}

function withDamage(file: Buffer, each: Damage): Buffer {
  if (file.length === 0) return file;
  const at = ((each.at % file.length) + file.length) % file.length;
  switch (each.kind) {
    case 'write':
      Buffer.from(each.bytes).copy(file, at);
      return file;
    case 'add':
      file[at] = file.readUInt8(at) + each.amount;
      return file;
    case 'copy': {
      const from = each.from % file.length;
      file.copy(file, at, from, Math.min(from + each.length, file.length));
      return file;
    }
    case 'insert':
      return Buffer.concat([file.subarray(0, at), Buffer.from(each.bytes), file.subarray(at)]);
    case 'remove':
      return Buffer.concat([file.subarray(0, at), file.subarray(at + each.length)]);
    case 'cut':
      return file.subarray(0, at);
  }
}

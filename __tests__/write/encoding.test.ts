import fc from 'fast-check';
import { canEncode, decode, encode } from '../../src/fix/write/encoding';

const TEXT = 'object Café { val price = "5 €" }\r\n';

test.each([
  ['utf-8', false, Buffer.from(TEXT)],
  ['utf-8', true, Buffer.from(`\ufeff${TEXT}`)],
  ['utf-16le', true, Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['utf-16le', false, Buffer.from(TEXT, 'utf16le')],
  ['utf-16be', true, Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['utf-16be', false, Buffer.from(TEXT, 'utf16le').swap16()],
  ['windows-1252', false, Buffer.from(TEXT.replace('€', '\x80'), 'latin1')],
])('%s, with a mark: %s', (charset, byteOrderMark, bytes) => {
  const { text, encoding } = decode(bytes);
  expect({ text, encoding }).toEqual({ text: TEXT, encoding: { charset, byteOrderMark } });
  expect(encode(text, encoding)).toEqual(bytes);
});

test('whatever is read is written back byte for byte', () => {
  const marks = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
  let read = 0;
  fc.assert(
    fc.property(marks, fc.uint8Array({ min: 9, maxLength: 12 }), (mark, body) => {
      const bytes = Buffer.from([...mark, ...body]);
      let decoded;
      try {
        decoded = decode(bytes);
      } catch (error) {
        return expect(error.name).toBe('ScalaOverloadsError');
      }
      read++;
      expect(encode(decoded.text, decoded.encoding)).toEqual(bytes);
    }),
    { seed: 1, numRuns: 1000 },
  );
  expect(read).toBeGreaterThan(300);
});

test.each([
  ['a class file', Buffer.from([0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 0x34])],
  ['zeros', Buffer.alloc(64)],
  ['text that ends in zeros', Buffer.from('object A\n\0\0\0\0')],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0])],
])('refuses %s', (_, bytes) => expect(() => decode(bytes)).toThrow('binary data'));

test.each(["val nul = '\0'", '// \0 is NUL', '/**\n * \0 is NUL\n */'])('the zero in %j is no binary data', (text) => {
  expect(decode(Buffer.from(text)).text).toBe(text);
});

test('refuses to save what the encoding lacks', () => {
  const latin = { charset: 'windows-1252', byteOrderMark: false } as const;
  expect([canEncode('é€', latin), canEncode('λ', latin)]).toEqual([true, false]);
  expect(() => encode('λ', latin)).toThrow('cannot be saved');
});

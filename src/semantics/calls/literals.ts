// The numeric literals that take the type which is expected of them (Scala specification 6.26.1; Scala 3 reference,
// "Numeric Literals").
import { type Expression, textOf } from '../../model/expression';
import type { Type } from '../../model/types';
import type { View } from '../project';
import { standardNameOf } from '../standard/types';

const RANGES: Readonly<Record<string, readonly [number, number]>> = {
  'scala.Byte': [-128, 127],
  'scala.Short': [-32768, 32767],
  'scala.Char': [0, 65535],
};

function valueOf(literal: Expression): number {
  const [, hexadecimal, character] = /^'(?:\\u+(\w{4})|(.+))'$/.exec(textOf(literal)) ?? [];
  // Any other escape stands for a small number, as its backslash does.
  if (hexadecimal ?? character) return character?.charCodeAt(0) ?? Number(`0x${hexadecimal}`);
  const text = textOf(literal).replace(/[\s_]/g, '');
  // A hexadecimal literal may spell a negative number, as `0xffffffff` does.
  return (text.startsWith('-') ? -Number(text.slice(1)) : Number(text)) | 0;
}

export function narrowsTo(view: View, literal: Expression, wanted: Type): boolean {
  if (literal.kind !== 'literal') return false;
  const name = standardNameOf(wanted);
  if (literal.className === 'Double')
    return view.version === '3' && name === 'scala.Float' && !/d$/i.test(textOf(literal));
  const range = literal.className === 'Int' || literal.className === 'Char' ? RANGES[name] : undefined;
  return !!range && range[0] <= valueOf(literal) && valueOf(literal) <= range[1];
}

// The types of constants.
import type { LibraryType } from '../declarations';
import { applied, memberOf } from './known-types';
import { Tag } from './tags';
import type { Tree, Trees } from './trees';

/** A constant that has no literal type gets its class. `undefined` for a tree that is no constant. */
export function constantType(trees: Trees, tree: Tree): LibraryType | undefined {
  const value = (): bigint => trees.cursor(tree.start + 1, tree.end).signed();
  switch (tree.tag) {
    case Tag.UnitConstant:
      return memberOf('scala', 'Unit');
    case Tag.NullConstant:
      return memberOf('scala', 'Null');
    case Tag.ByteConstant:
      return memberOf('scala', 'Byte');
    case Tag.ShortConstant:
      return memberOf('scala', 'Short');
    case Tag.ClassConstant:
      return applied(memberOf('java.lang', 'Class'), [{ kind: 'wildcard' }]);
    case Tag.FalseConstant:
      return literal('false');
    case Tag.TrueConstant:
      return literal('true');
    case Tag.CharConstant:
      return literal(`'${escaped(String.fromCharCode(tree.number))}'`);
    case Tag.StringConstant: {
      const { kind, text } = trees.nameOf(tree);
      return kind === 'plain' ? literal(`"${escaped(text)}"`) : memberOf('java.lang', 'String');
    }
    case Tag.IntConstant:
      return literal(String(BigInt.asIntN(32, value())));
    case Tag.LongConstant:
      return literal(`${value()}L`);
    case Tag.FloatConstant:
      return fraction(new Float32Array(Int32Array.of(Number(value())).buffer)[0], 'Float');
    case Tag.DoubleConstant:
      return fraction(new Float64Array(BigInt64Array.of(value()).buffer)[0], 'Double');
    default:
      return undefined;
  }
}

const literal = (text: string): LibraryType => ({ kind: 'literal', text });

function fraction(value: number | undefined, className: 'Float' | 'Double'): LibraryType {
  if (!Number.isFinite(value)) return memberOf('scala', className);
  return literal(`${Object.is(value, -0) ? '-0' : value}${className === 'Float' ? 'f' : 'd'}`);
}

function escaped(text: string): string {
  return text.replace(/[^ -~]|["'\\]/g, (letter) =>
    `"'\\`.includes(letter) ? `\\${letter}` : `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

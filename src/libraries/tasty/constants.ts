// The types of constants.
import { floatingLiteral, literal, quotedLiteral } from '../constants';
import { type LibraryType, packageMember } from '../declarations';
import { applied } from './known-types';
import { Tag } from './tags';
import type { Tree, Trees } from './trees';

/** A constant that has no literal type gets its class. `undefined` for a tree that is no constant. */
export function constantType(trees: Trees, tree: Tree): LibraryType | undefined {
  const value = (): bigint => trees.cursor(tree.start + 1, tree.end).signed();
  switch (tree.tag) {
    case Tag.UnitConstant:
      return packageMember('scala', 'Unit');
    case Tag.NullConstant:
      return packageMember('scala', 'Null');
    case Tag.ByteConstant:
      return packageMember('scala', 'Byte');
    case Tag.ShortConstant:
      return packageMember('scala', 'Short');
    case Tag.ClassConstant:
      return applied(packageMember('java.lang', 'Class'), [{ kind: 'wildcard' }]);
    case Tag.FalseConstant:
      return literal('false');
    case Tag.TrueConstant:
      return literal('true');
    case Tag.CharConstant:
      return quotedLiteral(String.fromCharCode(tree.number), "'");
    case Tag.StringConstant: {
      const { kind, text } = trees.nameOf(tree);
      return kind === 'plain' ? quotedLiteral(text, '"') : packageMember('java.lang', 'String');
    }
    case Tag.IntConstant:
      return literal(String(BigInt.asIntN(32, value())));
    case Tag.LongConstant:
      return literal(`${value()}L`);
    case Tag.FloatConstant:
      return floatingLiteral(new Float32Array(Int32Array.of(Number(value())).buffer)[0] ?? NaN, 'Float');
    case Tag.DoubleConstant:
      return floatingLiteral(new Float64Array(BigInt64Array.of(value()).buffer)[0] ?? NaN, 'Double');
    default:
      return undefined;
  }
}

// What can be written after an expression to give it another type.
import { type Expression, textOf } from '../../src/model/expression';
import type { Type } from '../../src/model/types';
import { standardNameOf } from '../../src/semantics';

const LITERAL_ENDINGS: Readonly<Record<string, string>> = {
  'scala.Long': 'L',
  'scala.Float': 'f',
  'scala.Double': '.0',
};
/** Without `-0`, which is zero, as `-0.0` is not. */
const DECIMAL = /^(?:0|-?[1-9][\d_]*)$/;

/** What makes a literal of a wider type out of a whole number: the `L` of `1L`. */
export function literalEnding(value: Expression, wanted: Type): string | undefined {
  return value.kind === 'literal' && DECIMAL.test(textOf(value)) ? LITERAL_ENDINGS[standardNameOf(wanted)] : undefined;
}

/** Whether a dot or a colon after it would be about all of it. For a colon, that holds with `takesOperators` too. */
export function isOperand(value: Expression, takesOperators: boolean = false): boolean {
  if (value.kind === 'call')
    return !['colon', 'implied'].includes(value.list.style) && isOperand(value.callee, takesOperators);
  if (value.kind === 'typeApplication') return isOperand(value.callee, takesOperators);
  if (value.kind === 'select') return value.notation === 'dot' || (takesOperators && value.notation !== 'implied');
  if (value.kind === 'literal') return takesOperators || !textOf(value).startsWith('-');
  if (value.kind === 'block') return textOf(value).startsWith('{');
  return value.kind === 'compound' ? value.role === 'string' : ['name', 'new', 'parens'].includes(value.kind);
}

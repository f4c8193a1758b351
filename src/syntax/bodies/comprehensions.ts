// A `for` as the calls that it stands for.
import type { ArgumentList, Expression, Pattern } from '../../model/expression';
import type { Span } from '../../model/source';
import type { OperandParser } from './operand-parser';

/** A guard has no pattern. `sign` is the `<-` or the `=`. */
export interface Enumerator {
  readonly kind: 'generator' | 'value' | 'guard';
  readonly pattern: Pattern | undefined;
  readonly sign: Span;
  readonly value: Expression;
}

export function impliedList({ start, end }: Span, values: readonly Expression[]): ArgumentList {
  const args = values.map((value) => ({ start: value.start, end: value.end, name: undefined, value, spliced: false }));
  return { start, end, style: 'implied', using: false, args };
}

/** Guards and values change no type but in rare cases, so they become a block and a `match` inside the function. */
export function desugared(
  parser: OperandParser,
  enumerators: readonly Enumerator[],
  body: Expression,
  yields: boolean,
  whole?: Span,
  index: number = 0,
): Expression {
  const [first, ...rest] = enumerators.slice(index);
  if (!first) return body;
  const { kind, pattern, sign, value } = first;
  const inner = desugared(parser, enumerators, body, yields, undefined, index + 1);
  const span = whole ?? { start: (pattern ?? value).start, end: body.end };
  if (!pattern) return parser.node('block', span, { statements: [value, inner] });
  // Values that follow each other are the `val`s of one block, so each is in scope in all of them, its own too.
  const opener = enumerators.slice(0, index + 1).findLast((each) => each.kind !== 'value') ?? first;
  const extent = { start: opener.value.end, end: body.end };
  const clauses = [{ pattern, guard: undefined, body: inner, extent, isEnumerator: true }];
  if (kind === 'value') return parser.node('match', span, { scrutinee: value, clauses });
  const name = !yields ? 'foreach' : rest.some((each) => each.kind === 'generator') ? 'flatMap' : 'map';
  const callee = parser.node('select', value, { target: value, name, nameSpan: sign, notation: 'implied' });
  const literal = parser.node('match', extent, { scrutinee: undefined, clauses });
  return parser.node('call', span, { callee, list: impliedList(extent, [literal]) });
}

import { parseExpression } from '../../src/syntax/trees/expressions';
import { precedenceOf } from '../../src/syntax/operators';

function show(expression) {
  const { kind, name, className, target, callee, args, results, elements } = expression;
  if (kind === 'select') return `${show(target)}.${name}`;
  if (kind === 'call') return `${show(callee)}(${args.map(show).join(', ')})`;
  const parts = results ?? elements;
  return parts ? `${kind}(${parts.map(show).join(', ')})` : (name ?? className ?? kind);
}

test.each([
  ['a.b.c', 'a.b.c'],
  ['a + b * 2L', 'a.+(b.*(Long))'],
  ['a :: b :: c', 'c.::(b).::(a)'],
  ['!(a)', 'a.unary_!'],
  ['f(1)("a", _)', 'f(Int)(String, placeholder)'],
  ['(1.0, true)', 'tuple(Double, Boolean)'],
  ['if (c) a', 'branches(a, Unit)'],
  ['a match { case 1 => b; case _ => c; d }', 'branches(b, d)'],
  ['{ val a = 1; a }', 'branches(a)'],
  ['(x: Int) => x', 'lambda'],
  ['f(', 'other'],
])('reads %j', (code, expected) => {
  expect(show(parseExpression(`  ${code}`, { start: 2, end: code.length + 2 }))).toBe(expected);
});

test('operators bind by their first character, and assignments least', () => {
  const weakestFirst = ['+=', 'max', '||', '^', '&&', '==', '<=', '::', '+', '*', '~>'];
  expect(weakestFirst.map(precedenceOf)).toEqual(weakestFirst.map((_, index) => index));
});

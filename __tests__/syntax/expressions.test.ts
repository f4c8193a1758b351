import { precedenceOf } from '../../src/syntax/operators';
import { BadInput } from '../../src/model/bad-input';
import { childrenOf, outcomesOf, subpatternsOf, textOf } from '../../src/model/expression';
import { codeOf } from '../../src/syntax/bodies/code';
import { fileAround } from './support';

const statementsOf = (code, versions?) => codeOf(fileAround(code, versions).root.children[0]).body.statements;
const read = (code, versions?) => statementsOf(code, versions).map(show).join('; ');

function show(expression) {
  const { kind, name, className, target, callee, list, role } = expression;
  const parts = childrenOf(expression).map(show);
  switch (kind) {
    case 'select':
      return `${show(target)}.${name}`;
    case 'call':
      return `${show(callee)}(${parts.slice(1).join(', ')})`;
    case 'parens':
      return list.args.length === 1 ? parts[0] : `tuple(${parts.join(', ')})`;
    case 'block':
      return `{${parts.join('; ')}}`;
    case 'placeholder':
      return '_';
    case 'lambda':
      return `[${expression.parameters.map(showParameter).join(', ')} => ${parts[0]}]`;
    case 'match':
      return `${expression.scrutinee ? `${parts[0]} match ` : ''}[${expression.clauses.map(showClause).join(' | ')}]`;
    default:
      return parts.length > 0 ? `${role ?? kind}(${parts.join(', ')})` : (name ?? className ?? role ?? kind);
  }
}

const showParameter = ({ name, type }) => name.text + (type ? `: ${type.text}` : '');
const showClause = ({ pattern, guard, body }) =>
  `${showPattern(pattern)}${guard ? ` if ${show(guard)}` : ''} => ${show(body)}`;

function showPattern(pattern) {
  const { kind, name, path, type } = pattern;
  const parts = subpatternsOf(pattern).map(showPattern);
  if (kind === 'variable') return [name.text, ...parts].join(' @ ');
  if (kind === 'typed') return `typed(${type.text})`;
  if (kind === 'stable') return `stable(${show(path)})`;
  return path || parts.length > 0 ? `${path ? show(path) : kind}(${parts.join(', ')})` : kind;
}

describe.each([
  [
    'operands',
    [
      ['a.b.c', 'a.b.c'],
      ['f(1)("a", _)', '[_ => f(Int)(String, _)]'],
      ['(1.0, true)', 'tuple(Double, Boolean)'],
      ["f(1f, 0xFF, 1e3, 'c', null)", 'f(Float, Int, Double, Char, Null)'],
      ['s"$a ${b.c}"', 'string(a, {b.c})'],
      ['f[A](b)', 'typeApplication(f)(b)'],
      ['new A(b).c', 'new(b).c'],
      ['f _', 'eta(f)'],
      ['a(b) = c', 'a.update(b, c)'],
      ['a.b = c', 'assignment(a.b, c)'],
    ],
  ],
  [
    'infix operators',
    [
      ['a + b * 2L', 'a.+(b.*(Long))'],
      ['a * b + c', 'a.*(b).+(c)'],
      ['(a + b) * c', 'a.+(b).*(c)'],
      ['a - b - c', 'a.-(b).-(c)'],
      ['a :: b :: c', 'c.::(b).::(a)'],
      ['a + b :: c', 'c.::(a.+(b))'],
      ['(a, b) :: c', 'c.::(tuple(a, b))'],
      ['a || b && c == d', 'a.||(b.&&(c.==(d)))'],
      ['a max b + c', 'a.max(b.+(c))'],
      ['a += b max c', 'a.+=(b.max(c))'],
      ['a <= b || c', 'a.<=(b).||(c)'],
      ['a f (b, c)', 'a.f(b, c)'],
      ['a f b g', 'a.f(b).g'],
      ['a +\n  b', 'a.+(b)'],
    ],
  ],
  [
    'prefix operators',
    [
      ['!(a)', 'a.unary_!'],
      ['-x', 'x.unary_-'],
      ['-x.y * z', 'x.y.unary_-.*(z)'],
      ['a - -b', 'a.-(b.unary_-)'],
      ['~f(a)', 'f(a).unary_~'],
      ['-1.abs', 'Int.abs'],
    ],
  ],
  [
    'control structures',
    [
      ['if (c) a', 'if(c, a)'],
      ['if (c) a; else if (d) b else e', 'if(c, a, if(d, b, e))'],
      ['a match { case 1 => b; case _ => c; d }', 'a match [other => b | other => {c; d}]'],
      ['{ val a = 1; a }', '{definition; a}'],
      ['try a catch { case e => b } finally c', 'try(a, {[e => b]}, c)'],
      ['while (a) b', 'loop(a, b)'],
      ['throw a', 'throw(a)'],
    ],
  ],
  [
    'functions and placeholders',
    [
      ['(x: Int) => x', '[x: Int => x]'],
      ['f(x => y => x)', 'f([x => [y => x]])'],
      ['f { x => a; b }', 'f({[x => {a; b}]})'],
      ['f(_)', '[_ => f(_)]'],
      ['f(_ + _)', 'f([_, _ => _.+(_)])'],
      ['f(g(_))', 'f([_ => g(_)])'],
      ['f(_.a, _)', '[_ => f([_ => _.a], _)]'],
      ['f(_: Int)', '[_: Int => f(ascription(_))]'],
      ['f((_: Int) + a)', 'f([_: Int => ascription(_).+(a)])'],
      ['f(a = _)', '[_ => f(_)]'],
    ],
  ],
  [
    'a `for`',
    [
      ['for (x <- a) b', 'a.foreach([x => b])'],
      ['for (x <- a) yield b', 'a.map([x => b])'],
      ['for (x <- a; (y, z) <- b) yield c', 'a.flatMap([x => b.map([tuple(y, z) => c])])'],
      ['for (x <- a; y <- b) c', 'a.foreach([x => b.foreach([y => c])])'],
      ['for { x <- a if b; y = c } yield d', 'a.map([x => {b; c match [y => d]}])'],
    ],
  ],
  [
    'indentation',
    [
      ['if a then\n  b\n  c\nelse\n  d\ne', 'if(a, {b; c}, d); e'],
      ['if a then\n  if b then c\nelse d', 'if(a, if(b, c), d)'],
      ['if (a) || b then c else d', 'if(a.||(b), c, d)'],
      ['while a do\n  b\n  c\nend while\nd', 'loop(a, {b; c}); d'],
      ['a match\n  case x =>\n    b\n    c\n  case y => d\ne', 'a match [x => {b; c} | y => d]; e'],
      ['try\n  a\n  b\ncatch\n  case e => c\nfinally\n  d', 'try({a; b}, [e => c], d)'],
      ['for\n  x <- a\n  y <- b\nyield\n  c\n  d\ne', 'a.flatMap([x => b.map([y => {c; d}])]); e'],
      ['f(a):\n  b\n  c\nd', 'f(a)({b; c}); d'],
      ['a.map: x =>\n    b\n  .filter: y =>\n    c', 'a.map([x => b]).filter([y => c])'],
      ['a.collect:\n  case x => b', 'a.collect([x => b])'],
      ['a\n  + b\n  * c', 'a.+(b.*(c))'],
    ],
  ],
])('reads %s', (_, rows) => {
  test.each(rows)('%j', (code, expected) => expect(read(code)).toBe(expected));
});

test.each([
  ['x', 'x'],
  ['X', 'stable(X)'],
  ['`x`', 'stable(x)'],
  ['a.b', 'stable(a.b)'],
  ['x: List[A]', 'x @ typed(List[A])'],
  ['_: A', 'typed(A)'],
  ['x @ Some(y)', 'x @ Some(y)'],
  ['(x, (y, _))', 'tuple(x, tuple(y, other))'],
  ['x :: y :: Nil', '::(x, ::(y, stable(Nil)))'],
  ['x :+ y :+ z', ':+(:+(x, y), z)'],
  ['Seq(x, y @ _*)', 'Seq(x, y @ rest)'],
  ['Seq(x, y*)', 'Seq(x, y @ rest)'],
  ['A | B', 'other(stable(A), stable(B))'],
  ['s"$x=${y}"', 'other(x, y)'],
  ['x if x > y', 'x if x.>(y)'],
])('reads the pattern %j', (pattern, expected) => {
  expect(read(`a match { case ${pattern} => b }`)).toBe(`a match [${expected} => b]`);
});

test.each([
  ['if (c) a else b', ['a', 'b']],
  ['if (c) a', ['if (c) a']],
  ['a match { case 1 => b; case _ => c; d }', ['b', 'd']],
  ['{ val a = 1; a }', ['a']],
  ['try a catch { case _ => b } finally c', ['a', 'b']],
])('the outcomes of %j are %j', (code, expected) => {
  expect(outcomesOf(statementsOf(code)[0]).map(textOf)).toEqual(expected);
});

test('a block on the next line is an argument on Scala 2, and on Scala 3 only if it is indented', () => {
  expect(read('f\n{ a }', ['2.13'])).toBe('f({a})');
  expect(read('f\n{ a }', ['3'])).toBe('f; {a}');
  expect(read('f\n  { a }', ['3'])).toBe('f({a})');
});

test('what is no Scala has no type, and the rest is still read', () => {
  expect(read('f(=> a); g(b)')).toBe('f(other(other, other, a)); g(b)');
});

test('a bracket that is never closed is bad input', () => {
  expect(() => read('f(')).toThrow(BadInput);
});

test('operators bind by their first character, and assignments least', () => {
  const weakestFirst = ['+=', 'max', '||', '^', '&&', '==', '<=', '::', '+', '*', '~>'];
  expect(weakestFirst.map(precedenceOf)).toEqual(weakestFirst.map((_, index) => index));
});

test.each([
  ['~==', true],
  ['+=', true],
  ['<<=', true],
  ['<=', false],
  ['!=', false],
  ['===', false],
  ['value_=', false],
])('whether %s binds as loosely as an assignment is %s', (operator, isAssignment) => {
  expect(precedenceOf(operator) === 0).toBe(isAssignment);
});

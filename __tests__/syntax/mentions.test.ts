import { tokenize } from '../../src/syntax/tokens/lexer';
import { isInPattern, readMention, tokensNamed } from '../../src/syntax/bodies/mentions';
import { namesType, standsAlone } from '../../src/syntax/bodies/term-names';

function ask(question, code, name = 'f') {
  const tokens = tokenize(code);
  return question(tokens, tokensNamed(tokens, name)[0]);
}

function read(code, name) {
  const mention = ask(readMention, code, name);
  const textOf = (span) => span && code.slice(span.start, span.end);
  return (
    mention && {
      role: mention.role,
      receiver: textOf(mention.receiver),
      lists: mention.lists.map(({ args }) =>
        args.map(({ name, value, spliced }) => `${name ? `${name.text}:` : ''}${textOf(value)}${spliced ? '…' : ''}`),
      ),
      eta: mention.eta !== undefined,
    }
  );
}

test.each([
  ['a.b(1).f[Int](x = 1, ys: _*)(2)', { receiver: 'a.b(1)', lists: [['x:1', 'ys…'], ['2']] }],
  ['f(ys*)(using order)', { receiver: undefined, lists: [['ys…'], ['order']] }],
  ['new Box(1).f { 2 }', { receiver: 'new Box(1)', lists: [['{ 2 }']] }],
  ['if (c) (a).f(1)', { receiver: '(a)' }],
  ['a + b f c * d', { receiver: 'a + b', lists: [['c * d']] }],
  ['a f (1, 2)', { receiver: 'a', lists: [['1', '2']] }],
  ['f:\n  1\n2', { lists: [['1']] }],
  ['f\n(1)', { lists: [] }],
  ['s"$f(1)"', { lists: [] }],
  ['a.f _', { eta: true }],
  ['new p.f(1) { }', { role: 'creation', receiver: 'p', lists: [['1']] }],
])('reads the mention in %j', (code, expected) => expect(read(code)).toMatchObject(expected));

test('a right-associative operator is a member of its right operand', () => {
  expect(read('a :: b :: c', '::')).toMatchObject({ receiver: 'b :: c', lists: [['a']] });
});

test.each(['def f(x: Int)', 'g(f = 1)', 'def g(f: Int)'])('%j has no mention', (code) =>
  expect(read(code)).toBeUndefined(),
);

test('finds a name in backquotes and splices, and not in words, strings or comments', () => {
  expect(tokensNamed(tokenize('`f` + ff + "f" + s"$f f" + f"$a" /* f */'), 'f')).toHaveLength(2);
});

test.each([
  ['{ case g(a, f(b)) => 1 }', true],
  ['val f(a) = b', true],
  ['{ case a if f(a) => 1 }', false],
  ['val a = f(b)', false],
])('whether %j has it in a pattern', (code, expected) => expect(ask(isInPattern, code)).toBe(expected));

test.each([
  ['g(f)', true],
  ['s"$a$f"', true],
  ['a.f', false],
  ['g(f = 1)', false],
  ['a f b', false],
])('whether the name stands alone in %j', (code, expected) => expect(ask(standsAlone, code)).toBe(expected));

test.each([
  ['g[A, F]', 'yes'],
  ['(a: (B, F))', 'yes'],
  ['new F', 'yes'],
  ['(a: F.Out)', 'no'],
  ['g(a: B)(F)', 'no'],
  ['val a: B = F', 'no'],
  ['{ case a: B => F }', 'maybe'],
])('whether %j names a type', (code, expected) => expect(ask(namesType, code, 'F')).toBe(expected));

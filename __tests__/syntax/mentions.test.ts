import { callNamedAt } from '../../src/syntax/bodies/calls';
import { isInPattern, nameAt } from '../../src/syntax/bodies/code';
import { tokensNamed } from '../../src/syntax/bodies/mentions';
import { tokenize } from '../../src/syntax/tokens/lexer';
import { fileAround } from './support';

/** Asks about the first place that spells the name. */
function ask(question, code, name = 'f') {
  const file = fileAround(code);
  const tokens = tokenize(file.text);
  return question(file, tokens.start(tokensNamed(tokens, name)[0]));
}

function read(code, name?) {
  const call = ask(callNamedAt, code, name);
  const textOf = (span) => span && call.file.text.slice(span.start, span.end);
  return (
    call && {
      kind: call.head.kind,
      type: call.head.type?.text,
      receiver: textOf(call.receiver),
      lists: call.lists.map(({ args }) =>
        args.map(({ name, value, spliced }) => `${name ? `${name.text}:` : ''}${textOf(value)}${spliced ? '…' : ''}`),
      ),
      eta: call.eta !== undefined,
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
  ['new p.f(1) { }', { kind: 'new', type: 'p.f', lists: [['1']] }],
  ['(a.f(1))(2)', { receiver: 'a', lists: [['1'], ['2']] }],
  ['class C extends f(1)(2)', { kind: 'new', lists: [['1'], ['2']] }],
  ['def g(a: Int = f(1)) = a', { lists: [['1']] }],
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
])('whether %j has it in a pattern', (code, expected) => expect(isInPattern(ask(nameAt, code))).toBe(expected));

test.each([
  ['g(f)', true],
  ['s"$a$f"', true],
  ['a.f', false],
  ['g(f = 1)', false],
  ['a f b', false],
])('whether the name stands alone in %j', (code, expected) =>
  expect(ask(nameAt, code)?.kind === 'name').toBe(expected),
);

test.each([
  ['g[A, F]', undefined],
  ['(a: (B, F))', undefined],
  ['(a: F.Out)', undefined],
  ['new F', 'new'],
  ['g(a: B)(F)', 'name'],
  ['val a: B = F', 'name'],
  ['{ case a: B => F }', 'name'],
])('a type is no expression in %j', (code, kind) => expect(ask(nameAt, code, 'F')?.kind).toBe(kind));

import { BadInput } from '../../src/model/bad-input';
import { spell } from '../../src/syntax/tokens/characters';
import { commentsIn, tokenize } from '../../src/syntax/tokens/lexer';
import { Token } from '../../src/syntax/tokens';

function eachToken(text, describe) {
  const tokens = tokenize(text);
  return Array.from({ length: tokens.count }, (_, at) => describe(tokens, at));
}

test.each([
  ['a_+ b_c+d x_= _*', 'a_+ | b_c | + | d | x_= | _ | *'],
  ['1.5e-3f 0xFFL 1_000 .5 1.max', '1.5e-3f | 0xFFL | 1_000 | .5 | 1 | . | max'],
  [String.raw`'(' '\'' '\u0041' '"' 'sym '{ x }`, String.raw`'(' | '\'' | '\u0041' | '"' | ' | sym | ' | { | x | }`],
  [String.raw`"a\"{" """b"}"""" c`, String.raw`"a\"{" | """b"}"""" | c`],
  ['s"$a $$ ${ f("}") } $this"', 's" | a | { | f | ( | "}" | ) | } | this | "'],
  ['raw"\\" + a\n', 'raw" | " | + | a'],
  ['a /* b /* c */ d */ e // f\rg +/* h */ i', 'a | e | g | + | i'],
  ['`a b` 𝒜 → é', '`a b` | 𝒜 | → | é'],
  [`f(<a b={c} d="{">it's {{ {e}<!-- { --><g/></a>)`, 'f | ( | < | { | c | } | { | e | } | > | )'],
  ['a <b && c', 'a | < | b | && | c'],
  ['#!/usr/bin/env scala "\na', 'a'],
])('the tokens of %j', (text, expected) => {
  expect(eachToken(text, (tokens, at) => tokens.spelling(at)).join(' | ')).toBe(expected);
});

test('keywords are told from names that resemble them', () => {
  expect(eachToken("def defs `def` => ⇒ ==> 'def", (tokens, at) => Token[tokens.kind(at)]).join(' ')).toBe(
    'Def Identifier Identifier Arrow Arrow Operator Quote Identifier',
  );
});

test('a token knows whether it starts a line, and how its line is indented', () => {
  const layout = (tokens, at) => `${tokens.indent(at)}/${tokens.lineIndent(at)}`;
  expect(eachToken('a b\r\n  c d\n\n\te /*\n   */ f', layout).join(' ')).toBe('0/0 -1/0 2/2 -1/2 1/1 3/3');
});

test('brackets know their partners, and kept tokens outlive the next call', () => {
  const tokens = tokenize('f(a[b], { c })').keep();
  tokenize('x y z');
  expect(tokens.items(1).map((item) => tokens.snippet(...item).text)).toEqual(['a[b]', '{ c }']);
});

test('comments are found in code alone, and once', () => {
  const text = 'a /* one */ "// no" s"${ b /* two */ }" <c { /* three */ } // four';
  const comments = commentsIn(text).map(({ start, end }) => text.slice(start, end));
  expect(comments).toEqual(['/* one */', '/* two */', '/* three */', '// four']);
});

test.each([
  ['a /* /* */', 'a comment is never closed', 2],
  ['a "b\n"', 'a string is never closed', 2],
  ['a """b"', 'a string is never closed', 2],
  ['s"${ a ', 'this `{` is never closed', 3],
  ['a `b\n`', 'a backquote is never closed', 2],
  ['f(a', 'this `(` is never closed', 1],
  ['f(a]', 'this `]` does not match an opening bracket', 3],
  ['a\n<<<<<<< HEAD\n', 'it has a merge conflict marker', 2],
])('%j is bad input', (text, message, offset) => {
  expect(() => tokenize(text)).toThrow(BadInput);
  expect(() => tokenize(text)).toThrow(expect.objectContaining({ message, offset }));
});

test('a name is spelt in backquotes only if some version needs them', () => {
  expect(['a', 'a_+', '::', 'end', 'type', 'given', 'a b', 'a+', '=>'].map(spell).join(' ')).toBe(
    'a a_+ :: end `type` `given` `a b` `a+` `=>`',
  );
});

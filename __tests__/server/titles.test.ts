import { titleOf } from '../../src/server/actions/titles';

const MERGES = 'merges 2 overloads of `total` into one method that takes an instance of `CanTotal`';

test.each([
  ['typeclass', MERGES, ''],
  ['typeclass', MERGES, ', renames 2 overrides and mends a call'],
  ['typeclass', MERGES, ' and mends a call'],
  [
    'target-name',
    'adds `@targetName` to `f(a: Int)` and `f(b: Long)`',
    ', and to 1 more in the same override families',
  ],
  [
    'rename',
    'renames `to` to `from` and `from` to `to`',
    ', here and in an override below it; every call does what it did',
  ],
] as const)('a title of %s ends with what is done to the method', (form, change, rest) => {
  expect(titleOf(form, change + rest)).toBe(`${form}: ${change}`);
});

test('`reorder` says first that it changes behaviour', () => {
  expect(titleOf('reorder', 'puts the parameters in the order (from, renames ); this changes behaviour')).toBe(
    'reorder (changes behaviour): puts the parameters in the order (from, renames )',
  );
});

test('a long signature is cut between characters, and its quote is closed', () => {
  const title = titleOf('target-name', `adds \`@targetName\` to \`f(${'𝒳'.repeat(100)}: Int)\``);
  expect(title).toMatch(/^target-name: adds `@targetName` to `f\(𝒳+…`$/u);
  expect([...title]).toHaveLength(95);
});

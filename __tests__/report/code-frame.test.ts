import { CodeFrames } from '../../src/report/code-frame';
import { createColors } from '../../src/report/style';

const label = (file, line, column, endLine, endColumn, message) => ({
  file,
  line,
  column,
  endLine,
  endColumn,
  message,
});

function draw(texts, place, labels) {
  return new CodeFrames((file) => texts[file], createColors(false)).draw(place, labels, 1, String).join('\n');
}

test('shows all labels, across gaps, lines and files', () => {
  const texts = { 'A.scala': 'one\r\ntwo\rthree\n\n\n\ndef f(\n  x: Int)\n', 'B.scala': 'def g' };
  const primary = label('A.scala', 7, 5, 8, 10, 'here');
  const others = [
    label('B.scala', 1, 5, 1, 6, 'parent'),
    label('A.scala', 1, 1, 1, 4, 'a'),
    label('A.scala', 3, 1, 3, 6, 'b'),
  ];
  expect(draw(texts, primary, [...others, primary])).toBe(` --> A.scala:7:5
  |
1 | one
  | --- a
2 | two
3 | three
  | ----- b
...
7 | def f(
  |     ^^
8 |   x: Int)
  |   ^^^^^^^ here
  |
 ::: B.scala:1:5
  |
1 | def g
  |     - parent
  |`);
});

test('keeps the underline in place after tabs, wide characters and control characters', () => {
  const line = '\t/*🎉漢\x07*/ def f';
  const place = label('A.scala', 1, line.indexOf('def') + 1, 1, line.length + 1, 'here');
  expect(draw({ 'A.scala': line }, place, [place])).toContain(
    `1 |     /*🎉漢\\u0007*/ def f\n  | ${' '.repeat(19)}^^^^^ here`,
  );
});

test('cuts a very long line down to the part around the label', () => {
  const place = label('A.scala', 1, 5001, 1, 4 + 5000, 'here');
  const [, , code, underline] = draw({ 'A.scala': `${'a'.repeat(5000)}def${'b'.repeat(5000)}` }, place, [place]).split(
    '\n',
  );
  expect(code.length).toBeLessThan(300);
  expect(code.indexOf('def')).toBe(underline.indexOf('^^^ here'));
});

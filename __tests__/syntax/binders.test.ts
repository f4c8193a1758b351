import { binderAt, codeAt } from '../../src/syntax/bodies/code';
import { fileAround } from './support';

/** In the code, `IN` marks the places where `x` is bound, and `OUT` those where it is not. */
function misplacedMarks(code) {
  const file = fileAround(code);
  const isBound = (offset) => binderAt(file, 'x', offset) !== undefined;
  const marks = [...file.text.matchAll(/\b(?:IN|OUT)\b/g)];
  expect(marks).not.toEqual([]);
  return marks.filter((mark) => isBound(mark.index) !== (mark[0] === 'IN')).map(({ index }) => index);
}

describe.each([
  [
    'a lambda',
    [
      'f(x => IN, OUT)',
      'f(OUT, (y, x) => IN)(OUT)',
      'f { x: Int =>\n  IN\n  IN\n}\nOUT',
      'f { implicit x => IN; IN }',
      '{ val f = (x: Int) => IN; OUT }',
      '{\n  val f = (x: Int) => IN +\n  IN\n  OUT\n}',
      'val f = if (c) (x: Int) => IN else (y: Int) => OUT',
      'val f = (x: Int) => if (c) IN else IN\nOUT',
      'xs.map: x =>\n    IN\n    IN\n  .filter(OUT)',
      'if c then\n  xs.foreach: x =>\n    IN\nelse OUT',
      'f {\n  xs.map: x =>\n    IN\n  OUT\n}',
      'val f: Int => Int =\n  x =>\n  IN\nOUT',
      'xs.min(using (x, y) => IN)',
      'val f: a => x => b = OUT',
      'f { x => def g = IN; new T { val h = IN } }; OUT',
      'f(x ?=> IN, OUT)',
    ],
  ],
  [
    'a case clause',
    [
      'OUT match { case Some(x) if IN => IN; IN case _ => OUT }',
      'f { case x @ Pair(_, _) =>\nIN\ncase y => OUT }',
      'a match\n  case x =>\n    b match\n    case 1 => IN\n    case 2 => IN\n  case _ => OUT\nOUT',
      'f { case y =>\n  y match\n    case x => IN\n  OUT\n}',
      'f {\n  case x =>\n    y match\n      case 1 => IN\n      case 2 => IN\n    IN\n  case _ => OUT\n}',
      'try OUT catch case x: Error => IN finally OUT',
      'f { case `x` => OUT; case y: x => OUT }',
      'f { case _ :: x :: _ => IN; case Seq(_, x @ _*) => IN; case Seq(x*) => IN; case x.Y => OUT }',
      'f { case s"$x-$y" => IN; case x(y) => OUT }',
    ],
  ],
  [
    'a generator',
    [
      'for (x <- OUT; y <- IN if IN) IN; OUT',
      'for {\n  y <- OUT\n  x = if (IN) IN else IN\n  if IN\n} yield IN\nOUT',
      'for { y <- OUT; z = OUT; if OUT; w = IN; x = IN } IN',
      'for {\n  x <- if (OUT) OUT else OUT\n  if IN\n} yield IN\nOUT',
      'for\n  (x, y) <- OUT\n  z <- IN\nyield\n  IN\n  IN\nOUT',
      'for\n  y <-\n    val x = 1\n    OUT\ndo OUT',
      'for x <- for y <- OUT yield OUT yield IN',
      'if (c) for (x <- OUT) IN else OUT',
      'f(for (x <- OUT) yield IN, OUT)',
      'for case Some(x) <- OUT do IN',
    ],
  ],
])('the name of %s', (_, samples) => {
  test.each(samples)('has its extent in %j', (code) => expect(misplacedMarks(code)).toEqual([]));
});

test('a binder has the type that is written for it', () => {
  const file = fileAround('f((a: Map[K, V], b) => { case c: Int => 1 })');
  expect(codeAt(file, file.text.indexOf('f(')).binders.map(({ name, type }) => [name.text, type?.text])).toEqual([
    ['a', 'Map[K, V]'],
    ['b', undefined],
    ['c', 'Int'],
  ]);
});

test('the innermost binder of a name hides the others', () => {
  const file = fileAround('f((x: Outer) => g((x: Inner) => FIRST, SECOND))');
  const typeAt = (mark) => binderAt(file, 'x', file.text.indexOf(mark)).type.text;
  expect(['FIRST', 'SECOND'].map(typeAt)).toEqual(['Inner', 'Outer']);
});

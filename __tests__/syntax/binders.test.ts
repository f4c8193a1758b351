import { readBinders } from '../../src/syntax/bodies/binders';
import { tokenize } from '../../src/syntax/tokens/lexer';

/** In the code, `IN` marks the places where `x` is bound, and `OUT` those where it is not. */
function misplacedMarks(code) {
  const binders = readBinders(tokenize(code)).filter(({ name }) => name === 'x');
  const isBound = (offset) => binders.some(({ extent }) => extent.start <= offset && offset < extent.end);
  const marks = [...code.matchAll(/\b(?:IN|OUT)\b/g)];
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
    ],
  ],
  [
    'a generator',
    [
      'for (x <- OUT; y <- IN if IN) IN; OUT',
      'for {\n  y <- OUT\n  x = if (OUT) OUT else OUT\n  if IN\n} yield IN\nOUT',
      'for\n  (x, y) <- OUT\n  z <- IN\nyield\n  IN\n  IN\nOUT',
      'for\n  y <-\n    val x = 1\n    OUT\ndo OUT',
      'for x <- for y <- OUT yield OUT yield IN',
      'if (c) for (x <- OUT) IN else OUT',
      'f(for (x <- OUT) yield IN, OUT)',
    ],
  ],
])('the name of %s', (_, samples) => {
  test.each(samples)('has its extent in %j', (code) => expect(misplacedMarks(code)).toEqual([]));
});

test('a binder has the type that is written for it', () => {
  const binders = readBinders(tokenize('f((a: Map[K, V], b) => { case c: Int => 1 })'));
  expect(binders.map(({ name, type }) => [name, type?.text])).toEqual([
    ['a', 'Map[K, V]'],
    ['b', undefined],
    ['c', 'Int'],
  ]);
});

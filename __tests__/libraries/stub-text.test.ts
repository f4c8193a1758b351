import { stubFaults } from '../../scripts/compare-erasure/stub-faults';
import { stubText } from '../../src/libraries/stub-text';
import { headerOf } from '../../src/syntax/headers';
import { readOutline } from '../../src/syntax/outline';
import { parseType } from '../../src/syntax/trees/types';
import { resolveType } from '../../src/semantics/types/resolve-type';
import { open } from '../semantics/support';
import { sourceOf } from '../syntax/support';

const inPackage = (name) => ({ kind: 'package', name });
const named = (packageName, name) => ({ kind: 'member', prefix: inPackage(packageName), name });
const applied = (base, ...args) => ({ kind: 'applied', base, args });
const variable = (name) => ({ kind: 'parameter', name });
const declare = (name, more = {}) => ({ name, variance: '', parameters: [], ...more });
const parameter = (name, type, more = {}) => ({ name, type, isRepeated: false, hasDefault: false, ...more });
const list = (...parameters) => ({ keyword: '', parameters });
const [INT, UNKNOWN] = [named('scala', 'Int'), { kind: 'unknown' }];
const def = (name, more = {}) => ({
  kind: 'def',
  name,
  modifiers: [],
  typeParameters: [],
  lists: [],
  result: INT,
  ...more,
});
const alias = (name, more = {}) => ({ kind: 'type', name, modifiers: [], typeParameters: [], ...more });
const template = (name, more = {}) => ({
  kind: 'class',
  name,
  modifiers: [],
  typeParameters: [],
  parents: [],
  members: [],
  ...more,
});

/** The text, once the skimmer and the parsers have read it without a fault. */
function checked(...declarations) {
  const text = stubText(declarations);
  expect(stubFaults(declarations, readOutline(sourceOf(text, ['3']), 'library').root)).toEqual([]);
  return text;
}

const typeText = (type) => checked(def('f', { result: type })).slice('def f: '.length, -' = _'.length);

test.each([
  [named('cats.data', 'Chain'), '_root_.cats.data.Chain'],
  [named('scalaz', 'Id'), '_root_.scalaz.Id'],
  [named('java.util', 'List'), 'java.util.List'],
  [named('my-lib.type', '~>'), '_root_.`my-lib`.`type`.~>'],
  [named('', 'Loose'), 'Loose'],
  [{ kind: 'member', prefix: { kind: 'this', className: 'Outer' }, name: 'In' }, 'Outer.this.In'],
  [{ kind: 'singleton', path: { kind: 'term', prefix: inPackage('scala'), name: 'None' } }, 'scala.None.type'],
  [{ kind: 'projection', prefix: named('scala', '::'), name: '++' }, 'scala.:: # ++'],
  [
    { kind: 'union', parts: [{ kind: 'intersection', parts: [INT, INT] }, INT] },
    '(scala.Int with scala.Int) | scala.Int',
  ],
  [applied(named('scala', 'Function1'), { kind: 'byName', type: INT }, INT), '(=> scala.Int) => scala.Int'],
  [{ kind: 'lambda', parameters: [declare('+*')], body: variable('+*') }, '[T1] =>> T1'],
  [{ kind: 'literal', text: '-1L' }, '-1L'],
  [{ kind: 'literal', text: '"file://a"' }, '"file:\\u002f/a"'],
])('the type %j is %s', (type, text) => {
  expect(typeText(type)).toBe(text);
});

test('a refined member is unknown, and the others are not', () => {
  const text = typeText({ kind: 'intersection', parts: [named('', 'Key')], refines: ['Value', '+'] });
  const { view, file } = open('trait Key { type Value; type Other }', '3');
  const kindOf = (member) => resolveType(view, `(${text})#${member}`, { scope: file.root, offset: 0 }).kind;
  expect([kindOf('Value'), kindOf('Other')]).toEqual(['unknown', 'abstract']);
});

test('a wildcard keeps both bounds', () => {
  const text = typeText(applied(INT, { kind: 'wildcard', lower: named('scala', 'Null'), upper: INT }));
  const bounds = { lower: { path: ['scala', 'Null'] }, upper: { path: ['scala', 'Int'] } };
  expect(parseType(text)).toMatchObject({ args: [bounds] });
});

test('a type without a model is unknown, and leaves the type around it known', () => {
  expect(parseType(typeText(UNKNOWN))).toMatchObject({ kind: 'other', broken: false });
  const { view, file } = open('', '3');
  const text = typeText(applied(named('scala', 'Tuple2'), UNKNOWN, UNKNOWN));
  const pair = resolveType(view, text, { scope: file.root, offset: 0 });
  expect(pair).toMatchObject({ definition: { name: 'Tuple2' }, args: [{ kind: 'unknown' }, { kind: 'unknown' }] });
  expect(pair.args[0].text).not.toBe(pair.args[1].text);
});

test('no type parameter captures what was meant as something else', () => {
  const result = applied(named('scala', 'Tuple2'), variable('T1'), variable('?'));
  const renamed = template('A', {
    typeParameters: [declare('?')],
    members: [def('f', { typeParameters: [declare('T1')], result })],
  });
  expect(checked(renamed)).toBe('class A[T1] { def f[T2]: scala.Tuple2[T2, T1] = _ }');
  expect(checked(def('f', { typeParameters: [declare('Loose')], result: named('', 'Loose') }))).toContain(
    '`part 1 of ',
  );
  expect(checked(def('f', { result: variable('String') }))).toContain('`part 1 of ');
  const inner = template('B', { members: [alias('T'), def('f', { result: variable('T') })] });
  expect(checked(template('A', { typeParameters: [declare('T')], members: [inner] }))).toContain('`part 1 of ');
});

test('a class has its constructors, parents and self type', () => {
  const primary = def('this', {
    modifiers: ['private'],
    within: 'shop',
    lists: [list(parameter('n', INT, { hasDefault: true }))],
  });
  const higher = declare('F', { variance: '+', parameters: [declare('_')] });
  const parents = [named('java.lang', 'Object'), { kind: 'intersection', parts: [named('a', 'B')], refines: ['Out'] }];
  const members = [def('this', { lists: [list()] })];
  expect(
    checked(
      template('A', {
        modifiers: ['abstract', 'sealed'],
        typeParameters: [higher],
        primary,
        parents,
        self: INT,
        members,
      }),
    ),
  ).toBe(
    'sealed abstract class A[+F[_]] private[shop] (n: scala.Int = _) extends _root_.a.B { this: scala.Int => def this() = _ }',
  );
});

test('members have their modifiers, and a body unless they are abstract', () => {
  const extension = { typeParameters: [declare('A')], lists: [list(parameter('a', variable('A')))] };
  const lists = [
    list(parameter('b', { kind: 'byName', type: INT })),
    { keyword: 'using', parameters: [parameter('c', INT)] },
  ];
  expect(
    checked(
      def('+', { extension, lists, targetName: 'plus', modifiers: ['inline'] }),
      def('m', { modifiers: ['macro', 'implicit'] }),
      { kind: 'val', name: 'v_', modifiers: ['abstract', 'protected'], type: INT },
      alias('Age', { modifiers: ['opaque'], upper: INT, alias: INT }),
    ).split('; '),
  ).toEqual([
    'extension [A](a: A) { @scala.annotation.targetName("plus") inline def +(b: => scala.Int)(using c: scala.Int): scala.Int = _ }',
    'implicit def m: scala.Int = macro _',
    'protected val v_ : scala.Int',
    'opaque type Age <: scala.Int = scala.Int',
  ]);
});

test.each(
  'end using inline open derives extension given as enum macro _ * ? + - <: => # @ a_ a_+ _+ _: x$1 größe λ ⊥ :≺: 1st a.b \u{1D4B3} x²'
    .split(' ')
    .concat('a b'),
)('anything can be named %s', (name) => {
  const type = applied(named('a', name), variable(name), { kind: 'projection', prefix: named('a', name), name });
  const lists = [list(parameter(name, type), parameter('rest', named('a', name), { isRepeated: true }))];
  const typeParameters = [declare(name, { variance: '+', upper: named('a', name) })];
  const members = [
    def(name, { lists, result: type }),
    { kind: 'var', name, modifiers: [], type: named('a', name) },
    alias(name),
  ];
  const text = checked(
    template(name, { typeParameters, parents: [named('a', name)], primary: def('this', { lists }), members }),
  );
  const [definition] = readOutline(sourceOf(text, ['3']), 'library').root.children;
  const { parents, lists: read } = headerOf(definition);
  expect(parseType(parents[0].type.text)).toEqual({ kind: 'name', path: ['_root_', 'a', name] });
  expect(read[0].parameters.map(({ repeated }) => repeated)).toEqual([false, true]);
});

test('a name that Scala cannot write is left out', () => {
  expect(stubText([def('a`b'), def('a\nb'), def('f', { lists: [list(parameter('', INT))] })])).toBe(
    'def f(x$1: scala.Int): scala.Int = _',
  );
});

test.each(['//', '/*'])('a method can be named %s, and a type of that name is unknown', (name) => {
  expect(checked(def(name, { result: named('a', name) }))).toMatch(/^def `..`: `part 1 of .*`\.type = _$/);
});

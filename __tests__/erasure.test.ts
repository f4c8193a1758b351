import { SCALA_VERSIONS } from '../src/model/source';
import { methodNamesOf } from '../src/semantics/methods/sources';
import { declaredMethods } from '../src/semantics/methods/declared';
import { Project } from '../src/semantics/project';
import { erasedParameters, erasedResult } from '../src/semantics/methods/signatures';
import * as table from './erasure/table';
import { compileAndDescribe, describeWithCompilers } from './support/compilers';

const PRIMITIVES = { Z: 'Boolean', B: 'Byte', C: 'Char', S: 'Short', I: 'Int', J: 'Long', F: 'Float', D: 'Double' };
/** The classes that stand in for types that the JVM lacks. */
const STAND_INS = {
  V: 'scala.Unit',
  'Lscala/Tuple$package$EmptyTuple$;': 'scala.package$EmptyTuple$',
  'Lscala/runtime/Nothing$;': 'scala.Nothing',
  'Lscala/runtime/Null$;': 'scala.Null',
};

function typeName(descriptor) {
  if (descriptor.startsWith('[')) return `${typeName(descriptor.slice(1))}[]`;
  if (descriptor in PRIMITIVES) return `scala.${PRIMITIVES[descriptor]}`;
  return (
    STAND_INS[descriptor] ??
    descriptor
      .slice(1, -1)
      .replaceAll('/', '.')
      .replaceAll('$colon', ':')
      .replaceAll('$plus', '+')
      .replaceAll('$eq', '=')
      .replaceAll('$less', '<')
  );
}

function compilersErasure(methods, name) {
  const { descriptor } = methods.find((method) => method.name === name.replace(':', '$colon') && !method.isBridge);
  return descriptor
    .match(/\[*(?:L.*?;|\w)/g)
    .map(typeName)
    .join(' ');
}

function ourErasure(view, owner, name) {
  const [method] = declaredMethods(owner, name);
  const types = method ? [...erasedParameters(view, method), erasedResult(view, method)] : [];
  // `Unit` is `void` as a result, and else a box.
  const erasure = types
    .map((type) => type?.name)
    .join(' ')
    .replaceAll(/scala\.Unit(?!$)/g, 'scala.runtime.BoxedUnit');
  return { erasure, isGuess: types.some((type) => type?.guess) };
}

function entriesFor(version, groups) {
  return Object.keys(groups).flatMap((key) => (key === 'all' || key.split(' ').includes(version) ? groups[key] : []));
}

function rowsFor(version) {
  const select = (groups) => entriesFor(version, groups);
  const rows = [
    ...select(table.TYPES).map((type) => [type, `def NAME(a: ${type}): ${type}`]),
    ...select(table.SIGNATURES).map((signature) => [signature, `def NAME${signature}`]),
    ...select(table.MEMBERS).map((member) => [member, member]),
  ];
  return rows.map(([label, member], index) => ({
    label,
    name: member.includes('NAME_:') ? `m${index}_:` : `m${index}`,
    member: member.replace('NAME', `m${index}`),
  }));
}

describeWithCompilers('erasure', () => {
  describe.each(SCALA_VERSIONS)('on Scala %s', (version) => {
    const rows = rowsFor(version);
    const text = [
      'package shop',
      table.DECLARATIONS,
      version === '3' ? table.DECLARATIONS_OF_3 : '',
      `abstract class ${table.CLASS_HEADER} {${table.PREAMBLE}`,
      ...rows.map(({ member }) => member),
      '}',
    ].join('\n');
    const files = { ...table.JAVA, 'shop/Table.scala': text };
    const scala = { versions: [version], known: true, origin: 'the test' };
    const project = new Project(
      Object.entries(files).map(([path, text]) => ({ path, projectPath: path, text, scala, selected: true })),
    );
    const view = project.view(version);
    const unnamed = entriesFor(version, table.GUESSED);
    let classes;
    let results;

    beforeAll(async () => {
      const description = await compileAndDescribe(version, files);
      if (description.status !== 'ran') throw new Error(description.output);
      classes = description.classes;
      const owner = project.files[0].templates.find(({ name }) => name === 'Table');
      results = rows.map(({ label, name }) => ({
        label,
        ...ourErasure(view, owner, name),
        compilers: compilersErasure(classes['shop.Table'], name),
      }));
    });

    test(`is the compiler's, over ${rows.length} types and signatures`, () => {
      const wrong = results.filter(
        ({ label, erasure, compilers }) => erasure !== compilers && !unnamed.includes(label),
      );
      expect(wrong.map(({ label, erasure, compilers }) => `${label}: ${erasure}, not ${compilers}`)).toEqual([]);
    });

    test('is a guess only where the table says so', () => {
      const guessed = results.filter(({ isGuess }) => isGuess).map(({ label }) => label);
      expect(guessed.sort()).toEqual([...unnamed, ...entriesFor(version, table.GUESSED_RIGHTLY)].sort());
    });

    test("is javac's for the methods of a Java class", () => {
      const [crate] = project.java.find('shop', 'Crate', 'types');
      const names = classes['shop.Crate'].map(({ name }) => name).filter((name) => name !== '<init>');
      expect([...methodNamesOf(crate)].sort()).toEqual(names);
      expect(names.map((name) => ourErasure(view, crate, name))).toEqual(
        names.map((name) => ({ erasure: compilersErasure(classes['shop.Crate'], name), isGuess: false })),
      );
    });
  });
});

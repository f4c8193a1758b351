import path from 'node:path';
import { ErasureComparison } from '../scripts/compare-erasure/compare';
import { resolveJars } from '../scripts/compilers/classpath';
import { Jar } from '../src/libraries/jars/jar';
import { folderWith } from './libraries/support/jars';
import { describeWithCompilers } from './support/compilers';

const LIBRARIES = {
  'Scala 2.12': 'org.scala-lang.modules:scala-xml_2.12:2.3.0',
  'Scala 3': 'org.scala-lang:tasty-core_3:3.3.9',
  Java: 'org.scala-sbt:compiler-interface:1.10.7',
};

function compare(entries: string[], version) {
  const remarks: string[] = [];
  const comparison = new ErasureComparison(entries, version, (remark, describe) => {
    if (remark !== 'unknown') remarks.push(`${remark}: ${describe()}`);
  });
  comparison.compare(entries[0]);
  return { ...comparison.counts, remarks };
}

describeWithCompilers('compare-erasure', () => {
  let jars: string[];
  const jarOf = (language) => jars.find((jar) => path.basename(jar).startsWith(LIBRARIES[language].split(':')[1]));
  beforeAll(async () => {
    jars = await resolveJars('the libraries to compare', Object.values(LIBRARIES));
  });

  test.each([
    ['Scala 2.12', '2.12', 1000],
    ['Scala 3', '3', 300],
    ['Java', '2.13', 800],
  ])('a library in %s is read whole, and erased as its class files say', (language, version, methods) => {
    const { remarks, equal, unknown } = compare([jarOf(language), ...jars], version);
    expect(remarks).toEqual([]);
    expect(equal).toBeGreaterThan(methods);
    expect(unknown).toBeLessThan(equal / 10);
  });

  test('it remarks on a descriptor that differs, and on a class that is cut', () => {
    const jar = new Jar(jarOf('Scala 2.12'));
    const [text, comment] = ['Text', 'Comment'].map((name) => jar.read('scala/xml', name, '.class'));
    const folder = folderWith({
      'scala/xml/Text.class': Buffer.from(
        text.toString('latin1').replaceAll('mutable/StringB', 'mutable/XtringB'),
        'latin1',
      ),
      'scala/xml/Text$.class': jar.read('scala/xml', 'Text$', '.class'),
      'scala/xml/Comment.class': comment.subarray(0, 100),
    });
    expect(compare([folder, ...jars], '2.12').remarks.sort()).toEqual([
      expect.stringMatching(
        /^different: scala\/xml\/Text: buildString[^]*ours: .*StringBuilder[^]*theirs: .*XtringBuilder/,
      ),
      'unreadable: scala/xml/Comment: it is cut',
    ]);
  });
});

// The classpaths that builds leave. The files are shaped like those of sbt 1.12, sbt-bloop 2.0, and Mill 0.11 and 1.1.
import fs from 'node:fs';
import path from 'node:path';
import { boxClash, boxJar, EMPTY_JAR, genericClass, levels, writeBloop } from './support/libraries';
import { BIN, clash, Project } from './support/project';

const LIB = 'jars/lib.jar';
const KIT = 'jars/kit.jar';
const SCALA_213 = 'jars/scala-library-2.13.18.jar';
const SCALA_212 = 'boot/scala-2.12.20/lib/scala-library.jar';
const SCALA_3 = 'jars/scala3-library_3-3.3.9.jar';
const SCALA_JS = 'jars/scalajs-library_2.13-1.16.0.jar';
const SBT = 'ThisBuild / scalaVersion := "2.13.18"\nlazy val core = project\nlazy val app = project\n';
const CROSS_SBT = 'scalaVersion := "2.13.18"\ncrossScalaVersions := Seq("2.13.18", "3.3.9")\n';
const CODES = 'package gen\nobject Gen { type Codes = List[Int] }\n';
const usesCodes = (name: string) => clash(name).replace('List[Int]', 'gen.Gen.Codes');

const withJars = (files: object) =>
  new Project({
    ...Object.fromEntries([SCALA_212, SCALA_213, SCALA_3, SCALA_JS].map((jar) => [jar, EMPTY_JAR])),
    [LIB]: boxJar(),
    [KIT]: boxJar('kit'),
    ...files,
  });

function age(project: Project, file: string) {
  fs.utimesSync(project.path(file), 1000, 1000);
}

describe('Bloop', () => {
  test('each module and its tests see their own', () => {
    const project = withJars({
      'build.sbt': SBT,
      'core/src/main/scala/p/Core.scala': boxClash('Core'),
      'core/src/main/scala/p/CoreKit.scala': boxClash('CoreKit', 'kit'),
      'core/src/test/scala/CoreTest.scala': boxClash('CoreTest', 'kit'),
      'app/src/main/scala/App.scala': boxClash('App'),
      '.bloop/bloop.settings.json': '{ "javaSemanticDBVersion": "0.10.0" }',
    });
    writeBloop(project, '.bloop/core.json', { sources: ['core/src/main/scala'], classpath: ['never/made', LIB] });
    writeBloop(project, '.bloop/core-test.json', { sources: ['core/src/test/scala'], classpath: [LIB, KIT] });
    expect(levels(project)).toEqual({ Core: 'error', CoreKit: 'warning', CoreTest: 'error', App: 'warning' });
    expect(project.run('check')).toMatchObject({
      stdout: expect.stringContaining('Used the classpath from .bloop for 3 files.\nUsed no classpath for 1 file.\n'),
      stderr: '',
    });
    expect(project.runIn('core/src/test/scala', 'check', 'CoreTest.scala').stdout).toContain('Found 1 error.');
  });

  test('an import through a link to the project is found', () => {
    const project = withJars({ 'src/Store.scala': boxClash() });
    const elsewhere = new Project();
    fs.symlinkSync(project.root, elsewhere.path('link'));
    const sources = [path.relative(project.root, elsewhere.path('link/src'))];
    expect(levels(writeBloop(project, '.bloop/a.json', { sources }))).toEqual({ Store: 'error' });
  });

  test('the JVM is preferred, and then the newer import', () => {
    const project = withJars({ 'Store.scala': boxClash(), 'Kit.scala': boxClash('Kit', 'kit') });
    writeBloop(project, '.bloop/a-js.json', { classpath: [SCALA_JS, KIT] });
    writeBloop(project, '.bloop/b-old.json', { classpath: [KIT] });
    writeBloop(project, '.bloop/c-new.json');
    age(project, '.bloop/b-old.json');
    fs.utimesSync(project.path('.bloop/c-new.json'), 2000, 2000);
    expect(levels(project)).toEqual({ Store: 'error', Kit: 'warning' });
  });

  test('a class whose source is gone is not taken from the module that it was in', () => {
    const project = withJars({ 'app/Store.scala': boxClash(), 'bin/lib/Box.class': genericClass('lib/Box') });
    writeBloop(project, '.bloop/app.json', { sources: ['app'], classpath: ['bin'] });
    expect(levels(project)).toEqual({ Store: 'error' });
    writeBloop(project, '.bloop/core.json', { sources: ['core'], classpath: [], classesDir: 'bin' });
    expect(levels(project)).toEqual({ Store: 'warning' });
  });

  test("a source wins over a jar's class of its name", () => {
    const source = 'package object lib { type Box[A] = A }';
    const project = writeBloop(withJars({ 'Store.scala': boxClash(), 'package.scala': source }), '.bloop/a.json');
    expect(levels(project)).toEqual({});
  });

  test.each([
    ['{ "project": ', 'not valid JSON'],
    ['[]', 'the file must hold a JSON object'],
    ['{ "project": { "sources": [1], "classpath": [] } }', '"sources" must be a list of strings'],
    [`${' '.repeat(17 * 1024 * 1024)}{}`, 'it is larger than the limit of 16 MB'],
    ['['.repeat(100_000), 'not valid JSON'],
  ])('a broken file gets one notice, and the others are used: %#', (text, cause) => {
    const project = writeBloop(withJars({ 'Store.scala': boxClash(), '.bloop/bad.json': text }), '.bloop/good.json');
    const { status, stdout, stderr } = project.run('check');
    expect([status, stdout]).toEqual([1, expect.stringContaining('Found 1 error.')]);
    expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(`.bloop/bad.json: ${cause}`)]);
  });

  test('a file from a clone makes a fix neither write, run, wait nor read sources elsewhere', () => {
    const outside = new Project({ 'Gen.scala': CODES + clash('Outside') });
    const project = withJars({ 'src/Store.scala': usesCodes('Store'), 'src/A.scala': boxClash('A') });
    project.exec('mkfifo', ['pipe.jar']);
    fs.mkdirSync(project.path('target'));
    fs.symlinkSync(outside.root, project.path('target/link'));
    const content = {
      sources: [project.path('src'), outside.root, project.path('target/link'), project.path('target')],
      classpath: [project.path('pipe.jar'), project.path(LIB), 'nul\0.jar'],
      classesDir: outside.path('classes'),
      sourceGenerators: [{ command: ['touch', outside.path('ran')], outputDirectory: outside.root }],
    };
    project.write('.bloop/a.json', JSON.stringify({ project: content }));
    project.exec('mkfifo', ['.bloop/pipe.json']);
    const before = outside.snapshot();
    const { changedFiles, notices } = project.json('fix', '--scala', '2.13');
    expect(changedFiles).toEqual(['src/A.scala']);
    expect(notices).toEqual(expect.arrayContaining(['pipe.json', 'pipe.jar'].map(expect.stringContaining)));
    expect(outside.snapshot()).toEqual(before);
  });
});

describe('versions', () => {
  const imported = (files: object, scala = '2.13.18') =>
    writeBloop(withJars({ 'src/main/scala/Store.scala': boxClash(), ...files }), '.bloop/a.json', { scala });

  test('without a build, an import settles them', () => {
    const project = imported({}, '3.3.9');
    expect(project.json('check').versions).toEqual([{ versions: ['3'], known: true, origin: '.bloop', files: 1 }]);
    writeBloop(project, '.bloop/b.json', { scala: '2.13.18' });
    expect(project.json('check').versions).toMatchObject([{ versions: ['2.13', '3'], known: false }]);
  });

  test('an import of one does not narrow a cross build, whose others get no jars', () => {
    const project = imported({ 'build.sbt': CROSS_SBT, 'src/main/scala-2/Old.scala': boxClash('Old') }, '3.3.9');
    expect(levels(project)).toEqual({ Store: 'error', Old: 'warning' });
    expect(project.json('fix')).toMatchObject({
      classpaths: [{ origin: '.bloop', missingOn: ['2.13'], files: 1 }],
      fixed: [{ form: 'dummy-implicit' }],
    });
  });

  test('a build that is not understood stays open, and the fix suits every version', () => {
    const project = imported({ 'build.sbt': 'scalaVersion := sys.env("SCALA")' }, '3.3.9');
    expect(project.json('check')).toMatchObject({
      versions: [{ versions: ['2.12', '2.13', '3'], known: false }],
      findings: [{ level: 'error', fixes: [{ form: 'dummy-implicit' }] }],
    });
  });

  test('an import of a version that the build no longer has is not used', () => {
    expect(imported({ 'build.sbt': 'scalaVersion := "3.3.9"' }).json('check').classpaths).toEqual([]);
  });
});

describe('generated sources', () => {
  const GENERATED = 'target/scala-2.13/src_managed/main';
  const generating = (files: object = {}) =>
    writeBloop(
      withJars({
        'build.sbt': SBT,
        '.gitignore': 'target\n.bloop\n',
        'src/Store.scala': usesCodes('Store'),
        [`${GENERATED}/gen/Gen.scala`]: CODES + clash('Generated'),
        ...files,
      }),
      '.bloop/a.json',
      { sources: ['src', GENERATED] },
    );

  test('count, and are neither reported nor rewritten', () => {
    const project = generating().commitAll();
    expect(levels(project, '--no-classpath')).not.toEqual({ Store: 'error' });
    expect(levels(project)).toEqual({ Store: 'error' });
    expect(project.json('fix').changedFiles).toEqual(['src/Store.scala']);
    expect(project.read(`${GENERATED}/gen/Gen.scala`)).toBe(CODES + clash('Generated'));
  });

  test('count for --since too', () => {
    const project = generating().commitAll();
    project.write('src/New.scala', 'object New');
    expect(levels(project, '--since', 'HEAD')).toEqual({});
  });
});

describe('sbt', () => {
  function writeExport(project: Project, target: string, scope: string, jars: string[], key = 'dependencyClasspath') {
    const file = `${target}/streams/${scope}/${key}/_global/streams/export`;
    project.write(file, `${jars.map((jar) => project.path(jar)).join(path.delimiter)}\n`);
    return file;
  }

  test('each module and configuration sees its own, and tests that were never compiled see the main one', () => {
    const project = withJars({
      'build.sbt': SBT,
      '.gitignore': 'target\n',
      'core/src/main/scala/Core.scala': boxClash('Core'),
      'core/src/main/scala/CoreKit.scala': boxClash('CoreKit', 'kit'),
      'core/src/test/scala/CoreTest.scala': boxClash('CoreTest', 'kit'),
      'app/src/main/scala/App.scala': boxClash('App'),
      'app/src/test/scala/AppTest.scala': boxClash('AppTest', 'kit'),
      'project/build.properties': 'sbt.version=1.12.14',
      'project/Build.scala': boxClash('Build'),
    }).commitAll();
    writeExport(project, 'core/target', 'compile', [SCALA_213, LIB]);
    writeExport(project, 'core/target', 'test', ['core/target/scala-2.13/classes', SCALA_213, LIB, KIT]);
    writeExport(project, 'app/target', 'compile', [SCALA_213, KIT], 'externalDependencyClasspath');
    writeExport(project, 'project/target', 'compile', [SCALA_212, LIB]);
    const errors = { Core: 'error', CoreTest: 'error', AppTest: 'error', Build: 'error' };
    expect(levels(project)).toEqual({ ...errors, CoreKit: 'warning', App: 'warning' });
    expect(project.run('check').stdout).toContain("Used the classpath from sbt's `target` folders.\n");
  });

  test('the newer of its two exports counts, and is for the version of its standard library', () => {
    const project = withJars({ 'build.sbt': CROSS_SBT, 'src/main/scala/Store.scala': boxClash() });
    age(project, writeExport(project, 'target', 'compile', [SCALA_213]));
    writeExport(project, 'target', 'compile', [SCALA_3, SCALA_213, LIB], 'externalDependencyClasspath');
    expect(project.json('check')).toMatchObject({
      findings: [{ level: 'error' }],
      classpaths: [{ missingOn: ['2.13'] }],
    });
  });

  test('cross projects and the rows of a matrix', () => {
    const project = withJars({
      'build.sbt': 'ThisBuild / scalaVersion := "2.13.18"',
      '.gitignore': 'target\n',
      'pure/src/main/scala/Pure.scala': boxClash('Pure'),
      'full/shared/src/main/scala/Full.scala': boxClash('Full'),
      'full/js/src/main/scala/Js.scala': boxClash('Js'),
      'matrix/src/main/scala/Matrix.scala': boxClash('Matrix'),
    }).commitAll();
    for (const target of ['pure/.jvm/target', 'full/jvm/target', 'matrix/target/jvm-2.13']) {
      writeExport(project, target, 'compile', [SCALA_213, LIB]);
    }
    expect(levels(project)).toEqual({ Pure: 'error', Full: 'error', Matrix: 'error', Js: 'warning' });
  });

  test('of the generated sources of two releases, the newer count', () => {
    const project = withJars({
      'build.sbt': 'scalaVersion := "3.3.9"',
      'src/main/scala/Store.scala': usesCodes('Store'),
      'target/scala-3.3.1/src_managed/main/Gen.scala': CODES.replace('List', 'Vector'),
      'target/scala-3.3.9/src_managed/main/Gen.scala': CODES,
      'target/scala-2.13/src_managed/main/Gen.scala': CODES.replace('List', 'Set'),
    });
    age(project, 'target/scala-3.3.1');
    writeExport(project, 'target', 'compile', [SCALA_3, SCALA_213]);
    expect(levels(project)).toEqual({ Store: 'error' });
  });

  test('sbt 2 names its modules, and has placeholders for folders', () => {
    const project = withJars({
      'build.sbt': SBT,
      'src/main/scala/Root.scala': boxClash('Root'),
      'core/src/main/scala/Core.scala': boxClash('Core', 'kit') + usesCodes('Codes'),
      'app/src/main/scala/App.scala': boxClash('App'),
      'target/out/jvm/scala-2.13.18/shop-core/src_managed/main/Gen.scala': CODES,
    });
    const write = (module: string, jar: string) =>
      project.write(
        `target/out/jvm/scala-2.13.18/${module}/streams/compile/dependencyClasspath/_global/streams/export`,
        `List(\${OUT}/jvm/scala-2.13.18/util/util_2.13-0.1.jar>sha256-a50da1cd/48, \${BASE}/${SCALA_213}, ${jar})\n`,
      );
    write('shop', '${CSR_CACHE}/lib.jar');
    write('shop-core', '${CSR_CACHE}/kit.jar');
    write('app', '${CSR_CACHE}/kit.jar');
    const env = { COURSIER_CACHE: project.path('jars') };
    const { findings, notices } = JSON.parse(
      project.exec(process.execPath, [BIN, 'check', '--format', 'json'], { env }).stdout,
    );
    expect(findings.map(({ symbol, level }) => `${symbol} ${level}`)).toEqual([
      'App.add warning',
      'Core.add error',
      'Codes.add error',
      'Root.add error',
    ]);
    expect(notices).toEqual([]);
  });
});

describe('Mill', () => {
  const BUILD = `object core extends Cross[Core]("2.13.18", "3.3.9")
trait Core extends CrossScalaModule { object test extends ScalaTests }
object app extends ScalaModule { def scalaVersion = "2.13.18" }
`;

  function writeTasks(project: Project, module: string, tasks: Record<string, string | string[]>) {
    for (const [task, result] of Object.entries(tasks)) {
      const reference = (file: string) =>
        `${file.endsWith('.jar') ? 'qref:v1' : 'ref:v0'}:c984eca8:${project.path(file)}`;
      const value = typeof result === 'string' ? result : result.map(reference);
      project.write(`out/${module}/${task}.json`, JSON.stringify({ value, valueHash: -1, inputsHash: 1 }));
    }
  }

  test('each module, version and test module sees its own', () => {
    const generated = 'out/core/2.13.18/generatedSources.dest';
    const project = withJars({
      'build.mill': BUILD,
      'core/src/Codes.scala': usesCodes('Codes'),
      'core/src-2/Old.scala': boxClash('Old'),
      'core/src-3/New.scala': boxClash('New'),
      'core/test/src/CoreTest.scala': boxClash('CoreTest', 'kit'),
      'app/src/App.scala': boxClash('App', 'kit'),
      [`${generated}/Gen.scala`]: CODES,
    });
    writeTasks(project, 'core/2.13.18', {
      scalaVersion: '2.13.18',
      sources: ['core/src', 'core/src-2'],
      generatedSources: [generated],
      compileClasspath: [LIB, 'core/compile-resources'],
    });
    writeTasks(project, 'core/3.3.9', {
      scalaVersion: '3.3.9',
      sources: ['core/src', 'core/src-3'],
      compileClasspath: [KIT],
    });
    writeTasks(project, 'core/3.3.9/test', { scalaVersion: '3.3.9', compileClasspath: [KIT] });
    writeTasks(project, 'app', { scalaVersion: '2.13.18', resolvedMvnDeps: [KIT] });
    expect(levels(project)).toEqual({ Codes: 'error', Old: 'error', New: 'warning', CoreTest: 'error', App: 'error' });
    expect(project.run('check')).toMatchObject({ stdout: expect.stringContaining("from Mill's `out`"), stderr: '' });
  });

  test('a broken file gets a notice once it is needed', () => {
    const project = withJars({ 'build.mill': BUILD, 'app/src/App.scala': boxClash('App') });
    project.write('out/app/compileClasspath.json', '{ "value": 1 }');
    project.write('out/unused/compileClasspath.json', '{');
    expect(project.json('check')).toMatchObject({
      classpaths: [],
      notices: [expect.stringContaining('out/app/compileClasspath.json')],
    });
  });
});

test('Scala CLI: files and scripts get the classpath, and the copies of scripts are not read', () => {
  const copy = '.scala-build/shop_3a2b/src_generated/main/tools/Script.scala';
  const project = withJars({ 'Store.scala': boxClash(), 'tools/Script.sc': boxClash('Script'), [copy]: CODES });
  project.write('Codes.scala', usesCodes('Codes'));
  const sources = ['Store.scala', 'Codes.scala', copy];
  writeBloop(project, '.scala-build/.bloop/shop_3a2b.json', { sources, scala: '3.7.3' });
  expect(levels(project)).toMatchObject({ Store: 'error', Script: 'error' });
  expect(levels(project).Codes).not.toBe('error');
  expect(project.json('check').versions[0]).toMatchObject({ versions: ['3'], origin: '.scala-build/.bloop' });
});

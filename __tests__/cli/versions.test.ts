import { versionsOfFolder } from '../../src/workspace/versions/folders';
import { detect, MAIN, UNKNOWN } from './support/versions';

const CROSS = 'ThisBuild / crossScalaVersions := Seq("2.12.20", "2.13.18", "3.3.8")\n';

test.each([
  ['scala-2', ['2.12', '2.13']],
  ['scala-3', ['3']],
  ['scala3', ['3']],
  ['scala-3.4+', ['3']],
  ['scala-2.13+', ['2.13', '3']],
  ['scala-2.12-', ['2.12']],
  ['scala_2.13', ['2.13']],
  ['scala-2.11_2.12', ['2.12']],
  ['src-2.13-3', ['2.13', '3']],
  ['src-3', ['3']],
  ['scalajvm-2', ['2.12', '2.13']],
  ['scala', undefined],
  ['scala-xml', undefined],
  ['scala-2019', undefined],
  ['scala-jdk21', undefined],
])('the folder %s', (name, versions) => expect(versionsOfFolder(name)).toEqual(versions));

describe('sbt', () => {
  test.each([
    ['scalaVersion := "2.13.18"', '2.13'],
    ['scalaVersion in ThisBuild := "2.12.20"', '2.12'],
    ['inThisBuild(List(\n  name := "a, b)",\n  scalaVersion := "3.3.8",\n))', '3'],
    ['// scalaVersion := "2.12.20"\n/* scalaVersion := "2.13.1" */ scalaVersion := "3.3.8"', '3'],
    ['val v = "3.3.8"\nlazy val root = (project in file("."))\n  .settings(scalaVersion := v)', '3'],
    ['val all = List("2.13.18", "3.3.8")\nscalaVersion := all.last', '3'],
    ['val old: Seq[String] = Seq("2.12.20")\ncrossScalaVersions := old :+ "2.13.18"', '2.12+2.13'],
    [`${CROSS}ThisBuild / scalaVersion := "2.13.18"`, '2.12+2.13+3'],
    ['scalaVersion := "2.13.18"\nlibraryDependencies += "org" %% "lib" % "3.2.1"', '2.13'],
    ['scalaVersion := (if (isNext) "3.3.8" else "2.13.18")', '2.13|3?'],
    ['scalaVersion := "2.13.18"\ncrossScalaVersions := Seq("2.12.20", "2.13.18").filter(wanted)', '2.12|2.13?'],
    ['scalaVersion := versionFromAPlugin', UNKNOWN],
    ['scalaVersion := (if (isNext) "3.3.8" else properties("scala"))', UNKNOWN],
    ['lazy val a = b\nlazy val b = a\nscalaVersion := a', UNKNOWN],
    ['name := "shop"', UNKNOWN],
  ])('%j', (build, expected) => expect(detect({ 'build.sbt': build }, MAIN)).toBe(expected));

  test('follows names into project/', () => {
    const files = {
      'build.sbt': 'ThisBuild / crossScalaVersions := V.published',
      'project/V.scala': `object Old { val two = "2.12.20" }
        object V {
          val two = "2.13.18"
          val next = "3.8.4"
          val published = Seq(two)
        }`,
    };
    expect(detect(files, MAIN)).toBe('2.13');
  });

  const modules = {
    'build.sbt': `ThisBuild / scalaVersion := "2.13.18"
      lazy val cross = Seq(crossScalaVersions := Seq("2.13.18", "3.3.8"))
      lazy val core = project.in(file("modules/core")).settings(cross)
      lazy val app = project
        .dependsOn(core)
      lazy val plugin = project.enablePlugins(Legacy)
      def module(name: String) = Project(name, file(name)).settings(scalaVersion := "3.3.8")
      lazy val next = module("next-gen")`,
    'project/Legacy.scala': `object Legacy extends AutoPlugin {
      override def projectSettings = Seq(scalaVersion := "2.12.20")
    }`,
  };
  test.each([
    ['modules/core', '2.13+3'],
    ['plugin', '2.12'],
    ['next-gen', '3'],
    ['stray', UNKNOWN],
  ])('the module in %s', (folder, expected) => expect(detect(modules, `${folder}/${MAIN}`)).toBe(expected));

  test('a module does not take the versions of one that it depends on', () => {
    expect(detect(modules, `app/${MAIN}`)).toBe('2.13');
  });

  test('settings that may or may not apply leave the version open', () => {
    const files = {
      'build.sbt': 'ThisBuild / scalaVersion := "2.13.18"\nlazy val core = project',
      'project/P.scala': 'object P { val extra = Seq(crossScalaVersions := Seq("2.12.20", "2.13.18")) }',
    };
    expect(detect(files, `core/${MAIN}`)).toBe('2.12|2.13?');
  });

  test.each([
    ['sbt.version=1.10.7', '2.12'],
    ['sbt.version = 2.0.0', '3'],
    ['', '2.12|3?'],
  ])('project/ with %j', (properties, expected) => {
    const files = { 'build.sbt': 'scalaVersion := "2.13.18"', 'project/build.properties': properties };
    expect(detect(files, 'project/Helper.scala', { configured: ['2.13'] })).toBe(expected);
    expect(detect({ ...files, 'project/build.sbt': '' }, 'project/Helper.scala')).toBe(expected);
    expect(detect(files, 'src/main/scala/project/A.scala')).toBe('2.13');
  });

  test('a nested build stands alone, and a module with a build.sbt does not', () => {
    const outer = { 'build.sbt': 'ThisBuild / scalaVersion := "2.13.18"', 'sub/build.sbt': 'name := "sub"' };
    expect(detect(outer, `sub/${MAIN}`)).toBe('2.13');
    expect(detect({ ...outer, 'sub/project/build.properties': '' }, `sub/${MAIN}`)).toBe(UNKNOWN);
    expect(detect({ ...outer, 'sub/build.sbt': 'scalaVersion := "3.3.8"' }, `sub/${MAIN}`)).toBe('3');
  });
});

test('Mill', () => {
  const files = {
    'build.mill': `val versions = Seq("2.13.18", "3.3.8")
      trait Base extends ScalaModule { def scalaVersion = "2.12.20" }
      object core extends Cross[CoreModule](versions)
      trait CoreModule extends CrossScalaModule
      object old extends Base {
        object test extends ScalaTests
      }
      object next extends Base {
        override def scalaVersion: T[String] = Task { "3.3.8" }
      }`,
  };
  const found = ['core/src', 'core/src-2', 'old/test/src', 'next/src'].map((it) => detect(files, `${it}/A.scala`));
  expect(found).toEqual(['2.13+3', '2.13', '2.12', '3']);
});

test.each([
  [
    'pom.xml',
    '<properties><scala.version>2.13.18</scala.version><junit.version>3.8</junit.version></properties>',
    '2.13',
  ],
  ['pom.xml', '<v>2.12.20</v><artifactId>scala-library</artifactId>\n<version>${v}</version>', '2.12'],
  ['pom.xml', '<scala.version>2.12.20</scala.version><profile><scala.version>2.13.18</scala.version>', '2.12|2.13?'],
  ['pom.xml', '<!-- <scala.version>2.12.20</scala.version> --><artifactId>scala3-library_3</artifactId>', '3'],
  ['build.gradle', "implementation 'org.scala-lang:scala-library:2.13.18'", '2.13'],
  ['build.gradle.kts', 'scala {\n  scalaVersion = "3.3.8"\n}', '3'],
  ['build.mill.yaml', 'extends: ScalaModule\nscalaVersion: 3.7.1', '3'],
  ['project.scala', '//> using scala 2.13.18 3.3.8', '2.13+3'],
])('%s with %j', (file, text, expected) => expect(detect({ [file]: text }, MAIN)).toBe(expected));

test('a Maven module inherits the version of its parent', () => {
  const files = { 'pom.xml': '<scala.version>2.13.18</scala.version>', 'core/pom.xml': '<project/>' };
  expect(detect(files, `core/${MAIN}`)).toBe('2.13');
});

test('a folder narrows what the build or the user says', () => {
  const inFolder = (folder, files, options?) => detect(files, `src/main/${folder}/A.scala`, options);
  expect(inFolder('scala-2.13+', { 'build.sbt': CROSS })).toBe('2.13+3');
  expect(inFolder('scala-2.13-', { 'build.sbt': CROSS })).toBe('2.12|2.13?');
  expect(inFolder('scala-2', {})).toBe('2.12|2.13?');
  expect(inFolder('scala-3', {})).toBe('3');
  expect(inFolder('scala-2', {}, { demanded: ['2.13', '3'] })).toBe('2.13');
  expect(detect({ 'scala-3/build.sbt': 'scalaVersion := "2.13.18"' }, `scala-3/${MAIN}`)).toBe('2.13');
});

test('a directive beats the build and the configuration, but not --scala', () => {
  const files = { 'build.sbt': 'scalaVersion := "2.13.18"' };
  const text = '// Licence\n//> using scala "3.3.8"\nobject A';
  expect(detect(files, MAIN, { text, configured: ['2.12'] })).toBe('3');
  expect(detect(files, MAIN, { text, demanded: ['2.12'] })).toBe('2.12');
  expect(detect(files, MAIN, { text: 'val sample = """\n//> using scala 3\n"""' })).toBe('2.13');
});

test('a script does not take the version of the build around it', () => {
  expect(detect({ 'build.sbt': 'scalaVersion := "2.13.18"' }, 'scripts/release.sc')).toBe(UNKNOWN);
  expect(detect({ 'project.scala': '//> using scala 3' }, 'scripts/release.sc')).toBe('3');
});

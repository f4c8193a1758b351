// The versions of each module, in the layouts that the build tools document.
import { clash, Project } from './support/project';
import { detect, MAIN, UNKNOWN } from './support/versions';

type Files = Record<string, string>;

const [V212, V213, V3] = ['"2.12.20"', '"2.13.18"', '"3.3.8"'];
const ON_3 = `ThisBuild / scalaVersion := ${V3}\n`;

describe('sbt', () => {
  test.each<[string, string, string, Files?]>([
    ['a matrix', `${ON_3}val core = projectMatrix.jvmPlatform(scalaVersions = Seq(${V213}, ${V3}))`, '2.13+3'],
    [
      'rows of several platforms',
      `val core = (projectMatrix in file("core"))\n  .jvmPlatform(List(${V212}), Nil)\n  .jsPlatform(List(${V3}))`,
      '2.12+3',
    ],
    [
      'a row from a helper',
      `val all = Seq(${V212}, ${V213})\ndef mod(dir: String, next: Boolean = true) =\n  ProjectMatrix(dir, file(s"$dir")).jvmPlatform(all ++ (if (next) Seq(${V3}) else Nil))\nval a = mod("core", next = false)\nval b = mod("other")`,
      '2.12+2.13',
    ],
    [
      'a row from an implicit class',
      `val core = projectMatrix.newer(Seq(${V212}, ${V213}))`,
      '2.13',
      {
        'project/Ops.scala':
          'object Ops { implicit class M(m: ProjectMatrix) { def newer(all: Seq[String]) = m.customRow(scalaVersions = all.filterNot(_.startsWith("2.12")), axisValues = Nil, settings = Nil) } }',
      },
    ],
    [
      'helpers that call each other',
      `${ON_3}def a = Seq(b, b, b, b, scalaVersion := ${V213})\ndef b = Seq(a, a, a, a)\nval core = project.settings(a)`,
      '2.13|3?',
    ],
    ['rows that a plugin may add', `val core = projectMatrix.jvmPlatform(Seq(${V3})).moreRows(x)`, UNKNOWN],
    [
      'rows that may be skipped',
      `val core = projectMatrix.someVariations(List(${V213}, ${V3}), axes)(skip)`,
      '2.13|3?',
    ],
    [
      'the last setting',
      `val common = Seq(scalaVersion := ${V3})\nval core = project.settings(common).settings(scalaVersion := ${V213})`,
      '2.13',
    ],
    [
      'a setting under a condition',
      `${ON_3}val core = project.settings(if (old) Seq(scalaVersion := ${V213}) else Nil)`,
      '2.13|3?',
    ],
    [
      'a match',
      `val core = project.settings(scalaVersion := (mode match {\n  case "a" => ${V212}\n  case _ => ${V213}\n}))`,
      '2.12|2.13?',
    ],
    [
      'a version taken away',
      `ThisBuild / crossScalaVersions := Seq(${V213}, ${V3})\nval core = project.settings(crossScalaVersions -= ${V3})`,
      '2.13',
    ],
    [
      "another module's versions",
      `val a = project.settings(crossScalaVersions := Seq(${V212}, ${V3}))\nval core = project.settings(crossScalaVersions := (a / crossScalaVersions).value)`,
      '2.12+3',
    ],
    ['a scoped setting', `${ON_3}val core = project\ncore / scalaVersion := ${V213}`, '2.13'],
    [
      'a folder in parts',
      `${ON_3}val base = file(".")\nval x = project.in(base / "core").settings(scalaVersion := ${V213})`,
      '2.13',
    ],
    [
      'a folder that is computed',
      `${ON_3}val x = project.in(folderFor(1)).settings(scalaVersion := ${V213})`,
      '2.13|3?',
    ],
    [
      'a script in the module',
      `${ON_3}val core = project`,
      '2.13',
      { 'core/own.sbt': 'scalaVersion := V.two', 'project/V.scala': `object V { val two = ${V213} }` },
    ],
    ["the root's own setting in sbt 1", `scalaVersion := ${V3}\nval core = project`, UNKNOWN],
    [
      'a common setting in sbt 2',
      `scalaVersion := ${V3}\nval core = project`,
      '3',
      { 'project/build.properties': 'sbt.version=2.0.0' },
    ],
    ['a plugin for sbt', `${ON_3}val core = project.enablePlugins(SbtPlugin)`, '2.12|3?'],
    ['the environment', `ThisBuild / scalaVersion := sys.env.getOrElse("SCALA", ${V3})\nval core = project`, UNKNOWN],
    ["a published plugin's settings", `${ON_3}val core = project.settings(stdSettings("core"))`, UNKNOWN],
    [
      'settings that are about something else',
      `${ON_3}val core = project.settings(Defaults.itSettings, publishSettings)`,
      '3',
    ],
    [
      'a plugin that enables itself',
      `${ON_3}val core = project`,
      '2.13',
      {
        'project/P.scala': `object P extends AutoPlugin {\n  override def trigger = allRequirements\n  override def projectSettings = Seq(scalaVersion := ${V213})\n}`,
      },
    ],
    [
      'sources that another module borrows',
      `${ON_3}val core = project\nval old = project.settings(scalaVersion := ${V213}, Compile / scalaSource := (core / Compile / scalaSource).value)`,
      '2.13|3?',
    ],
    [
      'a platform that is set apart',
      `${ON_3}val core = crossProject(JSPlatform)\nval coreJS = core.js.settings(scalaVersion := ${V213})`,
      '2.13|3?',
    ],
    ['a rank', `${ON_3}val core = project.settings(scalaVersion.withRank(KeyRanks.Invisible) := ${V213})`, '2.13'],
    ['an unknown plugin', `${ON_3}val core = project.enablePlugins(CompanySparkPlugin)`, UNKNOWN],
    ['ordinary plugins', `${ON_3}val core = project.enablePlugins(JavaAppPackaging, DockerPlugin, PlayScala)`, '3'],
    [
      'a borrowed folder with a name',
      `${ON_3}val theirs = file("core") / "src"\nval core = project\nval old = project.settings(scalaVersion := ${V213}, Compile / unmanagedSourceDirectories += theirs)`,
      '2.13|3?',
    ],
    ['a build that is cut short', `${ON_3}val core = project.settings(scalaVersion := Seq(`, UNKNOWN],
  ])('%s', (...[, build, expected, others]) => {
    expect(detect({ 'build.sbt': build, ...others }, `core/${MAIN}`)).toBe(expected);
  });

  test('a shared folder has the versions of those that take it', () => {
    const build = `${ON_3}val common = Seq(Compile / unmanagedSourceDirectories += (ThisBuild / baseDirectory).value / "shared" / "src")
val a = project.settings(common)
val b = project.settings(common, scalaVersion := ${V213})`;
    const found = ['shared', 'a'].map((folder) => detect({ 'build.sbt': build }, `${folder}/${MAIN}`));
    expect(found).toEqual(['2.13|3?', '3']);
  });

  test.each([
    ['enablePlugins(Mine)', UNKNOWN],
    [`scalaVersion := ${V213}`, '2.13'],
  ])('a scripted test with %s is a build of its own', (own, expected) => {
    const files = { 'build.sbt': `${ON_3}val core = project`, 'core/src/sbt-test/a/b/build.sbt': own };
    expect(detect(files, `core/src/sbt-test/a/b/${MAIN}`)).toBe(expected);
  });

  test('each platform has its own versions', () => {
    const files = {
      'app.sbt': `ThisBuild / crossScalaVersions := Seq(${V213}, ${V3})
val a = crossProject(JVMPlatform, JSPlatform).jsSettings(crossScalaVersions := Seq(${V3}))
val b = projectMatrix.jvmPlatform(Seq(${V212}, ${V213})).nativePlatform(Seq(${V3}))`,
    };
    const folders = ['a/shared/src/main/scala', 'a/js/src/main/scala', 'b/src/main/scalajvm', 'b/src/main/scalanative'];
    expect(folders.map((folder) => detect(files, `${folder}/A.scala`))).toEqual(['2.13+3', '3', '2.12+2.13', '3']);
  });
});

describe('Mill', () => {
  const APP = `object app extends ScalaModule { def scalaVersion = ${V3} }\n`;
  const BASE = `trait Base extends ScalaModule { def scalaVersion = ${V3} }\n`;
  const HELPED = `trait M extends ScalaModule { def v = ${V3}; def scalaVersion = s"$v" }\n`;
  const PLUGIN = 'import $ivy.`acme::mill-acme:1.0`\n';
  test.each<[string, string, string, Files?]>([
    [
      'indentation',
      `object core extends ScalaModule:\n  def mvnDeps = Seq(a, b)\n\n  def scalaVersion = ${V213}\n${APP}`,
      '2.13',
    ],
    [
      'platforms',
      `object \`package\` extends ScalaModule {\n  def scalaVersion = ${V3}\n  object core extends Module {\n    object jvm extends Cross[J](${V213}, ${V3})\n    trait J extends CrossScalaModule with PlatformScalaModule\n  }\n}`,
      '2.13+3',
    ],
    [
      'modules inside a crossed trait',
      `object core extends Cross[C](${V212}, ${V213})\ntrait C extends Cross.Module[String] {\n  object jvm extends PlatformScalaModule { def scalaVersion = crossValue }\n}\n${APP}`,
      '2.12+2.13',
    ],
    [
      'a cross of something else',
      `object core extends Cross[Spark]("3.4.1", "3.5.0")\ntrait Spark extends Cross.Module[String] with ScalaModule { def scalaVersion = ${V212} }`,
      '2.12',
    ],
    [
      'a package file',
      `trait Old extends ScalaModule { def scalaVersion = ${V213} }\n${APP}`,
      '2.13',
      { 'core/package.mill': 'object `package` extends build.Old' },
    ],
    [
      'parents with commas',
      `${BASE}object core extends Base, PublishModule { override def scalaVersion = ${V213} }`,
      '2.13',
    ],
    [
      'parents on several lines',
      `${BASE}object core\n    extends Base,\n      PublishModule:\n  def a = 1\n  override def scalaVersion = ${V213}\n${APP}`,
      '2.13',
    ],
    [
      'a trait after a comma',
      `${BASE}trait Old extends Base { override def scalaVersion = ${V213} }\nobject core extends Base,Old`,
      '2.13',
    ],
    [
      'an overridden helper',
      `${HELPED}object app extends M\nobject core extends M { override def v = ${V213} }`,
      '2.13',
    ],
    [
      'a helper that another overrides',
      `${HELPED}object app extends M { override def v = ${V213} }\nobject core extends M`,
      '3',
    ],
    [
      'an overridden flag',
      `trait M extends ScalaModule { def old = false; def scalaVersion = if (old) ${V213} else ${V3} }\nobject core extends M { override def old = true }`,
      '2.13',
    ],
    [
      'a helper that is a parameter',
      `class M(val v: String = ${V3}) extends ScalaModule { def scalaVersion = v }\nobject core extends M(${V213})`,
      UNKNOWN,
    ],
    ["a plugin's trait after the version", `${PLUGIN}${BASE}object core extends Base with acme.SparkModule`, UNKNOWN],
    ["an ordinary plugin's trait", `${PLUGIN}${BASE}object core extends Base with SbtModule with ScalafixModule`, '3'],
    ["a plugin's trait before the version", `${PLUGIN}object core extends Acme { def scalaVersion = ${V3} }`, '3'],
    ['a trait of a plugin', `${APP}object core extends CompanyModule`, UNKNOWN],
    [
      "another module's version",
      `${APP}object core extends ScalaModule { def scalaVersion = app.scalaVersion() }`,
      '3',
    ],
    [
      'a moved folder',
      `object core extends Module {\n  object old extends ScalaModule {\n    def scalaVersion = ${V213}\n    def moduleDir = super.moduleDir / os.up\n  }\n}\n${APP}`,
      '2.13',
    ],
    [
      'borrowed sources',
      `object core extends ScalaModule { def scalaVersion = ${V3} }\nobject old extends ScalaModule {\n  def scalaVersion = ${V213}\n  def sources = core.sources()\n}`,
      '2.13|3?',
    ],
    ['YAML without a version', APP, UNKNOWN, { 'core/package.mill.yaml': 'extends: millbuild.Old' }],
    [
      'an sbt build for something else',
      `object core extends ScalaModule { def scalaVersion = ${V213} }`,
      '2.13',
      { 'build.sbt': `val site = project.settings(scalaVersion := ${V212})` },
    ],
  ])('%s', (...[, build, expected, others]) => {
    expect(detect({ 'build.mill': build, ...others }, 'core/src/A.scala')).toBe(expected);
  });

  test("a platform's folder has the version of that platform", () => {
    const build = `object core extends Module {
  object jvm extends PlatformScalaModule { def scalaVersion = ${V213} }
  object js extends PlatformScalaModule { def scalaVersion = ${V3} }
}`;
    const found = ['src', 'src-jvm', 'src-js-jvm'].map((it) => detect({ 'build.mill': build }, `core/${it}/A.scala`));
    expect(found).toEqual(['2.13+3', '2.13', '2.13+3']);
  });
});

describe('Maven', () => {
  const dependency = (id: string, rest = ''): string =>
    `<dependency><artifactId>${id}</artifactId>${rest}</dependency>`;
  const library = dependency('scala-library', '<version>${lang}</version>');
  const library3 = dependency('scala3-library_3');
  const child = (rest: string, parent = 'top'): string => `<parent><artifactId>${parent}</artifactId></parent>${rest}`;
  test.each([
    ["a property that overrides the parent's", `<lang>3.8.1</lang>${library}`, child('<lang>2.13.18</lang>'), '2.13'],
    [
      'an exclusion',
      '<scala.version>2.13.18</scala.version>',
      child(dependency('x', '<exclusions><artifactId>scala3-library_3</artifactId></exclusions>')),
      '2.13',
    ],
    [
      'managed versions',
      `<lang>2.12.20</lang><dependencyManagement>${library3}${library}</dependencyManagement>`,
      child(dependency('scala-library')),
      '2.12',
    ],
    ['a profile', `<lang>2.12.20</lang>${library}<profiles><lang>2.13.18</lang></profiles>`, child(''), '2.12|2.13?'],
    [
      "a plugin's own library",
      '<scala.version>2.13.18</scala.version>',
      child(`<plugin><artifactId>tool_2.12</artifactId><dependencies>${library3}</dependencies></plugin>`),
      '2.13',
    ],
    [
      'a library in a profile',
      '<scala.version>2.13.18</scala.version>',
      child(`<profiles>${library3}</profiles>`),
      '2.13|3?',
    ],
    ['a parent from elsewhere', library3, child('', 'company'), UNKNOWN],
    [
      'dependencies for another version',
      '<scala.version>3.3.8</scala.version>',
      child(dependency('spark-core_2.13')),
      '2.13|3?',
    ],
  ])('%s', (_, top, own, expected) => {
    const files = { 'pom.xml': `<artifactId>top</artifactId>${top}`, 'core/pom.xml': own };
    expect(detect(files, `core/${MAIN}`)).toBe(expected);
  });

  test('.mvn/maven.config beats the POM', () => {
    const files = { 'core/pom.xml': `<lang>2.12.20</lang>${library}`, '.mvn/maven.config': '-B\n-Dlang=2.13.18' };
    expect(detect(files, `core/${MAIN}`)).toBe('2.13');
  });

  test.each([
    ['<sourceDirectory>../core/src/main/scala</sourceDirectory>', '2.13|3?'],
    ['<plugin><source>${project.basedir}/../core/src</source></plugin>', '2.13|3?'],
    ['<sourceDir>${maven.multiModuleProjectDirectory}/core/src/main/scala</sourceDir>', '2.13|3?'],
    ['<sourceDirectory>${project.basedir}/src/main/scala</sourceDirectory>', '3'],
  ])('another module with %s', (sources, expected) => {
    const files = { 'core/pom.xml': library3, 'old/pom.xml': `<lang>2.13.18</lang>${library}${sources}` };
    expect(detect(files, `core/${MAIN}`)).toBe(expected);
  });
});

describe('Gradle', () => {
  const catalogue = `[versions]\ntwo = ${V213}\nscala = ${V3}\n[libraries]
scala2-library = { module = "org.scala-lang:scala-library", version.ref = "two" }
scala3-library = { module = "org.scala-lang:scala3-library_3", version.ref = "scala" }
[bundles]\nold = ["scala2-library"]`;
  const LIBRARY_2 = 'implementation "org.scala-lang:scala-library:2.13.18"';
  const LIBRARY_3 = 'implementation "org.scala-lang:scala3-library_3:3.3.8"';
  const DEPENDS_3 = `dependencies { ${LIBRARY_3} }`;
  const SPARK = 'dependencies { implementation "org.apache.spark:spark-sql_2.13:3.5.0" }';
  const ON_2 = { 'gradle.properties': 'v=2.13.18' };
  const NAMED_3 = { 'gradle.properties': 'scalaVersion=3.3.8' };
  test.each<[string, string, Files, string]>([
    ['a catalogue', 'implementation(libs.scala2.library)', { 'gradle/libs.versions.toml': catalogue }, '2.13'],
    ['a bundle', 'implementation(libs.bundles.old)', { 'gradle/libs.versions.toml': catalogue }, '2.13'],
    ['a property', 'api "org.scala-lang:scala-library:${minor}.18"', { 'gradle.properties': 'minor=2.13' }, '2.13'],
    [
      'a default',
      'api("org.scala-lang:scala-library:" + v)',
      { 'gradle/v.gradle': `ext.v = findProperty("v") ?: ${V212}` },
      '2.12',
    ],
    ['an exclusion', `${LIBRARY_2}\nexclude module: "scala3-library_3"`, {}, '2.13'],
    [
      'a convention',
      'plugins { id "old" }',
      { 'buildSrc/src/main/groovy/old.gradle': LIBRARY_2, 'buildSrc/src/main/groovy/next.gradle': LIBRARY_3 },
      '2.13',
    ],
    [
      'a block for the project',
      '',
      { 'build.gradle': `project(':core') { ${LIBRARY_2} }\nproject(':app') { ${LIBRARY_3} }` },
      '2.13',
    ],
    ['a block for all', '', { 'build.gradle': `subprojects { ${LIBRARY_2} }` }, '2.13'],
    ['a property with a fallback', `scala { scalaVersion = findProperty('v') ?: ${V3} }`, ON_2, '2.13'],
    ['a fallback in Kotlin', `val w = findProperty("v") as String? ?: ${V3}\nscala { scalaVersion = w }`, ON_2, '2.13'],
    [
      'a fallback for the same name',
      `def w = findProperty('scalaVersion') ?: ${V3}\nscala { scalaVersion = w }`,
      {},
      '3',
    ],
    ['a choice', `scala { scalaVersion = hasProperty('v') ? ${V212} : ${V3} }`, ON_2, '2.12|3?'],
    ['the environment', `scala { scalaVersion = System.getenv("SCALA") ?: ${V3} }`, {}, UNKNOWN],
    [
      'the environment under a telling name',
      `def scalaVersion = System.getenv('S') ?: ${V213}\napi "org.scala-lang:scala-library:$scalaVersion"`,
      { 'gradle.properties': 'scala.version=2.13.18' },
      UNKNOWN,
    ],
    ['a list of projects', SPARK, { 'build.gradle': `configure([project(':b')]) { ${DEPENDS_3} }` }, UNKNOWN],
    [
      'a filter',
      SPARK,
      { 'build.gradle': `configure(subprojects.findAll { it.name != 'core' }) { ${DEPENDS_3} }` },
      UNKNOWN,
    ],
    ['a condition', SPARK, { 'build.gradle': `subprojects {\n if (name != 'core') { ${DEPENDS_3} } }` }, UNKNOWN],
    ['a condition without braces', `dependencies {\n if (next)\n ${LIBRARY_3}\n}`, {}, UNKNOWN],
    [
      'a block for Scala projects',
      '',
      { 'build.gradle': `subprojects { plugins.withId('scala') { ${DEPENDS_3} } }` },
      '3',
    ],
    ["a tool's library", `${SPARK}\ndependencies { codegen "org.scala-lang:scala3-library_3:3.3.8" }`, {}, UNKNOWN],
    ["the tests' library", `dependencies { testImplementation "org.scala-lang:scala3-library_3:3.3.8" }`, {}, UNKNOWN],
    ['a constraint', `dependencies { constraints { ${LIBRARY_3} } }`, {}, UNKNOWN],
    ['a list of libraries', `dependencies {\n api "a:b:1",\n  "org.scala-lang:scala3-library_3:3.3.8"\n}`, {}, '3'],
    [
      'an exclusion in braces',
      `dependencies { api("a:b:1") { exclude module: "scala3-library_3" }\n${LIBRARY_2} }`,
      {},
      '2.13',
    ],
    ['an unknown plugin', 'plugins { id "acme.conventions" version "1" }', NAMED_3, UNKNOWN],
    ['an ordinary plugin', 'plugins { id "com.diffplug.spotless" version "6" }', NAMED_3, '3'],
    ['dependencies for another version', SPARK, NAMED_3, '2.13|3?'],
    [
      'borrowed sources',
      LIBRARY_3,
      { 'old/build.gradle': `${LIBRARY_2}\nsourceSets.main.scala.srcDirs += '../core/src/main/scala'` },
      '2.13|3?',
    ],
    [
      "another project's sources",
      LIBRARY_3,
      {
        'build.gradle': `project(':old') { ${LIBRARY_2}; sourceSets { main { scala { srcDir project(':core').file('src') } } } }`,
      },
      '2.13|3?',
    ],
    ["the root's own library", 'plugins { id "company" }', { 'build.gradle': LIBRARY_3 }, UNKNOWN],
  ])('%s', (_, script, others, expected) => {
    expect(detect({ 'settings.gradle': '', 'core/build.gradle': script, ...others }, `core/${MAIN}`)).toBe(expected);
  });

  test("a project's own properties count in a shared block", () => {
    const files = {
      'build.gradle': 'subprojects { scala { scalaVersion = v } }',
      'gradle.properties': 'v=3.3.8',
      'old/gradle.properties': 'v=2.13.18',
    };
    expect(['old', 'next'].map((folder) => detect(files, `${folder}/${MAIN}`))).toEqual(['2.13|3?', '3']);
  });

  test('a source set that a plugin compiles is open', () => {
    const files = { 'build.gradle': `plugins { id 'io.gatling.gradle' version '3' }\n${DEPENDS_3}` };
    expect(['gatling', 'main'].map((set) => detect(files, `src/${set}/scala/A.scala`))).toEqual([UNKNOWN, '3']);
  });
});

test("Scala CLI's directive holds for the files beside it", () => {
  const project = new Project({
    'Main.scala': '//> using scala 3\n',
    'A.scala': clash('A'),
    'sub/B.scala': clash('B'),
  });
  expect(project.json('fix').fixed.map(({ form }) => form)).toEqual(['target-name', 'dummy-implicit']);
});

test('a matrix with Scala 2 gets no @targetName', () => {
  const build = `${ON_3}val core = projectMatrix.jvmPlatform(Seq(${V213}, ${V3}))`;
  expect(new Project({ 'build.sbt': build, [`core/${MAIN}`]: clash() }).json('fix').fixed[0].form).toBe(
    'dummy-implicit',
  );
});

test.each([
  ['2.13.8', [], false],
  ['2.12.16', [], false],
  ['2.13.8', ['--scala', '2.13', '--scala', '3'], false],
  ['2.13.18', ['--scala', '2.13.8', '--scala', '3'], false],
  ['2.13.9', [], true],
  ['2.12.17', [], true],
])('in a cross build with %s and %j, whether a call says `using` is %s', (release, args, saysUsing) => {
  const source = `object Sorter {
  def top(names: List[String])(implicit order: Ordering[String]): String = names.max
  def top(codes: List[Int]): String = codes.max.toString
}
`;
  const project = new Project({ 'build.sbt': `crossScalaVersions := Seq("${release}", ${V3})`, [MAIN]: source });
  expect(project.run('fix', '--method', 'top', '--form', 'magnet', ...args).status).toBe(0);
  expect(project.read(MAIN)).toContain(saysUsing ? ')(using order)' : ')(order)');
});

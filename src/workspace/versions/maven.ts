// The version of a Maven module is that of the Scala library in its effective POM.
import path from 'node:path';
import { distinct, getOrCreate, groupBy, memoized } from '../../model/collections';
import { foldersUp, isWithin } from '../files/paths';
import type { Build } from './build';
import type { Disk } from './disk';
import { placeOf, withLoans, type Loan } from './borrowed-sources';
import { namesScalaVersion, oneOfReleases, seriesOf, type Evidence } from './version-set';

const PROPERTY = /<([\w.-]+)>\s*([^<\s]+)\s*<\/\1>/g;
const REFERENCE = /\$\{([^}]+)\}/;
const ARTIFACT = /<artifactId>\s*([^<\s]+)/;
const SCALA_ITSELF = /^scala3?-(?:library|compiler)/;
const SOURCE_FOLDER = /<(?:source|sourceDir|testSourceDir)(?:ectory)?>\s*([^<\s]+)/g;
const OWN_FOLDER = /^\$\{(?:project\.|pom\.)?basedir\}/;
const COMMAND_LINE_PROPERTY = /(?:^|\s)(?:-D\s*|--define[=\s]+)["']?([\w.-]+)=["']?([^\s"']+)/g;
const MAX_EXPANSIONS = 8;

interface Artifact {
  readonly id: string;
  readonly version: string | undefined;
}

interface Pom {
  readonly id: string | undefined;
  readonly parent: string;
  /** Each value that the file gives a name, in its profiles too. */
  readonly properties: ReadonlyMap<string, readonly string[]>;
  /** The names that have a value without any profile. */
  readonly alwaysSet: ReadonlySet<string>;
  readonly used: readonly Artifact[];
  /** Also those whose version it only manages. */
  readonly mentioned: readonly Artifact[];
  /** Those that it uses without any profile. */
  readonly alwaysUsed: readonly Artifact[];
  readonly sourceFolders: readonly string[];
}

const pomsOf = memoized((_disk: Disk) => new Map<string, Pom>());

const loansOf = memoized((disk: Disk): Loan[] =>
  disk.foldersWith(['pom.xml']).flatMap((home) => {
    const poms = withParents(home, disk);
    const versions = (): Evidence | undefined => versionsOfModule(home, disk);
    return poms
      .flatMap(({ sourceFolders }) => sourceFolders.filter((text) => !text.startsWith('${project.build.')))
      .flatMap((text) => expand(poms, text.replace(OWN_FOLDER, '.')))
      .map((text) => placeOf(home, text.replaceAll('?', '$unknown')))
      .flatMap((place) => (isWithin(path.join(home, 'src'), place) ? [] : { place, versions }));
  }),
);

export function mavenBuild(home: string, disk: Disk): Build {
  const own = versionsOfModule(home, disk);
  return { file: 'pom.xml', versionsIn: (folder) => withLoans(own, path.join(home, folder), loansOf(disk)) };
}

function versionsOfModule(folder: string, disk: Disk): Evidence | undefined {
  const poms = [commandLineOf(folder, disk), ...withParents(folder, disk)];
  const used = poms.flatMap((pom) => pom.used);
  const mentioned = poms.flatMap((pom) => pom.mentioned);
  const releasesOf = ({ id, version }: Artifact): string[] =>
    (id.startsWith('scala') || id.startsWith('$') ? expand(poms, id) : []).flatMap((name) => {
      if (!SCALA_ITSELF.test(name)) return [];
      if (name.startsWith('scala3')) return '3';
      return expand(poms, version ?? mentioned.find((each) => each.id === id && each.version)?.version ?? '?');
    });
  const releasesNamed = (name: string): string[] => expand(poms, `\${${name}}`).filter(seriesOf);
  const libraries = used.flatMap(releasesOf);
  // The plugin's own `scalaVersion` chooses the compiler, whatever library the module depends on.
  const isAlwaysThere = poms.some(({ alwaysUsed }) => alwaysUsed.flatMap(releasesOf).length > 0);
  if (isAlwaysThere && libraries.some(seriesOf)) return oneOfReleases([...libraries, ...releasesNamed('scalaVersion')]);

  const names = distinct(poms.flatMap(({ properties }) => [...properties.keys()].filter(namesScalaVersion)));
  const stated = [...names.flatMap(releasesNamed), ...mentioned.flatMap(releasesOf).filter(seriesOf)];
  // What the module's other dependencies are built for casts doubt on a mere name.
  const suffixes = used.flatMap(({ id }) => /_(2\.1\d)$/.exec(id)?.[1] ?? []);
  return stated.length > 0 ? oneOfReleases([...stated, ...suffixes]) : undefined;
}

/** What `.mvn/maven.config` puts on every command line beats all POMs. */
function commandLineOf(folder: string, disk: Disk): Pom {
  const top = foldersUp(folder).find((each) => disk.list(each).some((name) => name === '.mvn' || name === '.git'));
  const text = top && disk.read(path.join(top, '.mvn', 'maven.config'));
  const defined = [...(text ?? '').replace(/^\s*#.*/gm, '').matchAll(COMMAND_LINE_PROPERTY)];
  return readPom(defined.map(([, name = '', value = '']) => `<${name}>${value}</${name}>`).join(''));
}

/** The nearest POM that sets a property decides. Its profiles, and those of nearer ones, may set it otherwise. */
function expand(poms: readonly Pom[], text: string, depth: number = 0): string[] {
  const [reference, name = ''] = REFERENCE.exec(text) ?? [];
  if (reference === undefined) return [text];
  const decisive = poms.findIndex(({ alwaysSet }) => alwaysSet.has(name));
  const setters = depth < MAX_EXPANSIONS ? poms.slice(0, decisive < 0 ? undefined : decisive + 1) : [];
  const values = distinct(setters.flatMap(({ properties }) => properties.get(name) ?? []));
  return (values.length > 0 ? values : ['?']).flatMap((value) =>
    expand(
      poms,
      text.replace(reference, () => value),
      depth + 1,
    ),
  );
}

/** The module's own first. A parent that is not in the repository cannot be read. */
function withParents(folder: string, disk: Disk): Pom[] {
  const pomAt = (file: string): Pom => getOrCreate(pomsOf(disk), file, () => readPom(disk.read(file) ?? ''));
  const files = new Set([path.join(folder, 'pom.xml')]);
  for (const file of files) {
    const { parent } = pomAt(file);
    const stated = /<relativePath>\s*([^<\s]+)/.exec(parent)?.[1];
    const named =
      stated === undefined ? [] : [path.resolve(file, '..', stated, stated.endsWith('.xml') ? '' : 'pom.xml')];
    const folders = foldersUp(path.dirname(file));
    const top = folders.findIndex((each) => disk.list(each).includes('.git'));
    const above = folders.slice(1, top < 0 ? undefined : top + 1).map((each) => path.join(each, 'pom.xml'));
    const wanted = ARTIFACT.exec(parent)?.[1];
    const found = [...named, ...above].find(
      (each) => disk.read(each) && (wanted === undefined || pomAt(each).id === wanted),
    );
    if (found !== undefined) files.add(found);
  }
  return [...files].map(pomAt);
}

function readPom(text: string): Pom {
  const whole = without(text.replace(/<!--[^]*?-->/g, ''), 'exclusions');
  // What a plugin depends on is not on the module's class path, and only the Scala plugin's settings choose a compiler.
  const xml = whole.replace(/<plugin>[^]*?<\/plugin>/g, (plugin) =>
    /(?:scala-maven|maven-scala)-plugin/.test(plugin) ? without(plugin, 'dependencies') : '',
  );
  const propertiesIn = (part: string): { name: string; value: string }[] =>
    [...part.matchAll(PROPERTY)].flatMap(([, name = '', value = '']) =>
      value === `\${${name}}` ? [] : { name, value },
    );
  const byName = groupBy(propertiesIn(xml), ({ name }) => name);
  return {
    id: ARTIFACT.exec(without(xml, 'parent'))?.[1],
    parent: /<parent>[^]*?<\/parent>/.exec(xml)?.[0] ?? '',
    properties: new Map([...byName].map(([name, all]) => [name, all.map(({ value }) => value)])),
    alwaysSet: new Set(propertiesIn(without(xml, 'profiles')).map(({ name }) => name)),
    used: artifactsIn(without(xml, 'dependencyManagement')),
    mentioned: artifactsIn(xml),
    alwaysUsed: artifactsIn(without(without(xml, 'dependencyManagement'), 'profiles')),
    sourceFolders: [...whole.matchAll(SOURCE_FOLDER)].flatMap(([, folder = '']) =>
      folder.includes('/') ? folder : [],
    ),
  };
}

function artifactsIn(xml: string): Artifact[] {
  return xml.split(/<\/?(?:dependency|plugin)>/).flatMap((element) => {
    const id = ARTIFACT.exec(element)?.[1];
    return id === undefined ? [] : { id, version: /<version>\s*([^<\s]+)/.exec(element)?.[1] };
  });
}

function without(xml: string, element: string): string {
  return xml.replace(new RegExp(`<${element}>[^]*?</${element}>`, 'g'), '');
}

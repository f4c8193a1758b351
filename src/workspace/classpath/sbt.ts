// The classpaths that sbt exports below `target` whenever it compiles.
import fs from 'node:fs';
import path from 'node:path';
import { distinct } from '../../model/collections';
import { isWithin, listOptional } from '../files/paths';
import { seriesOf } from '../versions/version-set';
import { versionOfJars, withoutMissingFolders } from './entries';
import { newestFirst, type LeftFiles } from './left-files';
import { once, type BuiltModule, type GeneratedFolder } from './module';
import { matchByName } from './module-folders';
import { printedEntries } from './printed';

const PLATFORMS = ['jvm', 'js', 'native'];
const MATRIX_ROW = /(?:^|-)(?:jvm|js|native)-(\d.*)/;
/** The first is not written while a module that it depends on fails to compile, so the newer one counts. */
const EXPORTS = ['dependencyClasspath', 'externalDependencyClasspath'].flatMap((key) =>
  ['_global', '$global'].map((task) => path.join(key, task, 'streams', 'export')),
);

/** The `target` of one project, or of one of its versions. */
interface Target {
  readonly folder: string;
  /** The folder of the build, as far as the paths in its files need it. */
  readonly base: string;
  /** The folders whose `src` it compiles. */
  readonly homes: readonly string[];
  /** Each `src_managed`. */
  readonly managed: readonly GeneratedFolder[];
}

/** The folders that were listed, with the names in each. */
type Listings = ReadonlyMap<string, readonly string[]>;

/** For a folder with these names in it. */
export function sbtModules(
  folder: string,
  names: readonly string[],
  listings: Listings,
  files: LeftFiles,
): BuiltModule[] {
  // A platform of a cross project often holds nothing but its `target`, and git then lists nothing in it.
  const isPlatform = (name: string): boolean =>
    name.startsWith('.') ? PLATFORMS.includes(name.slice(1)) : PLATFORMS.includes(name) && names.includes('shared');
  const unlisted = names
    .filter(isPlatform)
    .map((name) => path.join(folder, name))
    .filter((each) => !listings.has(each));
  return [...(names.includes('target') ? [folder] : []), ...unlisted]
    .flatMap((project) => targetsOf(project, listings))
    .flatMap((target) => modulesOf(target, files));
}

function targetsOf(project: string, listings: Listings): Target[] {
  const target = path.join(project, 'target');
  const names = listOptional(target);
  const managedIn = (folder: string, release: string): GeneratedFolder => {
    return { folder: path.join(folder, 'src_managed'), version: () => seriesOf(release) };
  };
  return names.flatMap((name): Target | Target[] => {
    const folder = path.join(target, name);
    if (name === 'out') return targetsOfSbt2(project, listings);
    const release = MATRIX_ROW.exec(name)?.[1];
    if (release) return { folder, base: project, homes: [project], managed: [managedIn(folder, release)] };
    if (name !== 'streams') return [];
    const versioned = newestFirst(
      names.filter((each) => each.startsWith('scala-')).map((each) => path.join(target, each)),
    );
    const managed = versioned.map((each) => managedIn(each, path.basename(each).slice('scala-'.length)));
    return { folder: target, base: project, homes: homesOf(project), managed: [...managed, managedIn(target, '')] };
  });
}

/** A platform of sbt-crossproject also compiles what it shares with the others. */
function homesOf(project: string): string[] {
  const [parent, name] = [path.dirname(project), path.basename(project)];
  if (name.startsWith('.') && PLATFORMS.includes(name.slice(1))) return [project, parent];
  if (!PLATFORMS.includes(name)) return [project];
  const shared = listOptional(parent).filter((each) => each === 'shared' || each.split('-').includes(name));
  return shared.map((each) => path.join(parent, each));
}

/** sbt 2 keeps all in `target/out/<platform>/scala-<release>/<module>`, and only the name tells a module's folder. */
function targetsOfSbt2(base: string, listings: Listings): Target[] {
  const below = (folder: string): string[] => listOptional(folder).map((name) => path.join(folder, name));
  const folders = below(path.join(base, 'target', 'out'))
    .flatMap(below)
    .filter((folder) => /^scala-\d/.test(path.basename(folder)))
    .flatMap(below)
    .filter((folder) => !folder.endsWith('-build'));
  const projects = [...listings].flatMap(([folder, names]) =>
    names.includes('src') && isWithin(base, folder) && !/[\\/]src[\\/]/.test(folder.slice(base.length)) ? folder : [],
  );
  const homes = matchByName(distinct(folders.map((folder) => path.basename(folder))), projects);
  return folders.flatMap((folder) => {
    const home = homes.get(path.basename(folder));
    const version = seriesOf(path.basename(path.dirname(folder)).slice('scala-'.length));
    const managed = [{ folder: path.join(folder, 'src_managed'), version: () => version }];
    return home === undefined ? [] : { folder, base, homes: [home], managed };
  });
}

function modulesOf(target: Target, files: LeftFiles): BuiltModule[] {
  const streams = path.join(target.folder, 'streams');
  return listOptional(streams).flatMap((configuration) => {
    if (/^(?:[_$]|runtime$)|-internal$/.test(configuration)) return [];
    const [file] = newestFirst(EXPORTS.map((each) => path.join(streams, configuration, each)));
    if (file === undefined) return [];
    const entries = once(() => files.read(file, (text) => withoutMissingFolders(printedEntries(text, target.base))));
    const scope = configuration === 'compile' ? 'main' : configuration;
    const module: BuiltModule = {
      origin: "sbt's `target` folders",
      file,
      sources: sourcesOf(target, scope),
      generated: target.managed.map((each) => ({ ...each, folder: path.join(each.folder, scope) })),
      version: once(() => versionOfJars(entries() ?? [])),
      entries,
    };
    if (scope !== 'main') return module;
    return [module, { ...module, sources: sourcesOf(target, 'test'), generated: [], isFallback: true }];
  });
}

/** By convention, since sbt does not record them: `src/main`, Play's `app` and `test`, and the build's own `project`. */
function sourcesOf({ homes, managed }: Target, scope: string): string[] {
  const own = homes.flatMap((home) => {
    const has = (name: string): boolean => fs.existsSync(path.join(home, name));
    if (path.basename(home) === 'project' && has('build.properties')) return scope === 'main' ? home : [];
    const ofPlay = has('conf') ? [path.join(home, scope === 'main' ? 'app' : scope)] : [];
    return [path.join(home, 'src', scope), ...ofPlay];
  });
  return [...own, ...managed.map(({ folder }) => path.join(folder, scope))];
}

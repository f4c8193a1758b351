// The classpaths that builds have left on the disk. No build is run, and nothing that they name is.
import path from 'node:path';
import { addTo, distinct, getOrCreate, NONE } from '../../model/collections';
import type { Discovery } from '../files/discover';
import { MILL_FILES } from '../files/layout';
import { realPathOf } from '../files/links';
import { foldersUp, isWithin } from '../files/paths';
import type { SeenVersions, Traces } from '../versions/detect';
import type { Disk } from '../versions/disk';
import { inOrder } from '../versions/version-set';
import { bloopModules } from './bloop';
import { isForJvm } from './entries';
import { generatedSources } from './generated';
import { timeOfWriting, type LeftFiles } from './left-files';
import { millModules } from './mill';
import type { BuiltModule } from './module';
import { sbtModules } from './sbt';

const TELLING_NAMES = new Set(['target', 'shared', '.jvm', '.js', '.native', 'out', '.bloop', '.scala-build']);

export class FoundClasspaths implements Traces {
  /** Sources that only a build knows of, by their real paths. */
  readonly generated: ReadonlyMap<string, SeenVersions>;
  /** The class folders of the project's own modules. */
  readonly outputs = new Set<string>();
  private readonly bySource = new Map<string, BuiltModule[]>();
  private readonly byFolder = new Map<string, readonly BuiltModule[]>();
  private readonly ranked = new Map<readonly BuiltModule[], readonly BuiltModule[]>();

  constructor(discovery: Discovery, root: string, disk: Disk, files: LeftFiles) {
    const { listings } = discovery;
    const homes = new Map<BuiltModule, string>();
    for (const home of distinct([...listings.keys(), ...foldersToRepository(root, disk)])) {
      for (const module of modulesLeftIn(home, disk.list(home), listings, files)) {
        homes.set(module, home);
        this.add(module, home, root);
      }
    }
    this.generated = generatedSources(homes, discovery, (modules) => this.rank(modules));
  }

  get isEmpty(): boolean {
    return this.bySource.size === 0;
  }

  /** The modules with the innermost source folder around a file. It opens nothing. */
  modulesOf(file: string): readonly BuiltModule[] {
    return this.bySource.get(file) ?? this.modulesAround(path.dirname(file));
  }

  /** Best first: the JVM's, where erasure counts, and then the one that a build wrote last. */
  rank(modules: readonly BuiltModule[]): readonly BuiltModule[] {
    if (modules.length < 2) return modules;
    return getOrCreate(this.ranked, modules, () =>
      modules
        .map((module) => {
          const demerit = (module.isFallback ? 2 : 0) + (isForJvm(module.entries() ?? []) ? 0 : 1);
          return { module, demerit, written: timeOfWriting(module.file) ?? 0 };
        })
        .sort((a, b) => a.demerit - b.demerit || b.written - a.written)
        .map(({ module }) => module),
    );
  }

  generatedFor(file: string): SeenVersions | undefined {
    const seen = this.generated.get(file);
    return seen?.versions.length ? seen : undefined;
  }

  builtWith(file: string): SeenVersions | undefined {
    const modules = this.modulesOf(file);
    const versions = inOrder(modules.map((module) => module.version()));
    return modules[0] && versions.length > 0 ? { versions, origin: modules[0].origin } : undefined;
  }

  private modulesAround(folder: string): readonly BuiltModule[] {
    return getOrCreate(this.byFolder, folder, () => {
      const parent = path.dirname(folder);
      return this.bySource.get(folder) ?? (parent === folder ? NONE : this.modulesAround(parent));
    });
  }

  private add(module: BuiltModule, home: string, root: string): void {
    // A build may have reached the project through a link, and sources are known by their real paths.
    const sources = module.sources.map((source) => (isWithin(home, source) ? source : realPathOf(source)));
    for (const source of distinct(sources)) addTo(this.bySource, source, module);
    if (module.output && sources.some((source) => isWithin(root, source))) this.outputs.add(module.output);
  }
}

/** It decides by the names that are listed already, so that a project without such files costs nothing. */
function modulesLeftIn(
  folder: string,
  names: readonly string[],
  listings: Discovery['listings'],
  files: LeftFiles,
): readonly BuiltModule[] {
  if (!names.some((name) => TELLING_NAMES.has(name))) return NONE;
  const modules = sbtModules(folder, names, listings, files);
  if (names.includes('out') && MILL_FILES.some((name) => names.includes(name)))
    modules.push(...millModules(folder, files));
  if (names.includes('.bloop')) modules.push(...bloopModules(path.join(folder, '.bloop'), files));
  if (names.includes('.scala-build')) modules.push(...bloopModules(path.join(folder, '.scala-build', '.bloop'), files));
  return modules;
}

/** Without a repository, the project's root may be only one module of a build. */
function foldersToRepository(root: string, disk: Disk): string[] {
  const folders = foldersUp(root);
  const top = folders.findIndex((folder) => disk.list(folder).includes('.git'));
  return top < 0 ? folders : folders.slice(0, top + 1);
}

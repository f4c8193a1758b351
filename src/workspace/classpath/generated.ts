// The sources that a build has generated, which lie in folders that the search of the project passes over.
import fs from 'node:fs';
import path from 'node:path';
import { noteConsulted } from '../files/consulted';
import type { Discovery } from '../files/discover';
import { isBuildOutput, isSource, isToolFolder } from '../files/layout';
import { isWithin } from '../files/paths';
import type { SeenVersions } from '../versions/detect';
import { inOrder } from '../versions/version-set';
import type { BuiltModule } from './module';

/**
 * The sources that the modules compile and the search of the project has not met, by their real paths. `homes` has the
 * folder in which each module was found.
 */
export function generatedSources(
  homes: ReadonlyMap<BuiltModule, string>,
  { listings, files }: Discovery,
  rank: (modules: readonly BuiltModule[]) => readonly BuiltModule[],
): Map<string, SeenVersions> {
  const generated = new Map<string, SeenVersions>();
  if (homes.size === 0) return generated;
  const met = new Set(files.map(({ realPath }) => realPath));
  const byModule = new Map(
    [...homes].map(([module, home]) => {
      const unlisted = module.generated.filter(({ folder }) => !listings.has(folder) && !met.has(folder));
      const found = unlisted.flatMap((each) => sourcesIn(each.folder, home).map((file) => ({ ...each, file })));
      return [module, found.filter(({ file }) => !met.has(file))];
    }),
  );
  // Each platform and each release has a copy, and a name that is declared twice would be unknown. So the best one counts.
  const taken = new Set<string>();
  for (const module of rank([...byModule].flatMap(([each, found]) => (found.length > 0 ? each : [])))) {
    for (const { file, folder, version } of byModule.get(module) ?? []) {
      const keys = module.sources.map((source) => `${source} ${version()} ${path.relative(folder, file) || file}`);
      if (keys.some((key) => taken.has(key))) continue;
      keys.forEach((key) => taken.add(key));
      const versions = inOrder([...(generated.get(file)?.versions ?? []), version()]);
      generated.set(file, { versions, origin: module.origin });
    }
  }
  return generated;
}

/** The sources in a folder that a build names. Links are not followed, and nothing outside `home` is listed. */
function sourcesIn(folder: string, home: string): string[] {
  try {
    noteConsulted(folder);
    if (!fs.existsSync(folder)) return [];
    const real = fs.realpathSync.native(folder);
    if (!isWithin(home, real)) return [];
    if (fs.statSync(real).isDirectory()) return sourcesBelow(real, real !== home);
    return isSource(path.basename(real)) ? [real] : [];
  } catch {
    return [];
  }
}

function sourcesBelow(folder: string, amongPackages: boolean): string[] {
  noteConsulted(folder);
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const { name } = entry;
    if (entry.isFile()) return isSource(name) ? path.join(folder, name) : [];
    const isEntered = entry.isDirectory() && !isToolFolder(name) && !isBuildOutput(name, [], amongPackages);
    return isEntered ? sourcesBelow(path.join(folder, name), true) : [];
  });
}

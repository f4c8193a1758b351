// The results that Mill keeps below `out`: a folder for each module, and a JSON file for each task.
import fs from 'node:fs';
import path from 'node:path';
import { noteConsulted } from '../files/consulted';
import type { ScalaVersion } from '../../model/source';
import { asText } from '../settings/json-file';
import { seriesOf } from '../versions/version-set';
import { versionOfJars, withoutMissingFolders } from './entries';
import { newestFirst, type LeftFiles } from './left-files';
import { once, type BuiltModule } from './module';
import { millPaths } from './printed';

/** The first is not written while a module that it depends on fails to compile, so the newest one counts. */
const CLASSPATH_TASKS = ['compileClasspath.json', 'resolvedMvnDeps.json', 'resolvedIvyDeps.json'];
const NO_MODULE = /\.(?:dest|super|overridden)$/;
const MILLS_OWN = /^mill(?:$|[-.])/;

/** `base` is the folder of the build. */
export function millModules(base: string, files: LeftFiles): BuiltModule[] {
  const visit = (segments: readonly string[]): BuiltModule[] => {
    const entries = entriesOf(path.join(base, 'out', ...segments));
    const inner = entries
      .filter((entry) => entry.isDirectory() && !NO_MODULE.test(entry.name))
      .filter(({ name }) => segments.length > 0 || !MILLS_OWN.test(name))
      .flatMap(({ name }) => visit([...segments, name]));
    const module = moduleAt(base, segments, new Set(entries.map(({ name }) => name)), files);
    return module ? [module, ...inner] : inner;
  };
  return visit([]);
}

function entriesOf(folder: string): fs.Dirent[] {
  noteConsulted(folder);
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function moduleAt(
  base: string,
  segments: readonly string[],
  names: ReadonlySet<string>,
  files: LeftFiles,
): BuiltModule | undefined {
  const fileOf = (task: string): string => path.join(base, 'out', ...segments, task);
  const [file] = newestFirst(CLASSPATH_TASKS.filter((task) => names.has(task)).map(fileOf));
  if (file === undefined) return undefined;
  const result = <Value>(task: string, interpret: (value: unknown) => Value): Value | undefined =>
    names.has(task) ? files.readJson(fileOf(task), ({ value }) => interpret(value)) : undefined;
  const paths = (task: string): string[] | undefined => result(task, (value) => millPaths(value, base));

  const entries = once(() => {
    const listed = paths(path.basename(file));
    return listed && withoutMissingFolders(listed);
  });
  const version = once((): ScalaVersion | undefined => {
    const release = result('scalaVersion.json', (value) => asText(value, 'the Scala version'));
    return release === undefined ? versionOfJars(entries() ?? []) : seriesOf(release);
  });
  // The versions of a cross module have folders in `out` alone.
  const conventional = path.join(base, ...segments.filter((segment) => !/^\d/.test(segment)), 'src');
  const generated = paths('generatedSources.json') ?? [];
  return {
    origin: `Mill's \`${files.show(path.join(base, 'out'))}\``,
    file,
    sources: [...(paths('sources.json') ?? [conventional]), ...generated],
    generated: generated.map((folder) => ({ folder, version })),
    version,
    entries,
  };
}

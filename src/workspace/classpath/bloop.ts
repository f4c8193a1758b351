// Bloop's files, which an editor's import of any build leaves, and which Scala CLI writes for itself.
import path from 'node:path';
import type { ScalaVersion } from '../../model/source';
import { listOptional } from '../files/paths';
import { asObject, asText, asTexts } from '../settings/json-file';
import { seriesOf } from '../versions/version-set';
import { withoutMissingFolders } from './entries';
import type { LeftFiles } from './left-files';
import { once, type BuiltModule } from './module';

const GENERATED_COPY = /^(.*)[\\/]\.scala-build[\\/][^\\/]+[\\/]src_generated[\\/]\w+[\\/](.*)\.scala$/;

/** `folder` is a `.bloop` folder. Its files are read at once, since only they say which sources they are for. */
export function bloopModules(folder: string, files: LeftFiles): BuiltModule[] {
  return listOptional(folder)
    .filter((name) => name.endsWith('.json') && name !== 'bloop.settings.json' && !name.startsWith('.'))
    .sort()
    .map((name) => path.join(folder, name))
    .flatMap((file) => files.readJson(file, (json) => moduleOf(json, file, files)) ?? []);
}

function moduleOf(json: Record<string, unknown>, file: string, files: LeftFiles): BuiltModule {
  const project = asObject(json.project, '"project"');
  const folder = path.dirname(file);
  const absolute = (each: string): string => path.resolve(path.dirname(folder), each);
  const release = project.scala ? asText(asObject(project.scala, '"scala"').version, 'the Scala version') : undefined;
  const version = (): ScalaVersion | undefined => (release === undefined ? undefined : seriesOf(release));
  const sources = asTexts(project.sources, '"sources"').map(absolute);
  const classpath = asTexts(project.classpath, '"classpath"');
  // What Scala CLI generates are copies of the scripts, whose calls would then seem to be out of reach.
  const isScalaCli = path.basename(path.dirname(folder)) === '.scala-build';
  return {
    origin: files.show(folder),
    file,
    sources: isScalaCli ? sources.flatMap(originalsOf) : sources,
    generated: isScalaCli ? [] : sources.map((source) => ({ folder: source, version })),
    output: typeof project.classesDir === 'string' ? absolute(project.classesDir) : undefined,
    version,
    entries: once(() => withoutMissingFolders(classpath.map(absolute))),
  };
}

/** Scala CLI compiles a script through a copy, at the same path below `src_generated`. */
function originalsOf(source: string): string[] {
  const [, home, stem] = GENERATED_COPY.exec(source) ?? [];
  if (home === undefined || stem === undefined) return [source];
  return [path.join(home, `${stem}.sc`), path.join(home, `${stem}.scala`)];
}

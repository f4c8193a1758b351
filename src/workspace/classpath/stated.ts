// The classpath that the user states: on the command line, in the configuration or to the API.
import path from 'node:path';
import { ScalaOverloadsError } from '../../model/error';
import type { ScalaVersion } from '../../model/source';
import { listOptional } from '../files/paths';
import { chooseVersion } from '../settings/choices';
import { asText } from '../settings/json-file';
import { isJar, versionOfJars, withoutMissingFolders } from './entries';
import type { LeftFiles } from './left-files';
import { once, type ModuleClasspath } from './module';
import { printedEntries } from './printed';

/** Each text is a classpath as `java` takes it, or `@file`. */
interface Part {
  readonly texts: readonly string[];
  readonly version?: ScalaVersion;
}

export interface StatedClasspath {
  readonly origin: string;
  /** What relative paths start from. */
  readonly folder: string;
  /** None for `--no-classpath`. */
  readonly parts: readonly Part[];
}

/** `value` is `false`, a text, a list of texts, or an object with one of the last two for each Scala version. */
export function statedClasspath(value: unknown, origin: string, folder: string): StatedClasspath | undefined {
  if (value === undefined) return undefined;
  if (value === false) return { origin, folder, parts: [] };
  const textsOf = (texts: unknown): string[] => [texts].flat().map((text) => asText(text, 'an entry of "classpath"'));
  if (Object.prototype.toString.call(value) !== '[object Object]') {
    return { origin, folder, parts: [{ texts: textsOf(value) }] };
  }
  const parts = Object.entries(value as object).map(([key, texts]) => {
    return { version: chooseVersion(key), texts: textsOf(texts) };
  });
  if (new Set(parts.map(({ version }) => version)).size < parts.length) {
    throw new ScalaOverloadsError('"classpath" names a Scala version twice');
  }
  return { origin, folder, parts };
}

/**
 * Jars that were built for one of the project's versions are not for its others, whose jars may declare something else.
 * If no file is built with theirs, the user knows better: Scala 3 reads the jars of 2.13.
 */
export function statedModules(
  { origin, folder, parts }: StatedClasspath,
  builtWith: () => readonly ScalaVersion[],
  files: LeftFiles,
): ModuleClasspath[] {
  const entriesFor = (text: string): string[] =>
    text.startsWith('@') ? listedIn(path.resolve(folder, text.slice(1)), folder, files) : entriesOf(text, folder);
  return parts.map(({ texts, version }) => {
    const entries = once(() => {
      const all = texts.flatMap(entriesFor);
      return all.length > 0 ? all : undefined;
    });
    const ofJars = once(() => {
      const found = versionOfJars(entries() ?? []);
      return found && builtWith().includes(found) ? found : undefined;
    });
    return { origin, entries, version: () => version ?? ofJars() };
  });
}

function entriesOf(text: string, folder: string): string[] {
  return printedEntries(text, folder).flatMap(expanded);
}

/** A wildcard without jars stays, and is then reported like any entry that is missing. */
function expanded(entry: string): string[] {
  if (path.basename(entry) !== '*') return [entry];
  const folder = path.dirname(entry);
  const jars = listOptional(folder).filter((name) => isJar(name) && !/\.zip$/i.test(name));
  return jars.length > 0 ? jars.sort().map((name) => path.join(folder, name)) : [entry];
}

/** A build tool printed the file, so what is neither a jar nor on the disk is passed over: log lines, unmade folders. */
function listedIn(file: string, folder: string, files: LeftFiles): string[] {
  const entries = files.read(file, (text) => {
    const listed = withoutMissingFolders(entriesOf(text, folder));
    if (listed.length === 0) throw new ScalaOverloadsError('it names no jar and no class folder');
    return listed;
  });
  return entries ?? [];
}

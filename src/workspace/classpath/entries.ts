// What the paths on a classpath tell by their names.
import fs from 'node:fs';
import path from 'node:path';
import type { ScalaVersion } from '../../model/source';
import { seriesOf } from '../versions/version-set';

const STANDARD_LIBRARY = /^scala(3)?-library(?:_[^-]+)?(?:-(\d.*))?\.jar$/;
const LIBRARY_OF_SBT = /scala-(\d[^\\/]*)[\\/]lib[\\/]scala-library\.jar$/;
const BINARY_VERSION = /_(2\.1[0-3]|3)(?:-\d.*)?\.jar$/;
const OTHER_PLATFORM = /^scalajs-library|^nativelib_native/;

/** Each gives the folder whose sources were compiled to it. */
const OUTPUT_LAYOUTS = [
  /^(.*?)(?:\/\.(?:jvm|js|native))?\/target\/(?:(?:scala|jvm|js|native)-[^/]+\/)?(?:\w+-)?classes$/,
  /^(.*?)(?:\/\.(?:jvm|js|native))?\/target\/(?:scala|jvm|js|native)-[^/]+\/[^/]+\.jar$/,
  /^(.*)\/target\/out\/[^/]+\/(?:scala-[^/]+|u)\/[^/]+\/(?:(?:\w+-)?classes|[^/]+\.jar)$/,
  /^(.*?)\/out\/.*compile(?:\.dest|\/dest)\/classes$/,
  /^(.*)\/build\/classes\/\w+\/\w+$/,
  /^(.*?)\/\.(?:scala-build|bloop)\//,
  /^(.*)\/out\/(?:production|test)\/[^/]+$/,
];

export function isJar(entry: string): boolean {
  return /\.(?:jar|zip)$/i.test(entry);
}

/** Builds list class and resource folders that they never made, so only a missing jar is worth a notice. */
export function withoutMissingFolders(entries: readonly string[]): string[] {
  return entries.filter((entry) => isJar(entry) || fs.existsSync(entry));
}

export function isStandardLibrary(entry: string): boolean {
  return STANDARD_LIBRARY.test(path.basename(entry));
}

/** By the standard library among the entries. Scala 3 has that of 2.13 beside its own. */
function versionOfStandardLibrary(entries: readonly string[]): ScalaVersion | undefined {
  return newest(
    entries.map((entry) => {
      const [, three, release = ''] = STANDARD_LIBRARY.exec(path.basename(entry)) ?? [];
      // sbt lends its own copy to a project of the same release.
      return seriesOf(three ?? LIBRARY_OF_SBT.exec(entry)?.[1] ?? release);
    }),
  );
}

/** By the standard library, else by suffixes such as that of `cats-core_2.13`. */
export function versionOfJars(entries: readonly string[]): ScalaVersion | undefined {
  const suffixes = entries.map((entry) => BINARY_VERSION.exec(path.basename(entry))?.[1] ?? '');
  return versionOfStandardLibrary(entries) ?? newest(suffixes.map(seriesOf));
}

function newest(versions: readonly (ScalaVersion | undefined)[]): ScalaVersion | undefined {
  return (['3', '2.13', '2.12'] as const).find((version) => versions.includes(version));
}

export function isForJvm(entries: readonly string[]): boolean {
  return !entries.some((entry) => OTHER_PLATFORM.test(path.basename(entry)));
}

/** If the entry lies where sbt, Mill, Maven, Gradle, Scala CLI, Bloop or IntelliJ puts its classes: the folder of their sources. */
export function homeOfOutput(entry: string): string | undefined {
  const slashed = entry.replaceAll(path.sep, '/');
  for (const layout of OUTPUT_LAYOUTS) {
    const home = layout.exec(slashed)?.[1];
    if (home) return path.normalize(home);
  }
  return undefined;
}

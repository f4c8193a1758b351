import type { Evidence } from './version-set';

/** Folders are given from the build's own, with forward slashes. Its own is the empty string. */
export interface Build {
  /** The name of its main file. */
  readonly file: string;
  /** What it says of the sources in a folder. Nothing if it names no version at all. */
  versionsIn(folder: string): Evidence | undefined;
  /** Whether those sources lie where one of its modules keeps its own. A build without modules takes all. */
  owns?(folder: string): boolean;
  /** Whether the build files in that folder are part of this build, and already read. */
  includes?(folder: string): boolean;
}

export function holds(outer: string, folder: string): boolean {
  return outer === '' || `${folder}/`.startsWith(`${outer}/`);
}

/** The modules whose folder holds `folder` and is the innermost that does. */
export function innermost<Module extends { readonly folder: string }>(
  modules: readonly Module[],
  folder: string,
): Module[] {
  const around = modules.filter((module) => holds(module.folder, folder));
  const longest = Math.max(...around.map((module) => module.folder.length));
  return around.filter((module) => module.folder.length === longest);
}

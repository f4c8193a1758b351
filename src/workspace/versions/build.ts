import type { Evidence } from './version-set';

export interface Build {
  /** The name of its main file. */
  readonly file: string;
  /** What it says of the sources in a folder, given from the build's own folder with forward slashes. */
  versionsIn(folder: string): Evidence | undefined;
}

/** The modules whose folder holds `folder` and is the innermost that does. The root module's folder is empty. */
export function innermost<Module extends { readonly folder: string }>(
  modules: readonly Module[],
  folder: string,
): Module[] {
  const around = modules.filter((module) => module.folder === '' || `${folder}/`.startsWith(`${module.folder}/`));
  const longest = Math.max(...around.map((module) => module.folder.length));
  return around.filter((module) => module.folder.length === longest);
}

import fs from 'node:fs';
import path from 'node:path';
import { causeOf, errorCode } from '../../fix/write/system-error';
import { ScalaOverloadsError } from '../../model/error';
import { BUILD_FILES, CONFIG_FILE, DEFAULT_BASELINE_FILE } from './layout';
import { isOutside } from './links';
import { commonFolder, foldersUp, isWithin } from './paths';

/** One path of the command line. */
export interface Target {
  readonly given: string;
  /** Absolute, with symbolic links resolved, unless it has `leadsOutTo`. */
  readonly path: string;
  /** For a link to a file outside the project: that file. */
  readonly leadsOutTo?: string;
  readonly isFolder: boolean;
  /** The root of the enclosing project, if there is one. */
  readonly project: string | undefined;
}

export interface Scope {
  readonly targets: readonly Target[];
  /** The innermost folder that holds all targets. */
  readonly folder: string;
  /** The innermost folder that holds all targets and their projects. */
  readonly root: string;
}

export function resolveScope(paths: readonly string[], cwd: string): Scope {
  const projects = new Map<string, string | undefined>();
  const targets = paths.map((given): Target => {
    const { real, isFolder } = locate(given, cwd);
    const link = isFolder ? undefined : asLinkOut(path.resolve(cwd, given), real, cwd);
    const folder = isFolder ? real : path.dirname(link ?? real);
    if (!projects.has(folder)) projects.set(folder, enclosingProject(folder));
    return { given, path: link ?? real, leadsOutTo: link && real, isFolder, project: projects.get(folder) };
  });
  return {
    targets,
    folder: commonFolder([...projects.keys()]),
    root: commonFolder([...projects].map(([folder, project]) => project ?? folder)),
  };
}

function locate(given: string, cwd: string): { real: string; isFolder: boolean } {
  // An unset shell variable must not turn into the whole working folder.
  if (given === '') throw new ScalaOverloadsError('one of the paths is empty');
  try {
    const real = fs.realpathSync.native(path.resolve(cwd, given));
    return { real, isFolder: fs.statSync(real).isDirectory() };
  } catch (error) {
    const problem = errorCode(error) === 'ENOENT' ? 'does not exist' : `cannot be read: ${causeOf(error)}`;
    throw new ScalaOverloadsError(`${given} ${problem}`);
  }
}

/** Globs and lists of files name a link without anybody meaning the file behind it, so the link keeps its own place. */
function asLinkOut(named: string, real: string, cwd: string): string | undefined {
  if (named === real || !fs.lstatSync(named).isSymbolicLink()) return undefined;
  const folder = fs.realpathSync.native(path.dirname(named));
  const root = enclosingProject(folder) ?? (isWithin(cwd, folder) ? cwd : folder);
  return isOutside(root, real) ? path.join(folder, path.basename(named)) : undefined;
}

function enclosingProject(start: string): string | undefined {
  const nearestWith = (names: readonly string[]): string | undefined =>
    foldersUp(start).find((folder) => names.some((name) => fs.existsSync(path.join(folder, name))));
  return nearestWith(['.git']) ?? nearestWith([...BUILD_FILES, CONFIG_FILE, DEFAULT_BASELINE_FILE]);
}

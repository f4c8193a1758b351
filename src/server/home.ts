// Which project a file is checked in.
import fs from 'node:fs';
import path from 'node:path';
import { noteConsulted } from '../workspace/files/consulted';
import { foldersUp, isWithin } from '../workspace/files/paths';
import { type Scope, resolveScope } from '../workspace/files/scope';
import { type Config, loadConfig } from '../workspace/settings/config';

export interface Home {
  /** Files with the same key share one loaded project. */
  readonly key: string;
  /** The path that `check` would be given: a folder, or the file itself if it belongs to nothing. */
  readonly target: string;
  readonly root: string;
  readonly config: Config;
}

const projectOf = ({ targets }: Scope): string | undefined => targets[0]?.project;

/** Without a repository, the nearest build file may be that of one module, and the editor's folder has the others. */
function rootAround(folder: string, editorFolders: readonly string[]): string | undefined {
  const own = projectOf(resolveScope([folder], folder));
  if (own !== undefined && fs.existsSync(path.join(own, '.git'))) return own;
  const [opened] = editorFolders.filter((each) => isWithin(each, folder)).sort((a, b) => b.length - a.length);
  if (opened === undefined) return own;
  return projectOf(resolveScope([opened], opened)) ?? own ?? opened;
}

/** The configuration is the nearest to the file, as for `check <file>`. Throws if that cannot be used. */
export function homeOf(file: string, editorFolders: readonly string[]): Home {
  const above = foldersUp(path.dirname(file));
  above.forEach(noteConsulted);
  const folder = above.find((each) => fs.existsSync(each)) ?? file;
  const project = rootAround(folder, editorFolders);
  const root = project ?? folder;
  const config = loadConfig(undefined, { targets: [], folder, root });
  const target = project === undefined ? file : config.folder;
  return { key: `${root}\0${target}`, target, root, config };
}

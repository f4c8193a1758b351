// Symbolic links that lead to what is not the project's.
import fs from 'node:fs';
import path from 'node:path';
import { repositoryAround } from '../git/run-git';
import { foldersUp, isWithin } from './paths';

/** Whether `real` is not part of the project in `root`, to which a submodule or a clone inside it does not belong. */
export function isOutside(root: string, real: string): boolean {
  return !isWithin(root, real) || repositoryAround(root) !== repositoryAround(real);
}

/** Where such a link goes, to follow the word "leads". */
export function whereLinkLeads(link: string): string {
  const repository = repositoryAround(path.dirname(link));
  const isNested = repository !== undefined && isWithin(repository, realPathOf(link));
  return isNested ? 'into another repository' : 'out of the project';
}

/** The file, or a folder around it, need not exist. */
export function realPathOf(file: string): string {
  const existing = foldersUp(file).find((each) => fs.existsSync(each)) ?? file;
  return path.join(fs.realpathSync.native(existing), path.relative(existing, file));
}

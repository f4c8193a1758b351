// What git knows of single files, for the recovery of an interrupted `fix`.
import path from 'node:path';
import { groupBy } from '../../model/collections';
import { gitList, repositoryAround } from './run-git';

/** Nothing if the file is in a repository that git cannot be asked about. */
export function isTracked(file: string): boolean | undefined {
  const repository = repositoryAround(file);
  if (repository === undefined) return false;
  const tracked = gitList(repository, 'ls-files', '-z', '--', `:(literal,icase)${path.relative(repository, file)}`);
  return tracked && tracked.length > 0;
}

/** Those of the files whose present text is that of the last commit. */
export function committedAmong(files: readonly string[]): string[] {
  return [...groupBy(files, repositoryAround)].flatMap(([repository, inside]) => {
    if (repository === undefined) return [];
    const tracked = gitList(repository, 'ls-files', '-z');
    const changed = gitList(repository, 'diff', '--name-only', '--no-renames', '--no-ext-diff', '-z', 'HEAD', '--');
    if (!tracked || !changed) return [];
    const committed = new Set(tracked.map((file) => path.resolve(repository, file)));
    for (const file of changed) committed.delete(path.resolve(repository, file));
    return inside.filter((file) => committed.has(file));
  });
}

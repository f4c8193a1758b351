// What has changed since a commit, for `--since`.
import path from 'node:path';
import { ScalaOverloadsError } from '../../model/error';
import { gitLine, gitList, isRepository, repositoryAround, runGit } from './run-git';
import type { StoredText } from './store';

const SUBMODULE_MODE = '160000';
const FILE_MODE = /^100/;

/** For the absolute path of each changed file, what it held before. A new file held nothing. */
export type Changes = ReadonlyMap<string, StoredText | undefined>;

/**
 * The files that differ from where the current branch left `ref`: committed, staged, edited or new. What `ref` has
 * gained since then is somebody else's change.
 */
export function changesSince(ref: string, folder: string): Changes {
  const root = workTreeAround(folder);
  const commit = gitLine(root, 'rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`);
  if (commit === undefined) {
    if (/\.\.(?!\/)/.test(ref)) throw new ScalaOverloadsError(`--since takes one commit, and "${ref}" is a range`);
    const isShallow = gitLine(root, 'rev-parse', '--is-shallow-repository') === 'true';
    const hint = isShallow ? '. This is a shallow clone: fetch it first' : '';
    throw new ScalaOverloadsError(`--since: git knows no commit "${ref}"${hint}`);
  }
  // A shallow clone may lack the common ancestor. Comparing with the commit itself then reports more, not less.
  const changes = changesIn(root, gitLine(root, 'merge-base', commit, 'HEAD') ?? commit);
  if (!changes) throw new ScalaOverloadsError(`--since: git cannot list the changes since "${ref}"`);
  return changes;
}

function workTreeAround(folder: string): string {
  const { output, complaint } = runGit(repositoryAround(folder) ?? folder, ['rev-parse', '--show-toplevel']);
  if (output) return path.resolve(output.toString().replace(/\n$/, ''));
  if (!complaint.includes('not a git repository')) throw new ScalaOverloadsError(`--since: ${complaint}`);
  throw new ScalaOverloadsError(`--since needs a git repository, and ${folder} is in none`);
}

function changesIn(repository: string, base: string): Changes | undefined {
  const options = ['--raw', '--no-abbrev', '--no-renames', '--no-ext-diff', '--ignore-submodules=none', '-z'];
  const fields = gitList(repository, 'diff', ...options, base, '--');
  const untracked = gitList(repository, 'ls-files', '--others', '--exclude-standard', '-z');
  if (!fields || !untracked) return undefined;
  const changes = new Map<string, StoredText | undefined>();
  for (const file of untracked) changes.set(path.resolve(repository, file), undefined);
  // Each change is `:<old mode> <new mode> <old id> <new id> <letter>`, and then the path.
  for (let index = 0; index < fields.length; index += 2) {
    const [oldMode = '', newMode, id = ''] = fields[index]?.slice(1).split(' ') ?? [];
    const file = path.resolve(repository, fields[index + 1] ?? '');
    if (newMode === SUBMODULE_MODE && isRepository(file)) {
      // A submodule that is new, or lacks its earlier commit, counts as new in all its files.
      const inside = (oldMode === SUBMODULE_MODE && changesIn(file, id)) || allFilesIn(file);
      inside.forEach((stored, each) => changes.set(each, stored));
    } else changes.set(file, FILE_MODE.test(oldMode) ? { repository, id } : undefined);
  }
  return changes;
}

function allFilesIn(repository: string): Changes {
  const files = gitList(repository, 'ls-files', '--cached', '--others', '--exclude-standard', '-z') ?? [];
  return new Map(files.map((file) => [path.resolve(repository, file), undefined]));
}

import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { causeOf } from '../../fix/write/system-error';
import { ScalaOverloadsError } from '../../model/error';

/**
 * The absolute paths of the files that differ from where the current branch left `ref`: committed, staged, edited or
 * new. What `ref` has gained since then is somebody else's change.
 */
export function changedSince(ref: string, folder: string): Set<string> {
  const top = git(folder, 'rev-parse', '--show-toplevel')?.replace(/\n$/, '');
  if (top === undefined) throw new ScalaOverloadsError(`--since needs a git repository, and ${folder} is in none`);
  const commit = git(top, 'rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`)?.trim();
  if (commit === undefined) {
    throw new ScalaOverloadsError(`--since: git knows no commit "${ref}". In a shallow clone, fetch it first`);
  }
  // A shallow clone may lack the common ancestor. Comparing with the commit itself then reports more, not less.
  const base = git(top, 'merge-base', commit, 'HEAD')?.trim() ?? commit;
  const lists = [
    git(top, 'diff', '--name-only', '--no-renames', '--no-ext-diff', '-z', base, '--'),
    git(top, 'ls-files', '--others', '--exclude-standard', '-z'),
  ];
  if (lists.includes(undefined)) throw new ScalaOverloadsError(`--since: git cannot list the changes since "${ref}"`);
  const files = lists.join('').split('\0').slice(0, -1);
  return new Set(files.map((file) => path.resolve(top, file)));
}

/** What git prints, or nothing if it fails. */
function git(cwd: string, ...args: string[]): string | undefined {
  const { error, status, stdout, stderr } = spawnSync('git', args, { cwd, encoding: 'utf8', maxBuffer: Infinity });
  if (error) throw new ScalaOverloadsError(`--since cannot run git: ${causeOf(error)}`);
  if (stderr.includes('safe.directory')) throw new ScalaOverloadsError(`--since: git says: ${stderr.trim()}`);
  return status === 0 ? stdout : undefined;
}

// What has changed since a commit, for `--since`.
import path from 'node:path';
import { groupBy } from '../../model/collections';
import { ScalaOverloadsError } from '../../model/error';
import { gitLine, gitList, isRepository, repositoryAround, runGit } from './run-git';

const SUBMODULE_MODE = '160000';
const FILE_MODE = /^100/;

/** A text in git's store. */
export interface StoredText {
  readonly repository: string;
  readonly id: string;
}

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

/** One run of git for each repository. A text that git lacks is left out. */
export function readStored(texts: readonly StoredText[]): Map<StoredText, Buffer> {
  const found = new Map<StoredText, Buffer>();
  for (const [repository, wanted] of groupBy(texts, (text) => text.repository)) {
    const { output, complaint } = runGit(
      repository,
      ['cat-file', '--batch'],
      wanted.map(({ id }) => `${id}\n`).join(''),
    );
    if (!output) throw new ScalaOverloadsError(`--since: git cannot read the earlier sources: ${complaint}`);
    let offset = 0;
    for (const text of wanted) {
      // Each answer is `<id> blob <size>`, the bytes and a line feed, or just `<id> missing`.
      const start = output.indexOf('\n', offset) + 1;
      const size = parseInt(output.toString('latin1', offset, start).split(' ')[2] ?? '', 10);
      if (!Number.isNaN(size)) found.set(text, output.subarray(start, start + size));
      offset = Number.isNaN(size) ? start : start + size + 1;
    }
  }
  return found;
}

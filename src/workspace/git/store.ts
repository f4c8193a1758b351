// Reads texts from git's store instead of the disk.
import path from 'node:path';
import { groupBy } from '../../model/collections';
import { ScalaOverloadsError } from '../../model/error';
import { gitLine, gitList, runGit } from './run-git';

/** `S <mode> <id> <stage>`, a tab and the path. Links and submodules have other modes. */
const LEFT_OUT_FILE = /^S 100\d+ (\w+) \d\t([^]+)$/;

/** A text in git's store. */
export interface StoredText {
  readonly repository: string;
  readonly id: string;
}

/** The files that a sparse checkout leaves out, by absolute path. */
export function leftOutOf(repository: string): (StoredText & { readonly file: string })[] {
  return (gitList(repository, 'ls-files', '-z', '--stage', '-t') ?? []).flatMap((entry) => {
    const [, id, file] = LEFT_OUT_FILE.exec(entry) ?? [];
    return id && file ? { repository, id, file: path.resolve(repository, file) } : [];
  });
}

/** A partial clone fetches what it lacks as soon as it is asked for it. */
export function isPartialClone(repository: string): boolean {
  const keys = '^(extensions\\.partialclone|remote\\..*\\.promisor)$';
  return gitLine(repository, 'config', '--get-regexp', keys) !== undefined;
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
    if (!output) throw new ScalaOverloadsError(`git cannot read the sources that it stores: ${complaint}`);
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

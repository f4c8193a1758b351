// A journal may have come with a clone or an archive, so what it names is checked before anything is recovered.
import fs from 'node:fs';
import path from 'node:path';
import { journalPath, readJournal, type JournalEntry } from '../../fix/write/journal';
import { ScalaOverloadsError } from '../../model/error';
import { isTracked } from '../git/history';
import { isScalaFile } from './layout';
import { realPathOf } from './links';
import { isWithin } from './paths';

const OPEN_TO_OTHERS = 0o077;

/** Why the journal in `root` cannot be that of a `fix` which was interrupted here. */
export function whyForeign(root: string): string | undefined {
  const journal = journalPath(root);
  const stats = fs.lstatSync(journal, { throwIfNoEntry: false });
  if (!stats) return undefined;
  const tracked = isTracked(journal);
  if (tracked) {
    const remedy = `Remove it with \`git rm -r ${path.dirname(journal)}\``;
    return `git tracks ${journal}, so it may be somebody else's, and nothing is recovered from it. ${remedy}`;
  }
  if (!stats.isFile()) return `${journal} is no plain file, so no \`fix\` has left it. Delete it`;
  // `fix` keeps its journal private, which a checkout does not.
  if (tracked === undefined && process.platform !== 'win32' && (stats.mode & OPEN_TO_OTHERS) !== 0) {
    return `git cannot tell whether ${journal} came with the repository, so nothing is recovered from it. Delete it`;
  }
  return undefined;
}

/** The entries of the journal in `root`. Throws unless all of them are Scala sources inside `project`. */
export function readTrustedJournal(root: string, project: string): JournalEntry[] | undefined {
  const foreign = whyForeign(root);
  if (foreign) throw new ScalaOverloadsError(foreign);
  const entries = readJournal(root);
  for (const { path: file } of entries ?? []) {
    const fault = faultOf(file, project);
    if (fault) {
      const remedy =
        root === project
          ? 'Compare the sources with version control, then delete it'
          : `Run \`fix\` in ${root} first, or delete it`;
      throw new ScalaOverloadsError(
        `${journalPath(root)} names ${file}, which ${fault}, so nothing is recovered from it. ${remedy}`,
      );
    }
  }
  return entries;
}

function faultOf(file: string, project: string): string | undefined {
  const real = realPathOf(file);
  if (!isWithin(project, real)) return 'is outside the project';
  if (real !== file) return 'is reached through a symbolic link';
  return isScalaFile(file) ? undefined : 'is no Scala source';
}

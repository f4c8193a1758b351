import fs from 'node:fs';
import path from 'node:path';
import { ScalaOverloadsError } from '../../model/error';
import { causeOf, errorCode } from './system-error';

/** Holds the lock and the journal while `fix` runs, in the project's root. It is removed afterwards. */
export const STATE_FOLDER = '.scala-overloads';
export const JOURNAL_FILE = 'journal';
const IGNORE_ALL = '*\n';

/** A link of that name would lead the lock and the journal out of the project. */
export function checkStateFolder(root: string): void {
  const folder = path.join(root, STATE_FOLDER);
  if (fs.lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()) {
    throw new ScalaOverloadsError(`${folder} is a symbolic link, where \`fix\` needs a folder of its own. Delete it`);
  }
}

/** Keeps `git add -A` from committing the folder. The caller holds the lock. */
export function hideFromGit(root: string): void {
  const file = path.join(root, STATE_FOLDER, '.gitignore');
  try {
    fs.writeFileSync(file, IGNORE_ALL, { flag: 'wx' });
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') {
      fs.rmSync(file, { force: true });
      throw new ScalaOverloadsError(`cannot write ${file}: ${causeOf(error)}. No file was changed`);
    }
  }
}

/** Lets the folder go with the lock, unless a journal still needs it. */
export function revealToGit(root: string): void {
  const folder = path.join(root, STATE_FOLDER);
  if (!fs.existsSync(path.join(folder, JOURNAL_FILE))) fs.rmSync(path.join(folder, '.gitignore'), { force: true });
}

// Takes the project's lock for `fix`, and clears up what a killed run has left.
import fs from 'node:fs';
import path from 'node:path';
import { readJournal, removeJournal } from '../../fix/write/journal';
import { lock } from '../../fix/write/lock';
import { hideFromGit, revealToGit, STATE_FOLDER } from '../../fix/write/state-folder';
import { recover, type Undone } from '../../fix/write/transaction';
import { count } from '../../report/style';
import { readTrustedJournal, whyForeign } from '../../workspace/files/left-journal';
import { foldersUp, isWithin, relativePath } from '../../workspace/files/paths';
import { committedAmong } from '../../workspace/git/history';
import { repositoryAround } from '../../workspace/git/run-git';
import type { Run } from '../run';

/** Runs `work` once no other `fix` is at work in the project, and whatever a killed one left is cleared up. */
export async function exclusively<Result>(run: Run, work: () => Promise<Result>): Promise<Result> {
  // A run that was given other paths may have had another root, around this one or inside it.
  const outerRoots = foldersUp(run.root).filter((folder) => fs.existsSync(path.join(folder, STATE_FOLDER)));
  for (const root of new Set([...outerRoots, ...run.discovery.busyFolders])) {
    if (root === run.root) continue;
    const foreign = whyForeign(root);
    if (foreign) run.terminal.tell(`${foreign}.`);
    else if (!concernsOthers(run, root)) await underLock(run, root, () => Promise.resolve());
  }
  return underLock(run, run.root, () => {
    hideFromGit(run.root);
    return work().finally(() => revealToGit(run.root));
  });
}

/** Whether `root` lies around the project, and its journal names no file of the project. */
function concernsOthers(run: Run, root: string): boolean {
  return !isWithin(run.root, root) && readJournal(root)?.every((entry) => !isWithin(run.root, entry.path)) === true;
}

async function underLock<Result>(run: Run, root: string, work: () => Promise<Result>): Promise<Result> {
  const release = await lock(root, (pid) => run.terminal.tell(`Waiting for another \`fix\` (process ${pid}) to end.`));
  try {
    await clearUp(run, root);
    revealToGit(root);
    return await work();
  } finally {
    release();
  }
}

async function clearUp(run: Run, root: string): Promise<void> {
  const { terminal, cwd } = run;
  const isAround = !isWithin(run.root, root);
  // Without git, only the earlier run's root tells how far the project reaches.
  const entries = readTrustedJournal(root, isAround ? (repositoryAround(run.root) ?? root) : root);
  if (!entries) return removeJournal(root);
  const outcome = await recover(root, entries, committedAmong);
  if ('restored' in outcome) return tellUndone(run, 'Undid a `fix` that had been interrupted', outcome);
  terminal.tell('Finished a `fix` that had been interrupted, since you have edited or committed its changes.');
  for (const file of outcome.leftOut) {
    terminal.tell(`${relativePath(cwd, file)} has changed since, so it may lack its part of that fix.`);
  }
}

export function tellUndone({ terminal, cwd }: Run, cause: string, { restored, edited }: Undone): void {
  terminal.tell(
    restored > 0 ? `${cause}: put ${count(restored, 'file')} back.` : `${cause}: no file had to be put back.`,
  );
  for (const { path: file, original } of edited) {
    terminal.tell(
      `${relativePath(cwd, file)} was changed after the fix, so it stays as it is. ` +
        `What it held before the fix is in ${relativePath(cwd, original)}.`,
    );
  }
}

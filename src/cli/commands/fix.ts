import fs from 'node:fs';
import path from 'node:path';
import { encode } from '../../fix/write/encoding';
import { lock } from '../../fix/write/lock';
import { STATE_FOLDER } from '../../fix/write/state-folder';
import { recover, replaceFiles, type Undone } from '../../fix/write/transaction';
import { count } from '../../report/style';
import { foldersUp, relativePath } from '../../workspace/files/paths';
import { createReport, EXIT, exitStatus, printReport, type ExitStatus } from '../output';
import { readProject, type Run } from '../run';
import { rewrite, type ChangedFile } from './rewrite';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export async function fix(run: Run): Promise<ExitStatus> {
  // A run that was given other paths may have had another root, around this one or inside it.
  const outerRoots = foldersUp(run.root).filter((folder) => fs.existsSync(path.join(folder, STATE_FOLDER)));
  for (const root of new Set([...outerRoots, ...run.discovery.busyFolders])) {
    if (root !== run.root) await exclusively(run, root, () => Promise.resolve());
  }
  return exclusively(run, run.root, async () => {
    const project = readProject(run);
    const choices = run.args.interactive
      ? await (await import('../interactive')).askForChoices(run, project)
      : undefined;
    const result = rewrite(project, { ...run.options, choices });
    const outcome = result.changes.length > 0 ? await write(run, result.changes) : 'written';
    if (outcome === 'undone') return EXIT.failure;
    const report = createReport(run, project, result);
    await printReport(run, report);
    return outcome === 'unverified' ? EXIT.failure : exitStatus(report);
  });
}

/** Runs `work` under the lock of `root`, once whatever a killed run left there is cleared up. */
async function exclusively<Result>(run: Run, root: string, work: () => Promise<Result>): Promise<Result> {
  const { terminal } = run;
  const release = await lock(root, (pid) => terminal.tell(`Waiting for another \`fix\` (process ${pid}) to end.`));
  try {
    const recovered = await recover(root);
    if (recovered === 'finished') terminal.tell('Finished a `fix` that had been interrupted.');
    else if (recovered) tellUndone(run, 'Undid a `fix` that had been interrupted', recovered);
    return await work();
  } finally {
    release();
  }
}

async function write(run: Run, changes: readonly ChangedFile[]): Promise<'written' | 'unverified' | 'undone'> {
  const { args, terminal, root } = run;
  // From here on a signal must not end the process before the files are all new or all old.
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  STOP_SIGNALS.forEach((signal) => process.on(signal, interrupt));
  try {
    const transaction = await replaceFiles(
      root,
      changes.map(({ realPath, before, after, encoding }) => {
        return { path: realPath, before: encode(before, encoding), after: encode(after, encoding) };
      }),
    );
    const failure =
      args.verify === undefined
        ? undefined
        : await (await import('../verify')).verify(args.verify, terminal, interruption.signal);
    if (failure === undefined || args.keepOnFailure) {
      transaction.commit();
      if (failure === undefined) return 'written';
      terminal.tell(`${failure}. The fixes are kept, as --keep-on-failure asks.`);
      return 'unverified';
    }
    tellUndone(run, failure, await transaction.undo());
    terminal.tell('If it failed before the fixes too, --keep-on-failure keeps them.');
    return 'undone';
  } finally {
    STOP_SIGNALS.forEach((signal) => process.off(signal, interrupt));
  }
}

function tellUndone({ terminal, cwd }: Run, cause: string, { restored, edited }: Undone): void {
  terminal.tell(`${cause}: put ${count(restored, 'file')} back.`);
  for (const { path: file, original } of edited) {
    terminal.tell(
      `${relativePath(cwd, file)} was changed after the fix, so it stays as it is. ` +
        `What it held before the fix is in ${relativePath(cwd, original)}.`,
    );
  }
}

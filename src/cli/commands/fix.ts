import { encode } from '../../fix/write/encoding';
import { replaceFiles } from '../../fix/write/transaction';
import { createReport, EXIT, exitStatus, printReport, type ExitStatus } from '../output';
import { readProject, type Run } from '../run';
import { exclusively, tellUndone } from './recovery';
import { rewrite, type ChangedFile } from './rewrite';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

export function fix(run: Run): Promise<ExitStatus> {
  return exclusively(run, async () => {
    const project = readProject(run);
    const choices = run.args.interactive
      ? await (await import('../interactive')).askForChoices(run, project)
      : undefined;
    const result = rewrite(project, { ...run.options, choices });
    // Before a `--verify` command can change the files that hold the classpaths.
    const report = createReport(run, project, result);
    const outcome = result.changes.length > 0 ? await write(run, result.changes) : 'written';
    if (outcome === 'undone') return EXIT.failure;
    await printReport(run, report);
    return outcome === 'unverified' ? EXIT.failure : exitStatus(report);
  });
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

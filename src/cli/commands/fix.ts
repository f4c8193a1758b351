import { createReport, EXIT, exitStatus, printReport, type ExitStatus } from '../output';
import { readProject, type Run } from '../run';
import { exclusively, tellUndone } from '../fixing/recovery';
import { rewrite, type ChangedFile } from '../fixing/rewrite';
import { holdingSignals } from '../fixing/signals';
import { writeChanges } from '../fixing/writing';

export function fix(run: Run): Promise<ExitStatus> {
  return exclusively(run, async () => {
    const { interactive, verify, keepPassing } = run.args;
    const project = readProject(run);
    const choices = interactive ? await (await import('../interactive')).askForChoices(run, project) : undefined;
    const options = { ...run.options, choices };
    if (keepPassing && verify !== undefined) {
      return (await import('../fixing/keep-passing')).keepPassing(run, project, options, verify);
    }
    const result = rewrite(project, options);
    // Before a `--verify` command can change the files that hold the classpaths.
    const report = createReport(run, project, result);
    const outcome =
      result.changes.length > 0 ? await holdingSignals((signal) => write(run, result.changes, signal)) : 'written';
    if (outcome === 'undone') return EXIT.failure;
    await printReport(run, report);
    return outcome === 'unverified' ? EXIT.failure : exitStatus(report);
  });
}

async function write(
  run: Run,
  changes: readonly ChangedFile[],
  signal: AbortSignal,
): Promise<'written' | 'unverified' | 'undone'> {
  const { args, terminal, root } = run;
  const transaction = await writeChanges(root, changes);
  if (args.verify !== undefined && !signal.aborted) terminal.tell(`Running \`${args.verify}\``);
  const failure = args.verify === undefined ? undefined : await (await import('../verify')).verify(args.verify, signal);
  if (failure === undefined || args.keepOnFailure) {
    transaction.commit();
    if (failure === undefined) return 'written';
    terminal.tell(`${failure.cause}. The fixes are kept, as --keep-on-failure asks.`);
    return 'unverified';
  }
  tellUndone(run, failure.cause, await transaction.undo());
  terminal.tell('If it failed before the fixes too, --keep-on-failure keeps them.');
  if (failure.status !== undefined) terminal.tell('--keep-passing takes back only the fixes that it fails with.');
  return 'undone';
}

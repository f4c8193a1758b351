// `fix --verify COMMAND --keep-passing`: keeps the fixes that the command takes, and tells the user of the others.
import { complaintsIn, shortened } from '../../fix/blame/suspects';
import { plainLines } from '../../fix/blame/build-errors';
import { sourceFinder } from '../../fix/blame/printed-paths';
import { BlameSearch, type Builder, type TakenBack } from '../../fix/blame/search';
import type { MadeFix } from '../../fix/history';
import type { RunOptions } from '../../model/options';
import { enumerate } from '../../model/wording';
import type { Report } from '../../report/report';
import type { LoadedProject } from '../../workspace/files/load';
import { createReport, EXIT, exitStatus, printReport, type ExitStatus } from '../output';
import type { Run } from '../run';
import { tellUndone } from './recovery';
import { rewriter, type TracedRewrite, type Rewriter } from './rewrite';
import { holdingSignals } from './signals';
import { Stopped, TrialBuilds, type Build } from './trial-builds';

const LAST_LINES = 3;

const fixes = (amount: number): string => `${amount} ${amount === 1 ? 'fix' : 'fixes'}`;
const nameOf = ({ form, symbol }: MadeFix): string => `${form} for ${symbol}`;

export async function keepPassing(
  run: Run,
  project: LoadedProject,
  options: RunOptions,
  command: string,
): Promise<ExitStatus> {
  const rewrite = rewriter(project, options);
  const whole = rewrite();
  // Before the command can change the files that hold the classpaths.
  const first = createReport(run, project, whole);
  if (whole.changes.length === 0) {
    await printReport(run, { ...first, takenBack: [] });
    return exitStatus(first);
  }
  const kept = await holdingSignals(async (signal) => {
    const builds = new TrialBuilds(run, command, signal);
    const search = new BlameSearch(builderFor(run, project, rewrite, builds));
    try {
      const trial = await search.run(whole);
      if (trial) {
        await builds.keep(trial.result.changes);
        return { ...trial, takenBack: search.takenBack, runs: builds.runs };
      }
      tellUndone(run, `\`${command}\` names no error that tells good fixes from bad`, await builds.putBack());
      run.terminal.tell('Make it pass first, or use --keep-on-failure, which keeps all fixes.');
    } catch (error) {
      const undone = await builds.putBack();
      if (!(error instanceof Stopped)) throw error;
      tellUndone(run, error.message, error.undone ?? undone);
    }
    return undefined;
  });
  if (!kept) return EXIT.failure;

  const { result, failure, complaints, takenBack, runs } = kept;
  const { classpaths, notices } = first;
  const report = withTakenBack({ ...createReport(run, project, result), classpaths, notices }, takenBack);
  const outcome =
    failure === undefined
      ? [`\`${command}\` passes, after ${runs}.`]
      : [
          `\`${command}\` still fails, with errors that no kept fix is known to cause, such as ${complaints[0]?.words}`,
          'Those may hide others, so the fixes that were kept are not verified.',
        ];
  await printReport(run, { ...report, remarks: [...report.remarks, ...outcome] });
  return failure === undefined ? exitStatus(report) : EXIT.failure;
}

function builderFor(run: Run, project: LoadedProject, rewrite: Rewriter, builds: TrialBuilds): Builder<TracedRewrite> {
  const { terminal, cwd } = run;
  const findSource = sourceFinder(project.sources, cwd);
  return {
    fix: rewrite,
    async build(result, suspects) {
      const amount = result.history.fixes.length;
      const aim = suspects === undefined ? '' : `, to narrow down ${suspects} that may be to blame`;
      const build = await builds.build(
        result.changes,
        amount === 0 ? 'without any fix' : `with ${fixes(amount)}${aim}`,
      );
      const failure = build.status === 0 ? undefined : describeFailure(build);
      return { result, failure, complaints: complaintsIn(build.output, result, findSource) };
    },
    onTakenBack: ({ fix }) => terminal.tell(`Taking back ${nameOf(fix)}.`),
    onCleared: (fix) => terminal.tell(`The error stays without ${nameOf(fix)}, so that fix is made again.`),
    onFailureWithoutFixes: () => terminal.tell('The command fails without any fix too.'),
  };
}

function describeFailure({ status, output }: Build): string {
  const lines = plainLines(output).flatMap((line) => line.trim() || []);
  return lines.length > 0 ? shortened(lines.slice(-LAST_LINES).join(' ')) : `status ${status}, and no output`;
}

/** A finding that is left has the decline. One that another form has fixed gets it as a note. */
function withTakenBack(report: Report, all: readonly TakenBack[]): Report {
  const takenBack = all.map(({ fix: { file, symbol, form }, reason }) => ({ file, symbol, form, reason }));
  const applied = report.applied.map(({ finding, fix }) => {
    const notes = takenBack
      .filter(({ file, symbol, form }) => file === finding.file && symbol === finding.symbol && form !== fix.form)
      .map(({ form, reason }) => `${form} was taken back, as ${reason}`);
    return { finding, fix: { ...fix, notes: [...fix.notes, ...notes] } };
  });
  const remark = `Took back ${fixes(all.length)}: ${enumerate(all.map(({ fix }) => nameOf(fix)))}.`;
  return { ...report, applied, takenBack, remarks: [...report.remarks, ...(all.length > 0 ? [remark] : [])] };
}

import { checkSources } from '../../fix/check';
import { ScalaOverloadsError } from '../../model/error';
import type { CheckResult, ReportedFinding } from '../../model/report';
import { isShown } from '../../report/report';
import { count } from '../../report/style';
import { writeBaseline, type BaselineEntry } from '../../workspace/settings/baseline';
import type { LoadedProject } from '../../workspace/files/load';
import { realPathOf } from '../../workspace/files/links';
import { isWithin, relativePath } from '../../workspace/files/paths';
import { checkedBy, createReport, exitStatus, printReport, printSkipped, type ExitStatus } from '../output';
import { readProject, type Run } from '../run';

export async function check(run: Run): Promise<ExitStatus> {
  if (run.args.updateBaseline) checkBaselinePlace(run);
  const project = readProject(run);
  const result = checkSources(project.sources, run.options, (finding) => showsFix(run, finding));
  if (run.args.updateBaseline) return updateBaseline(run, project, result);
  const report = createReport(run, project, result);
  await printReport(run, report);
  return exitStatus(report);
}

/** A baseline holds no fixes, and only JSON lists the findings that the other formats merely count. */
function showsFix({ args }: Run, finding: Pick<ReportedFinding, 'level' | 'rule'>): boolean {
  return !args.updateBaseline && (args.format === 'json' || isShown(finding, { namedRules: args.rules }));
}

/** A configuration or a link may have come with a clone, so only what the user typed may lead a write elsewhere. */
function checkBaselinePlace({ args, config, filter, root, cwd }: Run): void {
  const hasOutsideConfig = args.config !== undefined && !isWithin(root, config.folder);
  if (args.baseline || hasOutsideConfig) return;
  const real = realPathOf(filter.baselineFile);
  if (isWithin(root, real)) return;
  throw new ScalaOverloadsError(
    `the baseline would be written outside the project, to ${relativePath(cwd, real)}. To allow that, name it with --baseline`,
  );
}

/** Entries for files and rules that this run did not look at stay as they are. */
function updateBaseline(run: Run, project: LoadedProject, result: CheckResult): ExitStatus {
  const { filter, terminal, cwd } = run;
  const wasChecked = checkedBy(run, project, result);
  const found = result.findings
    .filter(({ level }) => level !== 'info')
    .map(({ file, symbol, rule, fingerprint }): BaselineEntry => {
      return { file: project.files.get(file)?.projectPath ?? file, symbol, rule, fingerprint };
    });
  const entries = [...filter.baseline.filter((entry) => !wasChecked(entry)), ...found];
  writeBaseline(filter.baselineFile, entries);

  const report = createReport(run, project, { ...result, findings: [] });
  printSkipped(run, report);
  const accepted = filter.countProblems(entries.map(({ fingerprint }) => fingerprint));
  terminal.tell(`${relativePath(cwd, filter.baselineFile)} now accepts ${count(accepted, 'finding')}.`);
  return exitStatus(report);
}

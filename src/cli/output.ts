import path from 'node:path';
import type { CheckResult, FixResult } from '../model/report';
import { classpathAdvice, noticeLines } from '../report/classpath';
import { jsonReport } from '../report/json';
import type { Report } from '../report/report';
import { describeSkipped, textReport } from '../report/text';
import type { BaselineEntry } from '../workspace/settings/baseline';
import { describeAbsent, withCaveats } from './absent';
import { commandLine } from './command-line';
import { isScalaFile } from '../workspace/files/layout';
import { whereLinkLeads } from '../workspace/files/links';
import { repositoryAround } from '../workspace/git/run-git';
import type { LoadedProject } from '../workspace/files/load';
import { commonFolder, isWithin, relativePath } from '../workspace/files/paths';
import type { Run } from './run';

export const EXIT = { ok: 0, findings: 1, failure: 2 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

export function createReport(run: Run, project: LoadedProject, result: CheckResult & Partial<FixResult>): Report {
  const { args, cwd, discovery, filter } = run;
  const { applied = [], changes = [] } = result;
  const skipped = [...project.skipped, ...result.skipped].filter(({ file }) => filter.isTouched(file));
  const rewritten = new Map(changes.map(({ file, after }) => [file, after]));
  const sources = new Map(project.sources.map((source) => [source.path, source]));
  const busyFolders = args.command === 'fix' ? [] : discovery.busyFolders;
  return {
    ...result,
    ...project.libraries.report(project.sources),
    command: args.command,
    ...withCaveats(run, { findings: result.findings, applied }),
    changes,
    skipped,
    textOf: (file) => rewritten.get(file) ?? sources.get(file)?.text,
    namedRules: args.rules,
    commandLine: (command, extra) => commandLine(args, command, extra),
    remarks: [
      ...filter.remarks(checkedBy(run, project, result)),
      ...(project.sources.some(({ selected }) => selected) || skipped.length > 0 ? [] : ['Every file is excluded.']),
      ...discovery.linksOut.map((link) => describeLink(relativePath(cwd, link), whereLinkLeads(link))),
      ...describeAbsent(run),
      ...discovery.gitComplaints.map(
        (complaint) =>
          `Git did not list the files, so any that it tracks in spite of .gitignore are missed: ${complaint}`,
      ),
      ...(busyFolders.length > 0 ? ['A `fix` is at work here or was interrupted; the next `fix` clears that up.'] : []),
    ],
  };
}

function describeLink(link: string, where: string): string {
  return isScalaFile(link)
    ? `Not checked: ${link} leads ${where}; name it as a path to check it.`
    : `Not followed: ${link} leads ${where}; name it as a path to read it.`;
}

/** Tells whether a run has looked where an entry of the baseline lies. */
export function checkedBy(run: Run, project: LoadedProject, result: CheckResult): (entry: BaselineEntry) => boolean {
  const { args, cwd, root, options } = run;
  const unread = new Set([...project.skipped, ...result.skipped].flatMap((it) => (it.scope === 'file' ? it.file : [])));
  return ({ file, rule }) => {
    const shownPath = relativePath(cwd, path.join(root, file));
    const isRuleOn = options.rules?.some((id) => id === rule) ?? true;
    const source = project.files.get(shownPath);
    const isCovered = source ? source.selected : run.targets.some((target) => isWithin(target, path.join(root, file)));
    return isRuleOn && isCovered && !unread.has(shownPath) && args.methods.length === 0;
  };
}

/** Prints the report of `check` or `fix` in the format asked for. */
export async function printReport(run: Run, report: Report): Promise<void> {
  const { args, terminal, cwd } = run;
  printSkipped(run, report);
  if (args.format === 'text') return terminal.out(textReport(report, terminal.outColors));
  [...classpathAdvice(report), ...report.remarks].forEach((remark) => terminal.tell(remark));
  if (args.format === 'json') return terminal.out(jsonReport(report));

  const base = checkoutOf(run, report);
  const locate = (file: string): string => relativePath(base, path.resolve(cwd, file));
  if (args.format === 'sarif') return terminal.out((await import('../report/sarif')).sarifReport(report, base, locate));
  const { annotations, overflow, total } = (await import('../report/github')).githubReport(report, locate);
  terminal.out(annotations);
  // The total stands under the list that it sums up. Without one, stdout holds nothing but workflow commands.
  if (overflow) terminal.out(`${overflow}${total}\n`);
  else terminal.tell(total);
}

/** GitHub finds a file by its path in the repository, wherever that is checked out and whichever folder a step runs in. */
function checkoutOf({ cwd, root }: Run, { findings, skipped }: Report): string {
  const own = repositoryAround(cwd);
  const workspace = process.env.GITHUB_WORKSPACE;
  if (own !== undefined && isWithin(own, root)) return own;
  const folders = [...findings, ...skipped].map(({ file }) => path.dirname(path.resolve(cwd, file)));
  const ofFiles = folders.length > 0 ? repositoryAround(commonFolder(folders)) : undefined;
  return repositoryAround(root) ?? ofFiles ?? (workspace && isWithin(workspace, cwd) ? workspace : cwd);
}

/** What could not be read goes to stderr, whatever the format. */
export function printSkipped({ terminal }: Run, { skipped, notices }: Report): void {
  noticeLines(notices).forEach((line) => terminal.tell(line));
  if (skipped.length > 0) terminal.err(skipped.map((it) => `${describeSkipped(it, terminal.errColors)}\n`).join(''));
}

export function exitStatus({ command, findings, skipped }: Report): ExitStatus {
  if (skipped.some(({ scope }) => scope === 'file')) return EXIT.failure;
  return command !== 'diff' && findings.some(({ level }) => level !== 'info') ? EXIT.findings : EXIT.ok;
}

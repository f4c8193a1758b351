import { isUtf16 } from '../../fix/write/encoding';
import { diffStat } from '../../report/diff-stat';
import { jsonReport } from '../../report/json';
import { patchBytes, patchText } from '../../report/patch';
import { reviewPatch } from '../../report/review';
import { textReport } from '../../report/text';
import { createReport, exitStatus, printSkipped, type ExitStatus } from '../output';
import { readProject, type Run } from '../run';
import { rewrite } from '../fixing/rewrite';

export function diff(run: Run): ExitStatus {
  const { args, terminal, options } = run;
  const project = readProject(run);
  const isForReading = args.format === 'text' && (args.stat || terminal.outIsTerminal || args.color === true);

  let result = rewrite(project, options);
  // Git takes UTF-16 for binary data. A person can read its changes, but a patch has to do without them.
  const wideFiles = result.changes.filter(({ encoding }) => isUtf16(encoding)).map(({ file }) => file);
  if (wideFiles.length > 0 && !isForReading) {
    const allWide = [...project.files.values()].filter(({ encoding }) => isUtf16(encoding));
    result = rewrite(
      project,
      options,
      allWide.map(({ path }) => path),
    );
  }

  const report = createReport(run, project, result);
  if (args.format === 'json') terminal.out(jsonReport(report, patchText(result.changes)));
  else if (args.stat) terminal.out(diffStat(result.changes, terminal.outColors));
  else terminal.out(isForReading ? reviewPatch(result.changes, terminal.outColors) : patchBytes(result.changes));

  printSkipped(run, report);
  const remarks = wideFiles.map((file) => `${file} is UTF-16, which a patch cannot hold: only \`fix\` can rewrite it.`);
  if (!isForReading && result.changes.some(({ file }) => file.startsWith('../'))) {
    remarks.push('`git apply` refuses files outside the working folder: run `diff` in a folder that holds them all.');
  }
  terminal.err(textReport({ ...report, remarks: [...report.remarks, ...remarks] }, terminal.errColors));
  return exitStatus(report);
}

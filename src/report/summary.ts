import type { ReportedFinding, VersionCount } from '../model/report';
import { enumerate } from '../model/wording';
import { classpathAdvice, classpathLines } from './classpath';
import { isShown, type Report } from './report';
import { count, printableLine, type Colors } from './style';

const MAX_VERSION_LINES = 8;

/** The last lines of the text report: what was read as what, the totals, and the commands to go on with. */
export function summary(report: Report, colors: Colors): string[] {
  const shown = report.findings.filter((finding) => isShown(finding, report));
  return [
    ...[...versionLines(report.versions), ...classpathLines(report)].map((line) => colors.dim(printableLine(line))),
    colors.bold(totals(report, shown)),
    ...[...nextSteps(report, shown), ...hiddenFindings(report), ...classpathAdvice(report), ...report.remarks].map(
      printableLine,
    ),
  ];
}

function versionLines(versions: readonly VersionCount[]): string[] {
  const lines = versions
    .toSorted((a, b) => b.files - a.files)
    .map(({ versions, known, origin, files }) => {
      const source = origin === 'nothing' ? 'as nothing says which' : `from ${origin}`;
      return `Read ${count(files, 'file')} as Scala ${enumerate(versions, known ? 'and' : 'or')}, ${source}.`;
    });
  const rest = lines.splice(MAX_VERSION_LINES);
  if (rest.length > 0) lines.push(`\`--format json\` lists ${count(rest.length, 'more group')} of files.`);
  if (versions.some(({ known, versions }) => !known && versions.length > 1)) {
    lines.push('Where the version is open, only what all of them reject is an error; `--scala` settles it.');
  }
  return lines;
}

export function totals({ command, applied, changes, skipped }: Report, shown: readonly ReportedFinding[]): string {
  const amounts = (['error', 'warning', 'info'] as const).flatMap((level) => {
    const amount = shown.filter((finding) => finding.level === level).length;
    return amount === 0 ? [] : count(amount, level === 'info' ? 'note' : level);
  });
  const found = enumerate(amounts, 'and');
  const unread = skipped.filter(({ scope }) => scope === 'file').length;
  const caveat = unread === 0 ? '' : ` ${count(unread, 'file')} had to be skipped.`;
  if (command === 'check') return (found ? `Found ${found}.` : 'Found no problems.') + caveat;
  const done = `${count(applied.length, 'finding')} in ${count(changes.length, 'file')}`;
  const verb = command === 'fix' ? 'Fixed' : 'The patch fixes';
  const first = applied.length > 0 ? `${verb} ${done}.` : found ? 'Changed nothing.' : 'Nothing to fix.';
  const where = command === 'diff' && changes.length > 0 ? ', at line numbers as they are after the patch' : '';
  return first + (found ? ` Left: ${found}${where}.` : '') + caveat;
}

function nextSteps({ command, commandLine }: Report, shown: readonly ReportedFinding[]): string[] {
  const fixable = new Map<string, { consent: readonly string[]; amount: number }>();
  for (const { fixes } of shown) {
    const byConsent = new Map(fixes.map(({ consent }) => [consent.join(' '), consent]));
    for (const [key, consent] of byConsent) fixable.set(key, { consent, amount: (fixable.get(key)?.amount ?? 0) + 1 });
  }
  return [...fixable.values()].flatMap(({ consent, amount }) => {
    const run = commandLine(command === 'diff' ? 'diff' : 'fix', consent);
    if (consent.length > 0) return `To rewrite ${count(amount, 'finding')} in code that may compile today: ${run}`;
    return command === 'check' ? `To fix ${count(amount, 'finding')} (\`diff\` shows the patch first): ${run}` : [];
  });
}

function hiddenFindings(report: Report): string[] {
  const amounts = new Map<string, number>();
  for (const finding of report.findings) {
    if (!isShown(finding, report)) amounts.set(finding.rule, (amounts.get(finding.rule) ?? 0) + 1);
  }
  return [...amounts].map(
    ([rule, amount]) => `Not shown: ${count(amount, 'finding')} of level info; \`--rule ${rule}\` asks for that rule.`,
  );
}

import type { AppliedFix, ReportedFinding, Skipped } from '../model/report';
import { CodeFrames } from './code-frame';
import { fixPreview } from './fix-preview';
import { explanations, isShown, type Report } from './report';
import { levelColor, printable, printableLine, type Colors } from './style';
import { summary } from './summary';

/** The report for people: what was fixed, what was found, and a summary. */
export function textReport(report: Report, colors: Colors): string {
  const frames = new CodeFrames(report.textOf, colors);
  // The patch of `diff` speaks for itself, except where a fix has something to tell its reviewer.
  const applied = report.applied.filter(({ fix }) => report.command === 'fix' || fix.notes.length > 0);
  const blocks = [
    applied.flatMap((entry) => describeApplied(entry, report.command === 'fix' ? 'fixed' : 'patched', colors)),
    ...report.findings
      .filter((finding) => isShown(finding, report))
      .map((finding) => describeFinding(finding, frames, colors, report)),
    summary(report, colors),
  ];
  return blocks.flatMap((lines) => (lines.length > 0 ? `${lines.join('\n')}\n` : [])).join('\n');
}

/** Without `report` it shows neither what the fixes would write nor how to ask for them. */
export function describeFinding(
  finding: ReportedFinding,
  frames: CodeFrames,
  colors: Colors,
  report?: Report,
): string[] {
  const accent = levelColor(colors, finding.level);
  const lastLine = finding.labels.reduce((last, label) => Math.max(last, label.endLine), finding.endLine);
  const gutter = String(lastLine).length;
  const entries = explanations(
    finding,
    report && ((fix) => fixPreview(fix, finding.file, report.textOf(finding.file) ?? '', colors)),
  );
  for (const { form, consent } of finding.fixes) {
    if (report && consent.length > 0) entries.push([`to write ${form}`, report.commandLine('fix', consent)]);
  }
  return [
    accent(`${finding.level}[${finding.rule}]`) + colors.bold(`: ${printableLine(finding.message)}`),
    ...frames.draw(finding, finding.labels, gutter, accent),
    ...entries.map(([heading, text]) =>
      heading === '' ? `${' '.repeat(gutter)}     ${text}` : entry(gutter, heading, text, colors),
    ),
  ];
}

export function describeSkipped({ file, line, reason, scope }: Skipped, colors: Colors): string {
  const heading = scope === 'file' ? levelColor(colors, 'error')('skipped file') : colors.bold('skipped declaration');
  return `${heading} ${printableLine(file)}${line === undefined ? '' : `:${line}`}: ${printableLine(reason)}`;
}

function describeApplied({ finding, fix }: AppliedFix, verb: string, colors: Colors): string[] {
  const place = `${printableLine(finding.file)}:${finding.line}`;
  return [
    `${colors.bold(colors.green(`${verb}[${finding.rule}]`))} ${place}: ${fix.form} ${printableLine(fix.summary)}`,
    ...fix.notes.map((note) => entry(1, 'note', note, colors)),
  ];
}

function entry(gutter: number, heading: string, text: string, colors: Colors): string {
  const hanging = `\n${' '.repeat(gutter + heading.length + ' = : '.length)}`;
  const body = printable(text.replaceAll('\r\n', '\n')).replaceAll('\n', hanging);
  return `${' '.repeat(gutter)} ${colors.blue('=')} ${colors.bold(heading)}: ${body}`;
}

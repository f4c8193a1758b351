import type { Level } from '../model/ids';
import { explanations, isShown, type Report } from './report';
import { printable } from './style';

const COMMAND_OF_LEVEL: Readonly<Record<Level, string>> = { error: 'error', warning: 'warning', info: 'notice' };

/** Workflow commands, which GitHub Actions shows beside the lines of a pull request. */
export function githubReport(report: Report, locate: (file: string) => string): string {
  const findings = report.findings
    .filter((finding) => isShown(finding, report))
    .map((finding) => {
      const { level, rule, file, line, column, endLine, endColumn, message, labels } = finding;
      // GitHub refuses columns on an annotation of several lines.
      const columns: Record<string, number> = line === endLine ? { col: column, endColumn } : {};
      const details = [
        ...labels.map((label) => `${locate(label.file)}:${label.line}: ${label.message}`),
        ...explanations(finding).map(([heading, text]) => `${heading}: ${text}`),
      ];
      const properties = { file: locate(file), line, endLine, ...columns, title: `scala-overloads: ${rule}` };
      return annotation(COMMAND_OF_LEVEL[level], properties, [message, ...details].join('\n'));
    });
  const skipped = report.skipped.map(({ file, line = 1, reason, scope }) => {
    const properties = { file: locate(file), line, title: `scala-overloads: skipped ${scope}` };
    return annotation(scope === 'file' ? 'error' : 'notice', properties, reason);
  });
  return [...findings, ...skipped].join('');
}

function annotation(command: string, properties: Record<string, string | number>, message: string): string {
  const pairs = Object.entries(properties).map(([key, value]) => `${key}=${escaped(String(value), /[%\n:,]/g)}`);
  return `::${command} ${pairs.join(',')}::${escaped(message, /[%\n]/g)}\n`;
}

function escaped(text: string, special: RegExp): string {
  return printable(text).replace(special, encodeURIComponent);
}

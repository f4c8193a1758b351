import type { Report } from './report';
import { printable } from './style';

/** JSON leaves some control characters as they are; escaping those too changes no value. */
export function toJson(value: unknown): string {
  return `${printable(JSON.stringify(value, undefined, 2))}\n`;
}

export function jsonReport(report: Report, patch?: string): string {
  const { command, findings, skipped, versions, classpaths, notices, applied, changes, takenBack } = report;
  const checked = { findings, skipped, versions, classpaths, notices };
  if (command === 'check') return toJson(checked);
  const fixed = applied.map(({ finding: { rule, file, line, column, symbol, message }, fix }) => {
    return { rule, file, line, column, symbol, message, form: fix.form, summary: fix.summary, notes: fix.notes };
  });
  return toJson({ ...checked, fixed, changedFiles: changes.map(({ file }) => file), takenBack, patch });
}

import type { Report } from './report';
import { printable } from './style';

/** JSON leaves some control characters as they are; escaping those too changes no value. */
export function toJson(value: unknown): string {
  return `${printable(JSON.stringify(value, undefined, 2))}\n`;
}

export function jsonReport({ command, findings, skipped, versions, applied, changes }: Report, patch?: string): string {
  if (command === 'check') return toJson({ findings, skipped, versions });
  const fixed = applied.map(({ finding: { rule, file, line, column, symbol, message }, fix }) => {
    return { rule, file, line, column, symbol, message, form: fix.form, summary: fix.summary, notes: fix.notes };
  });
  return toJson({ findings, skipped, versions, fixed, changedFiles: changes.map(({ file }) => file), patch });
}

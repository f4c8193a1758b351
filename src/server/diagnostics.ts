// A finding as the protocol's diagnostic.
import path from 'node:path';
import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import type { Issue } from '../fix/analysis';
import type { Label } from '../model/finding';
import type { Level } from '../model/ids';
import { showPlace } from '../model/wording';
import type { Client } from './client';
import { rangeOf, uriOf } from './places';
import type { Snapshot } from './snapshot';

export const SOURCE = 'scala-overloads';

/** `check` only counts `info` findings, so they get the editor's faintest mark. */
const SEVERITIES: Readonly<Record<Level, DiagnosticSeverity>> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Hint,
};

/** The build puts the rules' pages beside the bundle. */
const pageOf = (rule: string): string => URI.file(path.join(__dirname, 'manual', 'rules', `${rule}.md`)).toString();

export function toDiagnostic(snapshot: Snapshot, { finding, level }: Issue, client: Client): Diagnostic {
  const { rule, at, message, notes, guesses, advice } = finding;
  const others = finding.labels.filter(({ file, start }) => file !== at.file || start !== at.start);
  const labelOf = (label: Label): string => label.message || `another \`${finding.name}\``;
  const lines = [
    message,
    ...(client.showsRelatedPlaces ? [] : others.map((label) => `${showPlace(label)}: ${labelOf(label)}`)),
    ...notes.map((note) => `note: ${note}`),
    ...guesses.map((guess) => `guess: ${guess}`),
    `by hand: ${advice}`,
    ...(client.linksCodes ? [] : [`\`scala-overloads explain ${rule}\` tells more`]),
  ];
  return {
    range: rangeOf(at.file, at),
    severity: SEVERITIES[level],
    source: SOURCE,
    code: rule,
    codeDescription: { href: pageOf(rule) },
    message: lines.join('\n'),
    relatedInformation: others.map((label) => ({
      location: { uri: uriOf(snapshot, label.file), range: rangeOf(label.file, label) },
      message: labelOf(label),
    })),
  };
}

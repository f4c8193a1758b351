// Turns findings and fixes, which point into the project, into the plain data of a report.
import { groupBy } from '../model/collections';
import type { Location } from '../model/finding';
import { positionIn } from '../model/lines';
import { symbolOf } from '../model/method';
import type { Definition } from '../model/outline';
import type { CheckResult, Place, ReportedFinding, ReportedFix, Skipped, VersionCount } from '../model/report';
import { linesOf } from '../model/wording';
import { type Project, hasMetProblem, membersOf, ownersIn } from '../semantics';
import type { Issue } from './analysis';
import { orderedEdits } from './edits';
import type { Offer, Proposal } from './proposals';

function placeOf({ file, start, end }: Location): Place {
  const from = positionIn(linesOf(file), start);
  const to = positionIn(linesOf(file), end);
  return { file: file.source.path, line: from.line, column: from.column, endLine: to.line, endColumn: to.column };
}

export function reportFix({ form, fix, consent }: Offer): ReportedFix {
  const edits = [...groupBy(fix.edits, ({ file }) => file).values()].flatMap(orderedEdits);
  return {
    form,
    summary: fix.summary,
    edits: edits.map((edit) => ({ ...placeOf(edit), start: edit.start, end: edit.end, text: edit.text })),
    notes: fix.notes ?? [],
    consent,
  };
}

export function reportFinding({ finding, level, fingerprint }: Issue, proposal?: Proposal): ReportedFinding {
  const { rule, at, message, owner, name, notes, guesses, needsLibraries, advice } = finding;
  const labels = finding.labels
    .toSorted(
      (one, other) =>
        Number(one.file !== at.file) - Number(other.file !== at.file) ||
        compareText(one.file.source.path, other.file.source.path) ||
        one.start - other.start,
    )
    .map((label) => ({ ...placeOf(label), message: label.message }));
  const fixes = proposal?.offers.map(reportFix) ?? [];
  return {
    rule,
    level,
    ...placeOf(at),
    message,
    symbol: symbolOf(owner, name),
    fingerprint,
    labels,
    notes,
    guesses,
    ...(needsLibraries && { needsLibraries }),
    advice,
    fixes,
    declines: proposal?.declines ?? [],
  };
}

const compareText = (one: string, other: string): number => (one < other ? -1 : one > other ? 1 : 0);

/** The definitions whose header a rule asked for, and could not read. */
function unreadableHeaders(project: Project): Definition[] {
  const isUnreadable = (definition: Definition): boolean =>
    definition.header?.problem !== undefined || project.brokenHeaders.has(definition);
  const withBrokenTypes = new Set([...project.brokenHeaders].map(({ file }) => file));
  return project.selectedFiles
    .filter((file) => hasMetProblem(file) || withBrokenTypes.has(file))
    .flatMap(ownersIn)
    .flatMap((owner) => membersOf(owner).filter(isUnreadable));
}

function skippedIn(project: Project): Skipped[] {
  const files = [...project.badFiles].filter(([source]) => source.selected).map(([, skipped]) => skipped);
  const headers = unreadableHeaders(project).map((definition): Skipped => {
    const { file, line } = placeOf({ file: definition.file, start: definition.nameStart, end: definition.nameEnd });
    return {
      file,
      line,
      reason: `the header of \`${definition.name}\` cannot be read: ${definition.header?.problem ?? 'it has a type that is not Scala'}`,
      scope: 'header',
    };
  });
  return [...files, ...headers].sort(
    (one, other) => compareText(one.file, other.file) || (one.line ?? 0) - (other.line ?? 0),
  );
}

function versionsIn(project: Project): VersionCount[] {
  const sets = project.selectedFiles.map(({ scala }) => scala);
  const groups = groupBy(sets, ({ versions, known, origin }) => `${versions.join()} ${known} ${origin}`);
  return [...groups.values()]
    .flatMap((alike) => (alike[0] ? { ...alike[0], files: alike.length } : []))
    .sort((one, other) => other.files - one.files);
}

export function checkResult(project: Project, findings: readonly ReportedFinding[]): CheckResult {
  const sorted = findings.toSorted(
    (one, other) => compareText(one.file, other.file) || one.line - other.line || one.column - other.column,
  );
  return { findings: sorted, skipped: skippedIn(project), versions: versionsIn(project) };
}

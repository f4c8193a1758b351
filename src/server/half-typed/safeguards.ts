// What may be said and offered while a definition is half typed, and so hidden from the analysis.
// A document's damage is the spans that `blanking.ts` has hidden.
import type { Issue } from '../../fix/analysis';
import type { Finding, Location } from '../../model/finding';
import { CONSTRUCTOR } from '../../model/method';
import { lineStarts, positionIn } from '../../model/lines';
import { definitionAt, outwardsFrom } from '../../model/outline';
import type { Span } from '../../model/source';
import { asPattern } from '../../model/text-search';
import type { OpenSource, Snapshot } from '../snapshot';

/** Code calls these without spelling them. */
const CALLED_UNNAMED = ['apply', 'update', 'unapply', 'unapplySeq'];
const CALLED_BY_FOR = ['map', 'flatMap', 'foreach', 'withFilter', 'filter'];

/** An insertion at the edge of a span is outside it. */
const overlap = (one: Span, other: Span): boolean => one.start < other.end && other.start < one.end;

function describe({ document, saved }: OpenSource, { start }: Span): string {
  return `the unfinished code at ${saved.path}:${positionIn(lineStarts(document.typed), start).line}`;
}

function damageWhere(snapshot: Snapshot, test: (open: OpenSource, span: Span) => boolean): string | undefined {
  for (const open of snapshot.open) {
    const span = open.document.damaged.find((each) => test(open, each));
    if (span) return describe(open, span);
  }
  return undefined;
}

function damageAt(snapshot: Snapshot, place: Location): string | undefined {
  return damageWhere(snapshot, ({ saved }, span) => saved.path === place.file.source.path && overlap(span, place));
}

export const identityOf = ({ fingerprint, level }: Issue): string => `${fingerprint} ${level}`;

/**
 * A hidden definition can make a finding appear anywhere. So a new one counts only in the document that is being typed
 * in, or if it also holds with the damaged documents as they last were whole. `shown` are the identities shown so far.
 */
export function trustedIssues(
  snapshot: Snapshot,
  uri: string,
  isEdited: boolean,
  shown: ReadonlySet<string>,
): readonly Issue[] {
  const issues = snapshot.issuesIn(uri);
  if (!snapshot.isDamaged) return issues;
  const isDamaged = snapshot.open.some(({ document }) => document.uri === uri && document.damaged.length > 0);
  const heldBefore = (issue: Issue): boolean =>
    shown.has(identityOf(issue)) || snapshot.beforeDamage.issuesIn(uri).map(identityOf).includes(identityOf(issue));
  return issues.filter((issue) => {
    const { at, rule } = issue.finding;
    if (damageAt(snapshot, at) || (isDamaged && rule === 'unused-suppression')) return false;
    return (isDamaged && isEdited) || heldBefore(issue);
  });
}

function spells(text: string, name: string): boolean {
  const escaped = asPattern(name);
  const isWord = /^[\p{L}\p{N}_$]+$/u.test(name);
  return new RegExp(isWord ? `(?<![\\p{L}\\p{N}_])${escaped}(?![\\p{L}\\p{N}_])` : escaped, 'u').test(text);
}

/** Why no fix for these methods can be checked: a call or an override may be in the code that is hidden. */
export function whyNameIsInDoubt(
  snapshot: Snapshot,
  { name, owner }: Pick<Finding, 'name' | 'owner'>,
): string | undefined {
  const names = name === CONSTRUCTOR ? [owner.name, 'this'] : CALLED_BY_FOR.includes(name) ? [name, 'for'] : [name];
  const shown = name === CONSTRUCTOR ? owner.name : name;
  // A form may move a body, or rename the parameters that it uses.
  const inBody = damageWhere(snapshot, ({ saved }, { start }) => {
    const file = snapshot.project.fileAt(saved.path);
    return [...outwardsFrom(file && definitionAt(file, start))].some(
      (each) => each.name === name || each.name === shown,
    );
  });
  if (inBody) return `${inBody} is part of \`${shown}\``;
  const damage = damageWhere(snapshot, ({ document }, { start, end }) => {
    const text = document.typed.slice(start, end);
    return CALLED_UNNAMED.includes(name) || names.some((each) => spells(text, each));
  });
  return damage && `${damage} may use \`${shown}\``;
}

export function whyEditsAreInDoubt(snapshot: Snapshot, edits: readonly Location[]): string | undefined {
  const damage = edits.map((edit) => damageAt(snapshot, edit)).find((each) => each !== undefined);
  return damage && `it may have to change ${damage}`;
}

// Keeping overloads apart means changing all but one of them, each with its overrides. This decides which one stays.
import { distinct } from '../../src/model/collections';
import type { Finding } from '../../src/model/finding';
import { Decline, type Fix } from '../../src/model/fix';
import { type Method, isAbstract } from '../../src/model/method';
import { type Definition, isPrivate } from '../../src/model/outline';
import { enumerate, quoteMethod } from '../../src/model/wording';
import { type Family, descendantsOf, familyAcross } from '../../src/project/families';
import type { Project, View } from '../../src/project/project';

export interface Rival {
  readonly method: Method;
  readonly family: Family;
}

const MAX_ATTEMPTS = 4;

/** Tries `separate` on all but one of a finding's methods, beginning with the choice that changes least. */
export function separateAllButOne(
  finding: Finding,
  project: Project,
  isFixed: (method: Method) => string | undefined,
  separate: (changed: readonly Rival[]) => Fix,
): Fix {
  const views = project.viewsOf(finding.at.file);
  const rivals = finding.methods.map((method): Rival => {
    const family = familyAcross(views, method);
    return {
      method,
      family: {
        ...family,
        frozen: family.frozen ?? family.members.map(isFixed).find((reason) => reason !== undefined),
      },
    };
  });
  const frozen = rivals.filter(({ family }) => family.frozen);
  if (frozen.length > 1)
    throw new Decline(
      `${frozen.length} of them cannot change: ${enumerate(
        frozen.map(({ family }) => family.frozen ?? ''),
        'and',
        3,
      )}`,
    );
  // An abstract method may be the one that lambdas implement.
  const weight = ({ method, family }: Rival): number =>
    (method.owner === finding.owner ? 0 : 8) +
    (family.members.some(({ owner }) => owner !== method.owner && !descendsFrom(views, owner, method.owner)) ? 4 : 0) +
    (isAbstract(method) ? 2 : 0) +
    (isPrivate(method) ? 0 : 1);
  const keepers =
    frozen.length > 0 ? frozen : rivals.toSorted((one, other) => weight(other) - weight(one)).slice(0, MAX_ATTEMPTS);
  let firstDecline: Decline | undefined;
  for (const keeper of keepers) {
    try {
      const changed = rivals.filter((rival) => rival !== keeper);
      const fix = separate(changed);
      return {
        ...fix,
        notes: [...(fix.notes ?? []), ...compatibilityNotes(finding, project, changed)],
        claims: [...(fix.claims ?? []), ...rivals.flatMap(({ family }) => family.members)],
      };
    } catch (error) {
      if (!(error instanceof Decline)) throw error;
      firstDecline ??= error;
    }
  }
  throw firstDecline ?? new Decline('there is nothing to keep apart');
}

function descendsFrom(views: readonly View[], template: Definition, ancestor: Definition): boolean {
  return views.some((view) => descendantsOf(view, ancestor).includes(template));
}

/** The templates that have any of these methods, by declaring or inheriting it. */
export function templatesWith(view: View, methods: readonly Method[]): Definition[] {
  return distinct(
    distinct(methods.map(({ owner }) => owner)).flatMap((owner) => [owner, ...descendantsOf(view, owner)]),
  );
}

/** What a reviewer should know when signatures change. */
export function compatibilityNotes(finding: Finding, project: Project, changed: readonly Rival[]): string[] {
  const notes: string[] = [];
  const visible = changed.filter(({ method }) => !isPrivate(method));
  const library = visible.find(({ family }) => family.unknownParent)?.family.unknownParent;
  if (library)
    notes.push(
      `if \`${library}\` declares ${enumerate(
        visible.map(({ method }) => quoteMethod(method)),
        'or',
      )}, it is no longer implemented`,
    );
  if (finding.level === 'error' || visible.length === 0) return notes;
  notes.push('this changes public signatures, which breaks binary compatibility and Java callers');
  const javaFiles = project.java
    .mentioning(finding.owner.name)
    .filter(({ text }) => finding.owner.name !== '' && text.includes(finding.name));
  if (javaFiles.length > 0) notes.push(`Java code may use it: ${enumerate(javaFiles.map(({ path }) => path))}`);
  return notes;
}

/** "`f(x: Int)` and its 2 overrides", for a summary. */
export function describeChanged(changed: readonly Rival[]): string {
  const others = changed.reduce((count, { family }) => count + family.members.length - 1, 0);
  const methods = enumerate(changed.map(({ method }) => quoteMethod(method)));
  return others > 0
    ? `${methods}, and to ${others} more in the same override ${changed.length > 1 ? 'families' : 'family'}`
    : methods;
}

// Keeping overloads apart means changing all but one of them, each with its overrides. This decides which one stays.
import { distinct, memoized } from '../../src/model/collections';
import type { Finding } from '../../src/model/finding';
import { Decline, type Fix } from '../../src/model/fix';
import { CONSTRUCTOR, type Method, isAbstract } from '../../src/model/method';
import { isPrivate, isVisibleOutside } from '../../src/model/outline';
import { enumerate, quoteMethod } from '../../src/model/wording';
import { type Family, type Project, type View, derivesFrom, familyAcross } from '../../src/semantics';
import { inTurn, orDecline } from './attempts';
import { wordsIn } from './names';
import { checkSummoner, checkTies } from './ties';

export interface Rival {
  readonly method: Method;
  readonly family: Family;
}

export interface Separation extends Fix {
  /** It reads badly or leaves calls in doubt, so choices that change no more are tried first. */
  readonly isAwkward?: boolean;
}

interface Separator {
  /** Why the form cannot change a method, as a clause. */
  readonly whyFrozen?: (method: Method) => string | undefined;
  readonly separate: (changed: readonly Rival[]) => Separation;
}

const MAX_ATTEMPTS = 4;

/** Tries `separate` on all but one of a finding's methods, beginning with the choice that changes least. */
export function separateAllButOne(finding: Finding, project: Project, { whyFrozen, separate }: Separator): Fix {
  const views = project.viewsOf(finding.at.file);
  checkTies(views, finding);
  checkSummoner(views, finding);
  const rivals = finding.methods.map((method): Rival => {
    const family = familyAcross(views, method);
    const frozen = family.frozen ?? family.members.map((member) => whyFrozen?.(member)).find(Boolean);
    return { method, family: { ...family, frozen } };
  });
  const weightOf = memoized((rival: Rival) => weigh(views, finding, rival));
  const fixWithout = memoized((kept: Rival) =>
    orDecline((): Separation => {
      const changed = rivals.filter((rival) => rival !== kept);
      const { notes = [], claims = [], ...rest } = separate(changed);
      return {
        ...rest,
        notes: [...notes, ...compatibilityNotes(finding, project, changed)],
        claims: [...claims, ...rivals.flatMap(({ family }) => family.members)],
      };
    }),
  );
  const choices = unchangedAmong(rivals, weightOf);
  const works = (rival: Rival): boolean => !(fixWithout(rival) instanceof Decline);
  const first = choices.find(works);
  const isPlain = (fix: Separation | Decline): boolean => !(fix instanceof Decline) && !fix.isAwkward;
  const plain = first && choices.find((rival) => weightOf(rival) === weightOf(first) && isPlain(fixWithout(rival)));
  return inTurn(distinct([...(plain ? [plain] : []), ...choices]), (rival) => {
    const fix = fixWithout(rival);
    if (fix instanceof Decline) throw fix;
    return fix;
  });
}

/** The choices for the one that stays as it is, best first. */
function unchangedAmong(rivals: readonly Rival[], weightOf: (rival: Rival) => number): Rival[] {
  const reasons = rivals.flatMap(({ family }) => family.frozen ?? []);
  const frozen = rivals.filter(({ family }) => family.frozen);
  if (frozen.length > 1)
    throw new Decline(
      `${reasons.length} of them cannot change: ${reasons.slice(0, 2).join('; ')}`,
      frozen.some(({ family }) => family.needsLibraries),
    );
  if (frozen.length === 1) return frozen;
  const implementer = implementerAmong(rivals);
  if (implementer) return [implementer];
  return rivals.toSorted((one, other) => weightOf(other) - weightOf(one)).slice(0, MAX_ATTEMPTS);
}

/** The one that may implement a method of a parent that is out of sight. Of several, only a type argument singles one out. */
function implementerAmong(rivals: readonly Rival[]): Rival | undefined {
  const possible = rivals.filter(({ family }) => family.mayImplement);
  const likely = possible.filter(({ family }) => family.mayImplement?.isLikely);
  const [first, second] = likely.length > 0 ? likely : possible;
  if (!first || !second) return first;
  throw new Decline(
    `${quoteMethod(first.method)} or ${quoteMethod(second.method)} may implement a method of \`${first.family.mayImplement?.name}\`, which is out of sight; if one does, mark it \`override\``,
    true,
  );
}

/** How much speaks for leaving a method alone. Each reason outweighs all that follow it. */
function weigh(views: readonly View[], finding: Finding, { method, family }: Rival): number {
  return [
    method.owner !== finding.owner,
    family.members.some(({ owner }) => !views.some((view) => derivesFrom(view, owner, method.owner))),
    // Lambdas may implement it.
    isAbstract(method),
    // Its parameters become fields, and those of a case class's `apply` and `copy`.
    method.origin === 'primaryConstructor',
    !isPrivate(method),
  ].reduce((weight, holds) => 2 * weight + Number(holds), 0);
}

/** What a reviewer should know when signatures change. */
export function compatibilityNotes(finding: Finding, project: Project, changed: readonly Rival[]): string[] {
  const notes: string[] = [];
  const visible = changed.filter(({ method }) => !isPrivate(method));
  const library = visible.find(({ family }) => family.mayImplement)?.family.mayImplement?.name;
  const methods = visible.map(({ method }) => quoteMethod(method));
  if (library) notes.push(`if \`${library}\` declares ${enumerate(methods, 'or')}, it is no longer implemented`);
  if (finding.level === 'error' || visible.length === 0) return notes;
  if (visible.some(({ method }) => isVisibleOutside(method.definition)))
    notes.push('this changes public signatures, which breaks binary compatibility and Java callers');
  const javaFiles = project.java.mentioning(finding.owner.name).filter(({ text }) => {
    const words = wordsIn(text);
    return words.has(finding.owner.name) && (finding.name === CONSTRUCTOR || words.has(finding.name));
  });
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

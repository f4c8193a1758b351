// Which actions there are at a place.
import { CodeActionKind, type Range } from 'vscode-languageserver';
import { type Issue, analyse } from '../../fix/analysis';
import { type Offer, type Proposal, formsOf, isAskedFor, propose } from '../../fix/proposals';
import { getOrCreate } from '../../model/collections';
import { locate } from '../../model/finding';
import type { FormId } from '../../model/ids';
import { symbolOf } from '../../model/method';
import { type SourceFile, definitionAt, ownerOf } from '../../model/outline';
import { withCaveat } from '../../workspace/unread-calls';
import { whyEditsAreInDoubt, whyNameIsInDoubt } from '../half-typed/safeguards';
import { offsetOf, rangeOf } from '../places';
import type { Snapshot } from '../snapshot';
import { FIX_ALL, NOTHING_TO_FIX, type Plan } from './plan';
import { titleOf } from './titles';

export interface Candidate {
  readonly title: string;
  readonly kind: string;
  readonly plan: Plan;
  readonly issue?: Issue;
  readonly isPreferred?: boolean;
  /** Why it cannot be done, if that is known already. */
  readonly refusal?: string;
}

const proposals = new WeakMap<Issue, Proposal>();

/** The cursor need only be on a line of the finding, or of another of its methods. */
export function isAt({ finding }: Issue, range: Range): boolean {
  const { at, labels } = finding;
  return [at, ...labels.filter(({ file }) => file === at.file)]
    .map((place) => rangeOf(at.file, place))
    .some(({ start, end }) => start.line <= range.end.line && range.start.line <= end.line);
}

/** Both the quick fixes and "fix all" ask for it. */
function proposalFor(snapshot: Snapshot, issue: Issue): Proposal {
  const analysis = snapshot.analysisOf(issue.finding.at.file);
  return getOrCreate(proposals, issue, () => propose(analysis, issue, { ...snapshot.options, everyForm: true }));
}

/** One for each form of the finding's rule: first those that fit, in the order in which `auto` would take them. */
export function quickFixes(snapshot: Snapshot, issue: Issue): Candidate[] {
  const { finding, fingerprint } = issue;
  const { surveyed } = snapshot;
  const candidate = (form: FormId, summary: string): Candidate => ({
    title: titleOf(form, summary),
    kind: CodeActionKind.QuickFix,
    plan: { type: 'fix', fingerprint, form },
    issue,
  });
  const refused = (form: FormId, refusal: string): Candidate => ({
    ...candidate(form, `rewrite \`${finding.name}\``),
    refusal,
  });
  const doubt = whyNameIsInDoubt(snapshot, finding);
  if (doubt) return formsOf(finding).map((form) => refused(form, doubt));
  const { offers, declines } = proposalFor(snapshot, issue);
  const automatic = offers.find(({ consent }) => !consent.some((argument) => argument.startsWith('--form')));
  const offered = offers.map((offer): Candidate => {
    const fix = { form: offer.form, summary: offer.fix.summary, notes: [] };
    const { form, summary } = surveyed ? withCaveat(surveyed, fix) : fix;
    const refusal = whyEditsAreInDoubt(snapshot, offer.fix.edits);
    return { ...candidate(form, summary), isPreferred: offer === automatic, refusal };
  });
  return [...offered, ...declines.map(({ form, reason }) => refused(form, reason))];
}

export function suppressions(issue: Issue): Candidate[] {
  const { finding, fingerprint } = issue;
  if (finding.rule === 'unused-suppression') return [];
  const title = `Suppress ${finding.rule} here`;
  return [{ title, kind: CodeActionKind.QuickFix, plan: { type: 'suppress', fingerprint }, issue }];
}

/** Why `fix <file>` would write nothing, as far as the forms can tell without its passes. */
function whyNothingIsFixed(snapshot: Snapshot, errors: readonly Issue[]): string | undefined {
  const doubt = errors.map(({ finding }) => whyNameIsInDoubt(snapshot, finding)).find(Boolean);
  if (doubt) return doubt;
  const isFixed = (issue: Issue): boolean => {
    const isMade = ({ consent, fix }: Offer): boolean =>
      consent.length === 0 && fix.edits.every(({ file }) => file === issue.finding.at.file);
    return isAskedFor(issue, snapshot.options) && proposalFor(snapshot, issue).offers.some(isMade);
  };
  const first = errors.find(isFixed);
  if (!first) return NOTHING_TO_FIX;
  const { file } = first.finding.at;
  // Several fixes are made at once only in a file without damage.
  const damage = whyEditsAreInDoubt(snapshot, [locate(file, { start: 0, end: file.text.length })]);
  return damage !== undefined && errors.filter(isFixed).length > 1 ? damage : undefined;
}

/** `errors` are all those of the file. */
export function fixAll(snapshot: Snapshot, errors: readonly Issue[]): Candidate {
  const title = 'Fix all overload problems in this file';
  return { title, kind: FIX_ALL, plan: { type: 'fixAll' }, refusal: whyNothingIsFixed(snapshot, errors) };
}

/** For the overloaded method in whose header the range starts. With `isTried`, each form is asked as its turn comes. */
export function* conversions(
  snapshot: Snapshot,
  file: SourceFile,
  range: Range,
  isTried: boolean,
): Generator<Candidate> {
  const cursor = offsetOf(file, range.start);
  // The cursor may be in the indentation before it.
  const offset = cursor + (/^[ \t]*/.exec(file.text.slice(cursor, cursor + 200))?.[0].length ?? 0);
  const definition = definitionAt(file, offset);
  const owner = ownerOf(definition);
  if (definition.kind !== 'def' || offset > definition.headerEnd || !owner) return;
  const symbol = symbolOf(owner, definition.name);
  const analysis = analyse(snapshot.project, { methods: [symbol], form: 'magnet' }, false, [file]);
  const issue = analysis.issues.find(
    ({ finding }) => finding.rule === 'conversion' && finding.owner === owner && finding.name === definition.name,
  );
  if (!issue) return;
  const whyDeclined = (form: FormId): string | undefined =>
    isTried ? propose(analysis, issue, { methods: [symbol], form }).declines[0]?.reason : undefined;
  for (const form of formsOf(issue.finding)) {
    yield {
      title: `Convert the overloads of \`${definition.name}\` to a ${form}`,
      kind: CodeActionKind.RefactorRewrite,
      plan: { type: 'convert', fingerprint: issue.fingerprint, form, symbol },
      refusal: whyNameIsInDoubt(snapshot, issue.finding) ?? whyDeclined(form),
    };
  }
}

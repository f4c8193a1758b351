// Chooses the forms to try for a finding, and asks them.
import { FORMS } from '../../transforms';
import { getOrCreate, memoized } from '../model/collections';
import { type Finding, locateMethod } from '../model/finding';
import { Decline, type Fix } from '../model/fix';
import type { FormId } from '../model/ids';
import type { RunOptions } from '../model/options';
import type { ReportedDecline } from '../model/report';
import { enumerate, showPlace } from '../model/wording';
import { RULES } from '../rules';
import type { Analysis, Issue } from './analysis';
import { checkedFix } from './checked-fix';
import { overlapsItself } from './edits';
import { structuralNotes } from './structural-types';

export interface Offer {
  readonly form: FormId;
  readonly fix: Fix;
  /** The arguments that the run still lacks before it may write this. */
  readonly consent: readonly string[];
}

export interface Proposal {
  readonly offers: readonly Offer[];
  readonly declines: readonly ReportedDecline[];
}

/** Why a form's fix for a finding was taken back after it was tried, if it was. */
export type Vetoes = (issue: Issue, form: FormId) => string | undefined;

/** Why the fix with this `fixKey` is not to be made, if it is not. */
export type Refusals = (key: string) => string | undefined;

export const vetoKey = ({ fingerprint }: Issue, form: FormId): string => `${fingerprint} ${form}`;

export function formsOf(finding: Finding): readonly FormId[] {
  const ids: readonly FormId[] = RULES.find(({ id }) => id === finding.rule)?.forms ?? ['magnet', 'typeclass'];
  const forms = ids.flatMap((id) => FORMS.find((form) => form.id === id) ?? []);
  const special = forms.filter(({ isFor }) => isFor?.(finding));
  return (special.length > 0 ? special : forms.filter(({ isFor }) => !isFor)).map(({ id }) => id);
}

function automaticForms(finding: Finding, { preferredForm, everyForm }: RunOptions): FormId[] {
  const forms = formsOf(finding).filter(
    (form) => finding.needsChoice || everyForm || !finding.notAutomatic?.includes(form),
  );
  return [...forms.filter((form) => form === preferredForm), ...forms.filter((form) => form !== preferredForm)];
}

/** Code that may compile is rewritten only when the user names its rule, its method, or a form that only its rule has. */
function missingConsent(finding: Finding, form: FormId, options: RunOptions): string[] {
  const isNamed = options.form === form;
  if (!isNamed && (finding.needsChoice || finding.notAutomatic?.includes(form))) return [`--form ${form}`];
  const isRejected = finding.level === 'error' && finding.guesses.length === 0;
  const namesRule =
    options.rules?.some((rule) => rule === finding.rule) ||
    (isNamed && RULES.filter(({ forms }) => forms.includes(form)).length === 1);
  return isRejected || namesRule || options.methods?.length ? [] : [`--rule ${finding.rule}`];
}

/** What no form may do, whatever it has worked out. */
function checkReach({ project, suppressed }: Analysis, { rule }: Finding, fix: Fix): void {
  const { edits } = fix;
  if (overlapsItself(fix)) throw new Decline('it would have to change one piece of code in two ways');
  if (edits.length === 0) throw new Decline('there is nothing that it could change');
  const outside = edits
    .filter(({ file }) => !file.source.selected || project.badFiles.has(file.source))
    .map(({ file }) => file.source.path);
  if (outside.length > 0)
    throw new Decline(`it needs to change ${enumerate([...new Set(outside)])}, which this run may not write`);
  for (const { source } of new Set(edits.map(({ file }) => file))) {
    const obstacle = source.whyUnwritable?.();
    if (obstacle) throw new Decline(`it needs to change ${source.path}, which ${obstacle}`);
  }
  const heldBack = suppressed
    .filter((finding) => finding.rule === rule)
    .flatMap(({ owner, methods }) => methods.filter((method) => method.owner === owner));
  const touched = heldBack.find(({ definition }) =>
    edits.some(
      ({ file, start, shared }) =>
        !shared && file === definition.file && definition.start <= start && start <= definition.headerEnd,
    ),
  );
  if (touched)
    throw new Decline(`it needs to change ${showPlace(locateMethod(touched))}, where the rule is suppressed`);
}

/** A run that is made again with other vetoes starts from the same issues, and need not ask the forms again. */
const outcomesOf = memoized((_issue: Issue) => new Map<FormId, Fix | Decline>());

function attempt(analysis: Analysis, issue: Issue, form: FormId, vetoes: Vetoes | undefined): Fix | Decline {
  const { finding } = issue;
  const refusal = finding.unfixable ?? vetoes?.(issue, form);
  if (refusal !== undefined) return new Decline(refusal);
  if (!vetoes) return askForm(analysis, finding, form);
  return getOrCreate(outcomesOf(issue), form, () => askForm(analysis, finding, form));
}

function askForm(analysis: Analysis, finding: Finding, form: FormId): Fix | Decline {
  try {
    const { project } = analysis;
    const fix = project.guarded(finding.at.file, () => {
      const proposed = FORMS.find(({ id }) => id === form)?.fix(finding, project);
      return proposed && checkedFix(project, finding, proposed, (each) => checkReach(analysis, finding, each));
    });
    if (!fix) return new Decline('the code that it depends on cannot be read');
    return { ...fix, notes: [...(fix.notes ?? []), ...structuralNotes(analysis.project, finding, form)] };
  } catch (error) {
    if (error instanceof Decline) return error;
    throw error;
  }
}

/** A survey is made for a fix that the user has named or is choosing among. */
function withSurvey({ project }: Analysis, finding: Finding, form: FormId, fix: Fix, isWanted: boolean): Fix {
  if (!fix.survey) return fix;
  const found = isWanted
    ? (project.guarded(finding.at.file, fix.survey) ?? ['the calls that it changes could not be listed'])
    : [`\`diff --form ${form}\` lists the calls that it changes`];
  return { ...fix, notes: [...found, ...(fix.notes ?? [])] };
}

function reportDecline(form: FormId, { message, needsLibraries }: Decline, afterword: string = ''): ReportedDecline {
  return { form, reason: message + afterword, ...(needsLibraries && { needsLibraries }) };
}

/** A named form never falls back, but its decline says which form would work. */
function proposeNamed(
  analysis: Analysis,
  issue: Issue,
  form: FormId,
  options: RunOptions,
  vetoes: Vetoes | undefined,
): Proposal {
  const { finding } = issue;
  const forms = formsOf(finding);
  if (!forms.includes(form)) return { offers: [], declines: [] };
  const outcome = attempt(analysis, issue, form, vetoes);
  if (!(outcome instanceof Decline)) {
    const fix = withSurvey(analysis, finding, form, outcome, true);
    return { offers: [{ form, fix, consent: missingConsent(finding, form, { ...options, form }) }], declines: [] };
  }
  const working = forms.find(
    (other) => other !== form && !(attempt(analysis, issue, other, vetoes) instanceof Decline),
  );
  const verdict = working === 'reorder' ? 'could be made, but changes what calls do' : 'would work';
  return { offers: [], declines: [reportDecline(form, outcome, working && `; \`--form ${working}\` ${verdict}`)] };
}

export function propose(analysis: Analysis, issue: Issue, options: RunOptions, vetoes?: Vetoes): Proposal {
  const { finding } = issue;
  const chosen = options.choices?.get(issue.fingerprint);
  if (chosen) {
    const { offers, declines } = proposeNamed(analysis, issue, chosen, options, vetoes);
    return { offers: offers.map((offer) => ({ ...offer, consent: [] })), declines };
  }
  if (options.form && (!options.everyForm || finding.rule === 'conversion'))
    return proposeNamed(analysis, issue, options.form, options, vetoes);
  const offers: Offer[] = [];
  const declines: ReportedDecline[] = [];
  const preferredForm = options.form ?? options.preferredForm;
  const takesFirst = !options.everyForm && !finding.needsChoice;
  for (const form of automaticForms(finding, { ...options, preferredForm })) {
    const outcome = attempt(analysis, issue, form, vetoes);
    if (outcome instanceof Decline) declines.push(reportDecline(form, outcome));
    else {
      const consent = missingConsent(finding, form, options);
      const isWanted = !!options.everyForm || consent.length === 0;
      offers.push({ form, fix: withSurvey(analysis, finding, form, outcome, isWanted), consent });
    }
    if (offers.some(({ fix }) => !fix.isLastResort) && takesFirst) break;
  }
  offers.sort((one, other) => Number(!!one.fix.isLastResort) - Number(!!other.fix.isLastResort));
  return { offers: takesFirst ? offers.slice(0, 1) : offers, declines };
}

/** An `info` finding is only counted unless the user asks for it, so no fix is worked out for it. */
export function isAskedFor({ finding, level }: Issue, { rules, methods }: RunOptions): boolean {
  return level !== 'info' || Boolean(methods?.length) || (rules?.some((rule) => rule === finding.rule) ?? false);
}

// Runs every form on trials, and lets the compilers judge what it wrote.
import { type FormId, type ScalaVersion, fix } from '../../src';
import { SCALA_VERSIONS } from '../../src/model/source';
import type { Sources } from '../compilers';
import type { Behaviour } from './batch';
import { itemAt } from './dice';
import type { Runner } from './runner';
import { supportFor } from './support';
import type { Expectation, Trial } from './trial';

/**
 * `listed`: the only errors and warnings are in calls that the tool could not tie to the method, and that its fix says to look at.
 * `missed`: the tool saw nothing to fix.
 */
export type Status = 'fixed' | 'declined' | 'listed' | 'missed' | 'broken';

export interface Verdict {
  readonly trial: Trial;
  /** `twin` is the check of the generator itself: a twin that does not do what its trial means is `broken`. */
  readonly form: FormId | 'auto' | 'twin';
  readonly status: Status;
  /** The reason of a decline, or what went wrong. */
  readonly detail: string;
  readonly files: Sources;
}

/** A verdict that holds unless the compilers object. */
interface Claim extends Verdict {
  /** Absent if there is nothing to compile. */
  readonly expectation?: Expectation;
  readonly notes?: string;
}

const sentencesOfComments = (files: Sources): string[] =>
  Object.values(files)
    .join('\n')
    .match(/\b(?:Overload|Level) \d\./g) ?? [];

function rewrite(trial: Trial, form: FormId | 'auto'): Claim {
  const options = { ...trial.options, form, scala: trial.versions, context: supportFor(trial.versions) };
  const { files, findings, applied, skipped } = fix(trial.files, options);
  const claim = { trial, form, files };
  if (skipped.length > 0) return { ...claim, status: 'broken', detail: `it skipped: ${skipped[0]?.reason}` };
  if (applied.length > 0 && fix(files, options).changes.length > 0)
    return { ...claim, status: 'broken', detail: 'a second run changed more' };

  const error = [...findings, ...applied.map(({ finding }) => finding)].find(({ level }) => level === 'error');
  if (error && trial.twin === trial.files)
    return { ...claim, status: 'broken', detail: `a false error: ${error.message}` };

  const lost = sentencesOfComments(trial.files).find((sentence) => !sentencesOfComments(files).includes(sentence));
  if (lost) return { ...claim, status: 'broken', detail: `it lost the comment "${lost}"` };

  const [left] = findings;
  const status = left ? 'declined' : applied.length > 0 ? 'fixed' : 'missed';
  const detail = left?.declines[0]?.reason ?? left?.message ?? '';
  // A program compiles again only once its last error is fixed.
  if (applied.length === 0 || (left && trial.twin !== trial.files)) return { ...claim, status, detail };
  const afterReorder = left ? () => undefined : trial.reordered;
  const notes = applied.flatMap((each) => each.fix.notes).join('\n');
  return { ...claim, status, detail, notes, expectation: form === 'reorder' ? afterReorder : trial.meaning };
}

function claimOf(trial: Trial, form: Verdict['form']): Claim {
  if (form === 'twin')
    return { trial, form, status: 'fixed', detail: '', files: trial.twin, expectation: trial.meaning };
  try {
    return rewrite(trial, form);
  } catch (error) {
    return { trial, form, status: 'broken', detail: `it crashed: ${(error as Error).stack}`, files: trial.files };
  }
}

function objectionTo(
  claim: Claim,
  version: ScalaVersion,
  { errors, warnings, printed }: Behaviour,
): Verdict | undefined {
  const complaints = [...errors, ...warnings];
  const detail = complaints.length > 0 ? complaints.map(({ text }) => text).join('\n') : claim.expectation?.(printed);
  if (detail === undefined) return undefined;
  // The listed places are in the text before the fix, and a call keeps its distance from the end of its file.
  const lineCount = (files: Sources, file: string): number => files[file]?.split('\n').length ?? 0;
  const isListed =
    complaints.length > 0 &&
    complaints.every(({ file, line }) => {
      const original = line - lineCount(claim.files, file) + lineCount(claim.trial.files, file);
      return new RegExp(`${file}:${original}\\b`).test(claim.notes ?? '');
    });
  return { ...claim, status: isListed ? 'listed' : 'broken', detail: `Scala ${version}: ${detail}` };
}

async function objectionsOf(
  runner: Runner,
  version: ScalaVersion,
  claims: readonly Claim[],
): Promise<Map<Claim, Verdict | undefined>> {
  const own = claims.filter(({ trial, expectation }) => expectation && trial.versions.includes(version));
  const behaviours = await runner.run(
    version,
    own.map(({ trial, files }) => ({ name: trial.name, files })),
  );
  return new Map(own.map((claim, index) => [claim, objectionTo(claim, version, itemAt(behaviours, index))]));
}

async function settle(runner: Runner, claims: readonly Claim[]): Promise<Verdict[]> {
  const objections = await Promise.all(SCALA_VERSIONS.map((version) => objectionsOf(runner, version, claims)));
  return claims.map((claim) => {
    const raised = objections.flatMap((each) => each.get(claim) ?? []);
    return raised.find(({ status }) => status === 'broken') ?? raised[0] ?? claim;
  });
}

/**
 * Gives a verdict on the twin of each trial and on each of its forms, or on those of them that are `chosen`. A trial
 * with a broken rewrite has its twin judged in any case, which tells whose fault that is.
 */
export async function judge(runner: Runner, trials: readonly Trial[], chosen?: readonly string[]): Promise<Verdict[]> {
  const isChosen = (form: Verdict['form']): boolean => chosen?.includes(form) ?? true;
  const claims = trials.flatMap((trial) =>
    (['twin', ...trial.forms] as const).filter(isChosen).map((form) => claimOf(trial, form)),
  );
  const verdicts = await settle(runner, claims);
  if (isChosen('twin')) return verdicts;
  const doubted = new Set(verdicts.filter(({ status }) => status === 'broken').map(({ trial }) => trial));
  return [
    ...verdicts,
    ...(await settle(
      runner,
      [...doubted].map((trial) => claimOf(trial, 'twin')),
    )),
  ];
}

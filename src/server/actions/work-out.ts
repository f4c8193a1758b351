// Works out an action's edits, with every check that `fix` makes.
import { type Analysis, analyse } from '../../fix/analysis';
import { fixAnalysed } from '../../fix/fix';
import { analyseFile } from '../../fix/focus';
import { locate } from '../../model/finding';
import { Decline, type Edit, insert } from '../../model/fix';
import type { FormId } from '../../model/ids';
import { indentationAt, lineEndAt, startOfLine } from '../../model/lines';
import type { RunOptions } from '../../model/options';
import type { SourceFile } from '../../model/outline';
import type { AppliedFix } from '../../model/report';
import { Project } from '../../semantics';
import { withCaveat } from '../../workspace/unread-calls';
import type { LoadedFile } from '../../workspace/files/load';
import { whyEditsAreInDoubt, whyNameIsInDoubt } from '../half-typed/safeguards';
import type { Snapshot } from '../snapshot';
import type { Plan } from './plan';
import { smallEdits } from './small-edits';

export interface Outcome {
  /** In the order of each file's text. */
  readonly edits: readonly Edit[];
  /** What a reviewer should know. */
  readonly notes: readonly string[];
}

const GONE = 'the finding is no longer there';

/**
 * A comparison of texts cannot tell whether a blanked span was moved or copied, so the fix's own edits are asked. Those
 * of several fixes are placed in different texts, and only a file without damage is then safe.
 */
function whyResultIsInDoubt(
  snapshot: Snapshot,
  applied: readonly AppliedFix[],
  edits: readonly Edit[],
): string | undefined {
  const places = [...new Set(edits.map(({ file }) => file))].flatMap((file) => {
    const own = applied.flatMap(({ fix }) => fix.edits.filter((edit) => edit.file === file.source.path));
    return (applied.length > 1 ? [{ start: 0, end: file.text.length }] : own).map((span) => locate(file, span));
  });
  return whyEditsAreInDoubt(snapshot, places);
}

function fixed(snapshot: Snapshot, analysis: Analysis, options: RunOptions): Outcome {
  const { changes, applied, declines } = fixAnalysed(analysis, options);
  if (options.choices && applied.length === 0) throw new Decline(declines[0]?.reason ?? GONE);
  const edits = changes.flatMap(({ file: path, before, after }) => {
    const file = snapshot.project.fileAt(path);
    if (!file) throw new Decline(`it needs to change ${path}, which cannot be read`);
    return smallEdits(file, before, after);
  });
  const doubt = whyResultIsInDoubt(snapshot, applied, edits);
  if (doubt) throw new Decline(doubt);
  const { surveyed } = snapshot;
  return { edits, notes: applied.flatMap(({ fix }) => (surveyed ? withCaveat(surveyed, fix) : fix).notes) };
}

function fixedInForm(
  snapshot: Snapshot,
  analysis: Analysis,
  options: RunOptions,
  chosen: { fingerprint: string; form: FormId },
): Outcome {
  const issue = analysis.issues.find(({ fingerprint }) => fingerprint === chosen.fingerprint);
  if (!issue) throw new Decline(GONE);
  const refusal = whyNameIsInDoubt(snapshot, issue.finding);
  if (refusal) throw new Decline(refusal);
  const { rule } = issue.finding;
  // `fix` passes over a finding of level `info` unless its rule is named.
  const rules = issue.level === 'info' && rule !== 'conversion' ? [rule] : undefined;
  return fixed(snapshot, analysis, { ...options, rules, choices: new Map([[chosen.fingerprint, chosen.form]]) });
}

/** What `fix <file>` would write. That changes no other file, which suits an action that runs on saving. */
function allFixed(snapshot: Snapshot, file: SourceFile): Outcome {
  const { project, options } = snapshot;
  // Without being asked, `fix` rewrites only what does not compile.
  const rejected = snapshot.analysisOf(file).issues.filter(({ finding }) => finding.level === 'error');
  if (rejected.length === 0) return { edits: [], notes: [] };
  const doubt = rejected.map(({ finding }) => whyNameIsInDoubt(snapshot, finding)).find(Boolean);
  if (doubt) throw new Decline(doubt);
  const sources = project.sources.map((source) =>
    source.selected && source !== file.source ? { ...source, selected: false } : source,
  );
  return fixed(snapshot, analyse(new Project(sources), options, true), options);
}

/** The comment is tried out: above a line in the middle of a string, it would be none. */
function suppressed(snapshot: Snapshot, file: SourceFile, fingerprint: string): Outcome {
  const { issues, suppressed: before } = snapshot.analysisOf(file);
  const issue = issues.find((each) => each.fingerprint === fingerprint);
  if (!issue) throw new Decline(GONE);
  const { text } = file;
  const { at, rule } = issue.finding;
  const start = startOfLine(text, at.start);
  const comment = `${indentationAt(text, start)}// scala-overloads: ignore ${rule}${lineEndAt(text, start)}`;
  const project = snapshot.project.withTexts(new Map([[file, text.slice(0, start) + comment + text.slice(start)]]));
  const commented = project.fileAt(file.source.path);
  const inFile = (findings: Analysis['suppressed']): number =>
    findings.filter((each) => each.at.file.source.path === file.source.path).length;
  if (!commented || inFile(analyseFile(project, commented, snapshot.options).suppressed) <= inFile(before))
    throw new Decline('a comment above this line would not cover the finding');
  return { edits: [insert(file, start, comment)], notes: [] };
}

function outcomeOf(snapshot: Snapshot, file: SourceFile, plan: Plan): Outcome {
  switch (plan.type) {
    case 'fix':
      return fixedInForm(snapshot, snapshot.wholeAnalysis, snapshot.options, plan);
    case 'convert': {
      const options = { ...snapshot.options, methods: [plan.symbol], form: plan.form };
      return fixedInForm(snapshot, analyse(snapshot.project, options, true), options, plan);
    }
    case 'suppress':
      return suppressed(snapshot, file, plan.fingerprint);
    case 'fixAll':
      return allFixed(snapshot, file);
  }
}

/** An editor that opens such a file for the edit takes it for UTF-8, and spoils it when it saves. */
function whyUnsafeToOpen(snapshot: Snapshot, edits: readonly Edit[]): string | undefined {
  const isUnsafe = ({ source }: SourceFile): boolean => {
    const { encoding } = source as Partial<LoadedFile>;
    return !snapshot.documentAt(source.path) && encoding?.charset !== 'utf-8' && !encoding?.byteOrderMark;
  };
  const file = edits.map((edit) => edit.file).find(isUnsafe);
  return file && `it needs to change ${file.source.path}, which is not saved as UTF-8; open that file first`;
}

/** The protocol ends a line at a carriage return without a line feed. Neovim does not, and would edit other lines. */
function whyLinesAreInDoubt(edits: readonly Edit[]): string | undefined {
  const isInDoubt = ({ text }: SourceFile): boolean => /\r(?!\n)/.test(text);
  const file = [...new Set(edits.map((edit) => edit.file))].find(isInDoubt);
  return (
    file && `${file.source.path} has a carriage return without a line feed, so editors count its lines differently`
  );
}

/** Throws `Decline` with the reason if the action cannot be done. */
export function workOut(snapshot: Snapshot, file: SourceFile, plan: Plan): Outcome {
  const outcome = outcomeOf(snapshot, file, plan);
  const refusal =
    whyEditsAreInDoubt(snapshot, outcome.edits) ??
    whyUnsafeToOpen(snapshot, outcome.edits) ??
    whyLinesAreInDoubt(outcome.edits);
  if (refusal) throw new Decline(refusal);
  return outcome;
}

// Makes fixes in passes. A pass takes all that do not get in each other's way, and counts only once it has been checked again.
import type { RunOptions } from '../model/options';
import type { AppliedFix, FileChange, FixResult } from '../model/report';
import type { Source } from '../model/source';
import { Project } from '../semantics';
import { type Analysis, type Issue, analyse } from './analysis';
import { openProject } from './check';
import { EditBatch } from './edits';
import { History, fixKey } from './history';
import { type Proposal, type Refusals, type Vetoes, isAskedFor, propose, vetoKey } from './proposals';
import { type PlannedFix, type Setback, recheck } from './recheck';
import { checkResult, reportFinding, reportFix } from './reporting';

const TURN_ALONE = 2;

class FixRun {
  readonly applied: AppliedFix[] = [];
  private proposals = new Map<Issue, Proposal>();
  private readonly vetoes = new Map<string, string>();
  /** Fixes that share the blame for a setback go on in passes of their own. Each has the claim that keeps them apart. */
  private readonly quarantined = new Map<string, Setback>();
  /** The conversions that were worked out and found no room in their pass. They go first, so as not to be again. */
  private readonly waiting = new Set<string>();
  /** Findings that had no fix in an earlier pass. They are asked again only when nothing else is left. */
  private readonly resting = new Set<string>();

  /** How often a finding's fix went wrong beside others. It waits for those that did not, and in the end goes alone. */
  private readonly postponed = new Map<string, number>();

  constructor(
    public analysis: Analysis,
    private readonly options: RunOptions,
    private readonly refusals?: Refusals,
    private readonly history?: History,
  ) {}

  private readonly vetoFor: Vetoes = (issue, form) =>
    this.refusals?.(fixKey(issue.finding, form)) ?? this.vetoes.get(vetoKey(issue, form));

  run(): void {
    for (;;) {
      if (this.pass()) continue;
      this.resting.clear();
      if (!this.pass()) return;
    }
  }

  proposalFor(issue: Issue): Proposal | undefined {
    if (!this.proposals.has(issue) && isAskedFor(issue, this.options))
      this.proposals.set(issue, propose(this.analysis, issue, this.options, this.vetoFor));
    return this.proposals.get(issue);
  }

  /** Returns whether it had anything to try. */
  private pass(): boolean {
    const batch = new EditBatch();
    const planned = this.plan(batch);
    if (planned.length === 0) return false;
    const texts = new Map([...batch.apply()].map(([file, text]) => [file.source, text]));
    const sources = this.analysis.project.sources.map((source) => {
      const text = texts.get(source);
      return text === undefined ? source : { ...source, text };
    });
    const next = analyse(new Project(sources, undefined, this.analysis.project.hasPrefilter), this.options, true);
    const setbacks = recheck(this.analysis, next, planned);
    for (const setback of setbacks) this.blame(setback);
    if (setbacks.length > 0) return true;
    for (const { issue, offer } of planned) this.applied.push({ finding: reportFinding(issue), fix: reportFix(offer) });
    this.history?.record(planned, this.analysis.issues);
    this.analysis = next;
    this.proposals = new Map();
    return true;
  }

  private plan(batch: EditBatch): PlannedFix[] {
    const { choices, onProgress } = this.options;
    const issues = this.analysis.issues.filter(
      ({ fingerprint }) => !this.resting.has(fingerprint) && (choices?.has(fingerprint) ?? true),
    );
    issues.sort(
      (one, other) => Number(this.waiting.has(other.fingerprint)) - Number(this.waiting.has(one.fingerprint)),
    );
    const add = (issue: Issue, index: number): PlannedFix | undefined => {
      onProgress?.('fixing', index + 1, issues.length);
      // It would have to wait and be worked out anew, as each of many overloads beside one inherited namesake would.
      if (issue.finding.rule === 'conversion' && batch.hasAny(issue.finding.methods)) return undefined;
      const [offer] = this.proposalFor(issue)?.offers ?? [];
      if (!offer || offer.consent.length > 0) {
        this.resting.add(issue.fingerprint);
        return undefined;
      }
      const quarantine = this.quarantined.get(vetoKey(issue, offer.form));
      const methods = offer.fix.claimsAreComplete ? [] : issue.finding.methods;
      const claims = [...methods, ...(offer.fix.claims ?? []), ...(quarantine ? [quarantine] : [])];
      if (batch.tryAdd(offer.fix, claims)) return { issue, offer };
      if (issue.finding.rule === 'conversion') this.waiting.add(issue.fingerprint);
      return undefined;
    };
    const planned: PlannedFix[] = [];
    for (let turn = 0; turn <= TURN_ALONE && planned.length === 0; turn++) {
      for (const [index, issue] of issues.entries()) {
        const isDue = this.turnOf(issue) === turn && (turn < TURN_ALONE || planned.length === 0);
        const fix = isDue ? add(issue, index) : undefined;
        if (fix) planned.push(fix);
      }
    }
    return planned;
  }

  private turnOf({ fingerprint }: Issue): number {
    return this.postponed.get(fingerprint) ?? 0;
  }

  private blame(setback: Setback): void {
    const keys = setback.suspects.map(({ issue, offer }) => vetoKey(issue, offer.form));
    if (setback.isInterference) {
      for (const { issue } of setback.suspects) this.postponed.set(issue.fingerprint, this.turnOf(issue) + 1);
      return;
    }
    const isSettled = keys.length === 1 || keys.every((key) => this.quarantined.has(key));
    for (const key of keys) {
      if (isSettled) this.vetoes.set(key, setback.reason);
      else this.quarantined.set(key, setback);
    }
    for (const { issue } of setback.suspects) this.proposals.delete(issue);
  }
}

export interface TracedResult extends FixResult {
  readonly history: History;
}

/** Why the findings of `choices` are left. */
type Refused = Pick<Proposal, 'declines'>;

const firstAnalysis = (sources: readonly Source[], options: RunOptions): Analysis =>
  analyse(openProject(sources, options), options, true);

/** Works out the rewritten text of the selected sources, and what is left to report. It writes nothing. */
export function fixSources(sources: readonly Source[], options: RunOptions): FixResult {
  return resultOf(new FixRun(firstAnalysis(sources, options), options), sources);
}

/** The same from an analysis that ran every rule on every file. What is left is not looked into. */
export function fixAnalysed(analysis: Analysis, options: RunOptions): Pick<FixResult, 'changes' | 'applied'> & Refused {
  const run = new FixRun(analysis, options);
  run.run();
  const chosen = run.analysis.issues.filter(({ fingerprint }) => options.choices?.has(fingerprint));
  const declines = chosen.flatMap((issue) => run.proposalFor(issue)?.declines ?? []);
  return { changes: changesOf(run, analysis.project.sources), applied: run.applied, declines };
}

/** For fixing the same sources again and again, each time without some fixes. They are read and checked only once. */
export function fixerOf(sources: readonly Source[], options: RunOptions): (refusals?: Refusals) => TracedResult {
  const analysis = firstAnalysis(sources, options);
  return (refusals) => {
    const history = new History();
    return { ...resultOf(new FixRun(analysis, options, refusals, history), sources), history };
  };
}

function changesOf({ analysis }: FixRun, sources: readonly Source[]): FileChange[] {
  return analysis.project.sources.flatMap((after, index): FileChange | [] => {
    const before = sources[index];
    return before && before !== after && before.text !== after.text
      ? { file: after.path, before: before.text, after: after.text }
      : [];
  });
}

function resultOf(run: FixRun, sources: readonly Source[]): FixResult {
  run.run();
  const { project, issues } = run.analysis;
  return {
    ...checkResult(
      project,
      issues.map((issue) => reportFinding(issue, run.proposalFor(issue))),
    ),
    changes: changesOf(run, sources),
    applied: run.applied,
  };
}

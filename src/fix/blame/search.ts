// Finds the fixes that a build fails with, in few builds: by what its errors point at, and else by halving.
import { groupBy } from '../../model/collections';
import type { TracedResult } from '../fix';
import type { MadeFix } from '../history';
import type { Refusals } from '../proposals';
import type { Complaint } from './suspects';

/** One set of fixes, and what the build made of it. */
export interface Trial<Result extends TracedResult = TracedResult> {
  readonly result: Result;
  /** How the command ended, with its last words. Nothing if it passed. */
  readonly failure: string | undefined;
  readonly complaints: readonly Complaint[];
}

export interface TakenBack {
  readonly fix: MadeFix;
  readonly reason: string;
}

/** What the search needs of the command line: to work out a set of fixes, to build it, and to tell the user. */
export interface Builder<Result extends TracedResult> {
  fix(refusals: Refusals): Result;
  /** `suspects` is the number of fixes that it is halving. A text that was built before is not built again. */
  build(result: Result, suspects?: number): Promise<Trial<Result>>;
  onTakenBack(takenBack: TakenBack): void;
  onCleared(fix: MadeFix): void;
  onFailureWithoutFixes(): void;
}

interface Verdict extends TakenBack {
  /** The keys of the errors that it rests on. Empty if halving has proved it. */
  readonly errors: readonly string[];
}

const LEFT_OUT = 'it is left out of this build';
const pair = (error: string, { key }: MadeFix): string => `${error}\n${key}`;

export class BlameSearch<Result extends TracedResult> {
  private readonly verdicts = new Map<string, Verdict>();
  /** Pairs of an error and a fix that cannot have caused it, since the error stayed when the fix was taken back. */
  private readonly alibis = new Set<string>();
  /** The keys of fixes that the build takes together. Unknown until halving needs something to start from. */
  private sound: Set<string> | undefined;
  /** The errors that are not the fixes' doing, once it is known that no choice of fixes passes. */
  private oldErrors: ReadonlySet<string> | undefined;

  constructor(private readonly builder: Builder<Result>) {}

  get takenBack(): TakenBack[] {
    return [...this.verdicts.values()];
  }

  /**
   * Starts from the result with every fix, and returns the trial to keep: one that passed, or has only old errors.
   * Nothing if the build's output cannot tell fixes apart.
   */
  async run(whole: Result): Promise<Trial<Result> | undefined> {
    for (let result = whole; ; result = this.builder.fix((key) => this.verdicts.get(key)?.reason)) {
      const trial = await this.builder.build(result);
      const hasCleared = this.clearInnocent(trial);
      if (this.blameByOutput(trial) || hasCleared) continue;
      if (trial.failure !== undefined && !this.sound) {
        const ground = await this.findSoundSet(trial);
        if (ground === 'none') return undefined;
        if (ground === 'took back') continue;
      }
      if (this.accepts(trial)) return trial;
      if (!this.sound || !(await this.blameByHalving(trial, this.sound))) return undefined;
    }
  }

  private newComplaints({ complaints }: Trial): Complaint[] {
    return complaints.filter(({ key, isLeftFinding }) => !isLeftFinding && !this.oldErrors?.has(key));
  }

  private accepts(trial: Trial): boolean {
    if (trial.failure === undefined) return true;
    return this.oldErrors !== undefined && trial.complaints.length > 0 && this.newComplaints(trial).length === 0;
  }

  /** The new errors, each with the suspects that nothing has cleared. */
  private openComplaints(trial: Trial): Complaint[] {
    return this.newComplaints(trial).map((complaint) => ({
      ...complaint,
      suspects: complaint.suspects.filter(
        ({ fix }) => !this.sound?.has(fix.key) && !this.alibis.has(pair(complaint.key, fix)),
      ),
    }));
  }

  private takeBack(fix: MadeFix, words: string | undefined, errors: readonly string[]): void {
    const verdict = { fix, reason: `the --verify command failed with it: ${words}`, errors };
    this.verdicts.set(fix.key, verdict);
    this.builder.onTakenBack(verdict);
  }

  /** A fix comes back if its errors are still there without it, and without another form in its place. */
  private clearInnocent({ complaints, result }: Trial): boolean {
    const present = new Set(complaints.map(({ key }) => key));
    const fixed = new Set(result.history.fixes.map(({ group }) => group));
    const innocent = [...this.verdicts.values()].filter(
      ({ fix, errors }) => errors.length > 0 && errors.every((error) => present.has(error)) && !fixed.has(fix.group),
    );
    for (const { fix, errors } of innocent) {
      this.verdicts.delete(fix.key);
      for (const error of errors) this.alibis.add(pair(error, fix));
      this.builder.onCleared(fix);
    }
    return innocent.length > 0;
  }

  /** Takes back the likeliest fix for each error that has one. */
  private blameByOutput(trial: Trial): boolean {
    const leads = this.openComplaints(trial).flatMap((complaint) => {
      const [first, second] = complaint.suspects;
      return first && first.weight !== second?.weight ? { complaint, ...first } : [];
    });
    // A broken declaration makes errors wherever it is used, so those in a fix's own text are dealt with first.
    const inNewText = leads.filter(({ isAuthor }) => isAuthor);
    const plainestFirst = (inNewText.length > 0 ? inNewText : leads).sort(
      (one, other) => one.complaint.suspects.length - other.complaint.suspects.length,
    );
    const blamed = new Set<MadeFix>();
    for (const [fix, own] of groupBy(plainestFirst, (lead) => lead.fix)) {
      const complaints = own.map(({ complaint }) => complaint);
      const unexplained = complaints.find(({ suspects }) => !suspects.some((each) => blamed.has(each.fix)));
      if (!unexplained) continue;
      blamed.add(fix);
      this.takeBack(
        fix,
        unexplained.words,
        complaints.map(({ key }) => key),
      );
    }
    return blamed.size > 0;
  }

  private buildOnly(keys: Iterable<string>, suspects?: number): Promise<Trial<Result>> {
    const allowed = new Set(keys);
    const result = this.builder.fix((key) => (allowed.has(key) ? undefined : LEFT_OUT));
    return this.builder.build(result, suspects);
  }

  /** Code with a clash builds only with its fix, so after no fixes it tries those of errors, and then of warnings too. */
  private async findSoundSet({ result }: Trial): Promise<'found' | 'took back' | 'none'> {
    const bare = await this.buildOnly([]);
    if (bare.failure === undefined) {
      this.sound = new Set();
      return 'found';
    }
    this.builder.onFailureWithoutFixes();
    const oldErrors = new Set(bare.complaints.map(({ key }) => key));
    let fallback: { keys: string[]; complaints: readonly Complaint[] } | undefined;
    for (const levels of [['error'], ['error', 'warning']]) {
      const keys = result.history.fixes.filter(({ level }) => levels.includes(level)).map(({ key }) => key);
      const trial = await this.buildOnly(keys);
      if (trial.failure === undefined) {
        this.sound = new Set(keys);
        return 'found';
      }
      if (this.blameByOutput({ ...trial, complaints: trial.complaints.filter(({ key }) => !oldErrors.has(key)) }))
        return 'took back';
      fallback ??= { keys, complaints: trial.complaints };
    }
    if (!fallback?.complaints.length) return 'none';
    // A compiler stops after the first phase with errors, so mending those brings out others that were there before.
    this.oldErrors = new Set([...oldErrors, ...fallback.complaints.map(({ key }) => key)]);
    this.sound = new Set(fallback.keys);
    return 'found';
  }

  /** The candidates that the errors point at; else those that are named near the most errors; else all. */
  private likeliestAmong(candidates: readonly MadeFix[], failed: Trial): readonly MadeFix[] {
    const complaints = this.openComplaints(failed);
    const named = new Set(complaints.flatMap(({ suspects }) => suspects.map(({ fix }) => fix.key)));
    if (candidates.some(({ key }) => named.has(key))) return candidates.filter(({ key }) => named.has(key));
    const nearby = groupBy(
      complaints.flatMap((complaint) => complaint.nearby),
      ({ key }) => key,
    );
    const votes = ({ key }: MadeFix): number => nearby.get(key)?.length ?? 0;
    const most = Math.max(...candidates.map(votes));
    return candidates.filter((fix) => votes(fix) * 2 >= most);
  }

  /** The build takes `sound`, and fails with the candidates added. Of two that fail only together, the later one goes. */
  private async blameByHalving(trial: Trial, sound: Set<string>): Promise<boolean> {
    let failed = trial;
    let candidates = trial.result.history.fixes.filter(({ key }) => !sound.has(key));
    while (candidates.length > 1) {
      const pool = this.likeliestAmong(candidates, failed);
      const heldBack = pool.slice(Math.floor(pool.length / 2));
      const tried = candidates.filter((fix) => !heldBack.includes(fix));
      const half = await this.buildOnly([...sound, ...tried.map(({ key }) => key)], pool.length);
      if (!this.accepts(half)) {
        [failed, candidates] = [half, tried];
        continue;
      }
      // A fix that stands on one that was held back was not made, so this build says nothing about it.
      const made = new Set(half.result.history.fixes.map(({ key }) => key));
      const unmade = tried.some(({ key }) => made.has(key)) ? tried.filter(({ key }) => !made.has(key)) : [];
      for (const fix of tried) if (!unmade.includes(fix)) sound.add(fix.key);
      candidates = [...heldBack, ...unmade];
    }
    const [culprit] = candidates;
    if (!culprit) return false;
    const complaints = this.newComplaints(failed);
    const own = complaints.find(({ suspects }) => suspects.some(({ fix }) => fix.key === culprit.key));
    this.takeBack(culprit, (own ?? complaints[0])?.words ?? failed.failure, []);
    return true;
  }
}

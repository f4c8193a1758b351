import path from 'node:path';
import { type RunOptions, asksForConversion } from '../model/options';
import type { ReportedFinding } from '../model/report';
import { count } from '../report/style';
import type { RunArguments } from './arguments';
import { baselineOf, type BaselineEntry } from '../workspace/settings/baseline';
import type { Config } from '../workspace/settings/config';
import type { Changes } from '../workspace/git/changes';
import { relativePath } from '../workspace/files/paths';

/** Holds back the findings that the baseline accepts or that `--since` leaves out. */
export class FindingFilter {
  readonly baselineFile: string;
  readonly baseline: readonly BaselineEntry[];
  private readonly accepted: ReadonlySet<string>;
  private readonly acceptedAndSeen = new Set<string>();
  private readonly untouched = new Set<string>();
  private readonly repeats = new Set<string>();
  private findEarlier: () => readonly ReportedFinding[] = () => [];
  private earlier: ReadonlySet<string> | undefined;

  constructor(
    private readonly args: RunArguments,
    config: Config,
    /** Absent without `--since`. */
    readonly changes: Changes | undefined,
  ) {
    const { file, entries } = baselineOf(config, args.baseline, args.updateBaseline);
    this.baselineFile = file;
    this.baseline = entries;
    this.accepted = new Set(args.updateBaseline ? [] : this.baseline.map((entry) => entry.fingerprint));
  }

  /** Absent if nothing is held back. */
  get keep(): RunOptions['keep'] {
    if (this.accepted.size === 0 && !this.changes && !this.args.updateBaseline) return undefined;
    return (finding, isRepeat) => {
      const { fingerprint, labels, level } = finding;
      if (isRepeat) this.repeats.add(fingerprint);
      if (this.accepted.has(fingerprint)) {
        this.acceptedAndSeen.add(fingerprint);
        return false;
      }
      if ([finding, ...labels].some(({ file }) => this.isTouched(file)) || this.isNew(finding)) return true;
      if (level !== 'info') this.untouched.add(fingerprint);
      return false;
    };
  }

  /** `findEarlier` checks the project as it was before the changes. It is called only if that decides something. */
  compareWith(findEarlier: () => readonly ReportedFinding[]): void {
    this.findEarlier = findEarlier;
  }

  /** A changed alias, parent or build can cause a finding that shows no changed file. */
  private isNew(finding: ReportedFinding): boolean {
    if (this.changes?.size === 0) return false;
    const identity = ({ fingerprint, level }: ReportedFinding): string => `${fingerprint} ${level}`;
    this.earlier ??= new Set(this.findEarlier().map(identity));
    return !this.earlier.has(identity(finding));
  }

  /** A fault that subclasses repeat counts once. */
  countProblems(fingerprints: Iterable<string>): number {
    return [...fingerprints].filter((fingerprint) => !this.repeats.has(fingerprint)).length;
  }

  /** `file` is relative to the working folder. */
  isTouched(file: string): boolean {
    return this.changes?.has(path.resolve(file)) ?? true;
  }

  /** `wasChecked` tells whether this run would have found an entry of the baseline. */
  remarks(wasChecked: (entry: BaselineEntry) => boolean): string[] {
    const name = relativePath(process.cwd(), this.baselineFile);
    const gone = this.baseline.filter(
      (entry) =>
        this.accepted.has(entry.fingerprint) && !this.acceptedAndSeen.has(entry.fingerprint) && wasChecked(entry),
    ).length;
    const { methods, form } = this.args;
    const caveat = asksForConversion(form, methods) ? '; `--method` converts overloads all the same' : '';
    const remarks: [amount: number, sentence: (findings: string) => string][] = [
      [this.countProblems(this.acceptedAndSeen), (findings) => `Left out: ${findings} that ${name} accepts${caveat}.`],
      [gone, (findings) => `No longer there: ${findings} of ${name}; \`check --update-baseline\` shortens it.`],
      [
        this.countProblems(this.untouched),
        (findings) => `Left out: ${findings} that no change since ${this.args.since} touches.`,
      ],
    ];
    return remarks.flatMap(([amount, sentence]) => (amount > 0 ? sentence(count(amount, 'finding')) : []));
  }
}

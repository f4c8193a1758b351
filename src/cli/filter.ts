import fs from 'node:fs';
import path from 'node:path';
import ignore from 'ignore';
import { type RunOptions, asksForConversion } from '../model/options';
import type { ReportedFinding } from '../model/report';
import { count } from '../report/style';
import type { RunArguments } from './arguments';
import { readBaseline, type BaselineEntry } from '../workspace/settings/baseline';
import type { Config } from '../workspace/settings/config';
import { DEFAULT_BASELINE_FILE } from '../workspace/files/layout';
import type { Changes } from '../workspace/git/changes';
import { isWithin, relativePath } from '../workspace/files/paths';

/** Patterns of the configuration are relative to its folder, and those of the command line to the working folder. */
export function excluder(args: RunArguments, config: Config, cwd: string): (file: string) => boolean {
  const matchers = [
    { folder: config.folder, patterns: config.exclude },
    { folder: cwd, patterns: args.exclude },
  ]
    .filter(({ patterns }) => patterns.length > 0)
    .map(({ folder, patterns }) => {
      const matcher = ignore({ ignorecase: false, allowRelativePaths: true });
      matcher.add(patterns.map((pattern) => pattern.replace(/^(!?)\.\//, '$1/')));
      return (file: string) =>
        matcher.ignores(isWithin(folder, file) ? relativePath(folder, file) : outside(folder, file));
    });
  return (file) => matchers.some((matches) => matches(file));
}

/** The steps up are left out, so that a pattern without a slash still matches. */
function outside(folder: string, file: string): string {
  return relativePath(folder, file).replace(/^(?:\.\.\/)+/, '');
}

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
    const named = args.baseline ? path.resolve(args.baseline) : config.baseline;
    this.baselineFile = named ?? path.join(config.folder, DEFAULT_BASELINE_FILE);
    const mustExist = named !== undefined && !args.updateBaseline;
    const isUsed = args.baseline !== false && (mustExist || fs.existsSync(this.baselineFile));
    this.baseline = isUsed ? readBaseline(this.baselineFile) : [];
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

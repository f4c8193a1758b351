import { groupBy } from '../model/collections';
import type { FormId, RuleId } from '../model/ids';
import type {
  AppliedFix,
  CheckResult,
  ClasspathReport,
  FileChange,
  ReportedFinding,
  ReportedFix,
} from '../model/report';
import { enumerate } from '../model/wording';

/** What every output format is given. */
export interface Report extends CheckResult, ClasspathReport {
  readonly command: 'check' | 'diff' | 'fix';
  readonly applied: readonly AppliedFix[];
  readonly changes: readonly FileChange[];
  /** With `--keep-passing`: the fixes that the command failed with. */
  readonly takenBack?: readonly { file: string; symbol: string; form: FormId; reason: string }[];
  /** The text that the places of `findings` refer to. */
  readonly textOf: (file: string) => string | undefined;
  /** The rules that the user asked for. */
  readonly namedRules: readonly RuleId[];
  /** The user's own command line as another command, with further arguments. */
  readonly commandLine: (command: 'check' | 'diff' | 'fix', extra: readonly string[]) => string;
  /** Sentences on what was left out, and why. */
  readonly remarks: readonly string[];
}

/** Libraries do what `info` findings describe on purpose, so those are only shown on request. */
export function isShown(
  { level, rule }: Pick<ReportedFinding, 'level' | 'rule'>,
  { namedRules }: Pick<Report, 'namedRules'>,
): boolean {
  return level !== 'info' || rule === 'conversion' || namedRules.includes(rule);
}

/**
 * All that is known about a finding beyond its message and places, as pairs of a heading and a sentence. The lines of
 * `preview` follow their fix, without a heading.
 */
export function explanations(
  finding: ReportedFinding,
  preview?: (fix: ReportedFix) => string[],
): [heading: string, text: string][] {
  const entries = (heading: string, texts: readonly string[]): [string, string][] =>
    texts.filter((text) => text !== '').map((text) => [heading, text]);
  const declines = [...groupBy(finding.declines, ({ reason }) => reason)].map(([reason, alike]) =>
    alike.length > 1 && alike.length === finding.declines.length
      ? reason
      : `${enumerate(alike.map(({ form }) => form))}: ${reason}`,
  );
  return [
    ...entries('note', finding.notes),
    ...entries('guess', finding.guesses),
    ...finding.fixes.flatMap((fix) => [
      ...entries('fix', [`${fix.form} ${fix.summary}`]),
      ...entries('', preview?.(fix) ?? []),
      ...entries('note', fix.notes),
    ]),
    ...(finding.fixes.length > 0 ? [] : entries('no fix', declines)),
    ...entries('by hand', [finding.advice]),
  ];
}

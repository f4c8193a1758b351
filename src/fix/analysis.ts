// Runs the rules over a project, and decides which findings the user is to see.
import type { Finding } from '../model/finding';
import type { Level } from '../model/ids';
import { type RunOptions, asksForConversion } from '../model/options';
import { type SourceFile } from '../model/outline';
import { RULES } from '../rules';
import type { Rule } from '../rules/rule';
import { suppressionsOf } from '../rules/support/suppressions';
import type { Project } from '../semantics';
import { fingerprintOf, formerFingerprintsOf } from './fingerprints';
import { MethodFilter } from './method-filter';
import { repeatsAmong, withRepeats } from './repeats';
import { reportFinding } from './reporting';

/** A finding with what a run adds to it. */
export interface Issue {
  readonly finding: Finding;
  readonly fingerprint: string;
  /** After the configuration has had its say. */
  readonly level: Level;
}

export interface Analysis {
  readonly project: Project;
  /** Whatever the rules that ran have found, wanted or not. */
  readonly findings: readonly Finding[];
  /** Those to report and fix, in the order in which fixes are made. */
  readonly issues: readonly Issue[];
  readonly suppressed: readonly Finding[];
}

function isWanted({ id }: Pick<Rule, 'id'>, { rules, levels }: RunOptions): boolean {
  return rules?.length ? rules.includes(id) : levels?.[id] !== 'off';
}

function levelOf({ rule, level, guesses }: Finding, { levels }: RunOptions): Level {
  const configured = rule === 'conversion' ? undefined : levels?.[rule];
  if (configured === undefined || configured === 'off') return level;
  return configured === 'error' && guesses.length > 0 ? 'warning' : configured;
}

/** With `everyRule`, rules that were not asked for run too: a fix must not cause their findings either. */
export function analyse(
  project: Project,
  options: RunOptions,
  everyRule: boolean = false,
  within: readonly SourceFile[] = project.selectedFiles,
): Analysis {
  const filter = options.methods?.length ? new MethodFilter(options.methods) : undefined;
  const converts = asksForConversion(options.form, options.methods);
  const finders = [
    ...(filter && converts ? [(file: SourceFile) => filter.conversionsIn(project, file)] : []),
    ...RULES.filter((rule) => everyRule || isWanted(rule, options)).map(
      (rule) => (file: SourceFile) => rule.find(project, file),
    ),
  ];
  const files = within.filter(({ source }) => source.selected);
  const byFile = files.map((file, index) => {
    options.onProgress?.('checking', index + 1, files.length);
    return project.guarded(file, () => finders.map((find) => find(file))) ?? [];
  });
  const findings = finders
    .flatMap((_, index) => byFile.flatMap((found) => found[index] ?? []))
    .filter(({ at }) => !project.badFiles.has(at.file.source));
  const suppressed = new Set(findings.filter((finding) => suppressionsOf(finding).length > 0));
  const seen = new Map<string, { count: number }>();
  const wanted = findings
    .filter((finding) => finding.rule === 'conversion' || isWanted({ id: finding.rule }, options))
    .map((finding) => ({ finding, fingerprint: fingerprintOf(finding, seen), level: levelOf(finding, options) }))
    .filter(({ finding }) => filter?.includes(finding) ?? true);
  const repeats = repeatsAmong(
    project,
    wanted.map(({ finding }) => finding),
  );
  const repeated = new Set([...repeats.values()].flat());
  // `keep` sees the repeats too, since a baseline has entries for them.
  const isKept = (issue: Issue): boolean => {
    const { keep } = options;
    if (!keep) return true;
    const reported = reportFinding(issue);
    return [issue.fingerprint, ...formerFingerprintsOf(project, issue.finding)].every((fingerprint) =>
      keep({ ...reported, fingerprint }, repeated.has(issue.finding)),
    );
  };
  const issues = wanted
    .filter((issue) => !suppressed.has(issue.finding) && isKept(issue))
    .filter(({ finding }) => options.listsRepeats || !repeated.has(finding))
    .map((issue) => ({ ...issue, finding: withRepeats(issue.finding, repeats.get(issue.finding)) }));
  return { project, findings, issues, suppressed: [...suppressed] };
}

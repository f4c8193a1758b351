// Reads the result of a pass like any other source, and finds the fixes that did not keep their promise.
import { groupBy } from '../model/collections';
import type { Finding } from '../model/finding';
import { describeFault, isDoubt } from '../model/intent';
import { symbolOf } from '../model/method';
import type { Definition, SourceFile } from '../model/outline';
import { headerOf } from '../semantics';
import type { Analysis, Issue } from './analysis';
import { compare } from './comparison';
import { Rewrite } from './comparison/rewrite';
import type { Offer } from './proposals';

export interface PlannedFix {
  readonly issue: Issue;
  readonly offer: Offer;
}

export interface Setback {
  readonly reason: string;
  /** One of these is to blame. */
  readonly suspects: readonly PlannedFix[];
  /** Whether they went wrong only beside the others of their pass. */
  readonly isInterference?: boolean;
}

/** A fix changes signatures and moves lines, so findings are counted by rule and symbol. */
const keyOf = ({ rule, at, owner, name }: Finding): string => `${rule} ${at.file.source.path} ${symbolOf(owner, name)}`;

function brokenHeaders(definition: Definition, names: ReadonlySet<string>): number {
  const isBroken =
    definition.kind === 'def' && names.has(definition.name) && headerOf(definition).problem !== undefined;
  return definition.children.reduce((count, child) => count + brokenHeaders(child, names), Number(isBroken));
}

export function recheck(before: Analysis, after: Analysis, planned: readonly PlannedFix[]): Setback[] {
  const touches = planned.flatMap((fix) =>
    [...new Set(fix.offer.fix.edits.map(({ file }) => file))].map((file) => ({ file, fix })),
  );
  const byPath = groupBy(touches, ({ file }) => file.source.path);
  const fixesIn = (path: string): PlannedFix[] => byPath.get(path)?.map(({ fix }) => fix) ?? [];
  const rewritten = new Map<string, SourceFile>(after.project.files.map((file) => [file.source.path, file]));
  const setbacks: Setback[] = [];

  for (const [path, [touch]] of byPath) {
    const file = rewritten.get(path);
    const names = new Set(fixesIn(path).map(({ issue }) => issue.finding.name));
    const isBroken =
      !file ||
      after.project.badFiles.has(file.source) ||
      (touch && brokenHeaders(file.root, names) > brokenHeaders(touch.file.root, names));
    if (isBroken) setbacks.push({ reason: `its result in ${path} could not be read back`, suspects: fixesIn(path) });
  }
  if (setbacks.length > 0) return setbacks;

  const had = groupBy(before.findings, keyOf);
  const mended = groupBy(planned, ({ issue }) => keyOf(issue.finding));
  for (const [key, findings] of groupBy(after.findings, keyOf)) {
    const [finding] = findings;
    const own = mended.get(key) ?? [];
    const count = had.get(key)?.length ?? 0;
    if (!finding || findings.length <= count - Math.min(own.length, 1)) continue;
    if (own.length > 0) setbacks.push({ reason: 'the finding was still there after it', suspects: own });
    else if (finding.level !== 'info' && finding.rule !== 'unused-suppression' && !wasHidden(finding, had)) {
      setbacks.push({
        reason: `it would cause a new finding: ${finding.message}`,
        suspects: suspectsFor(finding, fixesIn(finding.at.file.source.path), planned),
      });
    }
  }
  const blamed = setbacks.filter(({ suspects }) => suspects.length > 0);
  return blamed.length > 0 ? blamed : interferences(before, after, planned);
}

/** Each fix has passed the comparison by itself. Together, one may change what a call of another's methods means. */
function interferences(before: Analysis, after: Analysis, planned: readonly PlannedFix[]): Setback[] {
  if (planned.length < 2) return [];
  const together = new Rewrite(
    before.project,
    planned.flatMap(({ offer }) => offer.fix.edits),
    after.project,
  );
  return planned.flatMap((each) => {
    const { finding } = each.issue;
    const fault = before.project.guarded(finding.at.file, () =>
      compare(finding, each.offer.fix, together).faults.find((one) => !isDoubt(one)),
    );
    return fault ? { reason: describeFault(fault), suspects: [each], isInterference: true } : [];
  });
}

/** While overloads do not compile, a warning about how they are called may go unreported. It is not the fix's doing. */
function wasHidden(finding: Finding, had: ReadonlyMap<string, readonly Finding[]>): boolean {
  const isAboutCalls = finding.rule === 'ambiguous-overload' || finding.rule === 'dead-default';
  return (
    isAboutCalls && (['erasure-clash', 'default-clash'] as const).some((rule) => had.has(keyOf({ ...finding, rule })))
  );
}

function suspectsFor(
  { name, owner }: Finding,
  inFile: readonly PlannedFix[],
  planned: readonly PlannedFix[],
): readonly PlannedFix[] {
  const sameName = ({ issue }: PlannedFix): boolean => issue.finding.name === name;
  const narrowing = [
    () => inFile.filter((fix) => sameName(fix) && fix.issue.finding.owner.name === owner.name),
    () => inFile.filter(sameName),
    () => planned.filter(sameName),
    () => inFile,
  ];
  for (const narrow of narrowing) {
    const suspects = narrow();
    if (suspects.length > 0) return suspects;
  }
  return [];
}

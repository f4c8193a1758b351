// Forms propose and the engine checks. A fix that fails the comparison is mended, replaced by the form's next, or refused.
import type { Call } from '../model/call';
import { distinct } from '../model/collections';
import type { Finding } from '../model/finding';
import { Decline, type Fix } from '../model/fix';
import { type Fault, describeFault, isDoubt } from '../model/intent';
import { enumerate, showPlace } from '../model/wording';
import { type Project, hasUnseenType } from '../semantics';
import { type Comparison, compare } from './comparison';
import { Rewrite } from './comparison/rewrite';

/** A call may need one mend after another: its arguments first, and then its choice of an overload. */
const MAX_ROUNDS = 8;

function notesOn({ faults, broken, decided }: Comparison): string[] {
  const places = (calls: readonly Call[]): string => enumerate(distinct(calls.map(showPlace)));
  return [
    ...(faults.length > 0
      ? [
          `these calls have a type that is out of sight, and may stop compiling: ${places(faults.map(({ call }) => call))}`,
        ]
      : []),
    ...(broken.length > 0 ? [`these calls did not compile before, and still do not: ${places(broken)}`] : []),
    ...(decided.length > 0 ? [`these calls were ambiguous, and now reach one overload: ${places(decided)}`] : []),
  ];
}

function needsLibraries(project: Project, { dependsOn }: Fault): boolean {
  return dependsOn !== undefined && project.viewsOf(dependsOn.file).some((view) => hasUnseenType(view, dependsOn));
}

function mended(project: Project, finding: Finding, proposed: Fix, vet: (fix: Fix) => void): Fix {
  for (let fix = proposed, round = 1; ; round++) {
    vet(fix);
    const comparison = compare(finding, fix, new Rewrite(project, fix.edits));
    const { flaw, falseStandIns } = comparison;
    // Calls are mended only once the fix itself is sound.
    const faults = flaw ? [] : comparison.faults;
    const mayMend = faults.length + falseStandIns.length > 0 && round < MAX_ROUNDS;
    const next = mayMend ? fix.mend?.(faults, falseStandIns) : undefined;
    const grave = faults.find((fault) => !isDoubt(fault));
    if (next) fix = next;
    else if (flaw) throw new Decline(flaw);
    else if (grave) throw new Decline(describeFault(grave), needsLibraries(project, grave));
    else return { ...fix, notes: [...(fix.notes ?? []), ...notesOn(comparison)] };
  }
}

/** Throws `Decline` with the first reason if no fix of the form passes. `vet` throws it for what no fix may do. */
export function checkedFix(project: Project, finding: Finding, proposed: Fix, vet: (fix: Fix) => void): Fix {
  let first: Decline | undefined;
  for (let fix: Fix | undefined = proposed; fix; fix = fix.otherwise?.()) {
    try {
      return mended(project, finding, fix, vet);
    } catch (error) {
      if (!(error instanceof Decline)) throw error;
      first ??= error;
    }
  }
  throw first ?? new Decline('there is nothing that it could change');
}

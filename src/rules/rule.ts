import { addTo } from '../model/collections';
import { type Finding, type Label, locateMethod } from '../model/finding';
import type { FormId, Level, RuleId } from '../model/ids';
import type { Manual } from '../model/manual';
import type { Method } from '../model/method';
import type { SourceFile } from '../model/outline';
import { enumerate } from '../model/wording';
import type { Project, View } from '../semantics';

export interface Rule {
  readonly id: RuleId;
  readonly level: Level;
  /** In the order in which `auto` tries them. */
  readonly forms: readonly FormId[];
  readonly manual: Manual;
  /** The findings whose place is in a file. It runs for every file, so it should look at types last. */
  find(project: Project, file: SourceFile): Finding[];
}

/**
 * Asks once for each version of a file, and merges the findings by place. Cross-built code has a fault if any version
 * says so. Where the version is unknown, one that only some versions have rests on a guess, and is a level lower.
 */
export function acrossVersions(
  project: Project,
  file: SourceFile,
  find: (view: View) => readonly Finding[],
): Finding[] {
  const { versions, known } = file.scala;
  const byPlace = new Map<string, Finding[]>();
  for (const view of project.viewsOf(file)) {
    for (const finding of find(view))
      addTo(
        byPlace,
        `${finding.rule} ${finding.at.start} ${finding.name} ${finding.methods.at(-1)?.span.start}`,
        finding,
      );
  }
  if (byPlace.size === 0) return [];
  return [...byPlace.values()].flatMap((found): Finding | [] => {
    const finding = known
      ? (found.find(({ guesses }) => guesses.length === 0) ?? found[0])
      : (found.find(({ guesses }) => guesses.length > 0) ?? found[0]);
    if (!finding || found.length >= versions.length) return finding ?? [];
    const where = `Scala ${enumerate(
      found.map(({ version }) => version),
      known ? 'and' : 'or',
    )}`;
    if (known) return { ...finding, notes: [...finding.notes, `this holds on ${where} only`] };
    const guesses = [...finding.guesses, `that this file is built with ${where}; \`--scala\` settles it`];
    return { ...finding, guesses, level: finding.level === 'error' ? 'warning' : 'info' };
  });
}

export function labelMethod(method: Method, message: string): Label {
  return { ...locateMethod(method), message };
}

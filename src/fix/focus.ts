import type { RunOptions } from '../model/options';
import type { SourceFile } from '../model/outline';
import type { Project } from '../semantics';
import { type Analysis, analyse } from './analysis';
import { filesThatMayRepeat } from './repeats';

/** The issues that a check of the whole project would have in one file, without checking the whole project. */
export function analyseFile(project: Project, file: SourceFile, options: RunOptions): Analysis {
  const alone = analyse(project, options, false, [file]);
  // A fault that several classes have is reported in one of them, which may be elsewhere.
  const related = project.guarded(file, () =>
    alone.issues.flatMap(({ finding }) => filesThatMayRepeat(project, finding)),
  );
  const files = new Set([file, ...(related ?? [])]);
  if (files.size === 1) return alone;
  const inOrder = project.files.filter((each) => files.has(each));
  const together = analyse(project, options, false, inOrder);
  return { ...together, issues: together.issues.filter(({ finding }) => finding.at.file === file) };
}

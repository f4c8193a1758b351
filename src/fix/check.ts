import type { RunOptions } from '../model/options';
import type { CheckResult, ReportedFinding } from '../model/report';
import type { Source } from '../model/source';
import { Project } from '../semantics';
import { analyse } from './analysis';
import { MethodFilter } from './method-filter';
import { isAskedFor, propose } from './proposals';
import { checkResult, reportFinding } from './reporting';

/** Reads the sources of a run. Throws if `--method` names something that they do not have. */
export function openProject(sources: readonly Source[], { methods, onProgress }: RunOptions): Project {
  const project = new Project(sources, onProgress && ((done) => onProgress('reading', done, sources.length)));
  if (methods?.length) new MethodFilter(methods).verify(project);
  return project;
}

/** Reports the findings in the selected sources, each with the fix that it would get, if the output shows that. */
export function checkSources(
  sources: readonly Source[],
  options: RunOptions,
  showsFix: (finding: Pick<ReportedFinding, 'level' | 'rule'>) => boolean = () => true,
): CheckResult {
  const analysis = analyse(openProject(sources, options), options);
  const findings = analysis.issues.map((issue) => {
    const needsFix = isAskedFor(issue, options) && showsFix({ level: issue.level, rule: issue.finding.rule });
    return reportFinding(issue, needsFix ? propose(analysis, issue, options) : undefined);
  });
  return checkResult(analysis.project, findings);
}

/** The findings alone, without the work for their fixes. A `--method` that names nothing here is no mistake. */
export function findingsIn(sources: readonly Source[], options: RunOptions): ReportedFinding[] {
  return analyse(new Project(sources), options).issues.map((issue) => reportFinding(issue));
}

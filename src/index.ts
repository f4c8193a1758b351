import { withChanges, withSources, type Files, type Options } from './api';
import { checkSources } from './fix/check';
import { fixSources } from './fix/fix';
import type { CheckResult, ClasspathReport, FixResult } from './model/report';

export type { Files, Options } from './api';
export { ScalaOverloadsError } from './model/error';
export type { FormId, Level, RuleId } from './model/ids';
export type * from './model/report';
export type { ScalaVersion } from './model/source';

export interface FixedFiles extends FixResult, ClasspathReport {
  /** Every file that was passed in, rewritten or not. */
  readonly files: Record<string, string>;
}

/**
 * Finds the problems in Scala sources that are held in memory. It reads no file but those of `classpath`.
 * @throws ScalaOverloadsError if an option names no version, rule, form or method.
 */
export function check(files: Files, options: Options = {}): CheckResult & ClasspathReport {
  return withSources(files, options, checkSources);
}

/**
 * Returns the sources with their fixes applied, and the findings that are left. It writes no file.
 * @throws ScalaOverloadsError if an option names no version, rule, form or method.
 */
export function fix(files: Files, options: Options = {}): FixedFiles {
  const result = withSources(files, options, fixSources);
  return { ...result, files: withChanges(files, result.changes) };
}

import { toRunOptions, toSources, withChanges, type Files, type Options } from './api';
import { checkSources } from './fix/check';
import { fixSources } from './fix/fix';
import type { CheckResult, FixResult } from './model/report';

export type { Files, Options } from './api';
export { ScalaOverloadsError } from './model/error';
export type { FormId, Level, RuleId } from './model/ids';
export type * from './model/report';
export type { ScalaVersion } from './model/source';

export interface FixedFiles extends FixResult {
  /** Every file that was passed in, rewritten or not. */
  readonly files: Record<string, string>;
}

/**
 * Finds the problems in Scala sources that are held in memory. It touches no file.
 * @throws ScalaOverloadsError if an option names no version, rule, form or method.
 */
export function check(files: Files, options: Options = {}): CheckResult {
  return checkSources(toSources(files, options), toRunOptions(options));
}

/**
 * Returns the sources with their fixes applied, and the findings that are left. It touches no file.
 * @throws ScalaOverloadsError if an option names no version, rule, form or method.
 */
export function fix(files: Files, options: Options = {}): FixedFiles {
  const result = fixSources(toSources(files, options), toRunOptions(options));
  return { ...result, files: withChanges(files, result.changes) };
}

import ignore from 'ignore';
import { isWithin, relativePath } from '../files/paths';
import type { Config } from './config';

/** Patterns of the configuration are relative to its folder, and those of the command line to the working folder. */
export function excluder(config: Config, cwd: string, stated: readonly string[]): (file: string) => boolean {
  const matchers = [
    { folder: config.folder, patterns: config.exclude },
    { folder: cwd, patterns: stated },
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

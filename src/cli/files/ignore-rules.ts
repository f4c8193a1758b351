import path from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { readOptional, relativePath } from './paths';

const ALL_IN_FOLDER = /(?:^|\/)([\w.-]+)\/\*+\/?$/;

/** One `.gitignore`, linked to those of the folders above it. */
export class IgnoreRules {
  /** Passes every name that a pattern could match, and few others: it spares most entries the full matcher. */
  private readonly likelyName: RegExp;
  /** For patterns such as `docs/*`, which match any name: the folder that must be in the path. */
  private readonly likelyFolders: string[] = [];
  private matcher: Ignore | undefined;

  private constructor(
    private readonly folder: string,
    private readonly patterns: readonly string[],
    private readonly outer: IgnoreRules | undefined,
  ) {
    const names: string[] = [];
    for (const pattern of patterns) {
      const parent = ALL_IN_FOLDER.exec(pattern)?.[1];
      if (parent === undefined) names.push(lastNamePattern(pattern));
      else this.likelyFolders.push(path.sep + parent + path.sep);
    }
    this.likelyName = new RegExp(`^(?:${names.join('|')})$`, 's');
  }

  /** The rules in force in `folder`: those of its file `name`, then `outer`. */
  static read(folder: string, name: string, outer: IgnoreRules | undefined): IgnoreRules | undefined {
    const lines = readOptional(path.join(folder, name))?.split(/\r?\n/) ?? [];
    const patterns = lines.filter((line) => line.trim() !== '' && !line.startsWith('#'));
    return patterns.length === 0 ? outer : new IgnoreRules(folder, patterns, outer);
  }

  /** For an entry whose own folder is not ignored. */
  ignores(file: string, name: string, isFolder: boolean): boolean {
    if (this.likelyName.test(name) || this.likelyFolders.some((folder) => file.includes(folder))) {
      this.matcher ??= ignore({ ignorecase: false, allowRelativePaths: true }).add(this.patterns);
      const { ignored, unignored } = this.matcher.test(relativePath(this.folder, file) + (isFolder ? '/' : ''));
      if (ignored || unignored) return ignored;
    }
    return this.outer?.ignores(file, name, isFolder) ?? false;
  }
}

function lastNamePattern(pattern: string): string {
  const name = path.posix.basename(pattern.replace(/^!/, '').trimEnd());
  const escape = (text: string): string => text.replace(/[.+^${}()|\]]/g, '\\$&');
  const firstWildcard = name.search(/[*?[\\]/);
  if (firstWildcard < 0) return escape(name);
  const ending = /[^*?[\]\\]*$/.exec(name)?.[0] ?? '';
  return `${escape(name.slice(0, firstWildcard))}.*${escape(ending)}`;
}

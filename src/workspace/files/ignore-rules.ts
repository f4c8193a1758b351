import path from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { getOrCreate } from '../../model/collections';
import { readOptional, relativePath } from './paths';

const ALL_IN_FOLDER = /(?:^|\/)([\w.-]+)\/\*+\/?$/;

/** A pattern, and what its text plainly demands of an entry. */
interface Pattern {
  readonly text: string;
  readonly start: string;
  /** What the name ends with after a wildcard. Without one, `start` is the whole name. */
  readonly ending: string | undefined;
  /** For `docs/*`, which demands nothing of the name: the folder that is in the path. */
  readonly folder: string | undefined;
}

/**
 * One `.gitignore`, linked to those of the folders above it. Compiling and trying every pattern takes longer than
 * listing the project, so the matcher only gets the entries and patterns that could go together.
 */
export class IgnoreRules {
  private readonly likelyName: RegExp;
  private readonly likelyFolders: readonly string[];
  private readonly matchers = new Map<string, Ignore>();

  private constructor(
    private readonly folder: string,
    private readonly patterns: readonly Pattern[],
    private readonly outer: IgnoreRules | undefined,
  ) {
    const names = patterns.filter((pattern) => pattern.folder === undefined).map(nameExpression);
    this.likelyName = new RegExp(`^(?:${names.join('|')})$`, 's');
    this.likelyFolders = patterns.flatMap((pattern) => pattern.folder ?? []);
  }

  /** The rules in force in `folder`: those of its file `name`, then `outer`. */
  static read(folder: string, name: string, outer: IgnoreRules | undefined): IgnoreRules | undefined {
    const lines = readOptional(path.join(folder, name))?.split(/\r?\n/) ?? [];
    const patterns = lines.filter((line) => line.trim() !== '' && !line.startsWith('#')).map(readPattern);
    return patterns.length === 0 ? outer : new IgnoreRules(folder, patterns, outer);
  }

  /** For an entry whose own folder is not ignored. */
  ignores(file: string, name: string, isFolder: boolean): boolean {
    if (this.likelyName.test(name) || this.likelyFolders.some((folder) => file.includes(folder))) {
      const matcher = this.matcherOf(this.patterns.filter((pattern) => mayMatch(pattern, file, name)));
      const { ignored, unignored } = matcher.test(relativePath(this.folder, file) + (isFolder ? '/' : ''));
      if (ignored || unignored) return ignored;
    }
    return this.outer?.ignores(file, name, isFolder) ?? false;
  }

  private matcherOf(patterns: readonly Pattern[]): Ignore {
    const lines = patterns.map(({ text }) => text).join('\n');
    return getOrCreate(this.matchers, lines, () => ignore({ ignorecase: false, allowRelativePaths: true }).add(lines));
  }
}

function readPattern(text: string): Pattern {
  const name = path.posix.basename(text.replace(/^!/, '').trimEnd());
  const firstWildcard = name.search(/[*?[\\]/);
  const parent = ALL_IN_FOLDER.exec(text)?.[1];
  return {
    text,
    start: firstWildcard < 0 ? name : name.slice(0, firstWildcard),
    ending: firstWildcard < 0 ? undefined : (/[^*?[\]\\]*$/.exec(name)?.[0] ?? ''),
    folder: parent === undefined ? undefined : path.sep + parent + path.sep,
  };
}

function nameExpression({ start, ending }: Pattern): string {
  const escape = (text: string): string => text.replace(/[.+^${}()|\]]/g, '\\$&');
  return ending === undefined ? escape(start) : `${escape(start)}.*${escape(ending)}`;
}

function mayMatch({ start, ending, folder }: Pattern, file: string, name: string): boolean {
  if (folder !== undefined) return file.includes(folder);
  return ending === undefined ? name === start : name.startsWith(start) && name.endsWith(ending);
}

// `.gitignore` files, for where git cannot be asked. The patterns are those of the manual page gitignore(5).
import { readOptional, relativePath } from './paths';

const PATTERN_PART = /(?<=^|\/)\*{2,}(?:\/|$)|\*+|\?|\[[!^]?\]?(?:\[:\w+:\]|\\.|[^\]])*\]|\\.|./gs;
const CLASS_PART = /\[:(\w+):\]|\\?(.)(?:-\\?(.))?/gs;
const NAMED_CLASSES: Readonly<Record<string, string>> = {
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  blank: ' \\t',
  cntrl: '\\0-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-/:-@\\[-`{-~',
  space: '\\s',
  upper: 'A-Z',
  xdigit: '0-9a-fA-F',
};
const NOTHING = '[]';

/** Neighbouring patterns with the same effect. One expression for them all is many times faster than one for each. */
interface Group {
  readonly ignores: boolean;
  /** For the patterns that match at any depth, and for those that start at the file's folder. Folders end in a slash. */
  readonly name: RegExp;
  readonly path: RegExp;
}

/** One file of patterns, linked to those of the folders above it. */
export class IgnoreRules {
  static readonly NONE = new IgnoreRules('', [], undefined);

  private constructor(
    private readonly folder: string,
    /** The last first, since the last pattern that matches decides. */
    private readonly groups: readonly Group[],
    private readonly outer: IgnoreRules | undefined,
  ) {}

  /** These rules, and then the patterns in `file`, which apply from `folder` down. */
  with(file: string, folder: string): IgnoreRules {
    const runs: { ignores: boolean; name: string[]; path: string[] }[] = [];
    for (const line of readOptional(file)?.split(/\r?\n/) ?? []) {
      const [, negation, pattern = '', slash] = /^(?!#)(!?)((?:\\.|.)*?)(\/?) *$/s.exec(line) ?? [];
      if (pattern === '') continue;
      if (runs[0]?.ignores !== !negation) runs.unshift({ ignores: !negation, name: [], path: [] });
      const expression = pattern.replace(/^\//, '').replace(PATTERN_PART, translated) + (slash ? '/' : '/?');
      runs[0]?.[pattern.includes('/') ? 'path' : 'name'].push(expression);
    }
    const anyOf = (expressions: readonly string[]): RegExp => new RegExp(`^(?:${expressions.join('|') || NOTHING})$`);
    const groups = runs.map(({ ignores, name, path }) => ({ ignores, name: anyOf(name), path: anyOf(path) }));
    return groups.length === 0 ? this : new IgnoreRules(folder, groups, this);
  }

  /** For an entry whose own folder is not ignored. */
  ignores(file: string, isFolder: boolean): boolean {
    if (!this.outer) return false;
    const relative = relativePath(this.folder, file);
    const path = isFolder ? `${relative}/` : relative;
    const name = path.slice(relative.lastIndexOf('/') + 1);
    const decisive = this.groups.find((group) => group.name.test(name) || group.path.test(path));
    return decisive?.ignores ?? this.outer.ignores(file, isFolder);
  }
}

function translated(part: string, offset: number, pattern: string): string {
  // A wildcard that begins a name must not match the empty one after a folder's slash.
  const startsName = offset === 0 || pattern[offset - 1] === '/';
  if (/^\*{2,}\/$/.test(part)) return '(?:[^/]+/)*';
  if (part.startsWith('**') && startsName && offset + part.length === pattern.length) return '[^]+';
  if (part.startsWith('*')) return startsName ? '(?=[^/])[^/]*' : '[^/]*';
  if (part === '?') return '[^/]';
  // Git takes a pattern with an open bracket or a lone backslash to match nothing.
  if (part === '[' || part === '\\') return NOTHING;
  if (!part.startsWith('[')) return escaped(part.slice(-1));
  const isNegated = /^\[[!^]/.test(part);
  const members = part
    .slice(isNegated ? 2 : 1, -1)
    .replace(CLASS_PART, (_, name?: string, from: string = '', to?: string) => {
      if (name !== undefined) return NAMED_CLASSES[name] ?? '';
      return to !== undefined && from <= to ? `${escaped(from)}-${escaped(to)}` : escaped(from);
    });
  return `(?!/)[${isNegated ? '^' : ''}${members}]`;
}

function escaped(character: string): string {
  return /[\w/]/.test(character) ? character : `\\${character}`;
}

import path from 'node:path';
import { ScalaOverloadsError } from '../../model/error';
import { readOptional, relativePath } from '../files/paths';
import { gitLine, isRepository, runGit } from './run-git';

const UNREADABLE_FOLDER = /could not open directory '(.*)\/'/g;
const SUBMODULE_PATH = /^\s*path\s*=\s*"?(.*?)\/?"?\s*$/gm;

/** Where names are not told apart by case or by how accents are composed, git's spelling may differ from the disk's. */
const keyOf: (file: string) => string =
  process.platform === 'linux' ? (file) => file : (file) => file.normalize().toLowerCase();

/** Paths from the root of a work tree. */
interface Paths {
  readonly entries: ReadonlySet<string>;
  /** Those that hold an entry. */
  readonly folders: ReadonlySet<string>;
}

/** The files of one work tree as git lists them: all that it tracks, and the others unless they are ignored. */
export class GitListing {
  private others: Paths | undefined;

  private constructor(
    readonly root: string,
    private readonly tracked: Paths,
    /** Whether git was told to keep some tracked files off the disk. */
    readonly isSparse: boolean,
  ) {}

  /** Returns git's complaint if it cannot list them. */
  static of(root: string): GitListing | string {
    const { output, complaint } = runGit(root, ['ls-files', '-z', '--cached', '-t']);
    if (!output) return complaint;
    // Each path follows a letter and a space. The letter is S where a sparse checkout leaves the file out.
    const list = `\0${output.toString()}`;
    return new GitListing(root, pathsOf(list, /\0(?:. )?/), list.includes('\0S '));
  }

  /** True also for a folder that holds a listed file. */
  lists(file: string): boolean {
    const key = this.keyFor(file);
    const isIn = ({ entries, folders }: Paths): boolean => entries.has(key) || folders.has(key);
    return isIn(this.tracked) || isIn(this.untracked());
  }

  /** Git lists another repository as a single entry, and nothing in it. */
  listsFilesIn(folder: string): boolean {
    return this.tracksFilesIn(folder) || this.untracked().folders.has(this.keyFor(folder));
  }

  tracksFilesIn(folder: string): boolean {
    return this.tracked.folders.has(this.keyFor(folder));
  }

  /** The folders of the submodules that are not checked out. */
  absentSubmodules(): string[] {
    return submodulesOf(this.root).filter(
      (folder) => this.tracked.entries.has(this.keyFor(folder)) && !isRepository(folder),
    );
  }

  /** Whether a pattern matches the folder or one around it, even if git tracks something in it. */
  ignoresFolder(folder: string): boolean {
    const relative = `./${relativePath(this.root, folder)}`;
    return folder !== this.root && gitLine(this.root, 'check-ignore', '--no-index', '--', relative) !== undefined;
  }

  private keyFor(file: string): string {
    return keyOf(relativePath(this.root, file));
  }

  /** Git has to search the whole work tree for these, so it is asked only once something untracked turns up. */
  private untracked(): Paths {
    if (this.others) return this.others;
    const { output, complaint } = runGit(this.root, ['ls-files', '-z', '--others', '--exclude-standard']);
    if (!output) throw new ScalaOverloadsError(`git cannot list the files in ${this.root}: ${complaint}`);
    // The walk is to meet these too, and to report them.
    const unreadable = [...complaint.matchAll(UNREADABLE_FOLDER)].map(([, folder]) => folder);
    return (this.others = pathsOf([output.toString(), ...unreadable].join('\0'), /\/?\0/));
  }
}

function pathsOf(list: string, separator: RegExp): Paths {
  const entries = new Set(keyOf(list).split(separator));
  const folders = new Set<string>();
  for (const entry of entries) {
    for (let end = entry.lastIndexOf('/'); end > 0; end = entry.lastIndexOf('/', end - 1)) {
      const folder = entry.slice(0, end);
      if (folders.has(folder)) break;
      folders.add(folder);
    }
  }
  return { entries, folders };
}

export function submodulesOf(root: string): string[] {
  const declared = readOptional(path.join(root, '.gitmodules')) ?? '';
  return [...declared.matchAll(SUBMODULE_PATH)].map(([, each = '']) => path.resolve(root, each));
}

// Which entries of a folder belong to the project. Git decides that; without git, the `.gitignore` files do.
import path from 'node:path';
import { getOrCreate } from '../../model/collections';
import { GitListing } from '../git/listing';
import { isRepository } from '../git/run-git';
import { IgnoreRules } from './ignore-rules';
import { foldersUp, isWithin } from './paths';

/** An entry is visible if git lists it, or if there are rules and they do not ignore it. */
export interface Visibility {
  readonly listing?: GitListing;
  readonly rules?: IgnoreRules;
}

export function isVisible({ listing, rules }: Visibility, file: string, isFolder: boolean): boolean {
  return listing?.lists(file) === true || rules?.ignores(file, isFolder) === false;
}

export function withGitignoreOf(folder: string, outer: Visibility): Visibility {
  return { ...outer, rules: outer.rules?.with(path.join(folder, '.gitignore'), folder) };
}

/** Asks git once for each repository. */
export class Visibilities {
  private readonly answers = new Map<string, GitListing | string>();

  /** What holds at `folder` of the project in `root`. An ignored folder that is asked for sheds the rules around it. */
  at(folder: string, root: string): Visibility {
    const listing = isRepository(root) ? getOrCreate(this.answers, root, GitListing.of) : undefined;
    if (listing instanceof GitListing) {
      return { listing, rules: listing.ignoresFolder(folder) ? IgnoreRules.NONE : undefined };
    }
    let rules = IgnoreRules.NONE.with(path.join(root, '.git', 'info', 'exclude'), root);
    for (const each of foldersUp(folder).reverse()) {
      if (!isWithin(root, each)) continue;
      if (each !== root && rules.ignores(each, true)) rules = IgnoreRules.NONE;
      if (each !== folder) rules = rules.with(path.join(each, '.gitignore'), each);
    }
    return { rules };
  }

  get listings(): GitListing[] {
    return [...this.answers.values()].filter((answer) => answer instanceof GitListing);
  }

  /** Why git did not list a repository. A `.git` that is no repository hides nothing, and is not worth a word. */
  get complaints(): string[] {
    return [...this.answers.values()].flatMap((answer) =>
      typeof answer === 'string' && !answer.includes('not a git repository') ? (answer.split('\n')[0] ?? []) : [],
    );
  }
}

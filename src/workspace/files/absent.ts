// What git knows of but the disk lacks. A call in it is as much the project's as any other.
import fs from 'node:fs';
import path from 'node:path';
import type { GitListing } from '../git/listing';
import { isPartialClone, leftOutOf, readStored } from '../git/store';
import { isScalaFile, isSource, isToolFolder } from './layout';
import { relativePath } from './paths';

/** Whoever leaves out more than this does so to be spared the time that it takes to read them. */
const MAX_FILES_FROM_GIT = 2000;

/** Paths are absolute. */
export interface Absent {
  /** Scala files that a sparse checkout leaves out, with their bytes from git's store. */
  readonly stored: ReadonlyMap<string, Buffer>;
  /** Those that are too many to read, or that git might have to fetch. */
  readonly unread: readonly string[];
  /** Submodules that are not checked out. Git cannot tell whether they hold Scala. */
  readonly submodules: readonly string[];
}

export function findAbsent(listings: readonly GitListing[]): Absent {
  const stored = new Map<string, Buffer>();
  const unread: string[] = [];
  for (const { root } of listings.filter(({ isSparse }) => isSparse)) {
    const wanted = leftOutOf(root).filter(({ file }) => isScalaSource(root, file) && !fs.existsSync(file));
    const isCheap = wanted.length > 0 && wanted.length <= MAX_FILES_FROM_GIT && !isPartialClone(root);
    const texts = readStored(isCheap ? wanted : []);
    for (const each of wanted) {
      const bytes = texts.get(each);
      if (bytes) stored.set(each.file, bytes);
      else unread.push(each.file);
    }
  }
  return { stored, unread, submodules: listings.flatMap((listing) => listing.absentSubmodules()) };
}

function isScalaSource(root: string, file: string): boolean {
  return isScalaFile(file) && isSource(path.basename(file)) && !relativePath(root, file).split('/').some(isToolFolder);
}

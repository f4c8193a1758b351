// Notices changes on the disk by looking. An editor's watchers only say when to look, since they miss what it excludes.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { BUILD_FILES, CONFIG_FILE, DEFAULT_BASELINE_FILE, isSource } from '../workspace/files/layout';
import { isWithin } from '../workspace/files/paths';

export interface DiskChanges {
  /** Sources whose text may have changed. */
  readonly sources: readonly string[];
  /** Whether anything else has: a source came or went, or a build, a classpath or a setting changed. */
  readonly isStructural: boolean;
}

interface Sighting {
  readonly stamp: string;
  /** A folder's entries. */
  readonly names?: readonly string[];
  /** Of a file that is no source. Builds write the same classpath again and again. */
  readonly digest?: string;
}

const ABSENT = 'absent';
/** Differs from every real stamp, so that the next look reads again. */
const UNSURE = 'unsure';
/** A file that is written twice within this time may keep its stamp. */
const CLOCK_TICK_MS = 20;
const MAX_DIGESTED_BYTES = 16 * 1024 * 1024;
const MARKS_A_PROJECT = new Set([...BUILD_FILES, CONFIG_FILE, DEFAULT_BASELINE_FILE, '.git']);
const TELLING_FILE = /^\.gitignore$|^\.bloop$|^\.scala-build$|^[^.].*\.(?:sbt|mill|json|jar|properties)$/;

function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

const stampOf = (stats: fs.Stats | undefined): string =>
  stats ? `${stats.ino} ${stats.ctimeMs} ${stats.size}` : ABSENT;

/** `readAt` is when the reading began that this stamp is to stand for. */
function stampSince(stats: fs.Stats | undefined, readAt: number): string {
  return stats && stats.ctimeMs > readAt - CLOCK_TICK_MS && stats.ctimeMs < Date.now() + CLOCK_TICK_MS
    ? UNSURE
    : stampOf(stats);
}

function sight(file: string): Sighting {
  const stats = statOf(file);
  const stamp = stampSince(stats, Date.now());
  try {
    if (stats?.isDirectory()) return { stamp, names: fs.readdirSync(file) };
    const isDigested = stats?.isFile() && stats.size <= MAX_DIGESTED_BYTES && !file.endsWith('.jar');
    if (!isDigested) return { stamp, digest: stampOf(stats) };
    return { stamp, digest: createHash('sha256').update(fs.readFileSync(file)).digest('hex') };
  } catch {
    return { stamp, digest: 'unreadable' };
  }
}

export class DiskWatch {
  private readonly sources = new Map<string, string>();
  private readonly others = new Map<string, Sighting>();
  private readonly roots = new Set<string>();

  /** Before it is read. */
  readonly consult = (file: string): void => {
    if (!this.others.has(file)) this.others.set(file, sight(file));
  };

  /** After a project is read, which began at `readAt`. A file that belongs to no project is its own `root`. */
  addProject(
    root: string,
    sources: readonly string[],
    listings: Iterable<[string, readonly string[]]>,
    readAt: number,
  ): void {
    this.roots.add(root);
    for (const file of sources) if (!this.sources.has(file)) this.sources.set(file, stampSince(statOf(file), readAt));
    for (const [folder, names] of listings) {
      if (!this.others.has(folder)) this.others.set(folder, { stamp: stampSince(statOf(folder), readAt), names });
      // In a repository it is git that reads these.
      if (names.includes('.gitignore')) this.consult(path.join(folder, '.gitignore'));
    }
  }

  clear(): void {
    this.sources.clear();
    this.others.clear();
    this.roots.clear();
  }

  /** What has changed since the last look. */
  look(): DiskChanges {
    const sources: string[] = [];
    let isStructural = false;
    for (const [file, stamp] of this.sources) {
      const stats = statOf(file);
      if (stampOf(stats) === stamp) continue;
      this.sources.set(file, stampSince(stats, Date.now()));
      if (stats && stamp !== ABSENT) sources.push(file);
      else isStructural = true;
    }
    for (const [file, before] of this.others) {
      if (stampOf(statOf(file)) === before.stamp) continue;
      const now = sight(file);
      this.others.set(file, now);
      if (now.digest !== before.digest || this.hasOtherEntries(file, before, now)) isStructural = true;
    }
    return { sources, isStructural };
  }

  /** Editors' swap files and compilers' output come and go all the time, and mean nothing. */
  private hasOtherEntries(folder: string, before: Sighting, now: Sighting): boolean {
    const [had, has] = [new Set(before.names), new Set(now.names)];
    const isInProject = [...this.roots].some((root) => isWithin(root, folder));
    const matters = (name: string): boolean => {
      if (MARKS_A_PROJECT.has(name)) return true;
      if (!isInProject) return false;
      if (isSource(name) || TELLING_FILE.test(name)) return true;
      return !name.startsWith('.') && statOf(path.join(folder, name))?.isDirectory() === true;
    };
    return [...had, ...has].some((name) => had.has(name) !== has.has(name) && matters(name));
  }
}

// Replaces many files as one step. First the journal is written, then each new text beside its file, and only then
// are they renamed into place: a full disk strikes before any source has changed. The caller holds the lock.
import fs from 'node:fs';
import path from 'node:path';
import { ScalaOverloadsError } from '../../model/error';
import { createDurably } from './durable';
import { digest, removeJournal, writeJournal, type JournalEntry } from './journal';
import { whyReadOnly } from './read-only';
import { causeOf, errorCode } from './system-error';

const RETRY = 'Nothing is lost: the next `fix` tries again';

export interface Replacement {
  /** Absolute, and no symbolic link. */
  readonly path: string;
  /** What the file held when it was read. */
  readonly before: Buffer;
  readonly after: Buffer;
}

export interface Undone {
  readonly restored: number;
  /** Files that somebody changed after they were replaced. They stay, and their old text is saved beside them. */
  readonly edited: readonly { readonly path: string; readonly original: string }[];
}

/** Files that have been replaced, and can still be put back. */
export interface Transaction {
  commit(): void;
  undo(): Promise<Undone>;
}

export async function replaceFiles(root: string, replacements: readonly Replacement[]): Promise<Transaction> {
  const entries = replacements.map(({ path, before, after }) => ({ path, before, afterDigest: digest(after) }));
  let replaced = 0;
  try {
    await writeJournal(root, entries);
    await createDurably(replacements.map(({ path, after }) => ({ path: stagedPath(path), bytes: after, like: path })));
    for (const { path: file, before } of replacements) {
      if (!contentOf(file)?.equals(before)) {
        throw new ScalaOverloadsError(`${shown(file)} changed after it was read; run \`fix\` again`);
      }
      fs.renameSync(stagedPath(file), file);
      replaced++;
    }
  } catch (error) {
    await undo(root, entries, entries.slice(0, replaced));
    throw new ScalaOverloadsError(`${describeFailure(error)}. No file was changed`);
  }
  return { commit: () => removeJournal(root), undo: () => undo(root, entries, entries) };
}

/** The interrupted fix stays. Files that changed in the meantime could not get their part of it. */
export interface Finished {
  readonly leftOut: readonly string[];
}

/**
 * Deals with the journal of a run that was killed. Its fixes are undone, unless the user has since committed a file
 * that it had replaced, or has worked on one and the rest can still follow: undoing would then leave half a fix.
 */
export async function recover(
  root: string,
  entries: readonly JournalEntry[],
  committedAmong: (files: readonly string[]) => readonly string[],
): Promise<Undone | Finished> {
  // Files are staged and renamed in order, so those before the first staged one have been replaced, if any has.
  const firstStaged = entries.findIndex((entry) => fs.existsSync(stagedPath(entry.path)));
  const passed = firstStaged < 0 ? entries : entries.slice(0, firstStaged);
  const states = passed.map(stateOf);
  const waiting = entries.slice(passed.length);
  const replaced = entries.filter((entry) => stateOf(entry) === 'replaced').map((entry) => entry.path);
  const isBuiltOn = states.includes('edited') && !states.includes('original') && waiting.every(canFinish);
  if (isBuiltOn || committedAmong(replaced).length > 0) {
    const leftOut = waiting.filter((entry) => !canFinish(entry) && !replaced.includes(entry.path));
    const obstacle = obstacleAmong(waiting.filter(canFinish));
    if (obstacle)
      throw new ScalaOverloadsError(`could not finish a \`fix\` that had been interrupted: ${obstacle}. ${RETRY}`);
    waiting.filter(canFinish).forEach((entry) => fs.renameSync(stagedPath(entry.path), entry.path));
    waiting.forEach((entry) => removeStaged(entry.path));
    removeJournal(root);
    return { leftOut: leftOut.map((entry) => entry.path) };
  }
  return undo(
    root,
    entries,
    entries.filter((entry, index) => index < passed.length || stateOf(entry) === 'replaced'),
  );
}

async function undo(root: string, all: readonly JournalEntry[], replaced: readonly JournalEntry[]): Promise<Undone> {
  try {
    const states = replaced.map(stateOf);
    const restorable = replaced.filter((_, index) => states[index] === 'replaced');
    const obstacle = obstacleAmong(restorable);
    if (obstacle) throw new ScalaOverloadsError(obstacle);
    all.forEach((entry) => removeStaged(entry.path));
    await createDurably(restorable.map(({ path, before }) => ({ path: stagedPath(path), bytes: before, like: path })));
    restorable.forEach((entry) => fs.renameSync(stagedPath(entry.path), entry.path));
    const edited = replaced.filter((_, index) => states[index] === 'edited').map(saveOriginal);
    removeJournal(root);
    return { restored: restorable.length, edited };
  } catch (error) {
    throw new ScalaOverloadsError(`could not put the files back: ${describeFailure(error)}. ${RETRY}`);
  }
}

/** One file that may not be written holds back all, since the others alone would be half a fix. */
function obstacleAmong(entries: readonly JournalEntry[]): string | undefined {
  for (const { path: file } of entries) {
    const why = whyReadOnly(file, true);
    if (why) return `${shown(file)} ${why}`;
  }
  return undefined;
}

function stateOf({ path, before, afterDigest }: JournalEntry): 'original' | 'replaced' | 'edited' | 'gone' {
  const content = contentOf(path);
  if (content === undefined) return 'gone';
  if (content.equals(before)) return 'original';
  return digest(content) === afterDigest ? 'replaced' : 'edited';
}

function canFinish(entry: JournalEntry): boolean {
  const isPlainFile = fs.lstatSync(stagedPath(entry.path), { throwIfNoEntry: false })?.isFile();
  const staged = isPlainFile ? contentOf(stagedPath(entry.path)) : undefined;
  return staged !== undefined && digest(staged) === entry.afterDigest && stateOf(entry) === 'original';
}

function saveOriginal({ path, before }: JournalEntry): Undone['edited'][number] {
  let original = `${path}.orig`;
  for (let number = 2; isTaken(original); number++) original = `${path}.orig${number}`;
  fs.writeFileSync(original, before, { flag: 'wx', mode: fs.statSync(path).mode });
  return { path, original };
}

function contentOf(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}

function removeStaged(file: string): void {
  if (isTaken(stagedPath(file))) fs.unlinkSync(stagedPath(file));
}

/** A link that leads nowhere takes up its name too. */
function isTaken(file: string): boolean {
  return fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined;
}

/** Beside the file, since a rename cannot leave its file system; of fixed length, since the file's name may be long. */
function stagedPath(file: string): string {
  const name = digest(Buffer.from(path.basename(file))).slice(0, 16);
  return path.join(path.dirname(file), `.scala-overloads-${name}.tmp`);
}

function describeFailure(error: unknown): string {
  if (error instanceof ScalaOverloadsError) return error.message;
  const { dest, path: file } = error as NodeJS.ErrnoException & { dest?: string };
  const place = dest ?? (file === undefined ? undefined : path.dirname(file));
  return `cannot write${place === undefined ? '' : ` to ${shown(place)}`}: ${causeOf(error)}`;
}

function shown(file: string): string {
  return path.relative(process.cwd(), file) || '.';
}

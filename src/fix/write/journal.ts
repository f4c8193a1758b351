// The journal is one line of JSON, followed by the old bytes of every file in the order of that line's `files`.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { ScalaOverloadsError } from '../../model/error';
import { createDurably } from './durable';
import { JOURNAL_FILE, STATE_FOLDER } from './state-folder';

const FORMAT_VERSION = 1;

export interface JournalEntry {
  /** Absolute, and no symbolic link. */
  readonly path: string;
  readonly before: Buffer;
  readonly afterDigest: string;
}

interface Header {
  readonly version: number;
  /** Paths are relative to the root, so that the project can be moved with its journal. */
  readonly files: readonly { readonly path: string; readonly beforeLength: number; readonly afterDigest: string }[];
}

export function digest(bytes: Buffer): string {
  return createHash('sha256').update(bytes).digest('hex');
}

/** The journal appears whole or not at all. */
export async function writeJournal(root: string, entries: readonly JournalEntry[]): Promise<void> {
  const header: Header = {
    version: FORMAT_VERSION,
    files: entries.map((entry) => ({
      path: path.relative(root, entry.path),
      beforeLength: entry.before.length,
      afterDigest: entry.afterDigest,
    })),
  };
  const bytes = Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), ...entries.map((entry) => entry.before)]);
  await createDurably([{ path: draftPath(root), bytes }]);
  fs.renameSync(draftPath(root), journalPath(root));
}

export function readJournal(root: string): JournalEntry[] | undefined {
  const file = journalPath(root);
  if (!fs.existsSync(file)) return undefined;
  const bytes = fs.readFileSync(file);
  let offset = bytes.indexOf('\n') + 1;
  const entries = parseHeader(bytes.toString('utf8', 0, offset), file).files.map((entry) => ({
    path: path.resolve(root, entry.path),
    before: bytes.subarray(offset, (offset += entry.beforeLength)),
    afterDigest: entry.afterDigest,
  }));
  if (offset !== bytes.length) throw damaged(file);
  return entries;
}

export function removeJournal(root: string): void {
  fs.rmSync(draftPath(root), { force: true });
  fs.rmSync(journalPath(root), { force: true });
}

function parseHeader(line: string, file: string): Header {
  let header: Partial<Header> | null;
  try {
    header = JSON.parse(line) as Partial<Header> | null;
  } catch {
    throw damaged(file);
  }
  if (typeof header?.version === 'number' && header.version !== FORMAT_VERSION) {
    throw new ScalaOverloadsError(
      `${file} has format ${header.version}, and this release reads format ${FORMAT_VERSION}. ` +
        'Run `fix` with the release that was interrupted',
    );
  }
  if (!Array.isArray(header?.files) || !header.files.every((entry) => typeof entry?.path === 'string')) {
    throw damaged(file);
  }
  return header as Header;
}

function damaged(file: string): ScalaOverloadsError {
  return new ScalaOverloadsError(
    `${file}, left by an interrupted \`fix\`, is damaged. Compare the sources with version control, then delete it`,
  );
}

export function journalPath(root: string): string {
  return path.join(root, STATE_FOLDER, JOURNAL_FILE);
}

function draftPath(root: string): string {
  return `${journalPath(root)}.draft`;
}

import fs from 'node:fs';
import { promisify } from 'node:util';

/** Enough that the file system commits many files at once, and well below any limit on open files. */
const FILES_OPEN_AT_ONCE = 64;
const SAME_USER = -1;

export interface NewFile {
  readonly path: string;
  readonly bytes: Buffer;
  /** The file whose mode, owner and group it gets. Without one it is private to the user. */
  readonly like?: string;
}

/** Creates files that do not exist yet, and returns once their bytes are on the disk. */
export async function createDurably(files: readonly NewFile[]): Promise<void> {
  const flush = promisify(fs.fsync);
  for (let start = 0; start < files.length; start += FILES_OPEN_AT_ONCE) {
    const descriptors: number[] = [];
    try {
      for (const { path, bytes, like } of files.slice(start, start + FILES_OPEN_AT_ONCE)) {
        const descriptor = fs.openSync(path, 'wx', 0o600);
        descriptors.push(descriptor);
        fs.writeFileSync(descriptor, bytes);
        if (like !== undefined) copyPermissions(fs.statSync(like), descriptor);
      }
      await Promise.all(descriptors.map((descriptor) => flush(descriptor)));
    } finally {
      descriptors.forEach((descriptor) => fs.closeSync(descriptor));
    }
  }
}

function copyPermissions({ mode, uid, gid }: fs.Stats, descriptor: number): void {
  // Only root may give a file away, but any member may give it a group. Like an editor's save, this keeps what it can.
  if (!changeOwner(descriptor, uid, gid)) changeOwner(descriptor, SAME_USER, gid);
  fs.fchmodSync(descriptor, mode & 0o7777);
}

function changeOwner(descriptor: number, uid: number, gid: number): boolean {
  try {
    fs.fchownSync(descriptor, uid, gid);
    return true;
  } catch {
    return false;
  }
}

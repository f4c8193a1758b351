import fs from 'node:fs';
import { errorCode } from './system-error';

const OWNER_MAY_WRITE = 0o200;

/**
 * A rename replaces any file in a folder that may be written, so the file's own mode has to be asked. The answer
 * follows the file's name. `isWriting` tells whether this user is the one to write.
 */
export function whyReadOnly(file: string, isWriting: boolean): string | undefined {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  // Root may write anything, but a file that is marked read-only was meant to stay as it is.
  if (stats && (stats.mode & OWNER_MAY_WRITE) === 0) return 'is read-only';
  try {
    if (isWriting) fs.accessSync(file, fs.constants.W_OK);
  } catch (error) {
    if (errorCode(error) === 'EACCES') return 'is read-only for this user';
  }
  return undefined;
}

import fs from 'node:fs';
import { decode, type DecodedText } from '../../fix/write/encoding';
import { ScalaOverloadsError } from '../../model/error';

const MAX_FILE_MEGABYTES = 16;
const MAX_FILE_BYTES = MAX_FILE_MEGABYTES * 1024 * 1024;

/** All files are read through this one buffer, which saves a `stat` and an allocation for each. */
let scratch = Buffer.allocUnsafe(256 * 1024);

/** Throws with the cause if the file cannot be read, is too large or is no text. */
export function readSourceFile(file: string): DecodedText {
  // Without O_NONBLOCK, opening a named pipe would wait for a writer.
  const descriptor = fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  try {
    let length = 0;
    for (;;) {
      const count = fs.readSync(descriptor, scratch, length, scratch.length - length, length);
      if (count === 0) return decode(scratch.subarray(0, length));
      length += count;
      if (length > MAX_FILE_BYTES) {
        throw new ScalaOverloadsError(`it is larger than the limit of ${MAX_FILE_MEGABYTES} MB`);
      }
      if (length === scratch.length) scratch = Buffer.concat([scratch], Math.min(length * 4, MAX_FILE_BYTES + 1));
    }
  } finally {
    fs.closeSync(descriptor);
  }
}

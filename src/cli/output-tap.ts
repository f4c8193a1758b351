// Shows what a command prints, and keeps it. It goes through a file without a name: a pipe would stay open as long as a
// build's daemon lives, and closing it would harm the daemon.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { causeOf } from '../fix/write/system-error';
import { ScalaOverloadsError } from '../model/error';

const POLL_MS = 100;
const CHUNK_BYTES = 1 << 16;
const MAX_KEPT_BYTES = 1 << 25;

export class OutputTap {
  /** For the command to write to. */
  readonly descriptor: number;
  private readonly timer: NodeJS.Timeout;
  private readonly chunks: Buffer[] = [];
  private keptBytes = 0;
  private position = 0;

  constructor() {
    const file = path.join(os.tmpdir(), `scala-overloads-${randomUUID()}.log`);
    try {
      this.descriptor = fs.openSync(file, 'ax+', 0o600);
      fs.unlinkSync(file);
    } catch (error) {
      throw new ScalaOverloadsError(`cannot keep the output of --verify in ${os.tmpdir()}: ${causeOf(error)}`);
    }
    this.timer = setInterval(() => this.drain(), POLL_MS);
  }

  /** Returns what was printed; of a flood, the end. */
  close(): string {
    clearInterval(this.timer);
    this.drain();
    fs.closeSync(this.descriptor);
    return Buffer.concat(this.chunks).toString();
  }

  private drain(): void {
    const { size } = fs.fstatSync(this.descriptor);
    // `> /dev/stderr` empties the file.
    if (size < this.position) this.position = 0;
    while (this.position < size) {
      const chunk = Buffer.alloc(Math.min(CHUNK_BYTES, size - this.position));
      if (fs.readSync(this.descriptor, chunk, 0, chunk.length, this.position) === 0) return;
      this.position += chunk.length;
      process.stderr.write(chunk);
      this.chunks.push(chunk);
      this.keptBytes += chunk.length;
      while (this.keptBytes > MAX_KEPT_BYTES) this.keptBytes -= this.chunks.shift()?.length ?? 0;
    }
  }
}

import { isatty } from 'node:tty';
import { createColors, printable, type Colors } from '../report/style';

const STDOUT = 1;
const STDERR = 2;
const QUIET_MS = 500;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** A patch or a report goes to stdout, and all else to stderr. */
export class Terminal {
  readonly outIsTerminal = isatty(STDOUT);
  readonly outColors: Colors;
  readonly errColors: Colors;
  private readonly showsProgress = isatty(STDERR) && process.env.TERM !== 'dumb';
  private nextRedraw = Date.now() + QUIET_MS;
  private progressIsVisible = false;

  constructor(color: boolean | undefined) {
    const wanted = !process.env.NO_COLOR && process.env.TERM !== 'dumb';
    this.outColors = createColors(color ?? (wanted && this.outIsTerminal));
    this.errColors = createColors(color ?? (wanted && isatty(STDERR)));
  }

  out(data: string | Buffer): void {
    this.clearProgress();
    process.stdout.write(data);
  }

  err(text: string): void {
    this.clearProgress();
    process.stderr.write(text);
  }

  /** One line on stderr, which may quote names from the project. */
  tell(sentence: string): void {
    this.err(`${printable(sentence)}\n`);
  }

  /** Short runs show none. */
  readonly progress = (step: string, done: number, total: number): void => {
    if (!this.showsProgress || Date.now() < this.nextRedraw) return;
    process.stderr.write(`${CLEAR_LINE}${printable(step)} ${done}/${total}`);
    this.progressIsVisible = true;
    this.nextRedraw = Date.now() + REDRAW_MS;
  };

  clearProgress(): void {
    if (this.progressIsVisible) process.stderr.write(CLEAR_LINE);
    this.progressIsVisible = false;
  }
}

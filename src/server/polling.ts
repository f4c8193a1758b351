// When to look at the disk.

/** A burst of events, as from a checkout, leads to one look. */
const BURST_MS = 50;
const MIN_INTERVAL_MS = 1000;
/** Looking takes no more than one part in this many of the time. */
const IDLE_RATIO = 100;
/** A client that watches misses only what it excludes, such as a build's output. */
const SLOWER_IF_WATCHED = 5;

export class Polling {
  private timer: NodeJS.Timeout | undefined;
  private isSoon = false;

  constructor(
    private readonly look: () => void,
    private readonly isWatched: boolean,
  ) {}

  /** Something may have changed. */
  soon(): void {
    if (!this.isSoon) this.lookIn(BURST_MS);
    this.isSoon = true;
  }

  private lookIn(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.isSoon = false;
      const start = performance.now();
      try {
        this.look();
      } finally {
        const interval = Math.max(MIN_INTERVAL_MS, (performance.now() - start) * IDLE_RATIO);
        this.lookIn(interval * (this.isWatched ? SLOWER_IF_WATCHED : 1));
      }
    }, milliseconds).unref();
  }
}

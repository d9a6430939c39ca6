/** How long triage may go on after the box, or after a signal, to finish what it has in hand. */
const GRACE_MS = 1500;

/** A campaign's clock. Generation stops first, then reduction, and last every run of an engine. */
export class TimeBox {
  private readonly generation = new AbortController();
  private readonly end = new AbortController();
  private start = performance.now();
  private pause: { since: number; over: Promise<void> } | undefined;
  private interruptedAt = Infinity;

  constructor(
    private readonly totalMs: number,
    private readonly outer?: AbortSignal,
  ) {}

  get generating(): AbortSignal {
    return this.generation.signal;
  }

  get running(): AbortSignal {
    return this.end.signal;
  }

  get seconds(): number {
    return this.elapsedMs / 1000;
  }

  get share(): number {
    return this.elapsedMs / this.totalMs;
  }

  get secondsLeft(): number {
    return (this.totalMs - this.elapsedMs) / 1000;
  }

  get mayReduce(): boolean {
    return !this.outer?.aborted && this.elapsedMs < this.totalMs - Math.min(0.02 * this.totalMs, 2000);
  }

  private get elapsedMs(): number {
    return (this.pause?.since ?? performance.now()) - this.start;
  }

  /** Fires the signals that are due. While the clock stands still, it returns a promise to wait for. */
  tick(): Promise<void> | undefined {
    if (this.outer?.aborted) this.interruptedAt = Math.min(this.interruptedAt, performance.now());
    if (this.outer?.aborted || this.elapsedMs > this.totalMs - Math.min(0.08 * this.totalMs, 10_000))
      this.generation.abort();
    if (this.elapsedMs > this.totalMs + GRACE_MS || performance.now() > this.interruptedAt + GRACE_MS) this.end.abort();
    return this.pause?.over;
  }

  stop(): void {
    this.generation.abort();
    this.end.abort();
  }

  /** Stops the clock, and with it every job, for a build that needs the machine. */
  async outside<T>(work: () => Promise<T>): Promise<T> {
    const since = performance.now();
    const result = work();
    const resume = () => {
      this.start += performance.now() - since;
      this.pause = undefined;
    };
    this.pause = { since, over: result.then(resume, resume) };
    return result;
  }
}

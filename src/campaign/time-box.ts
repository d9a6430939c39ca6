import type { Clock } from '../triage/tools.js';

/** How long triage may go on after the box, or after a signal, to finish what it has in hand. */
const GRACE_MS = 1500;
/** How long work that decides the verdict may go on after the box: a minute, or this share of a long box. */
const OVERTIME = { leastMs: 60_000, share: 0.25 };

/** A campaign's clock. Generation stops first, then reduction, and last every run of an engine. */
export class TimeBox implements Clock {
  private readonly generation = new AbortController();
  private readonly end = new AbortController();
  private start = performance.now();
  private pause: { since: number; over: Promise<void> } | undefined;
  private interruptedAt = Infinity;
  private holds = 0;
  private pauses = 0;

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

  get totalSeconds(): number {
    return this.totalMs / 1000;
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

  /** When the box would have begun if it had never stood still, in milliseconds since 1970. */
  get origin(): number {
    return performance.timeOrigin + performance.now() - this.elapsedMs;
  }

  /** Sets this clock by the `origin` of another thread's. */
  beginAt(origin: number): void {
    this.start = origin - performance.timeOrigin;
  }

  private get elapsedMs(): number {
    return (this.pause?.since ?? performance.now()) - this.start;
  }

  /** Fires the signals that are due. While the clock stands still, it returns a promise to wait for. */
  tick(): Promise<void> | undefined {
    if (this.outer?.aborted) this.interruptedAt = Math.min(this.interruptedAt, performance.now());
    if (this.outer?.aborted || this.elapsedMs > this.totalMs - Math.min(0.08 * this.totalMs, 10_000))
      this.generation.abort();
    const extraMs = this.holds > 0 ? Math.max(OVERTIME.leastMs, OVERTIME.share * this.totalMs) : GRACE_MS;
    if (this.elapsedMs > this.totalMs + extraMs || performance.now() > this.interruptedAt + GRACE_MS) this.end.abort();
    return this.pause?.over;
  }

  stop(): void {
    this.generation.abort();
    this.end.abort();
  }

  /** Lets engines run on past the end of the box for as long as this work lasts. A signal still ends them. */
  async holdOpen<T>(work: () => Promise<T>): Promise<T> {
    this.holds++;
    try {
      return await work();
    } finally {
      this.holds--;
    }
  }

  /** Stops the clock, and with it every job, for a build that needs the machine. */
  async outside<T>(work: () => Promise<T>): Promise<T> {
    const since = this.pause?.since ?? performance.now();
    const result = work();
    const resume = () => {
      if (--this.pauses > 0) return;
      this.start += performance.now() - since;
      this.pause = undefined;
    };
    this.pauses++;
    this.pause = { since, over: Promise.all([this.pause?.over, result.then(resume, resume)]).then(() => undefined) };
    return result;
  }
}

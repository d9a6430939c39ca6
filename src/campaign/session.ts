import type { Engine, Profile } from '../engines/engine.js';
import type { Failure } from '../oracle/failure.js';
import { inTime, Runner } from '../oracle/runner.js';
import { Base } from '../triage/base.js';
import { Ledger } from '../triage/ledger.js';
import { messageFor } from '../triage/message.js';
import { type Desk, type Suspect, Triage } from '../triage/triage.js';
import type { Job, RunResult, Stats } from './job.js';
import { TimeBox } from './time-box.js';

/** Past this share of the time so far, triage takes a good guess at a known bug for an answer. */
const TRIAGE_SHARE = 0.1;
const MAX_MESSAGES = 10;
/** How many refusals with one message are tried on the base. */
const REFUSALS_TRIED = 3;

type Sighting = Pick<Suspect, 'failure' | 'source' | 'limits'> & Partial<Suspect>;

/** One job: an engine of its own, with a runner for generation and one for triage. */
export interface Lane {
  readonly runner: Runner;
  readonly triageRunner: Runner;
}

/** What a campaign and a check share: engines, the clock, statistics and triage. */
export class Session {
  readonly box: TimeBox;
  readonly desk: Desk;
  readonly lanes: Lane[] = [];
  readonly stats: Stats = {
    seconds: 0,
    cases: 0,
    attempts: 0,
    rulesChecked: 0,
    emptyRules: 0,
    invalidPrograms: 0,
    engineRuns: 0,
    features: {},
    discarded: {},
    referenceSeconds: 0,
    optimizedSeconds: 0,
    triageSeconds: 0,
    unconfirmed: 0,
  };
  private readonly engines: Engine[] = [];
  private readonly refusals = new Map<string | undefined, { message: string; count: number }>();

  private constructor(readonly job: Job) {
    const { settings, openBase, openEngine, signal } = job;
    const box = (this.box = new TimeBox(settings.timeMs, signal));
    this.desk = {
      ledger: new Ledger(),
      base: new Base(openBase && (() => box.outside(openBase))),
      openEngine,
      mayReduce: () => box.mayReduce,
      shouldGuess: () => settings.steering && this.stats.triageSeconds > TRIAGE_SHARE * box.seconds * settings.jobs,
    };
  }

  /** Opens an engine for each job, and closes them all when `work` ends. */
  static async with<T>(job: Job, work: (session: Session) => Promise<T>): Promise<T> {
    const session = new Session(job);
    const timer = setInterval(() => session.tick(), 250);
    try {
      while (session.lanes.length < job.settings.jobs) session.addLane(await job.openEngine());
      return await work(session);
    } finally {
      clearInterval(timer);
      await Promise.all([session.desk.base.close(), ...session.engines.map((engine) => engine.close())]);
    }
  }

  get profile(): Profile {
    return (this.engines[0] as Engine).profile;
  }

  private tick(): void {
    if (this.box.tick()) return;
    this.stats.seconds = this.box.seconds;
    const { findings } = this.desk.ledger;
    this.job.onProgress?.(this.stats, findings.length, findings.filter(({ origin }) => origin === 'regression').length);
  }

  private addLane(engine: Engine): void {
    const { stats, box } = this;
    const triageRunner = new Runner(engine, {
      signal: box.running,
      ready: () => box.tick(),
      onRun: () => stats.engineRuns++,
    });
    const runner = triageRunner.with({
      signal: box.generating,
      onRun(side, seconds) {
        stats.engineRuns++;
        stats[`${side}Seconds`] += seconds;
      },
    });
    this.engines.push(engine);
    this.lanes.push({ runner, triageRunner });
  }

  /** Hands the items to the jobs in order, until they or the time run out. */
  async distribute<T>(items: Iterable<T>, work: (item: T, lane: Lane) => Promise<void>): Promise<void> {
    const queue = items[Symbol.iterator]();
    const drain = async (lane: Lane) => {
      try {
        for (let next = queue.next(); !next.done; next = queue.next()) {
          await this.box.tick();
          if (this.box.generating.aborted) return;
          await inTime(work(next.value, lane));
        }
      } catch (error) {
        this.box.stop();
        throw error;
      }
    };
    const failed = (await Promise.allSettled(this.lanes.map(drain))).find((result) => result.status === 'rejected');
    if (failed) throw failed.reason;
  }

  /** Counts a program that the engine called ill-formed. Says whether it is among the first with its message. */
  countInvalid(failure: Failure): boolean {
    this.stats.invalidPrograms++;
    const key = messageFor(failure);
    const entry = this.refusals.get(key) ?? {
      message: 'message' in failure.answer ? failure.answer.message : '',
      count: 0,
    };
    this.refusals.set(key, entry);
    return ++entry.count <= REFUSALS_TRIED;
  }

  /** Says whether the failure was confirmed. */
  async triage(lane: Lane, sighting: Sighting): Promise<boolean> {
    const { failure, onlyIfNew = failure.kind === 'refusal' } = sighting;
    if (onlyIfNew && !this.desk.base.isOffered) return false;
    // A reference program that fails is a case by itself.
    const engineArgs = failure.side === 'optimized' ? this.job.settings.engineArgs : [];
    const { seconds } = this.box;
    const suspect = { case: { program: failure.program, engineArgs }, references: [], seconds, onlyIfNew, ...sighting };
    const confirmed = (await inTime(new Triage(suspect, this.desk, lane.triageRunner).run())) ?? false;
    this.stats.triageSeconds += this.box.seconds - seconds;
    if (!confirmed && !onlyIfNew) this.stats.unconfirmed++;
    return confirmed;
  }

  result(parts: Partial<RunResult>): RunResult {
    const { version, build } = this.profile;
    const { base, ledger } = this.desk;
    return {
      engine: { version, build },
      seed: this.job.settings.seed,
      stats: { ...this.stats, seconds: this.box.seconds },
      findings: ledger.findings,
      replays: [],
      switchedOff: [],
      invalidMessages: [...this.refusals.values()].slice(0, MAX_MESSAGES).map(({ message }) => message),
      declined: [],
      ...(base.error !== undefined && { baseError: base.error }),
      interrupted: this.job.signal?.aborted ?? false,
      ...parts,
    };
  }
}

export function tally(counts: Record<string, number>, names: Iterable<string>): void {
  for (const name of names) counts[name] = (counts[name] ?? 0) + 1;
}

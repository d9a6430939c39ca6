import type { Engine, Profile } from '../engines/engine.js';
import type { Harness } from '../oracle/evaluation.js';
import type { Failure } from '../oracle/failure.js';
import { cacheOf, inTime, Runner } from '../oracle/runner.js';
import { addCounts } from '../support/counts.js';
import { Base } from '../triage/base.js';
import type { Exchange, Finding } from '../triage/finding.js';
import { isRegression } from '../triage/group.js';
import { Ledger } from '../triage/ledger.js';
import type { Ending, Suspect } from '../triage/records.js';
import type { Tools } from '../triage/tools.js';
import { triage } from '../triage/triage.js';
import { checkedBase } from './base-check.js';
import type { Job, RunResult, Stats } from './job.js';
import { Refusals } from './refusals.js';
import { countEnding, countExpectedError, countLostAnswer, MAX_MESSAGES, newStats } from './statistics.js';
import { TimeBox } from './time-box.js';

/** A failure, with whatever else is known of its suspect. */
type Seen = Pick<Suspect, 'failure' | 'source' | 'limits'> & Partial<Suspect>;

/** What one job has met that the others, and the report, must know of. */
export type News =
  | { readonly kind: 'finding'; readonly finding: Finding }
  | { readonly kind: 'refusal'; readonly failure: Failure; readonly isBug: boolean }
  | { readonly kind: 'fault'; readonly message: string };

/** One job: an engine of its own, with a runner for generation and one for triage. */
export interface Lane {
  readonly runner: Runner;
  readonly triageRunner: Runner;
}

/** What a campaign and a check share: engines, the clock, statistics and triage. */
export class Session {
  readonly box: TimeBox;
  readonly base: Base;
  readonly ledger = new Ledger();
  readonly lanes: Lane[] = [];
  readonly stats = newStats();
  /** The latest counts of each thread that has run a job for this session. */
  readonly statsOfThreads = new Map<object, Stats>();
  /** Hears what this session's own jobs meet. */
  onNews: ((news: News) => void) | undefined;
  private readonly engines: Engine[] = [];
  private readonly refusals = new Refusals();
  private readonly faults = new Set<string>();

  private constructor(readonly job: Job) {
    const { settings, openBase, signal } = job;
    const box = (this.box = new TimeBox(settings.timeMs, signal));
    this.base = new Base(openBase && (() => box.outside(() => openBase().then(checkedBase))));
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
      await Promise.all([session.base.close(), ...session.engines.map((engine) => engine.close())]);
    }
  }

  get profile(): Profile {
    return (this.engines[0] as Engine).profile;
  }

  get hasRegression(): boolean {
    return this.ledger.entries.some(isRegression);
  }

  /** The share of the jobs' time so far that triage has taken. With `steering` off, nothing may depend on it. */
  get triageShare(): number | undefined {
    const { steering, jobs } = this.job.settings;
    return steering ? this.stats.triageSeconds / (this.box.seconds * jobs) : undefined;
  }

  private get totals(): Stats {
    return { ...[...this.statsOfThreads.values()].reduce(addCounts, this.stats), seconds: this.box.seconds };
  }

  private tick(): void {
    if (this.box.tick()) return;
    const { findings } = this.ledger;
    this.job.onProgress?.(this.totals, findings.length, findings.filter(isRegression).length);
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
      onRun(side, seconds, exchange) {
        stats.engineRuns++;
        stats[`${side}Seconds`] += seconds;
        countExpectedError(stats, exchange);
        if (engine.profile.sharesProcess) countLostAnswer(stats, exchange);
      },
    });
    this.engines.push(engine);
    this.lanes.push({ runner, triageRunner });
  }

  /** Closes every engine but the first, once the jobs have moved to threads. */
  async keepOneLane(): Promise<void> {
    this.lanes.splice(1);
    await Promise.all(this.engines.splice(1).map((engine) => engine.close()));
  }

  /** Hands the items to the jobs in order, until they or the time run out. */
  async distribute<T>(items: Iterable<T>, work: (item: T, lane: Lane) => Promise<void>): Promise<void> {
    const queue = items[Symbol.iterator]();
    const isOver = () => this.box.generating.aborted;
    const drain = async (lane: Lane) => {
      try {
        for (let next = queue.next(); !next.done; next = queue.next()) {
          // Once generation has ended, a tick could only cut short the overtime of what comes next.
          if (!isOver()) await this.box.tick();
          if (isOver()) return;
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

  /** Triages a refusal, unless others like it have shown no bug, and counts it. */
  async triageRefusal(lane: Lane, seen: Seen): Promise<void> {
    const { failure } = seen;
    const isWorthIt = this.refusals.isWorthTriage(failure) || (await this.baseAccepts(lane, seen));
    this.countRefusal(failure, isWorthIt ? await this.triage(lane, seen) : undefined);
  }

  /** A new refusal can have the message of an old one, so the base is always asked. */
  private async baseAccepts(lane: Lane, { failure, limits }: Seen): Promise<boolean> {
    const base = await this.toolsFor(lane, { limits }).base();
    return (await base?.runner.optimized(failure.program, this.engineArgsOf(failure)))?.kind === 'rows';
  }

  /** Counts and saves a program that the engine called ill-formed, unless triage has found that to be a bug. */
  countRefusal(failure: Failure, ending: Ending | undefined): void {
    const isBug = ending?.end === 'finding' || ending?.end === 'hit';
    if (!isBug) this.stats.invalidPrograms++;
    this.tell({ kind: 'refusal', failure, isBug });
  }

  engineArgsOf({ side }: Failure): readonly string[] {
    return side === 'optimized' ? this.job.settings.engineArgs : [];
  }

  /** Keeps the message of an exception in crossrule, for the report. */
  noteFault(message: string): void {
    this.tell({ kind: 'fault', message });
  }

  /** Takes in news, from this session's own jobs or from another thread's. */
  learn(news: News): void {
    if (news.kind === 'finding') this.ledger.add(news.finding);
    else if (news.kind === 'refusal') this.refusals.add(news.failure, this.engineArgsOf(news.failure), news.isBug);
    else if (this.faults.size < MAX_MESSAGES) this.faults.add(news.message);
  }

  private tell(news: News): void {
    this.learn(news);
    this.onNews?.(news);
  }

  /** Triages a failure, and records its end. With no `case`, the program that failed is judged by IRE. */
  async triage(lane: Lane, seen: Seen): Promise<Ending> {
    const { failure, limits, references = [] } = seen;
    const engineArgs = this.engineArgsOf(failure);
    const { seconds } = this.box;
    const subject = { program: failure.program, engineArgs, oracle: 'ire' } as const;
    const suspect = { case: subject, references, seconds, ...seen };
    // Only a mismatch rests on the stable facts, so any other failure is spared a run for each round of a long cycle.
    const predicts = seen.source.kind === 'generated' && failure.kind !== 'mismatch';
    const ending = await this.asTriage(() => triage(suspect, this.toolsFor(lane, { limits, predicts }, references)));
    countEnding(this.stats, ending);
    this.record(ending);
    return ending;
  }

  /** Counts the work's time as that of triage. */
  async asTriage<T>(work: () => Promise<T>): Promise<T> {
    const { seconds } = this.box;
    try {
      return await this.deciding(work);
    } finally {
      this.stats.triageSeconds += this.box.seconds - seconds;
    }
  }

  /** Until a run with a base has a regression, any failure may decide its verdict, and must not be cut short. */
  deciding<T>(work: () => Promise<T>): Promise<T> {
    return this.base.isOffered && !this.hasRegression ? this.box.holdOpen(work) : work();
  }

  record(ending: Ending): void {
    if (ending.end === 'fault') this.noteFault(ending.message);
    else if (ending.end !== 'dropped') this.tell({ kind: 'finding', finding: ending.finding });
  }

  /** What triage may use for one suspect. Each build has a cache of its own for reference programs. */
  toolsFor({ triageRunner }: Lane, bounds: Omit<Harness, 'runner'>, references: readonly Exchange[] = []): Tools {
    const baseCache = cacheOf([]);
    return {
      head: { runner: triageRunner.with({ cache: cacheOf(references) }), ...bounds },
      base: async () => {
        const engine = await this.base.engine();
        return engine && { runner: triageRunner.with({ cache: baseCache }, engine), ...bounds };
      },
      wantsBase: this.base.isOffered,
      openEngine: this.job.openEngine,
      clock: this.box,
      earlier: () => this.ledger.entries,
      share: () => this.triageShare,
    };
  }

  result(parts: Partial<RunResult>): RunResult {
    const { version, build } = this.profile;
    const { base, ledger, faults } = this;
    return {
      engine: { version, build },
      seed: this.job.settings.seed,
      stats: this.totals,
      findings: ledger.findings,
      replays: [],
      switchedOff: [],
      invalidMessages: this.refusals.messages,
      refused: this.refusals.saved,
      declined: [],
      ...(faults.size > 0 && { faults: [...faults] }),
      ...(base.error !== undefined && { baseError: base.error }),
      interrupted: this.job.signal?.aborted ?? false,
      ...parts,
    };
  }
}

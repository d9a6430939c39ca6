// The main thread's side of the jobs' threads: it passes on their news, builds the base, and replaces a thread that dies.
import { SetupError } from '../../support/errors.js';
import type { FailedProbe } from '../attempt.js';
import { type Campaign, noteCorpusUse } from '../case.js';
import type { Threads } from '../job.js';
import type { Session } from '../session.js';
import { countEnding } from '../statistics.js';
import { JobThread } from './job-thread.js';
import { type BaseAnswer, type FromJob, NO_CASE, type ToJob } from './protocol.js';

/** After this many deaths a job's thread is not replaced, and the main thread runs whatever cases are left. */
const MAX_DEATHS = 3;
const WATCH_MS = 250;
/** A thread that has not ended this long after the last moment of the run is stuck. */
const STUCK_MS = 1500;

export class Pool {
  private readonly threads = new Set<JobThread>();
  private readonly briefed = new Set<JobThread>();
  /** What every thread must hear, even one that starts later. */
  private readonly announcements: ToJob[] = [];
  private unusable: string | undefined;

  /** The threads start at once, so that they load while the start-up check runs. */
  constructor(
    private readonly session: Session,
    private readonly starter: Threads,
    private readonly taken: Int32Array,
  ) {
    while (this.threads.size < session.job.settings.jobs) this.start();
  }

  /** Runs cases until they or the time run out. @throws SetupError */
  async run(campaign: Campaign, failedProbes: readonly FailedProbe[]): Promise<void> {
    const { box, job } = this.session;
    let stuckSince = Infinity;
    const watch = setInterval(() => {
      if (job.signal?.aborted) this.announce({ kind: 'interrupt' });
      if (box.running.aborted) stuckSince = Math.min(stuckSince, performance.now());
      if (performance.now() > stuckSince + STUCK_MS) void this.close();
    }, WATCH_MS);
    try {
      // Each thread has a clock of its own, and knows if it may run past the end.
      await box.holdOpen(() => Promise.all([...this.threads].map((own) => this.runJob(own, campaign, failedProbes))));
    } finally {
      clearInterval(watch);
    }
    if (this.unusable !== undefined) throw new SetupError(this.unusable);
  }

  async close(): Promise<void> {
    await Promise.all([...this.threads].map((thread) => thread.end()));
  }

  private start(): JobThread {
    const thread = new JobThread(this.starter.start());
    this.threads.add(thread);
    return thread;
  }

  /** A case whose thread died runs once more, so that what it had met is found again. */
  private async runJob(first: JobThread, campaign: Campaign, failedProbes: readonly FailedProbe[]): Promise<void> {
    const { session } = this;
    let [thread, retried] = [first, NO_CASE];
    for (let deaths = 1; ; deaths++) {
      this.brief(thread, campaign, failedProbes, retried);
      const end = await thread.ended;
      await thread.end();
      for (const all of [this.threads, this.briefed]) all.delete(thread);
      if (end.kind === 'done') for (const use of end.unusedCorpus) noteCorpusUse(campaign, ...use);
      if (end.kind === 'unusable') {
        this.unusable ??= end.message;
        this.announce({ kind: 'interrupt' });
      }
      if (end.kind !== 'died') return;

      const index = thread.currentCase;
      const isLast = deaths === MAX_DEATHS || session.box.generating.aborted || this.unusable !== undefined;
      session.stats.deadWorkers++;
      session.noteFault(`A worker died${index === NO_CASE ? '' : ` in case ${index}`}: ${end.cause}`);
      if (index !== NO_CASE && (isLast || index === retried)) {
        session.stats.brokenCases++;
        // The case may have held a regression, so a run with a base must not pass.
        if (session.base.isOffered) countEnding(session.stats, { end: 'fault', message: end.cause });
      }
      if (isLast) return;
      [thread, retried] = [this.start(), index === retried ? NO_CASE : index];
    }
  }

  private brief(thread: JobThread, { steering }: Campaign, failedProbes: readonly FailedProbe[], first: number): void {
    const { job, box, base, ledger } = this.session;
    thread.brief(first, (message) => this.receive(thread, message), {
      settings: job.settings,
      origin: box.origin,
      hasBase: base.isOffered,
      corpus: job.corpus ?? [],
      aimed: [...steering.aimed],
      failedProbes,
      findings: ledger.entries,
      taken: this.taken,
    });
    this.briefed.add(thread);
    for (const message of this.announcements) thread.send(message);
  }

  private receive(from: JobThread, message: FromJob): void {
    if (message.kind === 'stats') this.session.statsOfThreads.set(from, message.stats);
    else if (message.kind === 'wants-base') void this.openBase();
    else if (message.kind === 'news') {
      this.session.learn(message.news);
      for (const thread of this.briefed) if (thread !== from) thread.send(message);
    }
  }

  private async openBase(): Promise<void> {
    if (!this.announce({ kind: 'building' })) return;
    const { base } = this.session;
    await base.engine();
    const answer: BaseAnswer =
      base.error === undefined ? { path: await this.starter.basePath() } : { error: base.error };
    this.announce({ kind: 'base', answer });
  }

  /** Tells every thread, unless a message of this kind has gone out already. Says whether it did. */
  private announce(message: ToJob): boolean {
    if (this.announcements.some(({ kind }) => kind === message.kind)) return false;
    this.announcements.push(message);
    for (const thread of this.briefed) thread.send(message);
    return true;
  }
}

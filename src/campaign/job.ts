import type { Worker } from 'node:worker_threads';
import type { Program } from '../datalog/program.js';
import type { Engine } from '../engines/engine.js';
import type { Finding, KnownBug, Replay } from '../triage/finding.js';
import type { DropReason, Ending } from '../triage/records.js';

/** The settings that a campaign or a check reads. */
export interface CampaignSettings {
  readonly timeMs: number;
  /** `Infinity` for no limit, as for `maxAttempts`. */
  readonly cases: number;
  /** From 0 to 2^32 - 1. */
  readonly seed: number;
  readonly steering: boolean;
  /** With it off, a campaign follows the paper's algorithm: every reference program runs, and every rule has a run. */
  readonly screening: boolean;
  readonly jobs: number;
  /** `index` counts from 1. */
  readonly shard: { readonly index: number; readonly count: number };
  readonly without: readonly string[];
  readonly engineArgs: readonly string[];
  readonly maxRules: number;
  readonly maxAttempts: number;
  readonly pEmpty: number;
  readonly pHead: number;
  readonly maxIterations: number;
  /** The share of the time box for slow hints, from 0 to 1. */
  readonly compiledShare: number;
  /** The same where the change under test bears on the slow hint. */
  readonly aimedCompiledShare: number;
}

/** What the pipeline hands to a campaign or a check. Every side effect is passed in. */
export interface Job {
  readonly settings: CampaignSettings;
  /** Opens a new instance of the build under test. */
  readonly openEngine: () => Promise<Engine>;
  /**
   * Opens the build before the change, building it first if need be. It is called at most once,
   * when first needed, and outside the time box. If it throws, the result has `baseError`.
   */
  readonly openBase?: () => Promise<Engine>;
  /** Absent for a driver that another thread cannot load. Its jobs then take turns in this one. */
  readonly threads?: Threads;
  /** Replayed first. A finding that matches one takes its id. */
  readonly known?: readonly KnownBug[];
  /** Features that the change under test bears on, given the engine's own table of globs. */
  readonly aimedAt?: (table: Engine['profile']['aim']) => readonly string[];
  /** Programs to grow new rules on. */
  readonly corpus?: readonly CorpusFile[];
  /** Ends the run within a few seconds, with what was found so far. */
  readonly signal?: AbortSignal;
  /** Called about four times a second. */
  readonly onProgress?: (stats: Stats, findings: number, regressions: number) => void;
}

/** How a job gets a thread of its own. */
export interface Threads {
  /** Starts a thread that calls `serveCases` with the same build as `openEngine` gives. */
  start(): Worker;
  /** Where the base is, once `openBase` has succeeded. */
  basePath(): Promise<string | undefined>;
}

export interface CorpusFile {
  readonly path: string;
  readonly program: Program;
}

/** The optional counts are absent from reports of 0.1.0. */
export interface Stats {
  seconds: number;
  cases: number;
  attempts: number;
  /** Kept rules whose optimized program ran and was compared, once each. */
  rulesChecked: number;
  emptyRules: number;
  /** Programs that the engine refused as ill-formed, apart from those that show a bug. */
  invalidPrograms: number;
  engineRuns: number;
  /** Checked rules with a non-empty result, by feature. */
  features: Record<string, number>;
  /** Attempts that were rolled back, by reason. */
  discarded: Record<string, number>;
  /** These three are summed over the jobs. */
  referenceSeconds: number;
  optimizedSeconds: number;
  triageSeconds: number;
  /** Failures that never showed again, or that the time box left no time to confirm. */
  unconfirmed: number;
  /** Suspects, by how their triage ended. */
  endings?: Partial<Record<Ending['end'], number>>;
  /** Suspects that were dropped, by reason. */
  dropped?: Partial<Record<DropReason, number>>;
  /** Runs of generated programs that ended in one of the engine's expected errors, by message. */
  expectedErrors?: Record<string, number>;
  /** Reference answers that the solver disputed and the split-rule oracle judged, by what came of it. */
  disputes?: Record<string, number>;
  /** Runs whose answer a worker spoilt, as by flooding or by breaking the protocol, by message. */
  lostAnswers?: Record<string, number>;
  /** Cases that an exception in crossrule ended. */
  brokenCases?: number;
  /** Worker threads that died. */
  deadWorkers?: number;
}

export interface SwitchedOff {
  readonly feature: string;
  /** The engine's refusal. */
  readonly message: string;
  /** What the start-up check gave it. */
  readonly program?: Program;
}

/** A program that the engine called ill-formed. */
export interface RefusedProgram {
  readonly program: Program;
  readonly engineArgs: readonly string[];
  readonly message: string;
}

export interface DeclinedFile {
  readonly path: string;
  readonly line?: number;
  readonly reason: string;
}

export interface RunResult {
  readonly engine: { readonly version: string; readonly build: string };
  readonly seed: number;
  readonly stats: Stats;
  /** A known bug is here only if the run met it again; its replay is in `replays`. */
  readonly findings: readonly Finding[];
  readonly replays: readonly Replay[];
  readonly switchedOff: readonly SwitchedOff[];
  /** The first few distinct messages behind `invalidPrograms`. */
  readonly invalidMessages: readonly string[];
  /** The first of those programs. They are written to `out`, and are not read back. */
  readonly refused?: readonly RefusedProgram[];
  /** Only from `check`. */
  readonly declined: readonly DeclinedFile[];
  /** Programs of the corpus that no case could grow on. */
  readonly unusedCorpus?: readonly DeclinedFile[];
  /** The engine's modes, such as `compiled`, that the changed files bear on. `stats.features` says which of them ran. */
  readonly changedModes?: readonly string[];
  /** The first few distinct messages of exceptions in crossrule itself. */
  readonly faults?: readonly string[];
  /** Whether a campaign's time ended before its `cases` did. */
  readonly outOfTime?: boolean;
  readonly baseError?: string;
  readonly interrupted: boolean;
}

/** The share of the time box for a slow hint. */
export const slowShareOf = (settings: CampaignSettings, isAimed: boolean): number =>
  isAimed ? settings.aimedCompiledShare : settings.compiledShare;

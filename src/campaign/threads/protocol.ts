// What the main thread and a job's thread tell each other. All of it is plain data or shared memory.
import type { Finding } from '../../triage/finding.js';
import type { FailedProbe } from '../attempt.js';
import type { CampaignSettings, CorpusFile, Stats } from '../job.js';
import type { News } from '../session.js';

/** All that a thread needs to run cases. */
export interface Briefing {
  readonly kind: 'start';
  readonly settings: CampaignSettings;
  /** When the time box began, in milliseconds since 1970, if it had never stood still. */
  readonly origin: number;
  readonly hasBase: boolean;
  readonly corpus: readonly CorpusFile[];
  readonly aimed: readonly string[];
  readonly failedProbes: readonly FailedProbe[];
  /** The ledger so far. */
  readonly findings: readonly Finding[];
  /** How many cases all the threads have taken. */
  readonly taken: Int32Array;
  /** The index of the case that this thread is running, or `NO_CASE`. If it starts with one, it runs that first. */
  readonly current: Float64Array;
  /** The process groups of this thread's engines. */
  readonly groups: Int32Array;
}

export const NO_CASE = -1;

export type BaseAnswer = { readonly path: string | undefined } | { readonly error: string };

export type ToJob =
  | Briefing
  | { readonly kind: 'news'; readonly news: News }
  /** The clock stands still until `base` follows. */
  | { readonly kind: 'building' }
  | { readonly kind: 'base'; readonly answer: BaseAnswer }
  /** End within a few seconds, with what was found so far. */
  | { readonly kind: 'interrupt' };

export type FromJob =
  | { readonly kind: 'news'; readonly news: News }
  | { readonly kind: 'stats'; readonly stats: Stats }
  | { readonly kind: 'wants-base' }
  | { readonly kind: 'done'; readonly unusedCorpus: ReadonlyMap<string, string | undefined> }
  /** An engine cannot be used at all, which ends the run. */
  | { readonly kind: 'unusable'; readonly message: string };

// What each stage of triage hands to the next. A record adds to the one before it, and is never changed.
import type { Limits } from '../oracle/evaluation.js';
import type { Failure } from '../oracle/failure.js';
import type { Failing } from '../oracle/oracle.js';
import type { Case, Exchange, Finding, Source } from './finding.js';
import type { OnBase } from './on-base.js';

/** A failure that has been seen once. */
export interface Suspect {
  readonly case: Case;
  readonly failure: Failure;
  readonly source: Source;
  readonly limits: Limits;
  /** When it was seen, by the run's clock. */
  readonly seconds: number;
  /** Reference programs that have run already, and need not run again. */
  readonly references: readonly Exchange[];
}

/** A case, with the judgement in which it failed. */
export interface FailingCase {
  readonly case: Case;
  readonly judgement: Failing;
}

export interface Confirmed extends FailingCase, Pick<Suspect, 'source' | 'seconds'> {
  /** Whether some of its runs did not fail. */
  readonly flaky: boolean;
}

export interface Attributed extends Confirmed {
  /** Absent if there is no base, or the run was interrupted before the base answered. */
  readonly onBase?: OnBase;
}

export interface Reduced extends Attributed {
  /** The record before reduction. */
  readonly unreduced: Attributed;
  /** `skipped` is for an old bug that the run has no time to spare for. The later stages then run no program. */
  readonly reduction: 'complete' | 'partial' | 'skipped';
}

export type Verified = Reduced & Pick<Finding, 'reruns'>;

/** What was seen of a failure's cause. */
export type Cause = Pick<Finding, 'blame' | 'needs' | 'stack'>;

export interface Blamed extends Verified {
  readonly cause: Cause;
}

/** Whose bug it is. Where a variation proves it old, `traits` are the variation's, by which the old bug is known. */
export type Ownership = Pick<Finding, 'origin' | 'exposed' | 'proof' | 'traits'>;

export type Settled = Blamed & Ownership;

export interface Identified extends Settled {
  readonly finding: Omit<Finding, 'table'>;
}

/** Why a suspect is not reported. `report.json` counts them under these names. */
export type DropReason =
  /** It did not fail again, or not on a fresh engine. */
  | 'not-repeated'
  /** It timed out, but answered within the longer limit. */
  | 'merely-slow'
  /** It timed out on the base too, and was not run for long enough to call it a hang. */
  | 'slow-on-both'
  /** The base gave the very same answer, and the run had no time to spare for one more old bug. */
  | 'same-on-base'
  /** It may be crossrule's own mistake, and no base gets the case right to show otherwise. */
  | 'unproven'
  /** The same, where the run's base could not be built or used. It may have been a regression. */
  | 'no-base'
  /** The run ended before it could be confirmed. */
  | 'out-of-time';

/** Every suspect ends as exactly one of these. */
export type Ending =
  | { readonly end: 'finding'; readonly finding: Finding }
  /** One more case of a bug that the run has met before, or that has an issue. */
  | { readonly end: 'hit'; readonly finding: Finding }
  | { readonly end: 'dropped'; readonly reason: DropReason }
  /** crossrule itself threw an exception. */
  | { readonly end: 'fault'; readonly message: string };

export const ENDS: readonly Ending['end'][] = ['finding', 'hit', 'dropped', 'fault'];

export const dropped = (reason: DropReason): Ending => ({ end: 'dropped', reason });

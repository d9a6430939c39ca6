import type { Program } from '../datalog/program.js';
import type { Tuple } from '../datalog/values.js';
import type { Answer } from '../engines/engine.js';
import type { Case, Exchange } from '../oracle/case.js';

export { type Case, type Exchange, ORACLE_NAMES, oracleNameOf } from '../oracle/case.js';

export const KINDS = ['mismatch', 'crash', 'error', 'hang'] as const;
export type Kind = (typeof KINDS)[number];

export const ORIGINS = ['regression', 'preexisting', 'unknown'] as const;
export type Origin = (typeof ORIGINS)[number];

/** A row of the table. */
export interface Iteration {
  /** In the order run; for a cycle, its last round. */
  readonly references: readonly Exchange[];
  /** Absent when a reference program was the one that failed. */
  readonly optimized?: Exchange;
  /** What the oracle expects of the optimized program's outputs. */
  readonly expected: Readonly<Record<string, readonly Tuple[]>>;
  readonly failed: boolean;
}

/** What a finding's case is made of. Findings are compared by this, and by their kind, message, stack and blame. */
export interface Traits {
  /** The families of the hints that reduction left. */
  readonly families: readonly string[];
  /** The most telling of the features that reduction could not remove. */
  readonly marks: readonly string[];
  /** All of its features, hints included. */
  readonly features: readonly string[];
}

/**
 * - `variation`: a small variation of the case fails alike on both builds.
 * - `same-output`: both builds give the same answer for the whole program, and only a reference answer moved.
 * - `fails-on-both`: the base gets the case wrong too, in another way.
 * - `other-facts`: with other facts, the base gets the same rules wrong too, in another way.
 * - `same-crash`: another program crashes both builds with the case's stack, under the same hints.
 */
export const PROOF_REASONS = ['variation', 'same-output', 'fails-on-both', 'other-facts', 'same-crash'] as const;

/** Why a failure that the change brought to light is an old bug: a program, and what each build answered. */
export interface Proof {
  readonly reason: (typeof PROOF_REASONS)[number];
  readonly program: Program;
  readonly head: Answer;
  readonly base: Answer;
}

/** A reduced failure. Plain JSON. */
export interface Finding {
  /** Twelve hex digits: the id of the known bug that it matched, or else its fingerprint. */
  readonly id: string;
  /** Twelve hex digits, as this release computes them. */
  readonly fingerprint: string;
  readonly kind: Kind;
  readonly origin: Origin;
  /** Set on an old bug whose case the base does not fail in the same way. Its origin is `preexisting`. */
  readonly exposed?: true;
  readonly proof?: Proof;
  readonly flaky: boolean;
  readonly reruns: { readonly failed: number; readonly total: number };
  readonly hits: number;
  readonly firstSeenSeconds: number;
  /** The features that tell this bug from others: hints first. */
  readonly features: readonly string[];
  /** The optimisations whose switching off makes the engine agree with the oracle. */
  readonly blame: readonly string[];
  /** For a crash or an error, the engine's message as one line, without names, numbers or paths. */
  readonly message?: string;
  /** For a crash, its top frames in the engine's own code, innermost first, if a trace or a debugger gave them. */
  readonly stack?: readonly string[];
  /** The names of the hints without each of which the engine was seen to agree with the oracle. */
  readonly needs: readonly string[];
  readonly traits?: Traits;
  readonly source: Source;
  readonly partlyReduced: boolean;
  readonly case: Case;
  readonly original: Program;
  /** Its last row is the failing one, unless a flaky failure did not show again. */
  readonly table: readonly Iteration[];
}

export type Source =
  | { readonly kind: 'generated'; readonly seed: number; readonly index: number }
  | { readonly kind: 'file'; readonly path: string }
  | { readonly kind: 'startup'; readonly feature: string }
  /** The stored case of a known bug. */
  | { readonly kind: 'replay' };

/** A bug that an issue, or a saved finding, describes. Its case is untrusted. */
export type KnownBug = Pick<Finding, 'id' | 'kind' | 'flaky' | 'message' | 'case'>;

/** `passes` means that both sides ran and agreed, and for a flaky bug that they did so many times. */
export const OUTCOMES = ['fails', 'passes', 'inconclusive'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export interface Replay {
  readonly id: string;
  readonly outcome: Outcome;
  /** Why it is inconclusive. */
  readonly reason?: string;
  /** If it fails, the stored case's fingerprint as this release computes it. */
  readonly fingerprint?: string;
  /** If it passes and there is a base, the outcome there: `fails` means that the change fixes it. */
  readonly base?: Outcome;
}

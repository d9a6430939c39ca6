import type { Engine } from '../engines/engine.js';
import type { Harness } from '../oracle/evaluation.js';
import type { Finding } from './finding.js';
import type { Ending } from './records.js';

export interface Clock {
  readonly seconds: number;
  readonly totalSeconds: number;
  /** Whether the time box has room left for work that the verdict does not depend on. */
  readonly mayReduce: boolean;
}

/** What the stages may use of the run around them. They change none of it. */
export interface Tools {
  readonly head: Harness;
  /** Builds the base if need be. It gives nothing if the run has none, or if it cannot be built. */
  readonly base: () => Promise<Harness | undefined>;
  /** Whether the run was given a base, even one that turns out to be of no use. */
  readonly wantsBase: boolean;
  /** Opens a new instance of the head. */
  readonly openEngine: () => Promise<Engine>;
  readonly clock: Clock;
  /** The findings so far and the known bugs that still fail, ungrouped. */
  readonly earlier: () => readonly Finding[];
  /** The share of the run so far that triage has taken. Undefined with `steering` off, when it must not matter. */
  readonly share: () => number | undefined;
}

export type Stage<Input, Output> = (record: Input, tools: Tools) => Promise<Output | Ending>;

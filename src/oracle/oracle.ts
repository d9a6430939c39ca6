import type { Language } from '../datalog/language.js';
import type { Facts, Program, Rule } from '../datalog/program.js';
import type { Value } from '../datalog/values.js';
import type { Answer } from '../engines/engine.js';
import type { Case, Exchange } from './case.js';
import type { Harness } from './evaluation.js';
import type { Failure } from './failure.js';

/** Says whether an engine answers a case rightly. Triage, replay and reduction know oracles only by this. */
export interface Oracle {
  judge(subject: Case, harness: Harness): Promise<Judgement>;
  /** The case for a variation of the subject's program, or nothing if this oracle cannot judge that one. */
  vary(subject: Case, program: Program, language: Language): Case | undefined;
  /** Whether a failure rests on crossrule's own word, so that it counts only if the base gets the case right. */
  needsBase(failure: Failure, subject: Case): boolean;
}

/** What a judgement rests on. */
export interface Evidence {
  /** What the oracle expects of each relation. It is empty if a reference program failed. */
  readonly facts: Facts;
  /** The reference programs that gave those facts. */
  readonly references: readonly Exchange[];
  /** The values that the case holds or computes. */
  readonly values: readonly Value[];
}

export interface Agreeing extends Evidence {
  readonly kind: 'agrees';
  readonly answer: Answer;
}

export interface Failing extends Evidence {
  readonly kind: 'fails';
  readonly failure: Failure;
}

/** The program has no one right answer, or none within bounds. */
export interface Unjudged {
  readonly kind: 'unjudged';
  /** What the program has, such as "an evaluation error". */
  readonly reason: string;
  readonly rule?: Rule;
  /** What the engine said, if it turned the optimized program down. */
  readonly answer?: Answer;
  /** The message of an exception in crossrule's driver, if that is the reason. */
  readonly fault?: string;
}

export type Judgement = Agreeing | Failing | Unjudged;

/** Whether the optimized program gave rows, right or wrong. */
export const isCompared = (judgement: Judgement): boolean =>
  judgement.kind === 'agrees' || (judgement.kind === 'fails' && judgement.failure.kind === 'mismatch');

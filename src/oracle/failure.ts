import type { Program } from '../datalog/program.js';
import { sameTuples, type Tuple } from '../datalog/values.js';
import type { Answer } from '../engines/engine.js';
import { Unsound } from '../semantics/unsound.js';
import type { Side } from './runner.js';

export type Rows = Readonly<Record<string, readonly Tuple[]>>;

/** A run that went wrong. */
export interface Failure {
  /** `refusal` is a syntax or type error: our own bug, unless the base accepts the program or its rules run alone. */
  readonly kind: 'mismatch' | 'crash' | 'error' | 'hang' | 'refusal';
  readonly side: Side;
  readonly program: Program;
  readonly answer: Answer;
}

/** Carries a reference program's failure out of the evaluation that ran it. */
export class ReferenceFailed extends Error {
  constructor(readonly failure: Failure) {
    super(failure.kind);
  }
}

export const sameRows = (expected: Rows, actual: Rows): boolean =>
  Object.entries(expected).every(([name, tuples]) => sameTuples(tuples, actual[name] ?? []));

/** Whether it is an evaluation error or a refusal. By itself, neither says that the engine is at fault. */
export const isTurnedDown = (answer: Answer): boolean =>
  answer.kind === 'rejected' && (answer.reason === 'expected' || answer.reason === 'invalid');

/**
 * What an answer without rows amounts to.
 * @throws Unsound if it says nothing about the engine.
 */
export function failureOf(side: Side, program: Program, answer: Exclude<Answer, { kind: 'rows' }>): Failure {
  const failure = (kind: Failure['kind']): Failure => ({ kind, side, program, answer });
  if (answer.kind === 'crashed') return failure('crash');
  if (answer.kind === 'timedOut') {
    if (side === 'optimized') return failure('hang');
    throw new Unsound('a slow reference program');
  }
  switch (answer.reason) {
    case 'invalid':
      return failure('refusal');
    case 'internal':
      return failure('error');
    case 'ambiguous':
      if (side === 'optimized') return failure('mismatch');
      throw new Unsound('no model, or several');
    case 'expected':
      // Whether it is met depends on the order of a join, which an optimiser may change.
      throw new Unsound('an evaluation error');
    case 'unreadable':
      throw new Unsound('an answer that cannot be read without loss');
  }
}

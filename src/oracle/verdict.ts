import type { Facts, Program } from '../datalog/program.js';
import type { Answer } from '../engines/engine.js';
import { Unsound } from '../semantics/unsound.js';
import { type Context, Evaluation, type Limits, NOTHING } from './evaluation.js';
import { type Failure, failureOf, ReferenceFailed, type Rows, sameRows } from './failure.js';
import { nodesOf } from './precedence.js';
import type { Runner } from './runner.js';

/** For generated programs, small enough that any plan of theirs is quick. */
export const SMALL = { maxTuples: 120, maxRows: 5000, maxProduct: 1e6 } as const;

/** For programs that people wrote. */
export const LARGE: Limits = { maxIterations: 1000, maxTuples: 1e6, maxRows: 2e6, maxProduct: Infinity };

export type Verdict =
  | { readonly kind: 'agrees'; readonly answer: Answer }
  | { readonly kind: 'fails'; readonly failure: Failure }
  /** The program cannot be judged. */
  | { readonly kind: 'unsound'; readonly cause: Unsound };

/** Turns what an evaluation throws into a verdict. */
export function verdictOf(error: unknown): Exclude<Verdict, { kind: 'agrees' }> {
  if (error instanceof Unsound) return { kind: 'unsound', cause: error };
  if (error instanceof ReferenceFailed) return { kind: 'fails', failure: error.failure };
  throw error;
}

export const expectedOf = ({ outputs }: Program, facts: Facts): Rows =>
  Object.fromEntries(outputs.map((name) => [name, facts.get(name) ?? []]));

/** Runs an optimized program, and compares its outputs with the stable facts. */
export async function compare(
  program: Program,
  facts: Facts,
  runner: Runner,
  engineArgs: readonly string[],
  switchOff?: string,
): Promise<Verdict> {
  try {
    const answer = await runner.optimized(program, engineArgs, switchOff);
    if (answer.kind !== 'rows') return { kind: 'fails', failure: failureOf('optimized', program, answer) };
    if (sameRows(expectedOf(program, facts), answer.rows)) return { kind: 'agrees', answer };
    return { kind: 'fails', failure: { kind: 'mismatch', side: 'optimized', program, answer } };
  } catch (error) {
    return verdictOf(error);
  }
}

/** The stable facts of a whole program, from nothing. */
export const evaluateAll = (program: Program, context: Context): Promise<Evaluation> =>
  new Evaluation(program, NOTHING, context).update(nodesOf(program));

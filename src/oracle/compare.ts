import type { Facts, Program } from '../datalog/program.js';
import { Unsound } from '../semantics/unsound.js';
import type { Case } from './case.js';
import { failureOf, ReferenceFailed, type Rows, sameRows } from './failure.js';
import type { Failing, Judgement, Unjudged } from './oracle.js';
import type { Runner } from './runner.js';

/** Turns what an evaluation throws into a judgement, and throws anything else again. */
export function judgementOf(error: unknown): Failing | Unjudged {
  if (error instanceof Unsound) return { kind: 'unjudged', reason: error.message, rule: error.rule };
  if (error instanceof ReferenceFailed)
    return { kind: 'fails', failure: error.failure, facts: new Map(), references: [], values: [] };
  throw error;
}

export const expectedOf = ({ outputs }: Program, facts: Facts): Rows =>
  Object.fromEntries(outputs.map((name) => [name, facts.get(name) ?? []]));

/** Runs an optimized program, and compares its outputs with the facts that are expected of it. */
export async function compare(
  { program, engineArgs }: Case,
  facts: Facts,
  runner: Runner,
  switchOff?: string,
): Promise<Judgement> {
  const evidence = { facts, references: [], values: [] };
  try {
    const answer = await runner.optimized(program, engineArgs, switchOff);
    if (answer.kind !== 'rows') return { kind: 'fails', failure: failureOf('optimized', program, answer), ...evidence };
    if (sameRows(expectedOf(program, facts), answer.rows)) return { kind: 'agrees', answer, ...evidence };
    return { kind: 'fails', failure: { kind: 'mismatch', side: 'optimized', program, answer }, ...evidence };
  } catch (error) {
    return judgementOf(error);
  }
}

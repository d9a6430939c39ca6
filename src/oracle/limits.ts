import type { Limits } from './evaluation.js';

/** For generated programs, small enough that any plan of theirs is quick. */
export const SMALL = { maxTuples: 120, maxRows: 5000, maxProduct: 1e6 } as const;

/** For programs that people wrote. */
export const LARGE: Limits = { maxIterations: 5000, maxTuples: 1e6, maxRows: 2e6, maxProduct: Infinity };

/** For a case of thousands of tuples. A join of two such relations is still quick in its worst order. */
const MANY_TUPLES = { maxTuples: 8000, maxRows: 40_000, maxProduct: 5e6 } as const;
/** How many times the usual rounds a long cycle may take. */
const LONG_CYCLE = 4;

/** The limits for a generated case with these features, given those for one of ordinary size. */
export function limitsFor(features: ReadonlySet<string>, ordinary: Limits): Limits {
  if (features.has('long-recursion')) return { ...MANY_TUPLES, maxIterations: LONG_CYCLE * ordinary.maxIterations };
  return features.has('many-tuples') ? { ...ordinary, ...MANY_TUPLES } : ordinary;
}

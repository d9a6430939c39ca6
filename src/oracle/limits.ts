import type { Limits } from './evaluation.js';

/** For generated programs, small enough that any plan of theirs is quick. */
export const SMALL = { maxTuples: 120, maxRows: 5000, maxProduct: 1e6 } as const;

/** For programs that people wrote. */
export const LARGE: Limits = { maxIterations: 1000, maxTuples: 1e6, maxRows: 2e6, maxProduct: Infinity };

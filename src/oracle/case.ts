import type { Program } from '../datalog/program.js';
import type { Tuple } from '../datalog/values.js';
import type { Answer } from '../engines/engine.js';

export const ORACLE_NAMES = ['ire', 'known-answer', 'base', 'split-rule', 'unhinted'] as const;
export type OracleName = (typeof ORACLE_NAMES)[number];

/** All that an oracle needs to judge a program again. Plain JSON. */
export interface Case {
  /** The optimized program, with its outputs and hints. */
  readonly program: Program;
  /** The `engine-args` that the failure needs. A replay uses them only if its own run has them too. */
  readonly engineArgs: readonly string[];
  /** Cases stored by 0.1.0 name no oracle. See {@link oracleNameOf}. */
  readonly oracle?: OracleName;
  /** The answer of the one output, for the oracles `known-answer` and `base`. */
  readonly expected?: readonly Tuple[];
}

export const oracleNameOf = ({ oracle, expected }: Case): OracleName => oracle ?? (expected ? 'known-answer' : 'ire');

/** A program, and what the engine really answered. */
export interface Exchange {
  readonly program: Program;
  readonly answer: Answer;
}

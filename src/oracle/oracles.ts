import { type Case, type OracleName, oracleNameOf } from './case.js';
import type { Harness } from './evaluation.js';
import { ire } from './ire.js';
import type { Judgement, Oracle } from './oracle.js';
import { splitRule } from './split-rule.js';
import { base, knownAnswer } from './stated-answer.js';
import { unhinted } from './unhinted.js';

/** A new oracle is one name in `case.ts` and one entry here. */
const ORACLES: Readonly<Record<OracleName, Oracle>> = {
  ire,
  'known-answer': knownAnswer,
  base,
  'split-rule': splitRule,
  unhinted,
};

export const oracleOf = (subject: Case): Oracle => ORACLES[oracleNameOf(subject)];

/** Judges a case afresh, by the oracle that it names. */
export const judge = (subject: Case, harness: Harness): Promise<Judgement> => oracleOf(subject).judge(subject, harness);

import { type Case, type OracleName, oracleNameOf } from './case.js';
import type { Harness } from './evaluation.js';
import { ire } from './ire.js';
import type { Judgement, Oracle } from './oracle.js';
import { base, knownAnswer } from './stated-answer.js';

/** A new oracle is one name in `case.ts` and one entry here. */
const ORACLES: Readonly<Record<OracleName, Oracle>> = { ire, 'known-answer': knownAnswer, base };

export const oracleOf = (subject: Case): Oracle => ORACLES[oracleNameOf(subject)];

/** Judges a case afresh, by the oracle that it names. */
export const judge = (subject: Case, harness: Harness): Promise<Judgement> => oracleOf(subject).judge(subject, harness);

// Applies the reducer to a failing case: which candidates are worth a run, and when one still fails.
import { isDeepStrictEqual } from 'node:util';
import { prune } from '../datalog/edit.js';
import type { Language } from '../datalog/language.js';
import type { Harness } from '../oracle/evaluation.js';
import type { Failing } from '../oracle/oracle.js';
import { oracleOf } from '../oracle/oracles.js';
import { inTime } from '../oracle/runner.js';
import { hasLegalHints, withLegalHints } from '../semantics/hints.js';
import type { Case } from './finding.js';
import type { Pass } from './passes/pass.js';
import type { FailingCase } from './records.js';
import { reduceToFixpoint } from './reducer.js';
import { patientFor, screen } from './retry.js';
import { gainsMark, gainsQuirk } from './traits.js';

export interface Shrinking {
  readonly passes: readonly Pass[];
  readonly head: Harness;
  /** The runs that each candidate gets. */
  readonly tries?: number;
  /** Whether a candidate may fail in any way but a refusal. Otherwise it must keep the kind and the message. */
  readonly mayDrift?: boolean;
  /** What a candidate must satisfy beside failing on the head like the case. */
  readonly accepts?: (candidate: FailingCase) => Promise<boolean>;
  readonly budget: (tried: number) => boolean;
}

/** The smallest case that the passes reach. If the run ends first, it is the smallest so far. */
export function shrink(
  start: FailingCase,
  { passes, head, tries, mayDrift, accepts, budget }: Shrinking,
): Promise<{ best: FailingCase; complete: boolean }> {
  const model = start.judgement.failure;
  const language = head.runner.languageOf(start.case.program);
  const oracle = oracleOf(start.case);
  const harness = patientFor(model.kind, 'reduce', head);

  async function predicate(candidate: Case, best: FailingCase): Promise<FailingCase | undefined> {
    if (isDeepStrictEqual(candidate, best.case) || gainsMark(best.case.program, candidate.program, language)) return;
    const judgement = await (mayDrift ? anyFailure(candidate, harness) : screen(candidate, model, harness, tries));
    if (!judgement || gainsQuirk(best.judgement, judgement, language)) return;
    // An ill-formed rule may be refused in the same words as a bug, and would not stand as a finding.
    if (oracle.needsBase(judgement.failure, candidate) && !oracle.needsBase(model, start.case)) return;
    const failing = { case: candidate, judgement };
    return !accepts || (await accepts(failing)) ? failing : undefined;
  }

  return reduceToFixpoint(start, {
    passes: [dropEngineArgs, ...passes.map((pass) => (best: FailingCase) => variationsOf(best, pass, language))],
    predicate: (candidate, best) => inTime(predicate(candidate, best)),
    budget: (tried) => !head.runner.isInterrupted && budget(tried),
  }).then(({ best, complete }) => ({ best, complete: complete && !head.runner.isInterrupted }));
}

async function anyFailure(subject: Case, harness: Harness): Promise<Failing | undefined> {
  const judgement = await oracleOf(subject).judge(subject, harness);
  return judgement.kind === 'fails' && judgement.failure.kind !== 'refusal' ? judgement : undefined;
}

const dropEngineArgs = ({ case: subject }: FailingCase): Case[] =>
  subject.engineArgs.length > 0 ? [{ ...subject, engineArgs: [] }] : [];

/** The cases that one pass makes of a case, as far as its oracle can judge them. */
export function* variationsOf({ case: subject, judgement }: FailingCase, pass: Pass, language: Language) {
  // A file's own hints may be ones that crossrule would not draw, and are then left as they are.
  const vetsHints = hasLegalHints(subject.program, language);
  for (const changed of pass(subject.program, { language, facts: judgement.facts })) {
    const program = vetsHints ? withLegalHints(prune(changed), language) : prune(changed);
    const variation = oracleOf(subject).vary(subject, program, language);
    if (variation) yield variation;
  }
}

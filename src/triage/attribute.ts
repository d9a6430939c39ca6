import type { Context } from '../oracle/evaluation.js';
import { FLAKY_RUNS, rerun } from './confirm.js';
import type { Case, Finding, Origin } from './finding.js';
import { breaksLike, type Failing, failsIdentically, judge, needsOracle, patienceFor } from './judge.js';

/** What the base build makes of a case that fails here. `other` is a different failure, or no verdict. */
export type OnBase = 'same' | 'agrees' | 'other';

export async function tryOnBase(
  subject: Case,
  failing: Failing,
  base: Context,
  patience = patienceFor(failing.failure.kind),
): Promise<OnBase> {
  if (!needsOracle(failing.failure) && (await breaksLike(subject, failing.failure, base))) return 'same';
  const judgement = await judge(subject, base, patience);
  return judgement.kind === 'agrees' ? 'agrees' : failsIdentically(judgement, failing) ? 'same' : 'other';
}

/** The least evidence for a flaky regression, beside no failure at all on the base. */
const FLAKY_EVIDENCE = 3;

/** The origin of a reduced case. It is old only if the base goes wrong in the same way. */
export async function attribute(
  subject: Case,
  failing: Failing,
  reruns: Finding['reruns'],
  base: Context,
): Promise<Origin> {
  const { failure } = failing;
  if (reruns.failed < reruns.total) {
    if ((await rerun(subject, failure, base, FLAKY_RUNS)).failed > 0) return 'preexisting';
    return reruns.failed >= FLAKY_EVIDENCE ? 'regression' : 'unknown';
  }
  const onBase = await tryOnBase(subject, failing, base);
  return onBase === 'same' ? 'preexisting' : 'regression';
}

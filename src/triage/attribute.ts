import type { Context } from '../oracle/evaluation.js';
import { FLAKY_PASSES, FLAKY_RUNS, isCostly } from './confirm.js';
import type { Case, Finding, Origin } from './finding.js';
import { breaksLike, type Failing, failsIdentically, failsLike, judge, needsOracle, patienceFor } from './judge.js';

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

/**
 * The origin of a reduced case. It is old only if the base goes wrong in the same way. The base gets
 * many runs before a change is blamed, since an old bug may show only sometimes.
 */
export async function attribute(
  subject: Case,
  failing: Failing,
  reruns: Finding['reruns'],
  base: Context,
): Promise<Origin> {
  const { failure } = failing;
  const flaky = reruns.failed < reruns.total;
  const uncached = { ...base, runner: base.runner.with({ cache: undefined }) };
  const runs = isCostly(subject, failure.kind, base) ? 1 : flaky ? FLAKY_PASSES : FLAKY_RUNS;
  for (let run = 0; run < runs; run++) {
    const judgement = await judge(subject, flaky ? uncached : base, patienceFor(failure.kind));
    if (judgement.kind === 'unsound') return 'unknown';
    if (flaky ? failsLike(judgement, failure) : failsIdentically(judgement, failing)) return 'preexisting';
  }
  return flaky && reruns.failed < FLAKY_EVIDENCE ? 'unknown' : 'regression';
}

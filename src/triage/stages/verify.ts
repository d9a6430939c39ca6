import type { Harness } from '../../oracle/evaluation.js';
import { inTime } from '../../oracle/runner.js';
import type { Finding } from '../finding.js';
import { dropped, type FailingCase, type Reduced, type Verified } from '../records.js';
import { isCostly, patientFor, retry } from '../retry.js';
import type { Stage, Tools } from '../tools.js';

const RUNS = {
  /** For a case that fails every time. */
  steady: 5,
  /** For one that does not, so that its rate means something. */
  flaky: 20,
} as const;

/** The run that confirmed the case, or the one in which reduction kept it. */
const ONCE: Finding['reruns'] = { failed: 1, total: 1 };

/**
 * Counts how often the reduced case fails on a fresh engine, so that no report rests on what earlier programs left
 * behind. A timeout gets its long wait here, once. If the reduced case does not fail, the original takes its place.
 */
export const verify: Stage<Reduced, Verified> = async (reduced, tools) => {
  const { unreduced, reduction, source, onBase } = reduced;
  const isHang = reduced.judgement.failure.kind === 'hang';
  const isVerifiedAlready = source.kind === 'replay' && onBase?.kind !== 'right';
  if (reduction === 'skipped' || isVerifiedAlready) return { ...reduced, reruns: ONCE };

  const original: Reduced = { ...unreduced, unreduced, reduction: 'partial' };
  for (const record of reduced.case === unreduced.case ? [reduced] : [reduced, original]) {
    const reruns = await inTime(rerunAfresh(record, tools));
    if (!reruns) return isHang ? dropped('out-of-time') : { ...record, reruns: ONCE };
    if (reruns.failed > 0) return { ...record, reruns, flaky: reruns.failed < reruns.total };
  }
  return dropped(isHang ? 'merely-slow' : 'not-repeated');
};

async function rerunAfresh(record: FailingCase, { head, openEngine }: Tools): Promise<Finding['reruns']> {
  const engine = await openEngine();
  try {
    return await rerun(record, { ...head, runner: head.runner.with({ cache: undefined }, engine) });
  } finally {
    await engine.close();
  }
}

async function rerun({ case: subject, judgement: { failure } }: FailingCase, harness: Harness) {
  const costly = isCostly(subject, failure.kind, harness);
  let [failed, total] = [0, 0];
  while (total < (costly ? 1 : failed === total ? RUNS.steady : RUNS.flaky)) {
    if (await retry(subject, failure, patientFor(failure.kind, 'verify', harness))) failed++;
    total++;
  }
  return { failed, total };
}

import type { Harness } from '../../oracle/evaluation.js';
import type { Failing } from '../../oracle/oracle.js';
import { judge } from '../../oracle/oracles.js';
import { cacheOf, inTime } from '../../oracle/runner.js';
import type { Finding } from '../finding.js';
import { sharesProcess } from '../isolation.js';
import { dropped, type Reduced, type Verified } from '../records.js';
import { failsLike, isCompiled, isCostly, isReducedBySolver, patientFor } from '../retry.js';
import type { Stage, Tools } from '../tools.js';

/** `steady` is for a case that fails every time. One that does not gets `flaky`, so that its rate means something. */
const RUNS = {
  usual: { steady: 5, flaky: 20 },
  /** Each program of these pays for the start-up that a shared process is there to spare. */
  isolated: { steady: 2, flaky: 6 },
  once: { steady: 1, flaky: 1 },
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
  // What a shared process answered is no evidence, so there the case must fail here, and the table shows these runs.
  const isUnproven = sharesProcess(tools.head) && source.kind !== 'replay';
  // A compile starts from nothing, so the run that confirmed or reduced the case was a fresh one.
  const isSpared = reduction === 'skipped' || (isCompiled(reduced.case, tools.head) && !isHang);
  const isLong = isReducedBySolver(unreduced, tools.head);
  if ((isSpared && !isUnproven) || isVerifiedAlready) return { ...reduced, ...(isLong && unreduced), reruns: ONCE };

  const original: Reduced = { ...unreduced, unreduced, reduction: 'partial' };
  for (const record of reduced.case === unreduced.case ? [reduced] : [reduced, original]) {
    const result = await inTime(rerunAfresh(record, tools));
    if (!result)
      return isHang || isUnproven ? dropped('out-of-time') : { ...(isLong ? original : record), reruns: ONCE };
    const { reruns, judgement } = result;
    const isStale = isUnproven || isHang || isLong;
    if (judgement) return { ...record, ...(isStale && { judgement }), reruns, flaky: reruns.failed < reruns.total };
  }
  return dropped(isHang ? 'merely-slow' : 'not-repeated');
};

async function rerunAfresh(record: Reduced, { head, openEngine }: Tools) {
  const engine = await openEngine();
  try {
    // The reference programs run once more on this engine, and every time only if they may be what goes wrong.
    const repeatsAll = record.flaky || record.judgement.failure.side === 'reference';
    const cache = repeatsAll ? undefined : cacheOf([]);
    return await rerun(record, { ...head, runner: head.runner.with({ cache }, engine) });
  } finally {
    await engine.close();
  }
}

/** The counts, and the last judgement in which the case failed. */
async function rerun({ case: subject, judgement: { failure }, reduction }: Reduced, harness: Harness) {
  const isOnce = reduction === 'skipped' || isCostly(subject, failure.kind, harness);
  const { steady, flaky } = RUNS[isOnce ? 'once' : sharesProcess(harness) ? 'isolated' : 'usual'];
  let judgement: Failing | undefined;
  let [failed, total] = [0, 0];
  while (total < (failed === total ? steady : flaky)) {
    const own = await judge(subject, patientFor(failure.kind, 'verify', harness));
    // A case that timed out may go on to crash or to give a wrong answer, which is then what it is reported for.
    if (own.kind === 'fails' && (failure.kind === 'hang' || failsLike(own, failure)))
      [judgement, failed] = [own, failed + 1];
    total++;
  }
  return { reruns: { failed, total }, judgement };
}

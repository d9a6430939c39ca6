import type { Harness } from '../../oracle/evaluation.js';
import { inTime } from '../../oracle/runner.js';
import { isRegression } from '../group.js';
import { isTelling, messageFor } from '../message.js';
import { tryOnBase } from '../on-base.js';
import { ALL, COARSE, COSMETIC, HINTS } from '../passes/index.js';
import type { Pass } from '../passes/pass.js';
import { recognise } from '../recognise.js';
import { type Attributed, dropped, type FailingCase, type Reduced } from '../records.js';
import { isCompiled, isCostly, isReducedBySolver, isSlow } from '../retry.js';
import { shrink } from '../shrink.js';
import type { Stage, Tools } from '../tools.js';

const LIMITS = {
  /** The candidates of one reduction. Nearly all reductions end within a few hundred. */
  candidates: 1500,
  /** The runs that each candidate of a flaky failure gets. */
  flakyTries: 4,
  /** The share of the time box for one reduction, so that no one suspect eats the box. */
  shareOfBox: 0.05,
  /** The same where the case may be a regression, which is what the run is for, or where each run takes seconds. */
  largeShareOfBox: 0.25,
  /** In a short box, a reduction still gets the seconds that most need. */
  leastSeconds: 10,
  /** Once triage has taken this share of the run, a case that resembles an earlier finding counts as a hit of it. */
  recogniseAbove: 0.1,
  /** Once it has taken this share, a bug that the base has too is not reduced. It cannot change the verdict. */
  skipOldAbove: 0.03,
  /** Before that, its reduction gets the same share of the box, or these seconds. */
  leastSecondsIfOld: 4,
} as const;

/** Reduces the case, with the cheapest passes first. After each set of passes, it may turn out to need no more. */
export const reduce: Stage<Attributed, Reduced> = async (unreduced, tools) => {
  if (unreduced.source.kind === 'replay') return { ...unreduced, unreduced, reduction: 'complete' };
  const { failure } = unreduced.judgement;
  // A run for each round of a long cycle would make each candidate cost hundreds. `verify` runs those of the result.
  const quick = (harness: Harness) =>
    isReducedBySolver(unreduced, harness) ? { ...harness, predicts: true } : harness;
  const offered = unreduced.onBase && (await tools.base());
  const [head, base] = [quick(tools.head), offered && quick(offered)];
  const budget = budgetFor(unreduced, tools);
  const isOld = ({ onBase }: Attributed) => onBase?.kind === 'same';
  // Only a long wait would show whether it is a hang, and either way it is not the change's doing.
  if (failure.kind === 'hang' && isOld(unreduced) && tools.share() !== undefined) return dropped('slow-on-both');

  let record = unreduced;
  // A message that names the fault is enough to know a bug by. Any other bug is known by its hints and its cure.
  for (const passes of [isTelling(messageFor(failure)) ? [] : HINTS, COARSE, ALL]) {
    const { smaller, complete } = await applyPasses(record, passes, budget, head, base);
    record = smaller;
    const share = tools.share() ?? 0;
    const skips = isOld(record) && (share > LIMITS.skipOldAbove || !complete);
    const mayGuess = share > LIMITS.recogniseAbove && (passes === COARSE || passes.length === 0);
    if (complete && (passes === ALL || !(skips || mayGuess))) continue;
    const earlier = await inTime(recognise(record, tools));
    if (earlier) return { end: 'hit', finding: { ...earlier, hits: 1, firstSeenSeconds: record.seconds } };
    if (skips || !complete) return { ...record, unreduced, reduction: skips ? 'skipped' : 'partial' };
  }
  const { smaller } = await applyPasses(
    record,
    COSMETIC,
    isCostly(record.case, failure.kind, tools.head) ? budget : () => true,
    head,
    base,
  );
  return { ...smaller, unreduced, reduction: 'complete' };
};

/** Whether one more candidate may be tried. The work that decides the verdict goes on past the end of the box. */
export function budgetFor(record: Attributed, tools: Tools): (tried: number) => boolean {
  const { clock, head, earlier } = tools;
  const mayBeNew = record.onBase !== undefined && record.onBase.kind !== 'same';
  const isLarge = (mayBeNew && record.judgement.failure.kind !== 'hang') || isSlow(record.case, head);
  const share = isLarge ? LIMITS.largeShareOfBox : LIMITS.shareOfBox;
  const isSpareWork = record.onBase?.kind === 'same' && tools.share() !== undefined;
  const seconds = isSpareWork
    ? Math.max(LIMITS.leastSecondsIfOld, LIMITS.skipOldAbove * clock.totalSeconds)
    : Math.max(LIMITS.leastSeconds, share * clock.totalSeconds);
  const deadline = clock.seconds + seconds;
  const isSettled = record.onBase?.kind === 'right' && isCompiled(record.case, head);
  const decidesVerdict = () => mayBeNew && !isSettled && !earlier().some(isRegression);
  return (tried) => tried < LIMITS.candidates && clock.seconds < deadline && (clock.mayReduce || decidesVerdict());
}

/**
 * If the base gets the case right, it must get each step right too. If it fails the case in another way or refuses it,
 * the steps are free, and the base is asked again about the result, which is most often a plain old bug.
 */
async function applyPasses(
  record: Attributed,
  passes: readonly Pass[],
  budget: (tried: number) => boolean,
  head: Harness,
  base: Harness | undefined,
): Promise<{ smaller: Attributed; complete: boolean }> {
  if (passes.length === 0) return { smaller: record, complete: true };
  const kind = record.onBase?.kind;
  const accepts =
    base && kind === 'right' ? async (step: FailingCase) => (await tryOnBase(step, base)).kind === 'right' : undefined;
  const tries = record.flaky ? LIMITS.flakyTries : 1;
  const { best, complete } = await shrink(record, { passes, head, tries, accepts, budget });
  const asksAgain = base && kind !== 'right' && kind !== 'same' && best.case !== record.case;
  const onBase = (asksAgain ? await inTime(tryOnBase(best, base)) : undefined) ?? record.onBase;
  return { smaller: { ...record, ...best, onBase }, complete };
}

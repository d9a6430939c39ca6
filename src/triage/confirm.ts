import type { Context } from '../oracle/evaluation.js';
import type { Failure } from '../oracle/failure.js';
import { hasSlowHint } from '../semantics/hints.js';
import type { Case, Finding } from './finding.js';
import { type Failing, failsLike, judge, patienceFor } from './judge.js';

export const STEADY_RUNS = 5;
export const FLAKY_RUNS = 20;
/** A bug that shows once in ten runs passes this many by chance once in five hundred. */
export const FLAKY_PASSES = 3 * FLAKY_RUNS;
export const ONCE: Finding['reruns'] = { failed: 1, total: 1 };

/** Whether one run of the case takes seconds. */
export function isCostly({ program }: Case, kind: Failure['kind'], { runner }: Context): boolean {
  return kind === 'hang' || runner.profile.slow === true || hasSlowHint(program, runner.languageOf(program));
}

/** Runs a case until it fails like the model, at most `tries` times. */
export async function provoke(
  subject: Case,
  model: Failure,
  context: Context,
  tries: number,
): Promise<(Failing & { tries: number }) | undefined> {
  for (let run = 1; run <= tries; run++) {
    const judgement = await judge(subject, context, patienceFor(model.kind));
    if (failsLike(judgement, model)) return { ...judgement, tries: run };
  }
  return undefined;
}

/** How often a case fails like the model. A failure that is not steady gets more runs. */
export async function rerun(
  subject: Case,
  model: Failure,
  context: Context,
  least = STEADY_RUNS,
): Promise<Finding['reruns']> {
  const uncached = { ...context, runner: context.runner.with({ cache: undefined }) };
  const costly = isCostly(subject, model.kind, context);
  let [failed, total] = [0, 0];
  while (total < (costly ? 1 : failed === total ? least : FLAKY_RUNS)) {
    if (await provoke(subject, model, uncached, 1)) failed++;
    total++;
  }
  return { failed, total };
}

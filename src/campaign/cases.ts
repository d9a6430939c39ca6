// The generated cases of a campaign: which there are, and what they share.
import { Interrupted } from '../oracle/runner.js';
import { messageAndPlaceOf, SetupError } from '../support/errors.js';
import type { FailedProbe } from './attempt.js';
import { type Campaign, runCase } from './case.js';
import type { CampaignSettings } from './job.js';
import type { Session } from './session.js';
import { SlowBudget } from './packs/budget.js';
import { SharedCompiles } from './packs/compiles.js';
import { Steering } from './steering.js';

export function campaignIn(session: Session, failedProbes: readonly FailedProbe[]): Campaign {
  const steering = new Steering(session, failedProbes);
  const slowBudget = new SlowBudget(session, steering.aimed);
  return { session, steering, slowBudget, compiles: new SharedCompiles(session), unusedCorpus: new Map() };
}

/** A count of the cases that have been taken, which threads can share. */
export const newCaseCount = (): Int32Array => new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));

/** Takes this shard's cases one at a time, and gives their indexes. */
export function* takeCases(taken: Int32Array, { shard, cases }: CampaignSettings): Generator<number> {
  const next = () => shard.index - 1 + Atomics.add(taken, 0, 1) * shard.count;
  for (let index = next(); index < cases; index = next()) yield index;
}

/** Runs the cases on the session's jobs, until they or the time run out. */
export async function runCases(indexes: Iterable<number>, campaign: Campaign): Promise<void> {
  const { session } = campaign;
  const count = (error: unknown) => countFault(error, session);
  await session.distribute(indexes, (index, lane) => runCase(index, lane, campaign).catch(count));
  await session.distribute(session.lanes, (lane) => campaign.compiles.flush(lane).catch(count));
}

/** An exception in crossrule costs one case, and not the run's findings. The report and the verdict show it. */
function countFault(error: unknown, session: Session): void {
  if (error instanceof SetupError || error instanceof Interrupted) throw error;
  session.stats.brokenCases++;
  session.noteFault(messageAndPlaceOf(error));
}

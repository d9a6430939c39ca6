import { LARGE } from '../oracle/limits.js';
import { Interrupted, inTime } from '../oracle/runner.js';
import { messageAndPlaceOf, SetupError } from '../support/errors.js';
import type { Replay } from '../triage/finding.js';
import { isRegression } from '../triage/group.js';
import { revisit } from '../triage/known.js';
import { reconsider } from '../triage/reconsider.js';
import { type Campaign, runCase } from './case.js';
import type { CampaignSettings, Job, RunResult } from './job.js';
import { type Lane, Session } from './session.js';
import { SlowBudget } from './slow.js';
import { publicPart, startUp } from './startup.js';
import { countEnding } from './statistics.js';
import { checkWithout, Steering } from './steering.js';

/** No further known bug is replayed once this share of the time box has gone. */
const REPLAY_SHARE = 0.5;

/** A time-boxed campaign: start-up check, replays of known bugs, then generated cases. */
export function runCampaign(job: Job): Promise<RunResult> {
  return Session.with(job, async (session) => {
    checkWithout(session);
    const failedProbes = (await inTime(startUp(session))) ?? [];
    const steering = new Steering(session, failedProbes);
    const replays = await replayKnown(session);
    await session.distribute(failedProbes, async ({ feature, suspect }, lane) => {
      if (suspect) await session.triage(lane, { ...suspect, source: { kind: 'startup', feature }, limits: LARGE });
    });
    const campaign: Campaign = { session, steering, slowBudget: new SlowBudget(session), unusedCorpus: new Map() };
    await session.distribute(indexesOf(job.settings), (index, lane) =>
      runCase(index, lane, campaign).catch((error: unknown) => countFault(error, session)),
    );
    await session.box.holdOpen(() => inTime(reconsiderRegressions(session)));
    return session.result({
      replays,
      switchedOff: failedProbes.filter(({ refused }) => refused).map(publicPart),
      unusedCorpus: [...campaign.unusedCorpus].flatMap(([path, reason]) => (reason ? [{ path, reason }] : [])),
      outOfTime: session.box.generating.aborted,
    });
  });
}

/** An exception in crossrule costs one case, and not the run's findings. The report and the verdict show it. */
function countFault(error: unknown, session: Session): void {
  if (error instanceof SetupError || error instanceof Interrupted) throw error;
  session.stats.brokenCases++;
  session.noteFault(messageAndPlaceOf(error));
}

async function replayKnown(session: Session): Promise<Replay[]> {
  const { known = [], settings } = session.job;
  const replays = known.map(({ id }): Replay => ({ id, outcome: 'inconclusive', reason: 'the time ran out' }));
  await session.distribute(known.entries(), async ([index, bug], lane) => {
    if (session.box.share > REPLAY_SHARE) return;
    const tools = session.toolsFor(lane, { limits: LARGE });
    const { replay, ending } = await session.deciding(() => revisit(bug, tools, settings.engineArgs));
    replays[index] = replay;
    if (replay.outcome === 'passes') session.ledger.reserve(bug.id);
    if (ending) session.record(ending);
    if (ending?.end === 'fault') countEnding(session.stats, ending);
  });
  return replays;
}

/** The old bug that explains a regression may have been met only after it. */
async function reconsiderRegressions(session: Session): Promise<void> {
  const [lane] = session.lanes as [Lane];
  for (const regression of session.ledger.entries.filter(isRegression)) {
    const old = await reconsider(regression, session.toolsFor(lane, { limits: LARGE, predicts: true }));
    if (old) session.ledger.replace(regression, old);
  }
}

function* indexesOf({ shard, cases }: CampaignSettings): Generator<number> {
  for (let index = shard.index - 1; index < cases; index += shard.count) yield index;
}

import { LARGE } from '../oracle/limits.js';
import { inTime } from '../oracle/runner.js';
import type { Replay } from '../triage/finding.js';
import { isRegression } from '../triage/group.js';
import { revisit } from '../triage/known.js';
import { reconsider } from '../triage/reconsider.js';
import { campaignIn, newCaseCount, runCases, takeCases } from './cases.js';
import type { Job, RunResult } from './job.js';
import { type Lane, Session } from './session.js';
import { publicPart, startUp } from './startup.js';
import { countEnding } from './statistics.js';
import { changedModesIn, checkWithout } from './steering.js';
import { Pool } from './threads/pool.js';

/** No further known bug is replayed once this share of the time box has gone. */
const REPLAY_SHARE = 0.5;

/** A time-boxed campaign: start-up check, replays of known bugs, then generated cases. */
export function runCampaign(job: Job): Promise<RunResult> {
  return Session.with(job, async (session) => {
    checkWithout(session);
    const taken = newCaseCount();
    // A slow engine leaves this thread idle, and one job has it to itself.
    const wantsThreads = job.settings.jobs > 1 && !session.profile.slow;
    const pool = wantsThreads && job.threads ? new Pool(session, job.threads, taken) : undefined;
    try {
      return await runWith(session, taken, pool);
    } finally {
      await pool?.close();
    }
  });
}

async function runWith(session: Session, taken: Int32Array, pool: Pool | undefined): Promise<RunResult> {
  const failedProbes = (await inTime(startUp(session))) ?? [];
  const campaign = campaignIn(session, failedProbes);
  const replays = await replayKnown(session);
  await session.distribute(failedProbes, async ({ feature, suspect }, lane) => {
    if (suspect) await session.triage(lane, { ...suspect, source: { kind: 'startup', feature }, limits: LARGE });
  });
  if (pool) {
    await session.keepOneLane();
    await pool.run(campaign, failedProbes);
  }
  // After a pool, cases and time are left only if its threads kept dying.
  await runCases(takeCases(taken, session.job.settings), campaign);
  await session.box.holdOpen(() => inTime(reconsiderRegressions(session)));
  const changedModes = changedModesIn(session);
  return session.result({
    replays,
    switchedOff: failedProbes.filter(({ refused }) => refused).map(publicPart),
    unusedCorpus: [...campaign.unusedCorpus].flatMap(([path, reason]) => (reason ? [{ path, reason }] : [])),
    ...(changedModes.length > 0 && { changedModes }),
    outOfTime: session.box.generating.aborted,
  });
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

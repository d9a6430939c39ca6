import { drawFromCorpus } from '../generate/corpus.js';
import { Random } from '../generate/random.js';
import { drawSkeleton } from '../generate/skeleton.js';
import { drawPalette } from '../generate/swarm.js';
import type { Failure } from '../oracle/failure.js';
import { Interrupted, inTime } from '../oracle/runner.js';
import { LARGE } from '../oracle/verdict.js';
import { messageOf, SetupError } from '../support/errors.js';
import type { Replay } from '../triage/finding.js';
import { revisit } from '../triage/known.js';
import { GrowingCase } from './case.js';
import { settleDisputes } from './disputes.js';
import type { CampaignSettings, Job, RunResult } from './job.js';
import { type Lane, Session, tally } from './session.js';
import { SlowBudget } from './slow.js';
import { publicPart, startUp } from './startup.js';
import { checkWithout, Steering } from './steering.js';

/** No further known bug is replayed once this share of the time box has gone. */
const REPLAY_SHARE = 0.5;
const MAX_FAILURES = 5;

/** A time-boxed campaign: start-up check, replays of known bugs, then generated cases. */
export function runCampaign(job: Job): Promise<RunResult> {
  return Session.with(job, async (session) => {
    checkWithout(session);
    const mishaps = (await inTime(startUp(session))) ?? [];
    const steering = new Steering(session, mishaps);
    const replays = await replayKnown(session);
    await session.distribute(mishaps, async ({ feature, suspect }, lane) => {
      if (suspect) await session.triage(lane, { ...suspect, source: { kind: 'startup', feature }, limits: LARGE });
    });
    const budget = new SlowBudget(session);
    await session.distribute(indexesOf(job.settings), (index, lane) =>
      runCase(index, lane, session, steering, budget).catch((error: unknown) => survive(error, session)),
    );
    return session.result({ replays, switchedOff: mishaps.filter(({ refused }) => refused).map(publicPart) });
  });
}

/** A fault of our own costs one case, and not the run's findings. It shows in the statistics. */
function survive(error: unknown, { stats }: Session): void {
  if (error instanceof SetupError || error instanceof Interrupted) throw error;
  tally(stats.discarded, [`a fault in crossrule: ${messageOf(error).slice(0, 100)}`]);
}

async function replayKnown(session: Session): Promise<Replay[]> {
  const { known = [], settings } = session.job;
  const replays = known.map(({ id }): Replay => ({ id, outcome: 'inconclusive', reason: 'the time ran out' }));
  await session.distribute(known.entries(), async ([index, bug], lane) => {
    if (session.box.share > REPLAY_SHARE) return;
    replays[index] = await revisit(bug, session.desk, lane.triageRunner, settings.engineArgs);
  });
  return replays;
}

function* indexesOf({ shard, cases }: CampaignSettings): Generator<number> {
  for (let index = shard.index - 1; index < cases; index += shard.count) yield index;
}

/** A case ends at its first mismatch or hang, which later rules would mostly show again. */
async function runCase(
  index: number,
  lane: Lane,
  session: Session,
  steering: Steering,
  budget: SlowBudget,
): Promise<void> {
  const { settings, corpus = [] } = session.job;
  const { seed } = settings;
  const random = new Random(seed, index);
  const language = random.pick(steering.languages);
  const palette = drawPalette(language, steering.biasFor(language), random);
  const skeleton = drawFromCorpus(corpus, palette) ?? drawSkeleton(palette);
  const growing = new GrowingCase(skeleton, palette, settings, lane.runner, session.stats);
  const source = { kind: 'generated', seed, index } as const;
  const report = async (failure: Failure) => {
    if (failure.kind !== 'refusal' || session.countInvalid(failure))
      await session.triage(lane, {
        failure,
        source,
        limits: growing.context.limits,
        references: growing.references,
      });
  };

  session.stats.cases++;
  let failures = 0;
  let isOver = false;
  for await (const failure of growing.grow()) {
    await report(failure);
    isOver = failure.kind === 'mismatch' || failure.kind === 'hang' || ++failures === MAX_FAILURES;
    if (isOver) break;
  }
  await settleDisputes(growing, source, lane, session);
  const failure = isOver ? undefined : await budget.spendOn(growing);
  if (failure) await report(failure);
}

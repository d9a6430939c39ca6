// One generated case, from its skeleton to the triage of what it met.
import type { Program } from '../datalog/program.js';
import { drawFromCorpus } from '../generate/corpus.js';
import { Random } from '../generate/random.js';
import { admits, type Palette } from '../generate/scope.js';
import { drawSkeleton } from '../generate/skeleton.js';
import { drawPalette } from '../generate/swarm.js';
import type { Exchange } from '../oracle/case.js';
import { judgementOf } from '../oracle/compare.js';
import type { Harness } from '../oracle/evaluation.js';
import type { Failure } from '../oracle/failure.js';
import { evaluateAll } from '../oracle/ire.js';
import { limitsFor, SMALL } from '../oracle/limits.js';
import type { Failing, Unjudged } from '../oracle/oracle.js';
import type { Runner } from '../oracle/runner.js';
import { LEFT_OUT } from '../semantics/unsound.js';
import { triageDisputes } from './disputes.js';
import { grow, type Grown, type Growth } from './grow.js';
import type { CampaignSettings } from './job.js';
import type { Lane, Session } from './session.js';
import type { SlowBudget } from './slow.js';
import { countAttempt } from './statistics.js';
import type { Steering } from './steering.js';

/** A case ends at this many crashes or errors, or at its first mismatch or hang, which later rules would mostly repeat. */
const MAX_FAILURES = 5;

/** What the cases of one campaign share. */
export interface Campaign {
  readonly session: Session;
  readonly steering: Steering;
  readonly slowBudget: SlowBudget;
  /** For each program of the corpus that was drawn, by its path: why no case could grow on it, unless one did. */
  readonly unusedCorpus: Map<string, string | undefined>;
}

export function growthFor(palette: Palette, parameters: CampaignSettings, runner: Runner): Growth {
  const harness: Harness = {
    // A cycle restarts from empty, and so repeats the reference programs of its first rounds.
    runner: runner.with({ cache: new Map() }),
    limits: limitsFor(palette.features, { ...SMALL, maxIterations: parameters.maxIterations }),
    predicts: true,
    admits: (value) => admits(palette, value),
  };
  return { palette, parameters, harness };
}

export async function runCase(index: number, lane: Lane, campaign: Campaign): Promise<void> {
  const { session, steering, slowBudget } = campaign;
  const { settings } = session.job;
  const random = new Random(settings.seed, index);
  const language = random.pick(steering.languages);
  const growth = growthFor(drawPalette(language, steering.biasFor(language), random), settings, lane.runner);
  const references: Exchange[] = [];
  const seen = { source: { kind: 'generated', seed: settings.seed, index }, limits: growth.harness.limits } as const;

  async function report(failure: Failure): Promise<void> {
    if (failure.kind === 'refusal') return session.triageRefusal(lane, { ...seen, failure, references });
    const ending = await session.triage(lane, { ...seen, failure, references });
    // The solver predicts an observer's result. If the engine contradicts it even alone, that is a dispute.
    if (failure.kind === 'mismatch' && ending.end === 'dropped' && ending.reason === 'not-repeated') {
      const evaluation = await evaluateAll(failure.program, growth.harness).catch(judgementOf);
      if ('derived' in evaluation) references.push(...evaluation.references.values());
    }
  }

  session.stats.cases++;
  const skeleton = await skeletonFor(growth, campaign);
  if ('kind' in skeleton) return skeleton.kind === 'fails' ? report(skeleton.failure) : undefined;
  let kept: Grown | undefined = skeleton;
  let failures = 0;
  for await (const attempt of grow(skeleton, growth)) {
    const { judgement, checked } = attempt;
    if (judgement.kind === 'unjudged' && judgement.fault !== undefined) throw new Error(judgement.fault);
    countAttempt(session.stats, attempt, language, session.profile);
    references.push(...attempt.references);
    if (judgement.kind === 'agrees') kept = checked;
    if (judgement.kind !== 'fails') continue;
    await report(judgement.failure);
    if (['mismatch', 'hang'].includes(judgement.failure.kind) || ++failures === MAX_FAILURES) {
      kept = undefined;
      break;
    }
  }
  await triageDisputes(references, seen, lane, session);
  const failure = kept && (await slowBudget.spendOn(kept, growth));
  if (failure) await report(failure);
}

/** Sometimes a program of the corpus, and otherwise random relations and facts. */
async function skeletonFor({ palette, harness }: Growth, { session, unusedCorpus }: Campaign) {
  const evaluate = (program: Program): Promise<Grown | Failing | Unjudged> =>
    evaluateAll(program, harness).then((stable) => ({ program, stable }), judgementOf);
  const { corpus = [] } = session.job;
  const file = drawFromCorpus(corpus, palette);
  if (file) {
    const own = await evaluate(file.program);
    if (!('reason' in own)) {
      unusedCorpus.set(file.path, undefined);
      return own;
    }
    if (own.reason !== LEFT_OUT && !unusedCorpus.has(file.path)) unusedCorpus.set(file.path, `it has ${own.reason}`);
  }
  return evaluate(drawSkeleton(palette));
}

// One generated case, from its skeleton to the triage of what it met.
import type { Program } from '../datalog/program.js';
import { drawFromCorpus } from '../generate/corpus.js';
import { Random } from '../generate/random.js';
import { admits, type Palette } from '../generate/scope.js';
import { drawSkeleton } from '../generate/skeleton.js';
import { drawPalette } from '../generate/swarm.js';
import { compare, judgementOf } from '../oracle/compare.js';
import type { Harness } from '../oracle/evaluation.js';
import { evaluateAll } from '../oracle/ire.js';
import { limitsFor, SMALL } from '../oracle/limits.js';
import type { Failing, Unjudged } from '../oracle/oracle.js';
import type { Runner } from '../oracle/runner.js';
import type { Bounds } from '../semantics/solver.js';
import { LEFT_OUT } from '../semantics/unsound.js';
import { grow, type Grown, type Growth, MAX_FAILURES } from './grow.js';
import type { CampaignSettings } from './job.js';
import type { SlowBudget } from './packs/budget.js';
import type { SharedCompiles } from './packs/compiles.js';
import { Screen } from './screen.js';
import type { Lane, Session } from './session.js';
import type { Steering } from './steering.js';
import { Suspects } from './suspects.js';

/** What the cases of one campaign share. */
export interface Campaign {
  readonly session: Session;
  readonly steering: Steering;
  readonly slowBudget: SlowBudget;
  readonly compiles: SharedCompiles;
  /** For each program of the corpus that was drawn, by its path: why no case could grow on it, unless one did. */
  readonly unusedCorpus: Map<string, string | undefined>;
}

/** @param hindrance Why no case could grow on the file, or undefined if one did. */
export function noteCorpusUse({ unusedCorpus }: Campaign, path: string, hindrance: string | undefined): void {
  if (hindrance === undefined || !unusedCorpus.has(path)) unusedCorpus.set(path, hindrance);
}

export function growthFor(palette: Palette, parameters: CampaignSettings, runner: Runner): Growth {
  const limits = limitsFor(palette.features, { ...SMALL, maxIterations: parameters.maxIterations });
  const bounds: Bounds = { maxRows: limits.maxRows, admits: (value) => admits(palette, value) };
  const screen = parameters.screening ? new Screen(palette, bounds) : undefined;
  const harness: Harness = {
    // A cycle restarts from empty, and so repeats the reference programs of its first rounds.
    runner: runner.with({ cache: new Map(), predict: screen?.predict }),
    limits,
    predicts: parameters.screening,
    admits: bounds.admits,
  };
  return { palette, parameters, harness, screen };
}

export async function runCase(index: number, lane: Lane, campaign: Campaign): Promise<void> {
  const { session, steering } = campaign;
  const { settings } = session.job;
  const random = new Random(settings.seed, index);
  const language = random.pick(steering.languages);
  const growth = growthFor(drawPalette(language, steering.biasFor(language, index), random), settings, lane.runner);
  const seen = { source: { kind: 'generated', seed: settings.seed, index }, limits: growth.harness.limits } as const;
  const suspects = new Suspects(seen, lane, session);

  session.stats.cases++;
  const skeleton = await skeletonFor(growth, campaign);
  if ('kind' in skeleton) return skeleton.kind === 'fails' ? suspects.report(skeleton) : undefined;
  if (session.profile.slow && growth.screen) return campaign.compiles.add(skeleton, growth, suspects, lane);

  const kept = await growWhole(skeleton, growth, suspects);
  const sample = growth.screen?.sample();
  const sampled = sample && (await compare({ program: sample.program, engineArgs: [] }, sample.facts, lane.runner));
  if (sampled?.kind === 'fails') await suspects.report(sampled);
  await suspects.reportDisputes();
  if (kept) await campaign.slowBudget.spendOn(kept, seen, growth.palette, lane);
}

/** The finished case, unless a failure ended it. */
async function growWhole(skeleton: Grown, growth: Growth, suspects: Suspects): Promise<Grown | undefined> {
  let kept = skeleton;
  let failures = 0;
  for await (const attempt of grow(skeleton, growth)) {
    const { judgement, checked } = attempt;
    await suspects.take(attempt, growth.palette.language);
    if (judgement.kind === 'agrees') kept = checked?.steps.at(-1) ?? kept;
    if (judgement.kind !== 'fails') continue;
    if (['mismatch', 'hang'].includes(judgement.failure.kind) || ++failures === MAX_FAILURES) return undefined;
  }
  return kept;
}

/** Sometimes a program of the corpus, and otherwise random relations and facts. */
async function skeletonFor({ palette, harness }: Growth, campaign: Campaign) {
  const evaluate = (program: Program): Promise<Grown | Failing | Unjudged> =>
    evaluateAll(program, harness).then((stable) => ({ program, stable }), judgementOf);
  const { corpus = [] } = campaign.session.job;
  const file = drawFromCorpus(corpus, palette);
  if (file) {
    const own = await evaluate(file.program);
    if (!('reason' in own)) {
      noteCorpusUse(campaign, file.path, undefined);
      return own;
    }
    if (own.reason !== LEFT_OUT) noteCorpusUse(campaign, file.path, `it has ${own.reason}`);
  }
  return evaluate(drawSkeleton(palette));
}

// An engine such as DDlog compiles every program, so the optimized programs of several cases share one run.
import { type Checkable, pack } from '../../datalog/pack.js';
import { compare } from '../../oracle/compare.js';
import { withLegalHints } from '../../semantics/hints.js';
import { type Batch, drawBatch, type Grown, type Growth, optimizedFor } from '../grow.js';
import type { Lane } from '../session.js';
import type { Suspects } from '../suspects.js';

/** A pack that fails is halved until the case is found, which takes two runs for each halving. */
const CASES_IN_A_PACK = 8;

interface Member extends Checkable {
  readonly batch: Batch;
  readonly growth: Growth;
  readonly suspects: Suspects;
}

/** The cases that wait for a run. Each job has its own, since a case's triage uses that job's engine. */
export class SharedCompiles {
  private readonly waiting = new Map<Lane, Member[]>();

  /** Grows a whole case with no optimized run, and runs the pack if the case fills it. */
  async add(skeleton: Grown, growth: Growth, suspects: Suspects, lane: Lane): Promise<void> {
    const batch = await drawBatch(skeleton, growth.parameters.maxRules, growth);
    for (const attempt of batch.discarded) await suspects.take(attempt, growth.palette.language);
    const last = batch.steps.at(-1);
    if (!last) return;
    const member = { ...optimizedFor(batch.steps, last, growth), batch, growth, suspects };
    const members = [...(this.waiting.get(lane) ?? []), member];
    this.waiting.set(lane, members);
    if (members.length >= CASES_IN_A_PACK) await this.flush(lane);
  }

  /** Runs the cases that wait on this job. */
  async flush(lane: Lane): Promise<void> {
    const members = this.waiting.get(lane) ?? [];
    this.waiting.delete(lane);
    for (const language of new Set(members.map(({ program }) => program.language)))
      await run(members.filter(({ program }) => program.language === language));
  }
}

async function run(members: readonly Member[]): Promise<void> {
  const [first, ...others] = members;
  if (!first) return;
  const { palette, parameters, harness } = first.growth;
  const packed = pack([first, ...others], palette.language.types);
  // The first case chooses the options for all.
  const options = first.program.hints.filter(({ relation, rule }) => relation === undefined && rule === undefined);
  const hints = [...new Set([...packed.program.hints, ...options])];
  const program = withLegalHints({ ...packed.program, hints }, palette.language);
  const judgement = await compare({ program, engineArgs: parameters.engineArgs }, packed.facts, harness.runner);
  if (judgement.kind !== 'agrees' && others.length > 0) {
    const half = Math.ceil(members.length / 2);
    await run(members.slice(0, half));
    return run(members.slice(half));
  }
  const isCompared =
    judgement.kind === 'agrees' || (judgement.kind === 'fails' && judgement.failure.kind === 'mismatch');
  for (const { batch, suspects, program: optimized } of members) {
    const { steps, references } = batch;
    const checked = isCompared ? { steps, optimized } : undefined;
    await suspects.take({ judgement, references, rules: steps.length, checked }, palette.language);
    await suspects.reportDisputes();
  }
}

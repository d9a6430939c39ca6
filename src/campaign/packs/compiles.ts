// An engine such as DDlog compiles every program, so the optimized programs of several cases share one run.
import { type Checkable, pack } from '../../datalog/pack.js';
import { type Hint, isOption } from '../../datalog/program.js';
import { compare } from '../../oracle/compare.js';
import { isCompared, type Judgement } from '../../oracle/oracle.js';
import { inTime, type Runner } from '../../oracle/runner.js';
import { withLegalHints } from '../../semantics/hints.js';
import { type Batch, drawBatch, type Grown, type Growth, optimizedFor } from '../grow.js';
import type { Lane, Session } from '../session.js';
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

  constructor(private readonly session: Session) {}

  /** Grows a whole case with no optimized run, and runs the pack if the case fills it. */
  async add(skeleton: Grown, growth: Growth, suspects: Suspects, lane: Lane): Promise<void> {
    const batch = await drawBatch(skeleton, growth.parameters.maxRules, growth);
    for (const attempt of batch.discarded) await suspects.take(attempt, growth.palette.language);
    const last = batch.steps.at(-1);
    if (!last) return;
    const member = { ...optimizedFor(batch.steps, last, growth), batch, growth, suspects };
    const members = [...(this.waiting.get(lane) ?? []), member];
    this.waiting.set(lane, members);
    // Which cases meet in a pack depends on the jobs, and with `steering` off nothing may.
    if (members.length >= CASES_IN_A_PACK || !this.session.job.settings.steering) await this.flush(lane);
  }

  /** Runs the cases that wait on this job. */
  async flush(lane: Lane): Promise<void> {
    const waiting = this.waiting.get(lane) ?? [];
    this.waiting.delete(lane);
    for (const language of new Set(waiting.map(({ program }) => program.language))) {
      const members = waiting.filter(({ program }) => program.language === language);
      const whole = await judgePack(members, lane.runner);
      // Once a pack has failed, the end of generation must not lose the failure.
      const halve = () => inTime(partsOf(whole, lane.triageRunner));
      const parts = whole.judgement.kind === 'agrees' ? [whole] : await this.session.asTriage(halve);
      for (const part of parts ?? [whole]) await record(part);
    }
  }
}

interface Judged {
  readonly members: readonly Member[];
  /** The options that the pack ran with. */
  readonly options: readonly Hint[];
  readonly judgement: Judgement;
}

async function judgePack(members: readonly Member[], runner: Runner): Promise<Judged> {
  const [first, ...others] = members as [Member, ...Member[]];
  const { palette, parameters, screen } = first.growth;
  const packed = pack([first, ...others], palette.language.types);
  // The first case chooses the options for all.
  const hints = [...new Set([...packed.program.hints, ...first.program.hints.filter(isOption)])];
  const program = withLegalHints({ ...packed.program, hints }, palette.language);
  const subject = { program, engineArgs: parameters.engineArgs };
  const judgement = await compare(subject, packed.facts, runner.with({ predict: screen?.predict }));
  return { members, options: program.hints.filter(isOption), judgement };
}

/** Halves a pack that did not agree, down to the cases that are to blame. If no half is, the pack stays whole. */
async function partsOf(whole: Judged, runner: Runner): Promise<Judged[]> {
  const { members, judgement } = whole;
  if (judgement.kind === 'agrees' || members.length === 1) return [whole];
  const half = Math.ceil(members.length / 2);
  const parts: Judged[] = [];
  for (const some of [members.slice(0, half), members.slice(half)])
    parts.push(...(await partsOf(await judgePack(some, runner), runner)));
  return judgement.kind === 'fails' && parts.every((part) => part.judgement.kind === 'agrees') ? [whole] : parts;
}

/** Counts each member's rules. A failure of several members together is reported once. */
async function record({ members, options, judgement }: Judged): Promise<void> {
  for (const { batch, growth, suspects, program } of judgement.kind === 'fails' ? members.slice(0, 1) : members) {
    const { steps, references } = batch;
    const optimized = { ...program, hints: [...program.hints.filter((hint) => !isOption(hint)), ...options] };
    const checked = isCompared(judgement) ? { steps, optimized } : undefined;
    await suspects.take({ judgement, references, rules: steps.length, checked }, growth.palette.language);
    await suspects.reportDisputes();
  }
}

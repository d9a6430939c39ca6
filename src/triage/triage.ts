import type { Engine } from '../engines/engine.js';
import type { Context, Limits } from '../oracle/evaluation.js';
import type { Failure } from '../oracle/failure.js';
import { cacheOf, inTime, type Runner } from '../oracle/runner.js';
import { attribute, type OnBase, tryOnBase } from './attribute.js';
import type { Base } from './base.js';
import { isCostly, ONCE, provoke, rerun, STEADY_RUNS } from './confirm.js';
import type { Case, Exchange, Finding, Origin, Source } from './finding.js';
import { blame, describe, identify } from './identify.js';
import type { Identity } from './identity.js';
import { type Failing, retry } from './judge.js';
import type { Ledger } from './ledger.js';
import { isTelling, messageFor } from './message.js';
import { ALL, type AnswerFor, COARSE, COSMETIC, HINTS, Reduction, type Test } from './reduce.js';
import { tableFor } from './table.js';

/** Candidates for one reduction. One that takes seconds counts as many. */
const BUDGET = 1500;
const COSTLY = 30;
/** Tries for each candidate of a failure that does not always show. */
const FLAKY_TRIES = 4;

type Reduced = Pick<Reduction, 'subject' | 'judgement'>;

/** A failure that has been seen once. */
export interface Suspect {
  readonly case: Case;
  readonly failure: Failure;
  readonly source: Source;
  readonly limits: Limits;
  readonly seconds: number;
  /** It is no finding unless the base handles the case. Only that shows that a refusal is not our own fault. */
  readonly onlyIfNew?: boolean;
  /** For a case with a known answer, the answer of a smaller one. Without it, such a case is not reduced. */
  readonly answerFor?: AnswerFor;
  /** Reference programs that have already run. */
  readonly references: readonly Exchange[];
}

/** What triage needs of the run around it. */
export interface Desk {
  readonly ledger: Ledger;
  readonly base: Base;
  readonly openEngine: () => Promise<Engine>;
  /** Whether there is time left to reduce. */
  readonly mayReduce: () => boolean;
  /** Whether a good guess at a known bug should stand in for a full reduction. */
  readonly shouldGuess: () => boolean;
}

/** The life of one finding: confirm, attribute, reduce, blame, fingerprint, tabulate. */
export class Triage {
  private readonly head: Context;
  private base: Context | undefined;
  private tries = 1;
  private spent = 0;

  constructor(
    private readonly suspect: Suspect,
    private readonly desk: Desk,
    runner: Runner,
  ) {
    this.head = { runner: runner.with({ cache: cacheOf(suspect.references) }), limits: suspect.limits };
  }

  /** Says whether the failure was confirmed, and so counted in the ledger. */
  async run(): Promise<boolean> {
    const { case: original, failure } = this.suspect;
    const first = await this.confirm();
    if (!first) return false;
    const engine = await this.desk.base.engine();
    this.base = engine && { ...this.head, runner: this.head.runner.with({ cache: new Map() }, engine) };
    const onBase = this.base && (await tryOnBase(original, first, this.base));
    if (this.suspect.onlyIfNew && onBase !== 'agrees') return false;

    const reduction = this.reductionOf({ subject: original, judgement: first });
    const telling = isTelling(messageFor(failure));
    const isKnown = async (origin = this.likelyOrigin(onBase)) => {
      if (origin === undefined || !(reduction.cutShort || this.desk.shouldGuess())) return false;
      return this.desk.ledger.recognise(
        await this.identity(reduction, telling ? [] : this.desk.ledger.cures),
        origin,
        this.suspect.seconds,
      );
    };
    if (telling && (await isKnown())) return true;

    const { test, state } = this.testFor(onBase);
    // What the base gets wrong in just the same way cannot change the verdict, so a rough guess will do.
    if (onBase === 'same' && this.desk.shouldGuess()) {
      await reduction.run(HINTS, test);
      if (await isKnown()) return true;
    }
    await reduction.run(COARSE, test);
    if (await isKnown()) return true;
    await reduction.run(ALL, test);
    // Wrong on both builds, in two ways: often an old bug beside one that the change fixes.
    if (state.onBase === 'other') await reduction.run(ALL, this.testFor(undefined).test);
    if (telling && state.onBase === 'agrees' && (await this.narrowToOldBug(reduction))) state.onBase = 'same';
    if (reduction.cutShort && ((await isKnown()) || (telling && (await isKnown('preexisting'))))) return true;
    const partlyReduced = reduction.cutShort;
    if (partlyReduced && state.onBase === 'other') return false;
    await reduction.run(COSMETIC, this.testFor(state.onBase === 'agrees' ? 'agrees' : undefined).test);
    if (await this.record(reduction, partlyReduced, state.onBase)) return true;
    // Only the original hang has had the long time limit. What it was reduced to may be merely slow.
    return failure.kind === 'hang' && this.record({ subject: original, judgement: first }, true, onBase, ONCE);
  }

  private async confirm(): Promise<Failing | undefined> {
    const { case: subject, failure } = this.suspect;
    const once = await provoke(subject, failure, this.head, 1);
    if (once || isCostly(subject, failure.kind, this.head)) return once;
    this.tries = FLAKY_TRIES;
    return provoke(
      subject,
      failure,
      { ...this.head, runner: this.head.runner.with({ cache: undefined }) },
      2 * STEADY_RUNS,
    );
  }

  private likelyOrigin(onBase: OnBase | undefined): Origin | undefined {
    if (onBase === undefined) return 'unknown';
    if (onBase === 'same') return 'preexisting';
    return onBase === 'agrees' && this.tries === 1 ? 'regression' : undefined;
  }

  /** A candidate must fail the same way. If the case is new, it must not slide into an older bug. */
  private testFor(onBase: OnBase | undefined): { test: Test; state: { onBase: OnBase | undefined } } {
    const { failure } = this.suspect;
    const state = { onBase };
    const test: Test = async (candidate) => {
      for (let run = 0; run < this.tries; run++) {
        const judgement = await retry(candidate, failure, this.head);
        this.spent +=
          (judgement || failure.kind !== 'hang') && isCostly(candidate, failure.kind, this.head) ? COSTLY : 1;
        if (!judgement) continue;
        if (!this.base || state.onBase === undefined || state.onBase === 'same') return judgement;
        const now = await tryOnBase(candidate, judgement, this.base, 1);
        if (now === 'same' || (now === 'other' && state.onBase === 'agrees')) return undefined;
        state.onBase = now;
        return judgement;
      }
      return undefined;
    };
    return { test, state };
  }

  private reductionOf({ subject, judgement }: Reduced): Reduction {
    const mayGoOn = () => this.spent < BUDGET && this.desk.mayReduce();
    return new Reduction(
      subject,
      judgement,
      this.head.runner.languageOf(subject.program),
      mayGoOn,
      this.suspect.answerFor,
    );
  }

  /**
   * A change can let one more program reach an old crash. If a part of the smallest new case crashes
   * both builds with the same message, that part takes its place.
   */
  private async narrowToOldBug(reduction: Reduction): Promise<boolean> {
    const part = this.reductionOf(reduction);
    await part.run(ALL, this.testFor(undefined).test);
    const { subject, judgement } = part;
    reduction.cutShort ||= part.cutShort;
    if (!this.base || subject === reduction.subject) return false;
    if ((await inTime(tryOnBase(subject, judgement, this.base))) !== 'same') return false;
    Object.assign(reduction, { subject, judgement });
    return true;
  }

  /** Whether the case is quick to run, and fails every time. */
  private isSteady(subject: Case): boolean {
    return this.tries === 1 && !isCostly(subject, this.suspect.failure.kind, this.head);
  }

  private async identity({ subject, judgement }: Reduced, switches?: readonly string[]): Promise<Identity> {
    const { runner } = this.head;
    const cures = this.isSteady(subject) ? await inTime(blame(subject, judgement, runner, switches)) : [];
    return identify(subject, judgement, runner.languageOf(subject.program), cures);
  }

  private async record(
    reduced: Reduced,
    partlyReduced: boolean,
    onBase: OnBase | undefined,
    proof?: Finding['reruns'],
  ): Promise<boolean> {
    const { subject, judgement } = reduced;
    const { failure, source, seconds } = this.suspect;
    const { head, base, desk } = this;
    const steady = this.isSteady(subject);
    const identity = await this.identity(reduced);

    const likely = this.likelyOrigin(
      base && !proof ? ((await inTime(tryOnBase(subject, judgement, base))) ?? onBase) : onBase,
    );
    if (
      steady &&
      likely &&
      !desk.ledger.wants(identity, likely, { partlyReduced, flaky: false, case: subject, source })
    ) {
      desk.ledger.hit(identity, likely);
      return true;
    }
    // If time is up, the runs of the reduction still stand, except as proof of a hang.
    const reruns = proof ?? (await inTime(this.rerunAfresh(subject))) ?? (failure.kind === 'hang' ? undefined : ONCE);
    if (!reruns?.failed) return false;
    const flaky = reruns.failed < reruns.total;
    const settled =
      base && (flaky || likely !== 'preexisting') && !proof
        ? await inTime(attribute(subject, judgement, reruns, base))
        : undefined;
    const origin = settled ?? (flaky ? 'unknown' : likely);
    if (!origin) return false;
    const table = await tableFor(subject, judgement, head, steady);
    const details = { origin, flaky, reruns, firstSeenSeconds: seconds, source, partlyReduced, table };
    desk.ledger.add({ ...describe(subject, identity), ...details, original: this.suspect.case.program }, identity);
    return true;
  }

  private async rerunAfresh(subject: Case): Promise<Finding['reruns']> {
    const engine = await this.desk.openEngine();
    try {
      return await rerun(subject, this.suspect.failure, { ...this.head, runner: this.head.runner.with({}, engine) });
    } finally {
      await engine.close();
    }
  }
}

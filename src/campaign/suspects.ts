// What a generated case does with a failure. Two kinds need no triage, and a few runs tell them from the rest.
import type { Language } from '../datalog/language.js';
import type { Exchange } from '../oracle/case.js';
import { compare, judgementOf, wrongOutputs } from '../oracle/compare.js';
import type { Harness } from '../oracle/evaluation.js';
import { type Failure, sameRows } from '../oracle/failure.js';
import { evaluateAll } from '../oracle/ire.js';
import type { Failing, Judgement } from '../oracle/oracle.js';
import { Interrupted } from '../oracle/runner.js';
import { Unsound } from '../semantics/unsound.js';
import { isRegression } from '../triage/group.js';
import { messageFor } from '../triage/message.js';
import { dropped } from '../triage/records.js';
import { failsLike, isCompiled } from '../triage/retry.js';
import type { Tools } from '../triage/tools.js';
import { type Sighting, triageDisputes } from './disputes.js';
import type { Attempt } from './grow.js';
import type { Lane, Session } from './session.js';
import { countAttempt, countEnding } from './statistics.js';

/** Once triage has taken this share of a run with a base, one run on the base is all that an old bug gets. */
const OLD_BUG_SHARE = 0.08;

/** The attempts of one case, and what becomes of those that fail. */
export class Suspects {
  /** The reference programs of the case that the engine has answered. */
  private readonly references: Exchange[] = [];

  constructor(
    private readonly seen: Sighting,
    private readonly lane: Lane,
    private readonly session: Session,
  ) {}

  /** Counts an attempt, and reports its failure if it has one. */
  async take(attempt: Attempt, language: Language): Promise<void> {
    const { judgement, references } = attempt;
    if (judgement.kind === 'unjudged' && judgement.fault !== undefined) throw new Error(judgement.fault);
    countAttempt(this.session.stats, attempt, language, this.session.profile);
    this.references.push(...references);
    if (judgement.kind === 'fails') await this.report(judgement);
  }

  /** Looks into the reference answers that the solver disputes. */
  reportDisputes(): Promise<void> {
    return triageDisputes(this.references, this.seen, this.lane, this.session);
  }

  async report(judgement: Pick<Failing, 'failure' | 'facts'>): Promise<void> {
    const { session, lane, references } = this;
    const suspect = { ...this.seen, failure: judgement.failure, references };
    if (judgement.failure.kind === 'refusal') return session.triageRefusal(lane, suspect);
    const tools = session.toolsFor(lane, { limits: this.seen.limits }, references);
    // If the run ends first, triage counts the failure as one that came too late.
    const failure = await session
      .asTriage(() => this.sift(judgement, tools))
      .catch((error: unknown) => {
        if (error instanceof Interrupted || error instanceof Unsound) return judgement.failure;
        throw error;
      });
    if (failure) await session.triage(lane, { ...suspect, failure });
  }

  /** The failure that triage should get, if any. */
  private async sift(
    { failure, facts }: Pick<Failing, 'failure' | 'facts'>,
    tools: Tools,
  ): Promise<Failure | undefined> {
    const { head } = tools;
    const subject = { program: failure.program, engineArgs: this.session.engineArgsOf(failure) };
    const wrong = wrongOutputs(failure.program, failure.answer, facts);
    const asksBase = !isCompiled(subject, head) && (wrong.length > 1 || this.maySkip(failure));
    const base = asksBase ? await tools.base() : undefined;
    const onBase = base && (await compare(subject, facts, base.runner));
    if (onBase && this.maySkip(failure) && answersAlike(onBase, failure)) {
      countEnding(this.session.stats, dropped('same-on-base'));
      return undefined;
    }
    if (await this.isDispute(failure, head)) return undefined;

    // An old bug in one output must not hide a regression in another.
    const old = onBase?.kind === 'fails' ? wrongOutputs(failure.program, onBase.failure.answer, facts) : [];
    if (old.length === 0 || wrong.every((name) => old.includes(name))) return failure;
    const outputs = failure.program.outputs.filter((name) => !old.includes(name));
    const rest = await compare({ ...subject, program: { ...failure.program, outputs } }, facts, head.runner);
    return failsLike(rest, failure) ? rest.failure : failure;
  }

  /** The first old crash with each message is always triaged, since it may explain one that seems new. */
  private maySkip(failure: Failure): boolean {
    const { triageShare = 0, ledger } = this.session;
    if (triageShare <= OLD_BUG_SHARE || failure.kind === 'hang') return false;
    const message = messageFor(failure);
    return failure.kind === 'mismatch' || ledger.entries.some((own) => !isRegression(own) && own.message === message);
  }

  /** Whether the engine's answer differs only from the solver's, and not from that of its own reference programs. */
  private async isDispute({ program, answer }: Failure, head: Harness): Promise<boolean> {
    if (answer.kind !== 'rows') return false;
    const evaluation = await evaluateAll(program, head).catch(judgementOf);
    if ('kind' in evaluation) return false;
    this.references.push(...evaluation.references.values());
    return wrongOutputs(program, answer, evaluation.facts).length === 0;
  }
}

/** A change cannot have broken a program to which the base gives the same rows, or the same crash. */
function answersAlike(onBase: Judgement, failure: Failure): boolean {
  if (!failsLike(onBase, failure)) return false;
  const [own, other] = [failure.answer, onBase.failure.answer];
  return own.kind === 'rows' && other.kind === 'rows' ? sameRows(own.rows, other.rows) : own.kind === other.kind;
}

// What a generated case does with a failure. Two kinds need no triage, and a few runs tell them from the rest.
import type { Language } from '../datalog/language.js';
import type { Case, Exchange } from '../oracle/case.js';
import { compare } from '../oracle/compare.js';
import type { Harness } from '../oracle/evaluation.js';
import { type Failure, sameRows } from '../oracle/failure.js';
import { judge } from '../oracle/oracles.js';
import { isTelling, messageFor } from '../triage/message.js';
import { dropped } from '../triage/records.js';
import { failsLike, isCompiled, isCostly } from '../triage/retry.js';
import { type Seen, triageDisputes } from './disputes.js';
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
    private readonly seen: Seen,
    private readonly lane: Lane,
    private readonly session: Session,
  ) {}

  /** Counts an attempt, and reports its failure if it has one. */
  async take(attempt: Attempt, language: Language): Promise<void> {
    const { judgement, references } = attempt;
    if (judgement.kind === 'unjudged' && judgement.fault !== undefined) throw new Error(judgement.fault);
    countAttempt(this.session.stats, attempt, language, this.session.profile);
    this.references.push(...references);
    if (judgement.kind === 'fails') await this.report(judgement.failure);
  }

  /** Looks into the reference answers that the solver disputes. */
  reportDisputes(): Promise<void> {
    return triageDisputes(this.references, this.seen, this.lane, this.session);
  }

  async report(failure: Failure): Promise<void> {
    const { session, lane, references } = this;
    const suspect = { ...this.seen, failure, references };
    if (failure.kind === 'refusal') return session.triageRefusal(lane, suspect);
    const subject = { program: failure.program, engineArgs: session.engineArgsOf(failure) };
    const tools = session.toolsFor(lane, { limits: this.seen.limits }, references);
    const isExplained = await session.asTriage(async () => {
      const base = !isCompiled(subject, tools.head) && this.maySkip(failure) ? await tools.base() : undefined;
      if (!base || !(await answersAlike(subject, failure, base))) return this.isDispute(subject, failure, tools.head);
      countEnding(session.stats, dropped('same-on-base'));
      return true;
    });
    if (!isExplained) await session.triage(lane, suspect);
  }

  /** The first crash with each message is always triaged, since it may explain one that seems new. */
  private maySkip(failure: Failure): boolean {
    const { triageShare = 0, ledger } = this.session;
    if (triageShare <= OLD_BUG_SHARE || failure.kind === 'hang') return false;
    const message = messageFor(failure);
    return !isTelling(message) || ledger.entries.some((finding) => finding.message === message);
  }

  /** Whether the engine's answer differs only from the solver's, and not from that of its own reference programs. */
  private async isDispute(subject: Case, { kind, answer }: Failure, head: Harness): Promise<boolean> {
    if (answer.kind !== 'rows' || isCostly(subject, kind, head)) return false;
    const judgement = await judge(subject, head);
    if (judgement.kind === 'unjudged') return false;
    this.references.push(...judgement.references);
    return (
      judgement.kind === 'agrees' && judgement.answer.kind === 'rows' && sameRows(answer.rows, judgement.answer.rows)
    );
  }
}

/** A change cannot have broken a program to which the base gives the same rows, or the same crash. */
async function answersAlike(subject: Case, failure: Failure, { runner }: Harness): Promise<boolean> {
  const { answer } = failure;
  if (answer.kind !== 'rows') return failsLike(await compare(subject, new Map(), runner), failure);
  const other = await runner.optimized(subject.program, subject.engineArgs);
  return other.kind === 'rows' && sameRows(answer.rows, other.rows);
}

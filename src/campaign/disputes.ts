// A fault that shows in a rule alone breaks both sides of IRE alike. So where a reference program's
// answer is not the one that the solver predicts, another oracle judges that program.
import type { Case, Exchange } from '../oracle/case.js';
import { judge } from '../oracle/oracles.js';
import { disputeOf } from '../oracle/prediction.js';
import type { Runner } from '../oracle/runner.js';
import type { Suspect } from '../triage/records.js';
import type { Lane, Session } from './session.js';
import { tally } from './statistics.js';

/** How many of a case's disputed rules are triaged. */
const MAX_DISPUTES = 3;
/** A fault within one rule shows in many shapes. Once a run has found one, more are sought only below this share of triage. */
const SPARE_SHARE = 0.15;
/** Disputes that are split, for each rule checked. An engine with a bug in every step would otherwise take the whole run. */
const MAX_SPLIT_SHARE = 0.03;

export type Sighting = Pick<Suspect, 'source' | 'limits'>;

/** Each disputed output once, as a case for the base oracle and with the engine's answer. */
function* disputesIn(references: readonly Exchange[], { limits }: Sighting, runner: Runner) {
  const disputed = new Set<string>();
  for (const { program, answer } of references) {
    for (const output of program.outputs) {
      const exchange = { program: { ...program, outputs: [output] }, answer };
      const subject = disputeOf(exchange, runner.languageOf(program), limits.maxRows);
      const key = JSON.stringify(subject);
      if (!subject || disputed.has(key)) continue;
      disputed.add(key);
      yield { subject, answer };
    }
  }
}

const isScarce = (session: Session) => (session.triageShare ?? 0) > SPARE_SHARE;

function isWorthSplitting(session: Session): boolean {
  const { stats, ledger, triageShare } = session;
  if (triageShare === undefined) return true;
  const judged = Object.values(stats.disputes).reduce((sum, count) => sum + count, 0);
  if (judged > MAX_DISPUTES + MAX_SPLIT_SHARE * stats.rulesChecked) return false;
  return !isScarce(session) || !ledger.entries.some((finding) => finding.case.oracle === 'split-rule');
}

/** In a campaign the base decides, since only a regression is sought there. Without one, the rule is split. */
export async function triageDisputes(
  references: readonly Exchange[],
  seen: Sighting,
  lane: Lane,
  session: Session,
): Promise<void> {
  if (!session.base.isOffered || session.base.error !== undefined) {
    if (isWorthSplitting(session)) await splitDisputes(references, seen, lane, session);
    return;
  }
  let triaged = 0;
  for (const { subject, answer } of disputesIn(references, seen, lane.runner)) {
    if (triaged++ === MAX_DISPUTES || (session.hasRegression && isScarce(session))) return;
    const failure = { kind: 'mismatch', side: 'optimized', program: subject.program, answer } as const;
    await session.triage(lane, { ...seen, case: subject, failure });
  }
}

/** Puts the disputed rules to the split-rule oracle, and counts what it says of each. */
export async function splitDisputes(
  references: readonly Exchange[],
  seen: Sighting,
  lane: Lane,
  session: Session,
): Promise<void> {
  let triaged = 0;
  for (const dispute of disputesIn(references, seen, lane.runner)) {
    const subject: Case = { program: dispute.subject.program, engineArgs: [], oracle: 'split-rule' };
    const judgement = await judge(subject, { runner: lane.runner, limits: seen.limits });
    const outcomes = { fails: 'a rule that contradicts its steps', agrees: 'an answer that did not recur' };
    tally(session.stats.disputes, [judgement.kind === 'unjudged' ? judgement.reason : outcomes[judgement.kind]]);
    if (judgement.kind !== 'fails') continue;
    await session.triage(lane, {
      ...seen,
      case: subject,
      failure: judgement.failure,
      references: judgement.references,
    });
    if (++triaged === MAX_DISPUTES) return;
  }
}

import type { Exchange } from '../oracle/case.js';
import { disputeOf } from '../oracle/prediction.js';
import type { Suspect } from '../triage/records.js';
import type { Lane, Session } from './session.js';

/** How many of a case's disputed rules are put to the base. */
const MAX_DISPUTES = 3;
/** A fault within one rule shows in many shapes. Once a run has a regression, more are sought only below this share of triage. */
const SPARE_SHARE = 0.15;

/**
 * A change that breaks a rule even when it runs alone breaks both sides of IRE alike. So where a reference
 * program's answer is not the one that the solver predicts, the base oracle judges that program.
 */
export async function triageDisputes(
  references: readonly Exchange[],
  seen: Pick<Suspect, 'source' | 'limits'>,
  lane: Lane,
  session: Session,
): Promise<void> {
  if (!session.base.isOffered) return;
  const disputed = new Set<string>();
  for (const exchange of references) {
    if (disputed.size === MAX_DISPUTES || (session.hasRegression && (session.triageShare ?? 0) > SPARE_SHARE)) return;
    const subject = disputeOf(exchange, lane.runner.languageOf(exchange.program));
    const key = JSON.stringify(subject);
    if (!subject || disputed.has(key)) continue;
    disputed.add(key);
    const failure = { kind: 'mismatch', side: 'optimized', program: subject.program, answer: exchange.answer } as const;
    await session.triage(lane, { ...seen, case: subject, failure });
  }
}

import { prune } from '../datalog/edit.js';
import { sameTuples } from '../datalog/values.js';
import { opinionOn } from '../oracle/opinion.js';
import type { Source } from '../triage/finding.js';
import type { GrowingCase } from './case.js';
import type { Lane, Session } from './session.js';

/** How many of a case's disputed rules are put to the base. */
const MAX_DISPUTES = 3;

/**
 * A change that breaks a rule even when it runs alone breaks both sides of the oracle alike. So where
 * a reference program's answer is not the one that crossrule's solver expects, the base build decides.
 * It stops at the run's first regression, since such a fault shows in many shapes.
 */
export async function settleDisputes(
  growing: GrowingCase,
  source: Source,
  lane: Lane,
  session: Session,
): Promise<void> {
  const { base, ledger } = session.desk;
  if (!base.isOffered) return;
  const { language } = growing.palette;
  let disputes = 0;
  for (const { program: reference, answer } of growing.references) {
    if (ledger.hasRegression || disputes === MAX_DISPUTES) return;
    const [output = ''] = reference.outputs;
    const program = prune({ ...reference, outputs: [output] });
    const expected = opinionOn(program, language);
    if (!expected || answer.kind !== 'rows' || sameTuples(expected, answer.rows[output] ?? [])) continue;
    disputes++;
    await session.triage(lane, {
      case: { program, engineArgs: [], expected },
      failure: { kind: 'mismatch', side: 'optimized', program, answer },
      source,
      limits: growing.context.limits,
      onlyIfNew: true,
      answerFor: (candidate) => opinionOn(candidate, language),
    });
  }
}

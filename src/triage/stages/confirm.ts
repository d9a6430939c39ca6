import type { Case } from '../../oracle/case.js';
import type { Harness } from '../../oracle/evaluation.js';
import type { Failure } from '../../oracle/failure.js';
import type { Failing } from '../../oracle/oracle.js';
import { judge } from '../../oracle/oracles.js';
import { Interrupted } from '../../oracle/runner.js';
import { type Confirmed, dropped, type FailingCase, type Suspect } from '../records.js';
import { isCostly, patientFor, retry, withRunner } from '../retry.js';
import type { Stage } from '../tools.js';

/** The further runs of a failure that does not come straight back. One that shows less often is of no use in a report. */
const FLAKY_TRIES = 10;

/** Judges the suspect's case afresh, until it fails in the same way again. */
export const confirm: Stage<Suspect, Confirmed> = async ({ case: subject, failure, source, seconds }, { head }) => {
  try {
    const bare = await refusedWithoutHints(subject, failure, head);
    if (bare) return { ...bare, source, seconds, flaky: false };
    const steady = await (failure.kind === 'hang' ? stillSlow : retry)(subject, failure, head);
    const judgement =
      steady ??
      (isCostly(subject, failure.kind, head)
        ? undefined
        : await retry(subject, failure, withRunner(head, { cache: undefined }), FLAKY_TRIES));
    if (!judgement) return dropped(failure.kind === 'hang' ? 'merely-slow' : 'not-repeated');
    return { case: subject, judgement, source, seconds, flaky: !steady };
  } catch (error) {
    if (error instanceof Interrupted) return dropped('out-of-time');
    throw error;
  }
};

/** A refusal of a program with hints may be our mistake. If it stays when they are taken away, it is the rules' doing. */
async function refusedWithoutHints(subject: Case, failure: Failure, head: Harness): Promise<FailingCase | undefined> {
  if (failure.kind !== 'refusal' || subject.program.hints.length + subject.engineArgs.length === 0) return undefined;
  const bare = { ...subject, program: { ...subject.program, hints: [] }, engineArgs: [] };
  const judgement = await retry(bare, failure, head);
  return judgement && { case: bare, judgement };
}

/** The judgement of a case that timed out, unless it goes well when it gets longer. `verify` looks at how it ends. */
async function stillSlow(subject: Case, failure: Failure, head: Harness): Promise<Failing | undefined> {
  const longer = await judge(subject, patientFor('hang', 'confirm', head));
  if (longer.kind !== 'fails') return undefined;
  return longer.failure.kind === 'hang' ? longer : ((await retry(subject, failure, head)) ?? longer);
}

import { Interrupted } from '../../oracle/runner.js';
import { type Confirmed, dropped, type Suspect } from '../records.js';
import { isCostly, patientFor, retry, withRunner } from '../retry.js';
import type { Stage } from '../tools.js';

/** The further runs of a failure that does not come straight back. One that shows less often is of no use in a report. */
const FLAKY_TRIES = 10;

/** Judges the suspect's case afresh, until it fails in the same way again. */
export const confirm: Stage<Suspect, Confirmed> = async ({ case: subject, failure, source, seconds }, { head }) => {
  try {
    const steady = await retry(subject, failure, patientFor(failure.kind, 'confirm', head));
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

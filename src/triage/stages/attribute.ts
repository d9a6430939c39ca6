import { oracleOf } from '../../oracle/oracles.js';
import { inTime } from '../../oracle/runner.js';
import { tryOnBase } from '../on-base.js';
import { type Attributed, type Confirmed, dropped } from '../records.js';
import type { Stage } from '../tools.js';

/** Runs the case on the base before it is reduced, so that a regression is never reduced into an old bug. */
export const attribute: Stage<Confirmed, Attributed> = async (confirmed, tools) => {
  const { case: subject, judgement, source } = confirmed;
  const base = await tools.base();
  const onBase = base && (await inTime(tryOnBase(confirmed, base)));
  // A known bug had the base's support when it was filed.
  if (source.kind !== 'replay' && oracleOf(subject).needsBase(judgement.failure) && onBase?.kind !== 'right')
    return dropped(base && !onBase ? 'out-of-time' : 'unsupported');
  return { ...confirmed, onBase };
};

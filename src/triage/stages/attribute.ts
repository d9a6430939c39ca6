import { isRecursive } from '../../datalog/dependencies.js';
import { oracleOf } from '../../oracle/oracles.js';
import { inTime } from '../../oracle/runner.js';
import { tryOnBase } from '../on-base.js';
import { type Attributed, type Confirmed, dropped } from '../records.js';
import type { Stage } from '../tools.js';

/** Runs the case on the base before it is reduced, so that a regression is never reduced into an old bug. */
export const attribute: Stage<Confirmed, Attributed> = async (confirmed, tools) => {
  const base = await tools.base();
  const onBase = base && (await inTime(tryOnBase(confirmed, base)));
  // For a known bug, the base got the case right when it was filed.
  if (confirmed.source.kind !== 'replay' && needsBase(confirmed) && onBase?.kind !== 'right')
    return dropped(onBase || !tools.wantsBase ? 'unproven' : base ? 'out-of-time' : 'no-base');
  return { ...confirmed, onBase };
};

function needsBase({ case: subject, judgement: { failure }, source }: Confirmed): boolean {
  const { program } = subject;
  // No rule alone has a cycle. So if the start-up check's cycle is refused, the engine lacks that kind of recursion.
  const lacksRecursion =
    source.kind === 'startup' &&
    failure.kind === 'refusal' &&
    program.relations.some(({ name }) => isRecursive(program, name));
  return lacksRecursion || oracleOf(subject).needsBase(failure, subject);
}

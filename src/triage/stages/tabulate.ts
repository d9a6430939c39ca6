import { inTime } from '../../oracle/runner.js';
import type { Identified } from '../records.js';
import { isCostly } from '../retry.js';
import { rowOf, tableOf } from '../table.js';
import type { Stage } from '../tools.js';

/** Gives the finding its whole table if the case is quick and fails every time, and otherwise its last row. */
export const tabulate: Stage<Identified, never> = async (record, { head }) => {
  const { case: subject, judgement, flaky, reduction, finding } = record;
  const isWorthIt = !flaky && reduction !== 'skipped' && !isCostly(subject, judgement.failure.kind, head);
  const table = isWorthIt ? await inTime(tableOf(subject, judgement, head)) : undefined;
  return { end: 'finding', finding: { ...finding, table: table ?? rowOf(subject.program, judgement) } };
};

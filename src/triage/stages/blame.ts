import type { Harness } from '../../oracle/evaluation.js';
import { inTime } from '../../oracle/runner.js';
import { framesIn } from '../../support/traces.js';
import { curesBy, type Remedy } from '../cure.js';
import type { Blamed, Cause, FailingCase, Verified } from '../records.js';
import { isSlow } from '../retry.js';
import type { Stage } from '../tools.js';

/** Gathers evidence of the cause. Each hint and optimisation that it names was tried, and seen to cure the case. */
export const blame: Stage<Verified, Blamed> = async (record, { head }) => {
  const { reduction, flaky, judgement } = record;
  if (reduction === 'skipped') return { ...record, cause: { blame: [], needs: [] } };
  // A flaky case may pass by chance. A hang costs a timeout for each remedy, and a partial one has used up its time.
  const triesRemedies = !flaky && (judgement.failure.kind !== 'hang' || reduction === 'complete');
  return { ...record, cause: await causeOf(record, head, triesRemedies) };
};

export async function causeOf(record: FailingCase, head: Harness, triesRemedies = true): Promise<Cause> {
  const cures = async (names: Iterable<string>, remedy: (name: string) => Remedy) => {
    const found: string[] = [];
    for (const name of triesRemedies ? names : [])
      if (await inTime(curesBy(record, head, remedy(name)))) found.push(name);
    return found;
  };
  const hints = new Set(record.judgement.failure.program.hints.map(({ name }) => name));
  const needs = await cures(hints, (without) => ({ without }));
  const switches = await cures(head.runner.profile.switches, (switchOff) => ({ switchOff }));
  const stack = await inTime(stackOf(record, head));
  return { needs, blame: switches, ...(stack?.length && { stack }) };
}

/** The frames of the engine's own trace, or else those that a debugger finds. */
async function stackOf({ case: subject, judgement: { failure } }: FailingCase, head: Harness) {
  const { answer, program, side } = failure;
  if (!('message' in answer) || failure.kind === 'refusal') return undefined;
  const printed = framesIn(answer.message);
  if (printed.length > 0 || answer.kind !== 'crashed' || isSlow(subject, head)) return printed;
  return head.runner.stackOf(program, side === 'optimized' ? subject.engineArgs : []);
}

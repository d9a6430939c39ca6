// Each run of a failing pack is slow, so triage gets only the part of it that is wrong.
import { slice } from '../../datalog/edit.js';
import type { Program } from '../../datalog/program.js';
import { sameTuples } from '../../datalog/values.js';
import { withChoices } from '../../generate/optimized.js';
import { compare } from '../../oracle/compare.js';
import type { Failure, Rows } from '../../oracle/failure.js';
import { LARGE } from '../../oracle/limits.js';
import type { Failing } from '../../oracle/oracle.js';
import { dropped } from '../../triage/records.js';
import { failsLike } from '../../triage/retry.js';
import type { Lane, Session } from '../session.js';
import { countEnding } from '../statistics.js';

const partFor = (program: Program, outputs: readonly string[]): Program =>
  slice(program, [...new Set([...outputs, ...withChoices(program, outputs)])]);

/**
 * The failure of the smallest part of a pack that has a wrong output. A crash shows no part, and stays whole.
 * Undefined if the base fails all of it alike, since an old bug would cost the run several compiles more.
 */
export async function narrowed(
  { failure, facts }: Failing,
  lane: Lane,
  session: Session,
): Promise<Failure | undefined> {
  const { program, answer } = failure;
  const engineArgs = session.engineArgsOf(failure);
  const base = await session.toolsFor(lane, { limits: LARGE }).base();
  if (answer.kind !== 'rows') {
    const onBase = base && (await session.asTriage(() => compare({ program, engineArgs }, new Map(), base.runner)));
    return onBase && failsLike(onBase, failure) ? skip(session) : failure;
  }

  const differsFrom = (rows: Rows) => (name: string) => !sameTuples(answer.rows[name] ?? [], rows[name] ?? []);
  const wrong = program.outputs.filter(differsFrom(Object.fromEntries(facts)));
  const onBase = base && (await session.asTriage(() => base.runner.optimized(partFor(program, wrong), engineArgs)));
  const [smallest] = (onBase?.kind === 'rows' ? wrong.filter(differsFrom(onBase.rows)) : wrong)
    .map((name) => partFor(program, [name]))
    .sort((a, b) => a.rules.length - b.rules.length);
  if (!smallest) return skip(session);
  const rows = Object.fromEntries(smallest.outputs.map((name) => [name, answer.rows[name] ?? []]));
  return { ...failure, program: smallest, answer: { kind: 'rows', rows } };
}

function skip({ stats }: Session): undefined {
  countEnding(stats, dropped('same-on-base'));
}

// Each run of a failing pack is slow, so triage gets only the part of it that is wrong.
import { slice } from '../datalog/edit.js';
import type { Program } from '../datalog/program.js';
import { sameTuples } from '../datalog/values.js';
import { withChoices } from '../generate/optimized.js';
import type { Failure, Rows } from '../oracle/failure.js';
import { LARGE } from '../oracle/limits.js';
import type { Failing } from '../oracle/oracle.js';
import type { Lane, Session } from './session.js';

const partFor = (program: Program, outputs: readonly string[]): Program =>
  slice(program, [...new Set([...outputs, ...withChoices(program, outputs)])]);

/**
 * The failure of the smallest part of a pack that has a wrong output. Where several are wrong, one run on the
 * base finds those that it answers otherwise, and they come first. A crash shows no part, and stays whole.
 */
export async function narrowed({ failure, facts }: Failing, lane: Lane, session: Session): Promise<Failure> {
  const { program, answer } = failure;
  if (answer.kind !== 'rows') return failure;
  const differs = (name: string, rows: Rows) => !sameTuples(answer.rows[name] ?? [], rows[name] ?? []);
  const expected = Object.fromEntries(facts);
  const wrong = program.outputs.filter((name) => differs(name, expected));

  const base = wrong.length > 1 ? await session.toolsFor(lane, { limits: LARGE }).base() : undefined;
  const onBase =
    base &&
    (await session.asTriage(() => base.runner.optimized(partFor(program, wrong), session.engineArgsOf(failure))));
  const moved = wrong.filter((name) => onBase?.kind === 'rows' && differs(name, onBase.rows));
  const [smallest = program] = (moved.length > 0 ? moved : wrong)
    .map((name) => partFor(program, [name]))
    .sort((a, b) => a.rules.length - b.rules.length);
  const rows = Object.fromEntries(smallest.outputs.map((name) => [name, answer.rows[name] ?? []]));
  return { ...failure, program: smallest, answer: { kind: 'rows', rows } };
}

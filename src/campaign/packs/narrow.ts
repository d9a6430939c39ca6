// Each run of a failing pack is slow, so triage gets only the part of it that is wrong.
import { slice } from '../../datalog/edit.js';
import type { Program } from '../../datalog/program.js';
import { withChoices } from '../../generate/optimized.js';
import { compare, wrongOutputs } from '../../oracle/compare.js';
import type { Failure } from '../../oracle/failure.js';
import type { Failing } from '../../oracle/oracle.js';
import type { Runner } from '../../oracle/runner.js';
import { failsLike } from '../../triage/retry.js';

const partFor = (program: Program, outputs: readonly string[]): Program =>
  slice(program, [...new Set([...outputs, ...withChoices(program, outputs)])]);

/**
 * The failure of the smallest part of a pack that has a wrong output, and if possible of one that the base gets right.
 * A crash shows no part, and stays whole.
 * @returns Undefined if the base fails all of it alike, since an old bug would cost the run several compiles more.
 */
export async function narrowed(
  { failure, facts }: Failing,
  engineArgs: readonly string[],
  base: Runner | undefined,
): Promise<Failure | undefined> {
  const { program, answer } = failure;
  const wrong = wrongOutputs(program, answer, facts);
  const failing = answer.kind === 'rows' ? partFor(program, wrong) : program;
  const judgement = base && (await compare({ program: failing, engineArgs }, facts, base));
  if (answer.kind !== 'rows') return judgement && failsLike(judgement, failure) ? undefined : failure;

  const onBase = judgement?.kind === 'fails' ? judgement.failure.answer : undefined;
  const moved = onBase?.kind === 'rows' ? wrongOutputs(failing, onBase, new Map(Object.entries(answer.rows))) : wrong;
  const wrongOnBase = onBase ? wrongOutputs(failing, onBase, facts) : [];
  const [best] = wrong
    .filter((name) => moved.includes(name))
    .map((name) => ({ part: partFor(program, [name]), isOld: Number(wrongOnBase.includes(name)) }))
    .sort((a, b) => a.isOld - b.isOld || a.part.rules.length - b.part.rules.length);
  if (!best) return undefined;
  const { part } = best;
  const rows = Object.fromEntries(part.outputs.map((name) => [name, answer.rows[name] ?? []]));
  return { ...failure, program: part, answer: { kind: 'rows', rows } };
}

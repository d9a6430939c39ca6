import { onTestFinished } from 'vitest';
import { withoutText } from '../../src/datalog/edit.js';
import { souffle } from '../../src/engines/souffle/driver.js';
import { compare, judgementOf } from '../../src/oracle/compare.js';
import { evaluateAll } from '../../src/oracle/ire.js';
import { LARGE } from '../../src/oracle/limits.js';
import { judge } from '../../src/oracle/oracles.js';
import { Runner } from '../../src/oracle/runner.js';
import { rowText } from '../written.js';

/** A busy machine must not pass for a hang. Only a program that is known to hang gets the usual time limit. */
const PATIENCE = 30;

/**
 * Judges a Soufflé file by IRE or by the oracle that is named, with no triage, so that it takes few runs and always the same ones.
 * @returns `{ agreesOn: rows }`, `{ fails: kind }` or `{ declines: reason, line }`.
 */
export async function judgeFile(open, file, { engineArgs = [], hangs = false, oracle = undefined } = {}) {
  const engine = await open();
  onTestFinished(() => engine.close());
  const { program, lines } = await souffle.parse(file, { profile: engine.profile });
  const runner = new Runner(engine, { patience: PATIENCE });
  const judgement = oracle
    ? await judge({ program: withoutText(program), engineArgs, oracle }, { runner, limits: LARGE })
    : await evaluateAll(program, { runner, limits: LARGE }).then(
        ({ facts }) => compare({ program, engineArgs }, facts, hangs ? new Runner(engine) : runner),
        judgementOf,
      );
  if (judgement.kind === 'fails') return { fails: judgement.failure.kind };
  if (judgement.kind === 'unjudged')
    return { declines: judgement.reason, line: lines[program.rules.indexOf(judgement.rule)] };
  const rows = Object.entries(judgement.answer.rows).map(([name, tuples]) => [name, tuples.map(rowText).sort()]);
  return { agreesOn: Object.fromEntries(rows) };
}

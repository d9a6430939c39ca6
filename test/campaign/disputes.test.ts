import { expect, test } from 'vitest';
import { runCampaign } from '../../src/campaign/campaign.js';
import { mapRules } from '../../src/datalog/edit.js';
import { replayBug } from '../../src/triage/replay.js';
import { DENSE, jobFor, naiveEngine } from '../naive.js';

const loosened = (literal) => (literal.op === '<' ? { ...literal, op: '<=' } : literal);
/** It is as wrong on a rule alone as on the whole program. */
const looseEngine = () =>
  naiveEngine([], (program) =>
    naiveEngine().run(
      mapRules(program, (rule) => ({ ...rule, body: rule.body.map(loosened) })),
      {},
    ),
  );

async function findingsOf(head, base) {
  const job = jobFor(head, { cases: 30, without: DENSE }, base && { openBase: async () => base });
  return (await runCampaign(job)).findings;
}

test('a change that breaks a rule even when it runs alone is one reduced regression', async () => {
  const [finding, ...others] = await findingsOf(looseEngine(), naiveEngine());
  expect(others).toEqual([]);
  expect(finding).toMatchObject({ kind: 'mismatch', origin: 'regression', partlyReduced: false });
  expect(finding.case.program.rules).toHaveLength(1);
  expect(finding.case.program.relations.flatMap(({ facts }) => facts).length).toBeLessThanOrEqual(2);

  const outcome = async (engine) => (await replayBug(engine, finding, { engineArgs: [] })).outcome;
  expect([await outcome(looseEngine()), await outcome(naiveEngine())]).toEqual(['fails', 'passes']);
});

test("the solver's word alone makes no finding", async () => {
  expect(await findingsOf(looseEngine())).toEqual([]);
  expect(await findingsOf(looseEngine(), looseEngine())).toEqual([]);
});

test('a change that mends such a fault has no finding, and never needs the base', async () => {
  let runs = 0;
  const base = naiveEngine([], () => void runs++);
  expect(await findingsOf(naiveEngine(), base)).toEqual([]);
  expect(runs).toBe(0);
});

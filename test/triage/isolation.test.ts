import { expect, test } from 'vitest';
import { runCampaign } from '../../src/campaign/campaign.js';
import { rejected } from '../../src/engines/engine.js';
import { createReport, warningsOf } from '../../src/report/index.js';
import { replayBug } from '../../src/triage/replay.js';
import { DENSE, jobFor, naiveEngine } from '../naive.js';

const FAULT = 'loses an inequality on a derived relation';

/** An engine that runs as `shared` in its worker, and as `alone` in a process of its own. */
const workerOf = (shared, alone) => ({
  ...alone,
  profile: { ...alone.profile, sharesProcess: true },
  run: (program, options) => (options.isolated ? alone : shared).run(program, options),
});

/** Once the start-up check is over, it answers nothing for the programs that `spoils` picks. */
function leaking(spoils) {
  let runs = 0;
  const nothing = ({ outputs }) => ({ kind: 'rows', rows: Object.fromEntries(outputs.map((name) => [name, []])) });
  const isGenerated = ({ relations }) => relations.some(({ name }) => name !== 'edge' && name !== 'out');
  return naiveEngine([], (program) =>
    ++runs > 1 && isGenerated(program) && spoils(program) ? nothing(program) : undefined,
  );
}

const run = (engine, settings) => runCampaign(jobFor(engine, { without: DENSE, ...settings }));

test.each([
  ['optimized', ({ rules }) => rules.length > 1],
  ['reference', ({ rules }) => rules.length === 1],
])('a worker that spoils %s programs makes no report', async (_, spoils) => {
  const { findings, stats } = await run(workerOf(leaking(spoils), naiveEngine()), {
    cases: 3,
    pEmpty: 1,
    screening: false,
  });
  expect(stats.dropped['not-repeated']).toBeGreaterThan(0);
  expect(findings).toEqual([]);
});

test('a bug that shows in both ways is reported, and its table holds only isolated runs', async () => {
  const answers = new Set();
  const faulty = naiveEngine([FAULT]);
  const alone = { ...faulty, run: (...args) => faulty.run(...args).then((answer) => (answers.add(answer), answer)) };
  const { findings } = await run(workerOf(faulty, alone), { cases: 20, steering: true });
  const shown = findings
    .flatMap(({ table }) => table)
    .flatMap(({ references, optimized }) => [...references, optimized]);
  expect(shown.length).toBeGreaterThan(2);
  expect(shown.filter(({ answer }) => !answers.has(answer))).toEqual([]);

  const outcome = async (engine) => (await replayBug(engine, findings[0], { engineArgs: [] })).outcome;
  expect(await outcome(workerOf(naiveEngine(), faulty))).toBe('fails');
  expect(await outcome(workerOf(faulty, naiveEngine()))).toBe('passes');
});

test('a run warns of the answers that its worker spoilt', async () => {
  const flooding = naiveEngine([], ({ rules }) =>
    rules.length > 2 ? rejected('unreadable', 'the worker flooded') : undefined,
  );
  const result = await run(workerOf(flooding, flooding), { cases: 2 });
  expect(warningsOf(createReport(result, { engine: 'toy' })).join()).toContain('could not be read: the worker flooded');
});

test('the start-up check stops a worker that fails where its command passes, and the reverse', async () => {
  const wrong = naiveEngine([], () => ({ kind: 'rows', rows: { out: [] } }));
  await expect(run(workerOf(wrong, naiveEngine()))).rejects.toThrow('keep nothing from one program to the next');
  await expect(run(workerOf(naiveEngine(), wrong))).rejects.toThrow('its worker passes, but not its command');
});

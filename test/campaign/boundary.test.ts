import { expect, test } from 'vitest';
import { runCampaign } from '../../src/campaign/campaign.js';
import { surveyFeatures } from '../../src/campaign/startup.js';
import { constantsOf, valuesOf } from '../../src/datalog/traverse.js';
import { rejected } from '../../src/engines/engine.js';
import { jobFor, naiveEngine } from '../naive.js';

const LEAST = '-2147483648';
const hasLeast = (values) => values.some(({ text }) => text === LEAST);
const refusing = (valuesIn, seen = new Set()) =>
  naiveEngine([], (program) => {
    for (const { text } of valuesOf(program)) if (program.relations[0].name !== 'given') seen.add(text);
    return hasLeast(valuesIn(program)) ? rejected('invalid', 'too small') : undefined;
  });

test.each([
  ['anywhere', valuesOf],
  ['in a rule', ({ rules }) => rules.flatMap(constantsOf)],
])('a boundary value that is refused %s is left out, and the others are not', async (_, valuesIn) => {
  const seen = new Set();
  const { switchedOff, findings, stats } = await runCampaign(
    jobFor(refusing(valuesIn, seen), { cases: 25, maxRules: 2 }),
  );
  expect(switchedOff).toMatchObject([{ feature: `the value ${LEAST}`, message: 'too small' }]);
  expect([findings, stats.invalidPrograms, seen.has(LEAST)]).toEqual([[], 0, false]);
  expect(stats.features.boundary).toBeGreaterThan(0);
});

test('an engine that takes no type stops the run with its own message', async () => {
  const engine = naiveEngine([], ({ outputs }) => (outputs.includes('out') ? undefined : rejected('invalid', 'no')));
  await expect(runCampaign(jobFor(engine))).rejects.toThrow('fails the start-up check of every type: no');
});

const garbling = () =>
  naiveEngine([], (program) => (hasLeast(valuesOf(program)) ? { kind: 'rows', rows: { out: [] } } : undefined));

test('a value that comes back changed is left out, and is not held against the engine', async () => {
  const { failedProbes } = await surveyFeatures(jobFor(garbling()));
  expect(failedProbes).toMatchObject([{ trouble: 'wrong', refused: true, value: { text: LEAST } }]);
  expect((await runCampaign(jobFor(garbling(), { cases: 0 }))).findings).toEqual([]);
});

test.each([
  ['refused', refusing(valuesOf)],
  ['changed', garbling()],
])('a value that is %s is a regression if the base takes it', async (_, engine) => {
  const { findings } = await runCampaign(jobFor(engine, { cases: 0 }, { openBase: async () => naiveEngine() }));
  expect(findings).toMatchObject([{ origin: 'regression' }]);
});

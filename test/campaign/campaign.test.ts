import { describe, expect, test } from 'vitest';
import { runCampaign } from '../../src/campaign/campaign.js';
import { BasicsFailed } from '../../src/campaign/startup.js';
import { readsOf } from '../../src/datalog/traverse.js';
import { rejected } from '../../src/engines/engine.js';
import { z3 } from '../../src/engines/z3/driver.js';
import { findEngine } from '../engines.js';
import { DENSE, jobFor, naiveEngine, TOY } from '../naive.js';
import { sampleProgram } from '../programs.js';

const HINTED = 'loses a negation under a hint';
const negates = ({ rules }) => rules.flatMap(readsOf).some(({ sign }) => sign === 'negated');
const timeless = ({ findings, stats }) => ({
  findings: findings.map((finding) => ({ ...finding, firstSeenSeconds: 0 })).sort((a, b) => a.id.localeCompare(b.id)),
  counts: [stats.cases, stats.attempts, stats.rulesChecked, stats.features],
});

describe('with steering off', () => {
  test('one job and two give the same cases and findings', async () => {
    const run = (jobs) =>
      runCampaign(
        jobFor(naiveEngine([HINTED, 'loses an inequality on a derived relation']), { jobs, cases: 20, without: DENSE }),
      );
    const [one, two] = [await run(1), await run(2)];
    expect(one.findings.length).toBeGreaterThan(1);
    expect(timeless(two)).toEqual(timeless(one));
  });

  test.skipIf(!findEngine('z3'))('so they do on a real engine', async () => {
    const openEngine = () => z3.open({ path: findEngine('z3') });
    const run = (jobs) =>
      runCampaign(jobFor(null, { jobs, cases: 3, maxRules: 4, without: ['smtlib'] }, { openEngine }));
    expect(timeless(await run(2))).toEqual(timeless(await run(1)));
  });

  test('shards share out the cases of one run', async () => {
    const checked = async (index, count) =>
      (await runCampaign(jobFor(naiveEngine(), { shard: { index, count } }))).stats.rulesChecked;
    expect((await checked(1, 2)) + (await checked(2, 2))).toBe(await checked(1, 1));
  });
});

test('steering meets a known bug less often, but never drops its features', async () => {
  const run = (steering) => runCampaign(jobFor(naiveEngine([HINTED]), { steering, cases: 40 }));
  const [steered, plain] = [await run(true), await run(false)];
  const hits = ({ findings }) => findings.reduce((sum, finding) => sum + finding.hits, 0);
  expect(hits(steered)).toBeLessThan(hits(plain));
  expect(steered.stats.features.negation).toBeGreaterThan(5);
  expect(steered.stats.features.fast).toBeGreaterThan(5);
});

test('a feature under `without` never reaches the engine', async () => {
  const programs = [];
  await runCampaign(
    jobFor(
      naiveEngine([], (program) => void programs.push(program)),
      { without: ['negation', 'fast'], cases: 40 },
    ),
  );
  expect(programs.length).toBeGreaterThan(100);
  expect(programs.filter((program) => negates(program) || program.hints.length > 0)).toEqual([]);
});

test('new rules grow on the programs of a corpus', async () => {
  const own = sampleProgram(TOY, 3);
  const programs = [];
  const engine = naiveEngine([], (program) => void programs.push(program));
  await runCampaign(jobFor(engine, { without: [] }, { corpus: [{ path: 'own.dl', program: own }] }));
  const mixes = ({ rules }) => new Set(rules.map((rule) => own.rules.includes(rule))).size === 2;
  expect(programs.filter(mixes).length).toBeGreaterThan(5);
});

test('a misspelt feature is named, with the nearest one', async () => {
  await expect(runCampaign(jobFor(naiveEngine(), { without: ['negaton'] }))).rejects.toThrow(/"negaton".*negation/);
});

test('a signal ends the run with what it has found', async () => {
  const controller = new AbortController();
  let runs = 0;
  const engine = naiveEngine([HINTED], () => void (++runs === 1200 && controller.abort()));
  const result = await runCampaign(jobFor(engine, { cases: Infinity }, { signal: controller.signal }));
  expect(result.interrupted).toBe(true);
  expect(result.findings).not.toEqual([]);
});

describe('the start-up check', () => {
  const refusing = naiveEngine([], (program) =>
    negates(program) ? rejected('invalid', 'no negation here') : undefined,
  );

  test('fails the run if the basics are wrong', async () => {
    const engine = naiveEngine([], () => ({ kind: 'rows', rows: { out: [] } }));
    await expect(runCampaign(jobFor(engine))).rejects.toThrow(BasicsFailed);
  });

  test('switches a refused feature off, visibly', async () => {
    const { switchedOff, findings, stats } = await runCampaign(jobFor(refusing));
    expect(switchedOff).toMatchObject([{ feature: 'negation', message: 'no negation here' }]);
    expect([findings, stats.invalidPrograms]).toEqual([[], 0]);
  });

  test('calls it a regression if the base has the feature', async () => {
    const { findings } = await runCampaign(jobFor(refusing, {}, { openBase: async () => naiveEngine() }));
    expect(findings).toMatchObject([{ kind: 'error', origin: 'regression', source: { feature: 'negation' } }]);
  });

  test.each([
    ['error', rejected('internal', 'cannot negate')],
    ['hang', { kind: 'timedOut' }],
  ])('calls it a regression if a feature now ends in a %s', async (kind, answer) => {
    const engine = naiveEngine([], (program) => (negates(program) ? answer : undefined));
    const { findings } = await runCampaign(jobFor(engine, { cases: 1 }, { openBase: async () => naiveEngine() }));
    expect(findings).toMatchObject([{ kind, origin: 'regression' }]);
  });

  test('catches a fault that both sides of the oracle share', async () => {
    const right = naiveEngine();
    const blind = ({ rules }) => rules.map((rule) => ({ ...rule, body: rule.body.filter(({ negated }) => !negated) }));
    const engine = { ...right, run: (program, options) => right.run({ ...program, rules: blind(program) }, options) };
    const { findings } = await runCampaign(jobFor(engine, { cases: 0 }));
    expect(findings).toMatchObject([{ kind: 'mismatch', source: { kind: 'startup', feature: 'negation' } }]);
  });
});

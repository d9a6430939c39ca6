import { expect, test } from 'vitest';
import { runCampaign } from '../../../src/campaign/campaign.js';
import { verdictOf } from '../../../src/commands/verdict.js';
import { run } from '../../../src/index.js';
import { warningsOf } from '../../../src/report/overview.js';
import { createReport } from '../../../src/report/report.js';
import { startThread } from '../../../src/support/thread.js';
import { DENSE, jobFor, naiveEngine } from '../../naive.js';

const FAULTS = ['loses a negation under a hint', 'loses an inequality on a derived relation'];
const SETTINGS = { cases: 20, without: DENSE };

const timeless = ({ findings }) =>
  findings.map((finding) => ({ ...finding, firstSeenSeconds: 0 })).sort((a, b) => a.id.localeCompare(b.id));
const inOneThread = () => runCampaign(jobFor(naiveEngine(FAULTS), SETTINGS));

function inThreads({ deaths = 0, baseFaults = undefined, job = {}, settings = {}, ...more } = {}) {
  const deathsLeft = new Int32Array(new SharedArrayBuffer(4)).fill(deaths);
  const threads = {
    start: () => startThread('threads', import.meta.url, { workerData: { faults: FAULTS, deathsLeft, ...more } }),
    basePath: async () => JSON.stringify(baseFaults),
  };
  const openBase = baseFaults && (async () => naiveEngine(baseFaults));
  return runCampaign(jobFor(naiveEngine(FAULTS), { ...SETTINGS, jobs: 2, ...settings }, { threads, openBase, ...job }));
}

test('with steering off, two threads give the findings and counts of one', async () => {
  const [one, two] = [await inOneThread(), await inThreads()];
  expect(one.findings.length).toBeGreaterThan(1);
  expect(timeless(two)).toEqual(timeless(one));
  const counts = ({ stats }) => [stats.cases, stats.attempts, stats.rulesChecked, stats.features, stats.deadWorkers];
  expect(counts(two)).toEqual(counts(one));
});

test('so they do on a real engine, which each thread loads by its name', async () => {
  const options = { engine: 'cozo', cases: 12, seed: 3, steering: false, time: '10m' };
  const [one, two] = [await run({ ...options, jobs: 1 }), await run({ ...options, jobs: 2 })];
  expect(two.stats).toMatchObject({ cases: 12, features: one.stats.features, deadWorkers: 0 });
  expect(timeless(two)).toEqual(timeless(one));
});

test('a thread that dies in triage loses no finding, and the report says that it died', async () => {
  const [whole, result] = [await inOneThread(), await inThreads({ deaths: 1, diesInTriage: true })];
  expect(result.findings.map(({ id }) => id).sort()).toEqual(whole.findings.map(({ id }) => id).sort());
  expect(result.stats).toMatchObject({ deadWorkers: 1, brokenCases: 0 });
  const warnings = warningsOf(createReport(result, { engine: 'toy' }));
  expect(warnings).toContainEqual(
    expect.stringMatching(/1 worker of crossrule died.*in case \d+: it exited with code 7/),
  );
});

test('if the threads keep dying, the main thread runs the cases that are left', async () => {
  const { stats } = await inThreads({ deaths: 100 });
  expect(stats).toMatchObject({ deadWorkers: 6, brokenCases: 4 });
  expect(stats.rulesChecked).toBeGreaterThan(40);
});

test('a case that is lost with its thread keeps a run with a base from passing', async () => {
  const result = await inThreads({ deaths: 100, baseFaults: FAULTS });
  const report = createReport(result, { engine: 'toy' });
  expect(result.stats.endings.fault).toBeGreaterThan(0);
  expect(verdictOf({ report, failOn: 'regression', occasion: 'review' }).code).toBe(2);
});

test('the threads share one base, which is opened once', async () => {
  let opened = 0;
  const baseFaults = FAULTS.slice(1);
  const openBase = async () => (opened++, naiveEngine(baseFaults));
  const { findings } = await inThreads({ baseFaults, job: { openBase } });
  expect(opened).toBe(1);
  expect(new Set(findings.map(({ origin }) => origin))).toEqual(new Set(['regression', 'preexisting']));
});

test('a base that cannot be built is named, and blames nobody', async () => {
  const openBase = () => Promise.reject(new Error('make failed'));
  const { findings, baseError } = await inThreads({ job: { openBase } });
  expect(baseError).toBe('make failed');
  expect(new Set(findings.map(({ origin }) => origin))).toEqual(new Set(['unknown']));
});

test('an engine that a thread cannot use ends the run with its message', async () => {
  await expect(inThreads({ isUnusable: true })).rejects.toThrow('The engine has gone.');
});

test('a signal ends the threads, and their findings are kept', async () => {
  const stop = new AbortController();
  const job = { signal: stop.signal, onProgress: (stats) => stats.cases > 0 && stats.endings.finding && stop.abort() };
  const { findings, interrupted } = await inThreads({ job, settings: { cases: Infinity } });
  expect(interrupted).toBe(true);
  expect(findings.length).toBeGreaterThan(0);
});

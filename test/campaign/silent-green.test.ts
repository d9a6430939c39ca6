// Each of these once passed, with little or nothing tested and no word of it.
import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { runCampaign } from '../../src/campaign/campaign.js';
import { checkPrograms } from '../../src/campaign/check.js';
import { verdictOf } from '../../src/commands/verdict.js';
import { number } from '../../src/datalog/values.js';
import { rejected } from '../../src/engines/engine.js';
import { warningsOf } from '../../src/report/overview.js';
import { createReport } from '../../src/report/report.js';
import { jobFor, naiveEngine, TOY } from '../naive.js';
import { written } from '../written.js';

const CRASH = { kind: 'crashed', message: 'fatal: bad' };
const toy = async (text) => ({ ...(await written(text)), language: 'toy' });
const negates = ({ rules }) => rules.some(({ body }) => body.some(({ negated }) => negated));

/** The outcome of a campaign on a pull request. The engine is told when the start-up check is over. */
async function checked(engineFor, settings, rest = {}) {
  let hasStarted = false;
  // The table of `aim` is asked for between the start-up check and the first case.
  const aimedAt = () => ((hasStarted = true), []);
  const engine = engineFor(() => hasStarted);
  const job = jobFor(
    engine,
    { steering: true, ...settings },
    { aimedAt, openBase: async () => naiveEngine(), ...rest },
  );
  const report = createReport(await runCampaign(job), { engine: 'toy' });
  return {
    report,
    warnings: warningsOf(report).join('\n'),
    ...verdictOf({ report, failOn: 'regression', occasion: 'review' }),
  };
}

test('a run in which nearly every attempt ends in an expected error fails, and names the error', async () => {
  let runs = 0;
  const { code, reason, report } = await checked(
    (hasStarted) =>
      naiveEngine([], () => (hasStarted() && ++runs > 6 ? rejected('expected', 'out of memory') : undefined)),
    { cases: 10 },
  );
  expect(report.stats.rulesChecked).toBeGreaterThan(0);
  expect([code, reason]).toEqual([2, expect.stringMatching(/Only \d+ of \d+ attempts.*out of memory/)]);
});

test('a run that the time box ends after a rule or two fails', () => {
  const stats = { rulesChecked: 2, attempts: 2, cases: 1 };
  const report = { stats, findings: [], declined: [], problems: [], invalidMessages: [], outOfTime: true };
  expect(verdictOf({ report, failOn: 'regression', occasion: 'review' })).toEqual({
    code: 2,
    reason: expect.stringContaining('Only 2 rules could be checked'),
  });
});

test('an exception inside a case fails the run, with its message', async () => {
  let calls = 0;
  const { code, reason, report } = await checked(
    (hasStarted) => {
      const engine = naiveEngine();
      const roundTrips = (value) => {
        if (hasStarted() && ++calls === 100) throw new TypeError('oops');
        return TOY.roundTrips(value);
      };
      return { ...engine, profile: { ...engine.profile, languages: [{ ...TOY, roundTrips }] } };
    },
    { cases: 10 },
  );
  expect([code, reason, report.stats.brokenCases]).toEqual([2, expect.stringContaining('oops'), 1]);
});

test('an exception in triage fails the run, with its message', async () => {
  const engine = naiveEngine([], ({ rules }) => (rules.length > 2 ? CRASH : undefined));
  let opened = 0;
  const openEngine = async () => (++opened > 1 ? Promise.reject(new TypeError('oops')) : engine);
  const { code, reason } = await checked(() => engine, { cases: 10 }, { openEngine });
  expect([code, reason]).toEqual([2, expect.stringMatching(/triage.*oops/)]);
});

test('an internal error at start-up is a finding, and leaves its feature on', async () => {
  const engine = naiveEngine([], (program) => (negates(program) ? rejected('internal', 'cannot negate') : undefined));
  const { switchedOff, findings } = await runCampaign(jobFor(engine, { cases: 0 }));
  expect(switchedOff).toEqual([]);
  expect(findings).toMatchObject([{ kind: 'error', source: { kind: 'startup', feature: 'negation' } }]);
});

test('a failure that is confirmed as the box ends is still put to the base, and fails the run', async () => {
  const timeMs = 400;
  const engine = naiveEngine([], ({ rules }) => (rules.length > 1 ? CRASH : undefined));
  let runs = 0;
  // After its own start-up check, the base answers only once the box and its grace are over.
  const base = naiveEngine([], (program) =>
    ++runs === 2 ? setTimeout(timeMs + 2500).then(() => naiveEngine().run(program, {})) : undefined,
  );
  const program = await toy('.output o a(1). b(x) :- a(x). o(x) :- b(x).');
  const job = jobFor(engine, { timeMs }, { openBase: async () => base });
  const { findings } = await checkPrograms(job, [{ program, lines: [1, 1], path: 'a.dl' }]);
  expect(findings).toMatchObject([{ kind: 'crash', origin: 'regression' }]);
});

test('a program of the corpus that is too large to grow on is named', async () => {
  const small = await toy('a(1). o(x) :- a(x).');
  const facts = Array.from({ length: 50_000 }, (_, n) => [number(n)]);
  const program = { ...small, relations: small.relations.map((own) => (own.name === 'a' ? { ...own, facts } : own)) };
  const { warnings } = await checked(
    () => naiveEngine(),
    { cases: 20, maxRules: 1 },
    { corpus: [{ path: 'big.dl', program }] },
  );
  expect(warnings).toMatch(/big\.dl.*too large/);
});

test("a file's share of the time ends its runs, even after a garbage collection", async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const program = await toy('.output o a(1). o(x) :- a(x).');
  let runs = 0;
  // The first run lasts until its signal fires. If that is the end of the box, no other file is judged.
  const stalls = async ({ signal }) => {
    await setTimeout(10).then(collect);
    await setTimeout(60_000, undefined, { signal }).catch(() => undefined);
    return { kind: 'timedOut' };
  };
  const engine = naiveEngine([], (_, options) => (++runs === 1 ? stalls(options) : undefined));
  const files = Array.from({ length: 10 }, (_, n) => ({ program, lines: [1], path: `${n}.dl` }));
  const { declined } = await checkPrograms(jobFor(engine, { timeMs: 20_000 }), files);
  expect(declined.map(({ path }) => path)).toEqual(['0.dl']);
});

test.each([
  ['makes every hinted program hang', ({ hints }) => (hints.length > 0 ? { kind: 'timedOut' } : undefined)],
  ['ends every negation in an expected error', (own) => (negates(own) ? rejected('expected', 'overflow') : undefined)],
  [
    'makes programs crash only after the usual time limit',
    ({ rules }, { timeoutMs }) => (rules.length > 2 ? (timeoutMs < 20_000 ? { kind: 'timedOut' } : CRASH) : undefined),
  ],
])('a change that %s fails', async (_, intercept) => {
  expect((await checked(() => naiveEngine([], intercept), { cases: 10 })).code).toBe(1);
});

test('a base that fails every program does not make a new crash look old', async () => {
  const head = naiveEngine([], ({ rules }) => (rules.length > 2 ? CRASH : undefined));
  const openBase = async () => naiveEngine([], () => rejected('internal', 'no such library'));
  const { code, reason } = await checked(() => head, { cases: 10 }, { openBase });
  expect([code, reason]).toEqual([2, expect.stringContaining('no such library')]);
});

test('a refused feature cannot pass while the base will not build', async () => {
  const head = naiveEngine([], (program) => (negates(program) ? rejected('invalid', 'no negation') : undefined));
  const { code, reason } = await checked(() => head, {}, { openBase: () => Promise.reject(new Error('no compiler')) });
  expect([code, reason]).toEqual([2, expect.stringContaining('no compiler')]);
});

test("an exception in a driver is crossrule's fault, and no finding against the engine", async () => {
  const throwing = (program) => (program.rules.length > 2 ? Promise.reject(new TypeError('oops')) : undefined);
  const { code, reason, report } = await checked(
    (hasStarted) => naiveEngine([], (program) => (hasStarted() ? throwing(program) : undefined)),
    { cases: 10 },
  );
  expect([code, reason, report.findings]).toEqual([2, expect.stringContaining('oops'), []]);
});

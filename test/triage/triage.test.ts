import { describe, expect, test } from 'vitest';
import { runCampaign } from '../../src/campaign/campaign.js';
import { rejected } from '../../src/engines/engine.js';
import { normalise } from '../../src/triage/message.js';
import { replayBug } from '../../src/triage/replay.js';
import { DENSE, jobFor, naiveEngine } from '../naive.js';

const OLD = 'loses a negation under a hint';
const NEW = 'loses an inequality on a derived relation';
const campaign = (faults, rest = {}, settings = {}) =>
  runCampaign(jobFor(naiveEngine(faults), { cases: 12, without: DENSE, ...settings }, rest));
const against = (faults) => ({ openBase: async () => naiveEngine(faults) });
const origins = ({ findings }) => new Set(findings.map(({ blame, origin }) => `${blame}: ${origin}`));
const answering = (answer) =>
  naiveEngine([], (program, options) => (program.rules.length > 2 ? answer(program, options) : undefined));

describe('attribution', () => {
  test('only what the change broke is a regression', async () => {
    expect(origins(await campaign([OLD, NEW], against([OLD]), { cases: 30 }))).toEqual(
      new Set([`${OLD}: preexisting`, `${NEW}: regression`]),
    );
  });

  test('an old bug stays old beside one that the change fixes', async () => {
    expect(origins(await campaign([OLD], against([OLD, NEW]), { cases: 20 }))).toEqual(
      new Set([`${OLD}: preexisting`]),
    );
  });

  test('an old crash that the change lets more programs reach stays old', async () => {
    const crash = { kind: 'crashed', message: 'fatal: bad' };
    const base = answering(({ hints }) => (hints.length > 0 ? undefined : crash));
    const job = jobFor(
      answering(() => crash),
      { cases: 6 },
      { openBase: async () => base },
    );
    expect((await runCampaign(job)).findings.map(({ origin }) => origin)).toEqual(['preexisting']);
  });

  test('a crash that the base has only now and then is old', async () => {
    const crash = { kind: 'crashed', message: 'fatal: race' };
    let runs = 0;
    const base = answering(() => (++runs % 10 === 0 ? crash : undefined));
    const job = jobFor(
      answering(() => crash),
      { cases: 1, maxRules: 3, pHead: 1 },
      { openBase: async () => base },
    );
    expect((await runCampaign(job)).findings.map(({ origin }) => origin)).toContain('preexisting');
  });

  test('a base that cannot be built leaves the origin unknown, with the reason', async () => {
    const result = await campaign([OLD], { openBase: () => Promise.reject(new Error('no compiler')) });
    expect([result.baseError, origins(result)]).toEqual(['no compiler', new Set([`${OLD}: unknown`])]);
  });
});

describe('a known bug', async () => {
  const [bug] = (await campaign([NEW])).findings;
  const known = [{ ...bug, id: '0123456789ab' }];

  test('has one fingerprint under every seed', async () => {
    for (const seed of [2, 3]) expect((await campaign([NEW], {}, { seed })).findings).toMatchObject([{ id: bug.id }]);
  });

  test('keeps the id of its issue', async () => {
    const { findings, replays } = await campaign([NEW], { known }, { seed: 2 });
    expect(findings).toMatchObject([{ id: '0123456789ab' }]);
    expect(replays).toMatchObject([{ outcome: 'fails' }]);
  });

  test('is reported fixed if it fails only on the base', async () => {
    const { replays } = await campaign([], { known, ...against([NEW]) }, { cases: 0 });
    expect(replays).toMatchObject([{ outcome: 'passes', base: 'fails' }]);
  });

  test('is a regression if the change brings it back', async () => {
    const { findings } = await campaign([NEW], { known, ...against([]) }, { cases: 0 });
    expect(findings).toMatchObject([{ id: '0123456789ab', origin: 'regression' }]);
  });

  test.each([
    ['an option that this run lacks', { ...bug.case, engineArgs: ['--load=evil'] }],
    [
      'a hint outside the profile',
      { ...bug.case, program: { ...bug.case.program, hints: [{ name: 'fast', value: 'x' }] } },
    ],
  ])('never reaches the engine with %s', async (_, stored) => {
    let runs = 0;
    const replay = await replayBug(
      naiveEngine([], () => void runs++),
      { ...bug, case: stored },
      { engineArgs: [] },
    );
    expect([replay.outcome, runs]).toEqual(['inconclusive', 0]);
  });
});

describe('what an engine answers in place of rows', () => {
  const run = (answer) => runCampaign(jobFor(answering(answer), { cases: 4, without: [...DENSE, 'fast', 'negation'] }));

  test('a crash is one finding, whatever names its message holds', async () => {
    const { findings } = await run(({ outputs }) => ({
      kind: 'crashed',
      message: `fatal: no index for ${outputs[0]}`,
    }));
    expect(findings).toMatchObject([{ kind: 'crash', message: 'fatal: no index for _' }]);
  });

  test('an expected error is no finding', async () => {
    const { findings, stats } = await run(() => rejected('expected', 'division by zero'));
    expect([findings, stats.discarded['an evaluation error'] > 0]).toEqual([[], true]);
  });

  test('a syntax error is counted and shown, not filed', async () => {
    const { findings, stats, invalidMessages } = await run(() => rejected('invalid', 'syntax error'));
    expect([findings, stats.invalidPrograms > 0, invalidMessages]).toEqual([[], true, ['syntax error']]);
  });

  test('a timeout is a hang only if it recurs with ten times the limit', async () => {
    expect((await run((_, { timeoutMs }) => (timeoutMs < 20_000 ? { kind: 'timedOut' } : undefined))).findings).toEqual(
      [],
    );
    expect((await run(() => ({ kind: 'timedOut' }))).findings[0].kind).toBe('hang');
  });

  test('a hang whose reduced case is merely slow is kept as it was found', async () => {
    const hangs = ({ rules }, { timeoutMs }) => rules.length > 3 || timeoutMs < 20_000;
    let seen = false;
    const { findings } = await run((program, options) =>
      (seen ||= program.rules.length > 3) && hangs(program, options) ? { kind: 'timedOut' } : undefined,
    );
    expect(findings[0]).toMatchObject({ kind: 'hang', partlyReduced: true });
  });

  test('a failure that shows only sometimes is flaky, with its rate', async () => {
    let runs = 0;
    const { findings } = await run(() => (runs++ % 2 ? { kind: 'crashed', message: 'fatal: race' } : undefined));
    expect(findings).toMatchObject([{ flaky: true, reruns: { failed: 10, total: 20 } }]);
  });
});

test.each([
  [
    'souffle: /a/src/Index.cpp:12: void f(int): Assertion `ok && "not grounded"\' failed.\nSIGABRT',
    'Index.cpp: assertion failed: "not grounded"',
  ],
  [
    "thread 'main' panicked at src/ra.rs:10:5:\nindex 7 out of range",
    "thread 'main' panicked at ra.rs: index _ out of range",
  ],
  [
    'ASSERTION VIOLATION\nFile: ../src/dl_base.cpp\nLine: 367\nUNREACHABLE',
    'ASSERTION VIOLATION File: dl_base.cpp Line: _ UNREACHABLE',
  ],
  ['Warning: slow\nError: relation r12 has no column "x y"', 'Error: relation _ has no column _'],
])('a message loses its paths, numbers and names: %j', (message, expected) => {
  expect(normalise(message, { relations: [] })).toBe(expected);
});

import { describe, expect, test } from 'vitest';
import { runCampaign } from '../../src/campaign/campaign.js';
import { SetupError } from '../../src/support/errors.js';
import { replayBug } from '../../src/triage/replay.js';
import { triage } from '../../src/triage/triage.js';
import { jobFor, naiveEngine } from '../naive.js';
import {
  caseOf,
  endingOf,
  FAST,
  findingOf,
  INEQUALITY,
  NEGATION,
  suspectOn,
  toolsFor,
  TWO_FAULTS,
} from './fixtures.js';

const subject = await caseOf(TWO_FAULTS);
const faulty = naiveEngine([INEQUALITY]);
const bug = await findingOf(faulty, subject);

test('a suspect ends as a reduced finding, with a row of its table for each rule', () => {
  expect(bug).toMatchObject({ kind: 'mismatch', blame: [INEQUALITY], partlyReduced: false, original: subject.program });
  expect(bug.case.oracle).toBe('ire');
  expect(bug.table.map(({ failed }) => failed)).toEqual([false, true]);
});

test('another program with the same bug is a hit of that finding', async () => {
  const other = await caseOf('p(1, 7). p(9, 7). q(x, y) :- p(x, y). o(x) :- q(x, y), x > y.');
  expect(await endingOf(faulty, other, { earlier: [bug] })).toMatchObject({ end: 'hit', finding: { id: bug.id } });
});

test('a crash has one fingerprint, whatever names its message holds', async () => {
  const crashing = naiveEngine([], ({ rules, outputs }) =>
    rules.length > 1 ? { kind: 'crashed', message: `fatal: no index for ${outputs[0]}` } : undefined,
  );
  expect(await findingOf(crashing, subject)).toMatchObject({ kind: 'crash', message: 'fatal: no index for _' });
});

test('a confirmed failure is reported, at whichever run of triage the time ends', async () => {
  const hinted = await caseOf(TWO_FAULTS, FAST);
  const suspect = await suspectOn(naiveEngine([NEGATION]), hinted);
  const RUNS_TO_CONFIRM = hinted.program.rules.length + 1;
  for (let last = RUNS_TO_CONFIRM + 1, ended = true; ended; last += 7) {
    const controller = new AbortController();
    let runs = 0;
    const count = () => void (++runs === last && controller.abort());
    const tools = toolsFor(naiveEngine([NEGATION], count), { base: naiveEngine([], count), signal: controller.signal });
    const { end, finding } = await triage(suspect, tools);
    expect([end, finding.table.at(-1).failed]).toEqual(['finding', true]);
    expect(finding.origin).not.toBe('preexisting');
    ended = controller.signal.aborted;
  }
});

test('an exception ends one suspect as a fault, and an unusable engine ends the run', async () => {
  const throwing = async (error) =>
    triage(await suspectOn(faulty, subject), { ...toolsFor(faulty), openEngine: () => Promise.reject(error) });
  expect(await throwing(new TypeError('oops'))).toEqual({ end: 'fault', message: expect.stringContaining('oops') });
  await expect(throwing(new SetupError('gone'))).rejects.toThrow('gone');
});

describe('a known bug', () => {
  const id = '0123456789ab';
  const known = [{ ...bug, id }];
  const replayed = (head, base) =>
    runCampaign(jobFor(head, { cases: 0 }, { known, ...(base && { openBase: async () => base }) }));

  test('that still fails is no finding until the run meets it again', async () => {
    expect(await replayed(faulty, faulty)).toMatchObject({
      findings: [],
      replays: [{ id, outcome: 'fails', fingerprint: bug.fingerprint }],
    });
  });

  test('is reported fixed if it fails only on the base', async () => {
    expect((await replayed(naiveEngine(), faulty)).replays).toEqual([{ id, outcome: 'passes', base: 'fails' }]);
  });

  test('is a regression, under the id of its issue, if the change brings it back', async () => {
    expect((await replayed(faulty, naiveEngine())).findings).toMatchObject([{ id, origin: 'regression' }]);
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

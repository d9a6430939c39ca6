import { expect, test } from 'vitest';
import { confirm } from '../../../src/triage/stages/confirm.js';
import { naiveEngine } from '../../naive.js';
import { answering, caseOf, CRASH, isWhole, suspectOn, toolsFor, TWO_FAULTS } from '../fixtures.js';

const crashing = answering(CRASH, isWhole);
const suspect = await suspectOn(crashing, await caseOf(TWO_FAULTS));

test('a failure that comes straight back is steady', async () => {
  expect(await confirm(suspect, toolsFor(crashing))).toMatchObject({ flaky: false, judgement: { kind: 'fails' } });
});

test('one that takes a few tries is flaky', async () => {
  let runs = 0;
  const sometimes = answering(CRASH, (program) => isWhole(program) && ++runs === 4);
  expect(await confirm(suspect, toolsFor(sometimes))).toMatchObject({ flaky: true });
});

test.each([
  ['never comes back', naiveEngine()],
  ['comes back with another message', answering({ ...CRASH, message: 'fatal: other' }, isWhole)],
])('one that %s is dropped', async (_, engine) => {
  expect(await confirm(suspect, toolsFor(engine))).toEqual({ end: 'dropped', reason: 'not-repeated' });
});

test('one that there is no time to run again is dropped for that reason', async () => {
  const tools = toolsFor(crashing, { signal: AbortSignal.abort() });
  expect(await confirm(suspect, tools)).toEqual({ end: 'dropped', reason: 'out-of-time' });
});

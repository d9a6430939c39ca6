import { expect, test } from 'vitest';
import { blame } from '../../../src/triage/stages/blame.js';
import { naiveEngine } from '../../naive.js';
import {
  answering,
  caseOf,
  confirmedOn,
  CRASH,
  FAST,
  INEQUALITY,
  isWhole,
  NEGATION,
  negates,
  toolsFor,
  TWO_FAULTS,
} from '../fixtures.js';

const subject = await caseOf(TWO_FAULTS, FAST);

async function causeOn(head, changes = {}) {
  const record = { ...(await confirmedOn(head, subject)), reduction: 'partial', ...changes };
  return (await blame(record, toolsFor(head))).cause;
}

test('it names the hint and the optimisation without which the case passes', async () => {
  expect(await causeOn(naiveEngine([NEGATION]))).toEqual({ needs: ['fast'], blame: [NEGATION] });
});

test('a hint that reduction left is not named unless its removal was seen to cure the case', async () => {
  expect(await causeOn(naiveEngine([INEQUALITY]))).toEqual({ needs: [], blame: [INEQUALITY] });
});

test('nothing is named for a flaky case, which may pass by chance', async () => {
  expect(await causeOn(naiveEngine([NEGATION]), { flaky: true })).toEqual({ needs: [], blame: [] });
});

test('a rule that crashes alone is not cured by a whole program that happens to pass', async () => {
  expect((await causeOn(answering(CRASH, (program) => !isWhole(program) && negates(program)))).blame).toEqual([]);
});

test("a crash's stack comes from its own trace, or else from the engine's debugger", async () => {
  const debugged = (answer) => ({ ...answering(answer, isWhole), stackOf: async () => ['Index::find'] });
  const traced = { kind: 'crashed', message: 'panicked\nstack backtrace:\n 0: toy::join\n 1: toy::run' };
  expect((await causeOn(debugged(CRASH))).stack).toEqual(['Index::find']);
  expect((await causeOn(debugged(traced))).stack).toEqual(['toy::join', 'toy::run']);
});

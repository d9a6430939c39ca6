import { expect, test } from 'vitest';
import { verify } from '../../../src/triage/stages/verify.js';
import { naiveEngine } from '../../naive.js';
import { answering, caseOf, confirmedOn, CRASH, isWhole, toolsFor, TWO_FAULTS } from '../fixtures.js';

const [large, small] = [await caseOf(TWO_FAULTS), await caseOf('a(1). b(x) :- a(x). o(x) :- b(x).')];
const TIMED_OUT = { kind: 'timedOut' };

/** Verifies `small`, as reduced from `large`, where a fresh engine behaves as `fresh` does. */
async function verified(answer, fresh, signal) {
  const head = answering(answer, isWhole);
  const record = {
    ...(await confirmedOn(head, small)),
    unreduced: await confirmedOn(head, large),
    reduction: 'complete',
  };
  return verify(record, toolsFor(head, { fresh, signal }));
}

test('a steady failure fails five times of five', async () => {
  expect(await verified(CRASH, answering(CRASH, isWhole))).toMatchObject({
    flaky: false,
    reruns: { failed: 5, total: 5 },
  });
});

test('a failure that shows only sometimes is flaky, with its rate', async () => {
  let runs = 0;
  const sometimes = answering(CRASH, (program) => isWhole(program) && runs++ % 2 === 0);
  expect(await verified(CRASH, sometimes)).toMatchObject({ flaky: true, reruns: { failed: 10, total: 20 } });
});

test('a failure that a fresh engine never shows is dropped', async () => {
  expect(await verified(CRASH, naiveEngine())).toEqual({ end: 'dropped', reason: 'not-repeated' });
});

test('a timeout is a hang only if it recurs with ten times the limit', async () => {
  const slow = answering(TIMED_OUT, (program, { timeoutMs }) => isWhole(program) && timeoutMs < 20_000);
  expect(await verified(TIMED_OUT, slow)).toEqual({ end: 'dropped', reason: 'merely-slow' });
  expect(await verified(TIMED_OUT, answering(TIMED_OUT, isWhole))).toMatchObject({ case: small });
});

test('a hang whose reduced case is merely slow is kept as it was found', async () => {
  const fresh = answering(TIMED_OUT, ({ rules }) => rules.length > 2);
  expect(await verified(TIMED_OUT, fresh)).toMatchObject({ case: large, reduction: 'partial' });
});

test('with no time left, a crash stands on the runs that it has had, and a timeout does not', async () => {
  const late = (answer) => verified(answer, naiveEngine(), AbortSignal.abort());
  expect(await late(CRASH)).toMatchObject({ reruns: { failed: 1, total: 1 } });
  expect(await late(TIMED_OUT)).toEqual({ end: 'dropped', reason: 'out-of-time' });
});

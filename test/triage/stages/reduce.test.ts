import { expect, test } from 'vitest';
import { attribute } from '../../../src/triage/stages/attribute.js';
import { reduce } from '../../../src/triage/stages/reduce.js';
import { naiveEngine } from '../../naive.js';
import {
  answering,
  caseOf,
  confirmedOn,
  FAST,
  findingOf,
  INEQUALITY,
  isWhole,
  NEGATION,
  negates,
  toolsFor,
  TWO_FAULTS,
} from '../fixtures.js';

const subject = await caseOf(TWO_FAULTS, FAST);
const faulty = naiveEngine([NEGATION]);

async function reduced(head, options) {
  const tools = toolsFor(head, options);
  return reduce(await attribute(await confirmedOn(head, subject), tools), tools);
}

test('a case is reduced to what its failure needs', async () => {
  const { reduction, case: small, unreduced } = await reduced(faulty);
  expect([reduction, small.program.rules.length, small.program.hints]).toEqual(['complete', 1, FAST]);
  expect(unreduced.case).toBe(subject);
});

test('a regression is not reduced into an old bug', async () => {
  const wide = await caseOf('a(1). a(5). b(9). c(x) :- a(x). o(x) :- c(x), x < 4, !b(x).', FAST);
  const head = naiveEngine([NEGATION, INEQUALITY]);
  const tools = toolsFor(head, { base: faulty });
  const { case: small, onBase } = await reduce(await attribute(await confirmedOn(head, wide), tools), tools);
  expect([onBase.kind, negates(small.program), small.program.hints]).toEqual(['right', false, []]);
});

test('an old bug is left unreduced once triage has had its share of a pull request', async () => {
  expect(await reduced(faulty, { base: faulty, share: 0.5 })).toMatchObject({ reduction: 'skipped' });
  expect(await reduced(faulty, { base: faulty, share: 0 })).toMatchObject({ reduction: 'complete' });
});

test('a timeout that the base has too is not waited for', async () => {
  const hanging = answering({ kind: 'timedOut' }, isWhole);
  expect(await reduced(hanging, { base: hanging, share: 0 })).toEqual({ end: 'dropped', reason: 'slow-on-both' });
});

test('when time is scarce, a case with all that an earlier finding needs is a hit of it', async () => {
  const earlier = [await findingOf(faulty, subject)];
  expect(await reduced(faulty, { earlier, share: 0.5 })).toMatchObject({ end: 'hit', finding: { id: earlier[0].id } });
});

test('an old bug never stands for a regression that looks like it', async () => {
  const earlier = [{ ...(await findingOf(faulty, subject)), origin: 'preexisting' }];
  expect(await reduced(faulty, { earlier, share: 0.5, base: naiveEngine() })).toMatchObject({ reduction: 'complete' });
});

test('no one suspect gets more than a twentieth of the box', async () => {
  const clock = { seconds: 0, totalSeconds: 240, mayReduce: true };
  // Each program that hangs takes two seconds by this clock.
  const hanging = answering(
    { kind: 'timedOut' },
    (program) => negates(program) && isWhole(program) && (clock.seconds += 2),
  );
  const record = await confirmedOn(hanging, subject);
  clock.seconds = 0;
  expect(await reduce(record, toolsFor(hanging, { clock }))).toMatchObject({ reduction: 'partial' });
  expect(clock.seconds).toBe(12);
});

test('at the end of the box, only a case that decides the verdict is still reduced', async () => {
  const clock = { seconds: 300, totalSeconds: 300, mayReduce: false };
  expect(await reduced(faulty, { clock })).toMatchObject({ reduction: 'partial' });
  expect(await reduced(faulty, { clock, base: naiveEngine() })).toMatchObject({ reduction: 'complete' });
});

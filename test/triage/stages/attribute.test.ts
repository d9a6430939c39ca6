import { expect, test } from 'vitest';
import { rejected } from '../../../src/engines/engine.js';
import { attribute } from '../../../src/triage/stages/attribute.js';
import { naiveEngine } from '../../naive.js';
import { answering, caseOf, confirmedOn, CRASH, isWhole, loose, toolsFor } from '../fixtures.js';

const subject = await caseOf('a(1). a(2). b(x) :- a(x), x < 2. o(x) :- b(x).');
const attributed = async (head, base) => attribute(await confirmedOn(head, subject), toolsFor(head, { base }));
const refusing = answering(rejected('invalid', 'syntax error'), isWhole);
const isAlone = (program) => !isWhole(program);

test.each([
  ['gets it right', 'right', loose(isWhole), naiveEngine()],
  ['gives the same wrong answer', 'same', loose(isWhole), loose(isWhole)],
  ['crashes with the same message', 'same', answering(CRASH, isWhole), answering(CRASH, isWhole)],
  ['crashes where the head is wrong', 'fails-otherwise', loose(isWhole), answering(CRASH, isWhole)],
  ['refuses it', 'refuses', loose(isWhole), refusing],
  [
    'was wrong on both sides, and the change mends only the rule alone',
    'same-output',
    loose(isWhole),
    loose(() => true),
  ],
  ['gives the same output, but the change breaks the rule alone', 'right', loose(isAlone), naiveEngine()],
  ['answers a rule that crashes the head alone', 'right', answering(CRASH, isAlone), naiveEngine()],
  ['meets an evaluation error', 'refuses', loose(isWhole), answering(rejected('expected', 'overflow'), isWhole)],
])('a base that %s is "%s"', async (_, kind, head, base) => {
  expect((await attributed(head, base)).onBase.kind).toBe(kind);
});

test("a refusal of a rule alone is crossrule's own mistake unless the base accepts it", async () => {
  const head = answering(rejected('invalid', 'syntax error'), isAlone);
  const unproven = { end: 'dropped', reason: 'unproven' };
  expect([await attributed(head), await attributed(head, head)]).toEqual([unproven, unproven]);
  expect((await attributed(head, naiveEngine())).onBase.kind).toBe('right');
});

test('a refusal of rules that each run alone needs no base', async () => {
  expect((await attributed(refusing)).judgement.failure.kind).toBe('refusal');
});

import { expect, test } from 'vitest';
import { surveyFeatures } from '../../src/campaign/startup.js';
import { rejected } from '../../src/engines/engine.js';
import { cycleFeatures } from '../../src/semantics/features.js';
import { jobFor, naiveEngine } from '../naive.js';

const refusing = (isRefused) =>
  naiveEngine([], (program) =>
    program.rules.some((rule) => isRefused(rule, program)) ? rejected('invalid', 'no') : undefined,
  );
const negates = (fits) => (rule) =>
  rule.body.some(({ kind, negated, args }) => kind === 'atom' && negated && fits(args.map((arg) => arg.kind)));
const restrictionsOf = async (engine) =>
  (await surveyFeatures(jobFor(engine), { withRestrictions: true })).restrictions.map(({ feature }) => feature);

test('a feature that needs a refused one is switched off without being tried', async () => {
  const tried = [];
  const engine = refusing((rule, program) => cycleFeatures(rule, program).length > 0);
  const { failedProbes, switchedOff } = await surveyFeatures(jobFor(engine), { onProbe: (name) => tried.push(name) });
  expect(failedProbes.map(({ feature }) => feature)).toEqual(['recursion']);
  expect([...switchedOff]).toEqual(expect.arrayContaining(['recursion', 'mutual-recursion']));
  expect(switchedOff).not.toContain('negation');
  expect(tried).toContain('recursion');
  expect(tried).not.toContain('mutual-recursion');
});

test.each([
  ['ground-negation', negates((kinds) => kinds.includes('wildcard'))],
  ['anchored-negation', negates((kinds) => !kinds.includes('variable'))],
  ['atom-first', ({ body }) => body[0]?.kind === 'compare'],
])('an engine that needs %s fails that probe and no other', async (key, isRefused) => {
  expect(await restrictionsOf(refusing(isRefused))).toEqual([key]);
});

test('an engine with no negation is not said to restrict it', async () => {
  expect(await restrictionsOf(refusing(negates(() => true)))).toEqual([]);
});

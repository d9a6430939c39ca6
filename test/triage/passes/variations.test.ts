import { expect, test } from 'vitest';
import { nameWildcards } from '../../../src/triage/passes/variations.js';
import { rulesAfter } from './candidates.js';

test.each([
  ['o(x) :- p(x, _), q(_, x), !r(x, _).', ['o(x) :- p(x, any0), q(any1, x), !r(x, _).']],
  ['p(x, _) <= p(y, _) :- x < y.', ['p(x, any0) <= p(y, any1) :- x < y.']],
  ['o(x) :- a(x), !p(x, _).', []],
])('nameWildcards gives each `_` of %s its own name, unless it is negated', async (text, rules) => {
  expect(await rulesAfter(nameWildcards, text)).toEqual(rules);
});

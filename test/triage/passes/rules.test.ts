import { describe, expect, test } from 'vitest';
import * as passes from '../../../src/triage/passes/rules.js';
import { rulesAfter } from './candidates.js';

const CASES = {
  dropLiterals: [
    ['removes each literal', 'o(x) :- a(x), !b(x).', ['o(x) :- !b(x).', 'o(x) :- a(x).']],
    ['leaves no body empty', 'o(x) :- a(x).', []],
    ['removes each of several heads', 'o(x), c(x) :- a(x).', ['c(x) :- a(x).', 'o(x) :- a(x).']],
    ['puts each branch in place of a disjunction', 'o(x) :- (a(x) ; b(x)).', ['o(x) :- a(x).', 'o(x) :- b(x).']],
    [
      'reaches into an aggregate',
      'o(n) :- n = count : { a(x), b(x) }.',
      ['o(n) :- n = count : { b(x) }.', 'o(n) :- n = count : { a(x) }.'],
    ],
  ],
  dropEquations: [
    ['substitutes for a variable on the left', 'o(y) :- a(x), y = x + 1, b(y).', ['o(x + 1) :- a(x), b(x + 1).']],
    ['substitutes for a variable on the right', 'o(y) :- a(x), x + 1 = y.', ['o(x + 1) :- a(x).']],
    ['leaves an aggregate', 'o(n) :- a(n), n = count : { b(_) }.', []],
    ['leaves a variable that stands on both sides', 'o(x) :- a(x), x = x + 1.', []],
    ['leaves the only literal', 'o(x) :- x = 1.', []],
  ],
  dropBinders: [
    [
      'puts another variable, or a value, in place of one that loses its atom',
      'a(1). b(5). o(x + y) :- a(x), b(y).',
      ['o(y + y) :- b(y).', 'o(1 + y) :- b(y).', 'o(x + x) :- a(x).', 'o(x + 5) :- a(x).'],
    ],
    ['leaves literals that bind nothing alone', 'a(1). b(1). o(x) :- a(x), b(x).', []],
  ],
  simplifyTerms: [
    [
      "puts a functor's operands, and then its value, in its place",
      'a(4). o(x + 1) :- a(x).',
      ['o(x) :- a(x).', 'o(1) :- a(x).', 'o(5) :- a(x).'],
    ],
    [
      'offers no operand of another type',
      'a(4). o(strlen(to_string(x))) :- a(x).',
      ['o(1) :- a(x).', 'o(strlen("4")) :- a(x).'],
    ],
    [
      'finds a value although the rule derives nothing',
      'a(4). o(-x) :- a(x), x > x.',
      ['o(x) :- a(x), x > x.', 'o(-4) :- a(x), x > x.'],
    ],
    ['removes a cast', 'o(as(x, number)) :- a(x).', ['o(x) :- a(x).']],
    [
      'puts `_` in place of a constant, or of a variable that is used once',
      'o(x) :- p(x, y), q(x, 3).',
      ['o(x) :- p(x, y), q(x, _).', 'o(x) :- p(x, _), q(x, 3).'],
    ],
    ['puts no `_` in a head', 'o(3) :- a(3).', ['o(3) :- a(_).']],
  ],
  plainHeads: [
    [
      'puts a variable of a positive atom in place of an expression',
      'o(x * y) :- !a(z), p(x, y), z = 1.',
      ['o(x) :- !a(z), p(x, y), z = 1.', 'o(y) :- !a(z), p(x, y), z = 1.'],
    ],
    ['leaves a head that is plain', 'r(x, 1) :- p(x, y). .output r', []],
  ],
};

describe.each(Object.keys(CASES))('%s', (pass) => {
  test.each(CASES[pass])('%s', async (_, text, rules) => {
    expect(await rulesAfter(passes[pass], text)).toEqual(rules);
  });
});

test('a pass changes one rule at a time, the last first', async () => {
  expect(await rulesAfter(passes.plainHeads, 'b(x + 1) :- a(x). o(x + 2) :- b(x).')).toEqual([
    'b(x + 1) :- a(x). o(x) :- b(x).',
    'b(x) :- a(x). o(x + 2) :- b(x).',
  ]);
});

describe('shortenCycles', () => {
  test('lowers the bound of a counter, the lowest first', async () => {
    const bounds = await rulesAfter(passes.shortenCycles, 'o(0). o(x + 1) :- o(x), x < 200.');
    expect(bounds).toEqual([7, 100, 175].map((bound) => `o(x + 1) :- o(x), x < ${bound}.`));
  });

  test('leaves a bound outside a cycle', async () => {
    expect(await rulesAfter(passes.shortenCycles, 'o(x) :- a(x), x < 200.')).toEqual([]);
  });
});

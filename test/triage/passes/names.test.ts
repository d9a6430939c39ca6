import { expect, test } from 'vitest';
import { shortenRelationNames, renameVariables, sortRules } from '../../../src/triage/passes/names.js';
import { candidates, clausesAfter, clausesOf } from './candidates.js';

test('sortRules puts each rule after those that it reads from, and its hint follows it', async () => {
  const [sorted] = await candidates(sortRules, 'o(x) :- b(x), a(x). .plan 0:(2,1)\nb(x) :- a(x).');
  expect(clausesOf(sorted)).toBe('b(x) :- a(x). o(x) :- b(x), a(x).');
  expect(sorted.hints).toMatchObject([{ name: 'plan', rule: 1 }]);
});

test('shortenRelationNames names them in the order of their declarations, in outputs and hints too', async () => {
  const text = '.decl o(x: number) .decl a(x: number) magic .decl b(x: number) a(1). o(x) :- a(x), !b(x).';
  const [renamed] = await candidates(shortenRelationNames, text);
  expect(clausesOf(renamed)).toBe('b(1). a(x) :- b(x), !c(x).');
  expect(renamed).toMatchObject({ outputs: ['a'], hints: [{ name: 'magic', relation: 'b' }] });
});

test.each([
  ['r(y, k) :- p(k, y), x = count : { q(k, m) }, x > 0.', 'r(y, x) :- p(x, y), z = count : { q(x, w) }, z > 0.'],
  ['a(m) <= a(k) :- k < m.', 'a(x) <= a(y) :- y < x.'],
  ['o(g) :- p(k, l), p(m, n), p(h, i), p(j, g).', 'o(x7) :- p(x, y), p(z, w), p(u, v), p(x6, x7).'],
])('renameVariables names those of %s by first use, and merges none', async (text, renamed) => {
  expect(await clausesAfter(renameVariables, text)).toEqual([renamed]);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { removals } from '../../src/triage/passes/pass.js';
import { reduceToFixpoint } from '../../src/triage/reducer.js';

const halve = (list) => list.map((n, at) => list.with(at, Math.floor(n / 2))).filter((_, at) => list[at] > 0);
const reduce = (start, keeps, { passes = [removals], budget = () => true } = {}) =>
  reduceToFixpoint(start, {
    passes,
    budget,
    predicate: async (candidate) => (keeps(candidate) ? candidate : undefined),
  });

test('it leaves exactly what the property needs', () => {
  const lists = fc.uniqueArray(fc.nat(), { maxLength: 30 });
  const property = fc.asyncProperty(
    lists.chain((all) => fc.tuple(fc.constant(all), fc.subarray(all))),
    async ([all, needed]) => {
      expect(await reduce(all, (list) => needed.every((n) => list.includes(n)))).toEqual({
        best: needed,
        complete: true,
      });
    },
  );
  return fc.assert(property, { seed: 1 });
});

test('an earlier pass runs again once a later one has made room for it', async () => {
  const keeps = (list) => list.length === 2 || list[0] === 0;
  expect((await reduce([8, 9], keeps, { passes: [removals, halve] })).best).toEqual([0]);
});

test('no candidate is tried twice', async () => {
  const tried = [];
  await reduce([1, 2, 3, 4, 5, 6], (list) => tried.push(list.join()) && list.includes(2) && list.includes(5));
  expect(tried).toEqual([...new Set(tried)]);
});

test('when the budget ends, it gives the best so far and says that it is not complete', async () => {
  let tried = 0;
  const result = await reduce([1, 2, 3, 4, 5, 6], (list) => ++tried && list.includes(6), { budget: (n) => n < 2 });
  expect([result, tried]).toEqual([{ best: [4, 5, 6], complete: false }, 2]);
});

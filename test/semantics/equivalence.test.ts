import fc from 'fast-check';
import { expect, test } from 'vitest';
import { number, sameTuples } from '../../src/datalog/values.js';
import { equivalenceClosure } from '../../src/semantics/equivalence.js';

test('the closure is the least set of pairs that is reflexive, symmetric and transitive', () => {
  const node = fc.integer({ min: 0, max: 7 });
  const property = fc.property(fc.array(fc.tuple(node, node), { maxLength: 8 }), (pairs) => {
    const all = new Set(pairs.flatMap(([a, b]) => [`${a}${b}`, `${b}${a}`]));
    for (const [a, b] of all) for (const [c, d] of [...all]) if (b === c) all.add(a + d).add(d + a);
    const tuples = (some) => some.map((pair) => [...pair].map((each) => number(Number(each))));
    const closure = equivalenceClosure(tuples(pairs), 100);
    expect([closure.length, sameTuples(closure, tuples([...all]))]).toEqual([all.size, true]);
  });
  fc.assert(property, { seed: 1 });
});

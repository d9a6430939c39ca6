import { expect, test } from 'vitest';
import { activeValues } from '../../src/semantics/inert.js';
import { written } from '../written.js';

test.each([
  ['out(x, y) :- a(x, y).', []],
  ['out(x, x) :- a(x, _).', []],
  ['out(x, y) :- a(x, y), y > 0.', ['0', '2']],
  ['out(x + x, y) :- a(x, y).', ['1']],
  ['out(x, y) :- a(x, y), !a(y, _).', ['1', '2']],
  ['out(n, n) :- n = count : { a(_, _) }.', ['1', '2']],
])('%s looks at the values %j', async (rule, texts) => {
  const { rules, relations } = await written(
    `.decl a(x: number, y: number) .decl out(x: number, y: number) a(1, 2). ${rule}`,
  );
  const values = activeValues(rules[0], new Map(relations.map(({ name, facts }) => [name, facts])));
  expect([...new Set(values.map(({ text }) => text))].sort()).toEqual(texts);
});

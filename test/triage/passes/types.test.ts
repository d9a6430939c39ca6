import { expect, test } from 'vitest';
import { flattenTypes } from '../../../src/triage/passes/types.js';
import { candidates } from './candidates.js';

test('an alias gives way to what it stands for, within a record too', async () => {
  const text = '.type N = number .type R = [x: N] .decl a(x: R) .decl o(x: N) o(x) :- a([x]).';
  const [{ types, relations }, ...others] = await candidates(flattenTypes, text);
  expect(types).toEqual([{ kind: 'record', name: 'R', fields: ['number'] }]);
  expect(relations.map(({ columns }) => columns)).toEqual([['type:R'], ['number']]);
  expect(others).toEqual([]);
});

import { expect, test } from 'vitest';
import { partsOf } from '../../src/datalog/values.js';
import { Random } from '../../src/generate/random.js';
import { drawValue } from '../../src/generate/values.js';
import { TOY } from '../naive.js';

test('a value of a recursive data type ends, even if no branch holds only primitives', () => {
  const fork = (name) => ({ name, fields: ['type:Tree', 'type:Tree', 'type:Tree'] });
  const types = [
    { kind: 'record', name: 'Pair', fields: ['number', 'number'] },
    { kind: 'adt', name: 'Tree', branches: [{ name: 'Leaf', fields: ['type:Pair'] }, fork('Left'), fork('Right')] },
  ];
  const scope = { language: { ...TOY, roundTrips: () => true }, program: { types }, random: new Random(1) };
  for (let draw = 0; draw < 50; draw++) {
    const value = drawValue(
      { ...scope, features: new Set(['number']), focus: new Set(), banned: new Set() },
      'type:Tree',
    );
    expect(partsOf(value).length).toBeLessThan(30);
  }
});

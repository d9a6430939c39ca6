import fc from 'fast-check';
import { expect, test } from 'vitest';
import { float, list, number, positional, sameTuples, symbol, tupleKey } from '../../src/datalog/values.js';

test('values that print alike stay apart', () => {
  const values = [number(1), float(1), symbol('1'), float(0), float(-0), list([]), list([list([])]), symbol('')];
  expect(new Set(values.map((value) => tupleKey([value]))).size).toBe(values.length);
  expect(sameTuples([[symbol('a,s1:b')]], [[symbol('a'), symbol('b')]])).toBe(false);
});

test('a float written without an exponent reads back the same', () => {
  const property = fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (n) => {
    expect(Number(positional(float(n)))).toBe(n);
  });
  fc.assert(property, { seed: 1 });
});

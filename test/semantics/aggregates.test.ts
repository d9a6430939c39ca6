import { expect, test } from 'vitest';
import { float, number, symbol, unsigned } from '../../src/datalog/values.js';
import { aggregate } from '../../src/semantics/aggregates.js';
import { Unsound } from '../../src/semantics/unsound.js';

const over = (name, values) => aggregate(name, values, { integerBits: 32, floatBits: 32 });
const numbers = (...items) => items.map((item) => number(item));
const floats = (...items) => items.map((item) => float(item));
const MAX = 2 ** 31 - 1;

test.each([
  ['count', [undefined, number(1)], number(2)],
  ['sum', numbers(2, 2, -1), number(3)],
  ['sum', [unsigned(2 ** 32 - 1), unsigned(2)], unsigned(1)],
  ['sum', floats(0.5, 0.25), float(0.75)],
  ['min', numbers(10, 9, 9), number(9)],
  ['max', [symbol('10'), symbol('9')], symbol('9')],
  ['max', floats(0, -0, 1), float(1)],
])('%s over %j is %j', (name, values, result) => {
  expect(over(name, values)).toEqual(result);
});

test.each([
  ['min', [number(1), undefined]],
  ['mean', numbers(1, 2)],
  ['median', numbers(1)],
])('%s over %j is left to the engine', (name, values) => {
  expect(over(name, values)).toBeUndefined();
});

test.each([
  ['sum', numbers(MAX, -1, 1)],
  ['sum', floats(0.1, 0.7)],
  ['mean', floats(0.1, 0.7)],
  ['min', floats(0, -0)],
  ['max', floats(1, NaN)],
  ['max', floats(NaN, 1)],
])('%s over %j is unsound, since it depends on their order', (name, values) => {
  expect(() => over(name, values)).toThrow(Unsound);
});

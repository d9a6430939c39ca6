import { expect, test } from 'vitest';
import { bool, float, list, number, symbol, unsigned } from '../../src/datalog/values.js';
import { apply, ERROR, holds, order, range } from '../../src/semantics/functors.js';
import { Unsound } from '../../src/semantics/unsound.js';

const WIDTHS = { integerBits: 32, floatBits: 32 };
const [MIN, MAX] = [-(2 ** 31), 2 ** 31 - 1];

/** A plain number stands for a signed integer, and a string for a symbol. */
const valueOf = (item) => (typeof item === 'number' ? number(item) : typeof item === 'string' ? symbol(item) : item);
const applied = (name, args, widths = WIDTHS) => apply(name, args.map(valueOf), widths);

test.each([
  ['div', [-7, 2], -3],
  ['mod', [-7, 2], -1],
  ['pow', [-2, 3], -8],
  ['pow', [2, -1], 0],
  ['add', [MAX - 1, 1], MAX],
  ['bnot', [0], -1],
  ['bxor', [6, 3], 5],
  ['shl', [1, 31], MIN],
  ['shr', [-8, 1], -4],
  ['shru', [-8, 28], 15],
  ['land', [2, 4], 1],
  ['lxor', [2, 4], 0],
  ['lnot', [5], 0],
  ['min', [3, -1, 2], -1],
  ['sub', [unsigned(0), unsigned(1)], unsigned(2 ** 32 - 1)],
  ['shl', [unsigned(3), unsigned(31)], unsigned(2 ** 31)],
  ['add', [float(2 ** 24), float(1)], float(2 ** 24)],
  ['neg', [float(0)], float(-0)],
  ['div', [float(-1), float(0)], float(-Infinity)],
  ['div', [float(0), float(0)], float(NaN)],
  ['ratio', [1, 2], float(0.5)],
  ['lor', [bool(false), bool(true)], bool(true)],
  ['cat', ['a', '', 'é'], 'aé'],
  ['strlen', ['aé'], 3],
  ['substr', ['abc', 1, 5], 'bc'],
  ['max', ['b', 'ab'], 'b'],
  ['to_string', [-3], '-3'],
  ['to_number', ['-3'], -3],
  ['to_number', ['-0x1F'], -31],
  ['to_number', ['0b101'], 5],
  ['to_number', ['010'], 10],
  ['to_number', [float(-2.5)], -2],
  ['to_unsigned', [-1], unsigned(2 ** 32 - 1)],
  ['to_float', [2 ** 24 + 1], float(2 ** 24)],
])('%s of %j is %j', (name, args, result) => {
  expect(applied(name, args)).toEqual(valueOf(result));
});

test('wider words hold what narrow ones cannot, without rounding', () => {
  const wide = { integerBits: 64, floatBits: 64 };
  expect(applied('add', [number(2n ** 62n), 1], wide)).toEqual(number(2n ** 62n + 1n));
  expect(applied('add', [float(2 ** 24), float(1)], wide)).toEqual(float(2 ** 24 + 1));
});

test.each([
  ['div', [1, 0]],
  ['mod', [1, 0]],
  ['add', [1, 'a']],
  ['substr', ['abc', 4, 1]],
  ['to_number', ['1x']],
  ['to_number', ['2147483648']],
  ['to_float', ['']],
])('%s of %j is an evaluation error', (name, args) => {
  expect(applied(name, args)).toBe(ERROR);
});

test.each([
  ['add', [MAX, 1], 'signed overflow'],
  ['neg', [MIN], 'signed overflow'],
  ['div', [MIN, -1], 'signed overflow'],
  ['mod', [MIN, -1], 'signed overflow'],
  ['shl', [1, 32], 'a shift by more than the word size'],
  ['shr', [1, -1], 'a shift by more than the word size'],
  ['pow', [unsigned(2), unsigned(32)], 'a power out of range'],
  ['to_number', [float(NaN)], 'a conversion out of range'],
  ['to_unsigned', [float(-1)], 'a conversion out of range'],
  ['substr', ['é', 0, 1], 'a substring that splits a character'],
])('%s of %j is unsound, as %s', (name, args, reason) => {
  expect(() => applied(name, args)).toThrow(new Unsound(reason));
});

test.each([
  ['hash', [1]],
  ['add', [1, undefined]],
  ['to_string', [float(0.5)]],
])('%s of %j is left to the engine', (name, args) => {
  expect(applied(name, args)).toBeUndefined();
});

test.each([
  [2, 10, -1],
  ['2', '10', 1],
  [number(2n ** 60n + 1n), number(2n ** 60n), 1],
  [float(0), float(-0), 0],
  [float(NaN), float(NaN), NaN],
  [1, 'a', NaN],
  [list([]), list([]), NaN],
])('the order of %j and %j is %d', (a, b, sign) => {
  expect(order(valueOf(a), valueOf(b))).toBe(sign);
});

test.each([
  [[1, 4], '1 2 3'],
  [[3, 0], '3 2 1'],
  [[2, 2], ''],
  [[0, 5, 2], '0 2 4'],
  [[0, 5, -1], ''],
  [[1, 5, 0], '1'],
  [[unsigned(2), unsigned(0)], '2 1'],
  [[float(0), float(1), float(0.5)], '0 0.5'],
])('the range %j is "%s"', (args, texts) => {
  expect([...range(args.map(valueOf), WIDTHS)].map(({ text }) => text).join(' ')).toBe(texts);
});

test.each([
  ['a.*', 'ab', true],
  ['a', 'ab', false],
  ['(a|b)+', 'abba', true],
  ['[^a]*', 'ba', false],
  ['.', 'é', undefined],
  ['(a*)*b', 'a', undefined],
])('the pattern %s on the whole of %s gives %s', (pattern, text, verdict) => {
  expect(
    holds(
      'match',
      [pattern, text].map((own) => ({ kind: 'symbol', text: own })),
    ),
  ).toBe(verdict);
});

test.each(['[', '\\'])('the pattern %s is an evaluation error', (pattern) => {
  expect(holds('match', [symbol(pattern), symbol('a')])).toBe(ERROR);
});

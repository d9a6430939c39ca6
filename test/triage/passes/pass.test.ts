import { expect, test } from 'vitest';
import { removals } from '../../../src/triage/passes/pass.js';

const removalsOf = (letters) => [...removals([...letters])].map((rest) => rest.join(''));

test('removals go from the whole list, through its halves, to each item', () => {
  expect(removalsOf('abcd')).toEqual(['', 'cd', 'ab', 'bcd', 'acd', 'abd', 'abc']);
  expect(removalsOf('a')).toEqual(['']);
  expect(removalsOf('')).toEqual([]);
});

test('a list of thousands gets a bounded number of removals', () => {
  expect([...removals([...Array(3000).keys()])].length).toBeLessThan(150);
});

test.each([2, 3, 5, 7, 10])('each of %d items is at last removed alone', (length) => {
  const letters = 'abcdefghij'.slice(0, length);
  expect(removalsOf(letters).slice(-length)).toEqual([...letters].map((letter) => letters.replace(letter, '')));
});

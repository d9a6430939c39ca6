import { expect, test } from 'vitest';
import { unfolded } from '../../src/oracle/unfold.js';
import { language, linesOf, parseText } from '../engines/souffle/source.js';

const START = '.decl n, o(x: number) .decl small, tiny(x: number) inline .output o\n';

async function rulesOf(text) {
  const program = unfolded((await parseText(START + text)).program, language);
  return linesOf({ ...program, hints: [] }).filter((line) => line.includes(':-'));
}

test.each([
  ['small(x) :- x < 5. o(x) :- n(x), small(x + 1).', ['o(x) :- n(x), x_2 = x + 1, x_2 < 5.']],
  ['small(9). small(y) :- y < 5. o(x) :- n(x), small(x).', ['o(x) :- n(x), (9 = x; y = x, y < 5).']],
  ['small(9). small(y) :- y < 5, !n(y). o(x) :- n(x), !small(x).', ['o(x) :- n(x), 9 != x, (x >= 5; n(x)).']],
  ['small(y) :- y < 5. tiny(z) :- small(z * 2). o(x) :- n(x), tiny(x).', ['o(x) :- n(x), z = x, y = z * 2, y < 5.']],
  ['small(x) :- n(x). o(x) :- small(x).', ['small(x) :- n(x).', 'o(x) :- small(x).']],
])('%s is evaluated as %j', async (text, rules) => {
  expect(await rulesOf(text)).toEqual(rules);
});

test.each(['small(x) :- x < 5, small(1).', 'small(x) :- x < y, n(y). o(x) :- n(x), !small(x).'])(
  '%s cannot be unfolded',
  async (text) => {
    await expect(rulesOf(text)).rejects.toThrow('a variable that nothing binds');
  },
);

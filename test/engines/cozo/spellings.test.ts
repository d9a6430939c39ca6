import { afterAll, beforeAll, expect, it } from 'vitest';
import { atom, call, compare, constant, WILDCARD } from '../../../src/datalog/program.js';
import { float, list, number, sameTuples, symbol } from '../../../src/datalog/values.js';
import { cozo } from '../../../src/engines/cozo/driver.js';
import { COZOSCRIPT } from '../../../src/engines/cozo/profile.js';
import { hasLegalHints } from '../../../src/semantics/hints.js';
import { copyOf, program, relation, rule, x, y } from './programs.js';

let engine;
beforeAll(async () => {
  engine = await cozo.open({});
});
afterAll(() => engine.close());

const rowsOf = async (subject) => (await engine.run(subject, { timeoutMs: 60_000 })).rows.b;
const textOf = (subject) => cozo.syntax.print(subject).text;

const VALUES = [
  ...[-26, 0, 2n ** 63n - 1n, -(2n ** 63n)].map(number),
  ...[1e-10, 1e21, 12.5].map((n) => float(n)),
  symbol("12 ' 34 \\"),
  list([number(10)]),
];

it.each([
  ['hexadecimal', '-0x1a'],
  ['capitals', '-0x1A'],
  ['octal', '-0o32'],
  ['binary', '-0b11010'],
  ['separated', '-2_6'],
  ['separated_binary', '-0b1_1_0_1_0'],
])('writes integers as %s, and leaves floats, strings and names alone', async (value, numeral) => {
  const subject = copyOf(VALUES, [
    { name: 'numerals', value },
    { name: 'stored', relation: 'a', value: '1' },
  ]);
  expect(hasLegalHints(subject, COZOSCRIPT)).toBe(true);
  expect(textOf(subject)).toContain(`?[c0] <- [[${numeral}], `);
  expect(
    sameTuples(
      await rowsOf(subject),
      VALUES.map((own) => [own]),
    ),
  ).toBe(true);
});

const FACTS = [
  [1, 2, 3],
  [2, 2, 4],
  [5, 6, 7],
].map((row) => row.map(number));
const NAMED = { name: 'named-fields', relation: 'a' };
const reading = (body, hints) =>
  program([relation('a', 3, FACTS), relation('b', 2)], [rule('b', [x, y], ...body)], ['b'], hints);
const first = atom('a', [x, WILDCARD, y]);

it.each([
  ['*a{c2: y, c0: x}', [first]],
  ['*a{c2: y, c1: x, c0: x}', [atom('a', [x, x, y])]],
  ['not *a{c0: x + 1}', [first, atom('a', [call('add', x, constant(number(1))), WILDCARD, WILDCARD], true)]],
  ['*a{}', [first, atom('a', [WILDCARD, WILDCARD, WILDCARD]), compare(x, '<', y)]],
])('reads %s as it does by position', async (text, body) => {
  const expected = await rowsOf(reading(body, []));
  for (const others of [
    [],
    [
      { name: 'index', relation: 'a', value: '2' },
      { name: 'stored', relation: 'a', value: '1' },
    ],
  ]) {
    const subject = reading(body, [NAMED, ...others]);
    expect(hasLegalHints(subject, COZOSCRIPT)).toBe(true);
    expect(textOf(subject)).toContain(text);
    expect(await rowsOf(subject)).toEqual(expected);
  }
});

it.each([
  [[{ name: 'numerals', value: 'roman' }]],
  [
    [
      { name: 'numerals', value: 'octal' },
      { name: 'numerals', value: 'binary' },
    ],
  ],
  [[NAMED, NAMED]],
  [[{ name: 'named-fields', relation: 'b' }]],
  [[{ name: 'facts-as-rules', relation: 'a' }, NAMED]],
])('refuses the hints %j', (hints) => {
  expect(hasLegalHints(reading([first], hints), COZOSCRIPT)).toBe(false);
});

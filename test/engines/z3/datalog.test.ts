import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { symbol, unsigned } from '../../../src/datalog/values.js';
import { readRows } from '../../../src/engines/z3/datalog/read.js';
import { z3 } from '../../../src/engines/z3/driver.js';
import { Declined } from '../../../src/support/errors.js';
import { parse, programOf, refusalOf, save } from './source.js';

const HEADER = 'N 16\nS 16\n\nn(x:N)\ns(x:S)\n';

const WRITTEN = `# Who may enter.
Age 128
Name 64 names.map

|has age|(who:Name, years:Age1) input
banned(who:Name, since:Age2) input
admitted(who:Name) printtuples
open outputtuples

|has age|("Ann", 40). |has age|("Bo", 9).  # two on a line
open.
admitted(open) :- |has age|(open, n), \\
    !n < 18, !open = "Cy", !banned(open, ever).
`;

describe("µZ's Datalog format", () => {
  it('reads a file as a person writes it, and prints what it means', async () => {
    const { program, lines } = await parse(WRITTEN);
    expect(lines).toEqual([12]);
    expect(z3.syntax.print(program).text).toBe(`symbol 10
Age 128

has_age(c1:symbol, c2:Age)
banned(c1:symbol, c2:Age)
admitted(c1:symbol) printtuples
open printtuples

has_age("Ann", 40).
has_age("Bo", 9).
open.

admitted(open') :- has_age(open', n), !n < 18, open' != "Cy", !banned(open', _).
`);
  });

  it('reads included files, and places their rules at the include', async () => {
    save('rules.dl', 'n(3).\nn(x) :- n(x).\n');
    const { program, lines } = await parse(`${HEADER}.include "rules.dl"\n`);
    expect([program.relations[0].facts, lines]).toEqual([[[unsigned(3)]], [6]]);
  });

  it.each([
    ['n(1).\nn("a").', /^7: strings and numerals in the one domain N/],
    ['s("a").\ns(x) :- s(x), s(y), x < y.', /^7: an order on the strings of S/],
    ['s(x) :- s(x), s(y), x < y.\ns("a").', /^7: an order on the strings of S/],
    ['s("a(1),b").', /^6: the string .* prints ambiguously/],
    ['n(16).', /^6: "16" is outside the domain N/],
    ['n(-1).', /^6: expected a variable, a string or a natural number/],
    ['n(1, 2).', /^6: n takes 1 arguments/],
    ['n(x) :- s(x).', /^6: "x" is used in two domains/],
    ['n(x) :- other(x).', /^6: "other" is not declared/],
    ['other(x) :- n(x).', /^6: "other" is not declared/],
    ['n(1) :- 1 < 2.', /^6: a comparison needs a variable/],
    ['I int', /^6: an `int` domain/],
    ['.include "absent.dl"', /^6: Cannot read .*absent.dl/],
    ['.include "program"', /^6: program:1: the domain "N" is declared twice/],
  ])('declines %j by name', async (text, refusal) => expect(await refusalOf(HEADER + text)).toMatch(refusal));

  it('declines a file that includes itself', async () => {
    expect(await refusalOf('.include "program"')).toBe('1: more than 100 included files');
  });

  it('only ever declines a damaged file', async () => {
    const pieces = WRITTEN.split(/(?=[\s(),.])/);
    const damaged = fc.tuple(fc.nat(pieces.length), fc.nat(3), fc.constantFrom('', '"', '|', '\0', ...pieces));
    const property = fc.asyncProperty(damaged, async ([at, count, piece]) => {
      await refusalOf(pieces.toSpliced(at, count, piece).join(''));
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('reads a numeral by its number and a string by its name', async () => {
    const program = await programOf('N 128\nS 8\n\nr(a:N, b:S, c:S) printtuples\nr(1, "", "").');
    const output = 'Tuples in r: \n\t(c1=97(1),c2=f(2)(0),c3=a,c3=b(1))\nTime: 0ms\n';
    expect(readRows(output, program)).toEqual({ r: [[unsigned(1), symbol('f(2)'), symbol('a,c3=b')]] });
    expect(() => readRows('Tuples in r: \n#0 < oo\n', program)).toThrow(Declined);
    expect(() => readRows('', program)).toThrow('the output lacks r');
  });
});

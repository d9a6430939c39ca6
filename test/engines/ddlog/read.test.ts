import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bool, float, list, number, symbol, unsigned } from '../../../src/datalog/values.js';
import { readAnswer } from '../../../src/engines/ddlog/read.js';
import { branch, program, table } from './programs.js';

const outputOf = (type) => program([{ name: 'a', columns: [type], facts: [] }], [], ['a']);

describe("reading DDlog's answer", () => {
  it.each([
    ['number', '-9223372036854775808', number(-(2n ** 63n))],
    ['unsigned', '18446744073709551615', unsigned(2n ** 64n - 1n)],
    ['float', '1', float(1)],
    ['float', '-0.0000000001', float(-1e-10)],
    ['bool', 'false', bool(false)],
    ['symbol', String.raw`"\"}, \\n\n\u{301}'"`, symbol('"}, \\n\n\u0301\'')],
    ['type:pair', '(1, "a")', list([number(1), symbol('a')])],
    ['type:shape', 'C_Empty{}', branch('Empty')],
    ['type:shape', 'C_Line{.f2_0 = 1, .f2_1 = ""}', branch('Line', number(1), symbol(''))],
  ])('reads the %s %s', (type, text, value) => {
    expect(readAnswer(`R_a:\nR_a{.c0 = ${text}}\n`, outputOf(type))).toEqual({ kind: 'rows', rows: { a: [[value]] } });
  });

  it('tells an empty output from a nullary fact', () => {
    const given = program([table('a', 0), table('b', 0)], [], ['a', 'b']);
    expect(readAnswer('R_a:\nR_b:\nR_b{}\n', given)).toEqual({ kind: 'rows', rows: { a: [], b: [[]] } });
  });

  it.each(['+2', '-1'])("takes a row of weight %s for the engine's error", (weight) => {
    expect(readAnswer(`R_a:\nR_a{.c0 = 1} ${weight}\n`, outputOf('number'))).toMatchObject({ reason: 'internal' });
  });

  it.each(['', 'R_a:\nR_a{.c0 = 1', 'R_a:\nR_a{.c0 = "1"}\n', 'R_a:\nR_a{.c0 = NaN}\n', 'R_a:\nnoise\n'])(
    'finds %j unreadable',
    (stdout) => {
      expect(readAnswer(stdout, outputOf('float'))).toMatchObject({ kind: 'rejected', reason: 'unreadable' });
    },
  );

  it('answers whatever was printed', () => {
    const pieces = ['R_a{.c0 = ', '}', '(', ')', ', ', '1', '-', '.5', '"', '\\', '\\u{110000}', 'C_Dot{.f = ', '\n'];
    const types = ['number', 'float', 'symbol', 'type:pair', 'type:shape'];
    const property = fc.property(fc.array(fc.constantFrom(...pieces)), fc.constantFrom(...types), (parts, type) => {
      expect(['rows', 'rejected']).toContain(readAnswer(`R_a:\nR_a{.c0 = ${parts.join('')}`, outputOf(type)).kind);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

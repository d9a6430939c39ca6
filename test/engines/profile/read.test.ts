import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bool, float, number, symbol } from '../../../src/datalog/values.js';
import { printFacts } from '../../../src/engines/profile/print.js';
import { readAnswer } from '../../../src/engines/profile/read.js';
import { roundTrips } from '../../../src/engines/profile/scalars.js';
import { copying, definitionOf, rowsOf } from './fixtures.js';

const types = {
  number: { bits: 64 },
  symbol: { escapes: { '"': '\\"', '\\': '\\\\', '\n': '\\n' } },
  float: {},
  bool: {},
};
const pairs = copying(['number', 'symbol']);
const read = (answer, text, program = pairs) =>
  readAnswer(
    { stdout: answer.file ? '' : text, file: (name) => (name === 'b.out' ? text : undefined) },
    program,
    definitionOf({ answer, types }),
  );
const file = '{relation}.out';

describe('reads the same rows, with 64-bit integers intact, from', () => {
  it.each([
    [{ format: 'facts' }, 'b(9007199254740993, "x, y").\r\nb( -1,z ) a(1,"other") b(-1,z)'],
    [{ format: 'facts', ignore: '^%' }, '% banner\nb(9007199254740993,"x, y") b(-1,"z")'],
    [{ format: 'facts', select: '^<(.*)>' }, 'noise\n<b(9007199254740993,"x, y") b(-1,"z")>\nnoise'],
    [{ format: 'facts' }, 'b[9007199254740993, "x, y"] b[-1.0, z]'],
    [{ format: 's-expressions' }, '((b 9007199254740993 "x, y")\n [b, -1, z] ()) []'],
    [{ format: 's-expressions', remove: ' ->.*' }, '(\n (b 9007199254740993 "x, y") -> ()\n (b -1 "z") -> 1\n)'],
    [{ format: 'JSON', tagged: true, path: 'rows' }, '{"rows": [["b", [9007199254740993, "x, y"]], ["b", -1, "z"]]}'],
    [{ format: 'delimited' }, 'b\t9007199254740993\tx, y\nb\t-1\tz\n'],
    [{ format: 'delimited', file, delimiter: ',', quote: '"' }, '\uFEFF9007199254740993,"x, y"\r\n-1,z\r\n'],
    [{ format: 'json' }, '{"b": [[9007199254740993, "x, y"], [-1, "z"]]}'],
    [{ format: 'json', path: 'out.{relation}.rows' }, '{"out":{"b":{"rows":[[9007199254740993,"x, y"],[-1,"z"]]}}}'],
    [{ format: 'json', file }, '[[9007199254740993, "x, y"], [-1, "z"]]'],
  ])('%j', (answer, text) => {
    expect(read(answer, text)).toEqual({ kind: 'rows', rows: { b: rowsOf([9007199254740993n, 'x, y'], [-1, 'z']) } });
  });
});

describe('says why it cannot read', () => {
  it.each([
    [{ format: 'facts' }, 'Welcome! b(1,"x")', '"Welcome!" is not a relation'],
    [{ format: 'facts' }, 'b(1,"x', 'this is not a fact'],
    [{ format: 'facts' }, 'b(1,"\\q")', 'this is not a fact'],
    [{ format: 'facts' }, 'b(1)', 'b has 2 columns'],
    [{ format: 'facts' }, 'b("1","x")', '"1" in b is not a number'],
    [{ format: 'facts' }, 'b(1,2)', '"2" in b is not a symbol'],
    [{ format: 'facts', select: '^Answer' }, 'nothing', 'answer.select matches nothing'],
    [{ format: 'delimited' }, 'b\t1.5\tx', '"1.5" in b is not a number'],
    [{ format: 'delimited', quote: '"' }, 'b\t1\t"x', 'it is not delimited text'],
    [{ format: 'delimited', file }, undefined, 'the engine wrote no file b.out'],
    [{ format: 'delimited' }, 'b\t9007199254740992.0\tx', '"9007199254740992.0" in b is not a number'],
    [{ format: 's-expressions' }, '(b 1 "x"', 'this is not a fact'],
    [{ format: 's-expressions' }, 'Done. (b 1 "x")', 'this is not a fact: "Done.'],
    [{ format: 'json' }, 'b(1,"x")', 'it is not JSON'],
    [{ format: 'json' }, '['.repeat(100_000), 'it is not JSON'],
    [{ format: 'json' }, '{}', 'it has nothing at b'],
    [{ format: 'json' }, '{"b": [1]}', 'not an array of arrays'],
    [{ format: 'json' }, '{"b": [[null, "x"]]}', 'something other than strings'],
  ])('%j, case %#', (answer, text, cause) => {
    expect(read(answer, text)).toEqual({
      kind: 'rejected',
      reason: 'unreadable',
      message: expect.stringContaining(cause),
    });
  });
});

it('takes a missing file or key as empty where the profile says so', () => {
  expect(read({ format: 'json', 'omits-empty': true }, '{}').rows).toEqual({ b: [] });
  expect(read({ format: 'delimited', file, 'omits-empty': true }, undefined).rows).toEqual({ b: [] });
});

it('reads a nullary fact in every format', () => {
  const texts = [
    [{ format: 'facts' }, 'b.'],
    [{ format: 'delimited' }, 'b\n'],
    [{ format: 'delimited', file }, '()\n'],
    [{ format: 'json' }, '{"b":[[]]}'],
  ];
  for (const [answer, text] of texts) expect(read(answer, text, copying([])).rows).toEqual({ b: [[]] });
});

const marked = {
  number: { bits: 64, literal: '{value}L', negative: '(- {magnitude}L)' },
  float: { negative: '~{magnitude}' },
  bool: { true: '#t', false: '#f' },
};
const lisp = { syntax: { atom: '({relation} {arguments})', fact: '{atom}' }, answer: { format: 's-expressions' } };

it.each([
  ['facts', { types }],
  ['s-expressions with marked literals', { ...lisp, types: { ...types, ...marked } }],
])('reads back every value that it says round-trips, as %s', (_, keys) => {
  const definition = definitionOf(keys);
  const text = fc.string({ unit: fc.constantFrom(...'a"\\\n\t,() .é😀{}') });
  const values = fc.oneof(
    text.map(symbol),
    fc.bigInt().map(number),
    fc.double().map((n) => float(n)),
    fc.boolean().map(bool),
  );
  const property = fc.property(values, (value) => {
    fc.pre(roundTrips(value, definition));
    const stdout = printFacts(copying([value.kind]), 'b', [[value]], definition);
    expect(readAnswer({ stdout }, copying([value.kind]), definition).rows).toEqual({ b: [[value]] });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it('does not generate strings that raw delimited fields would garble', () => {
  const definition = definitionOf({ types, answer: { format: 'delimited', delimiter: ',' } });
  expect(['a b', 'a,b', 'a\nb', ''].filter((text) => roundTrips(symbol(text), definition))).toEqual(['a b']);
});

it.each(['facts', 's-expressions', 'delimited', 'json'])('answers rather than throws on any text as %s', (format) => {
  const definition = definitionOf({ types, answer: { format } });
  const property = fc.property(fc.string({ unit: fc.constantFrom(...'b1"\\\n\t,()[]{}: .') }), (stdout) => {
    const answer = readAnswer({ stdout }, pairs, definition);
    expect(['rows', 'unreadable']).toContain(answer.reason ?? answer.kind);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

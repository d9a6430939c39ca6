import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tupleKey } from '../../../src/datalog/values.js';
import { Declined } from '../../../src/support/errors.js';
import { findEngine } from '../../engines.js';
import { parseText, reprint, unspelled } from './source.js';

const A = '.decl a(x: number)\n';
const factsOf = ({ program }) => program.relations.map(({ facts }) => facts.map(tupleKey));

test('a numeral takes the type that its context calls for', async () => {
  const lines = await reprint(`
    f(-0). u(0x10). r([1, [2, nil]]).
    f(y + 1) :- y = z, z = 2, u(3), to_float(4) < 5.
    u(n) :- n = sum 1 : { f(x), x > 1 }, 2 = count : { u(x), x > 1 }, r(p), p = [3, _].
    s(a + "x") :- s(a), [1, a] = [v, "y"], f(v).
    .decl f(x: float) .decl u(x: unsigned) .decl s(x: symbol) .decl r(x: R) .type R = [h: float, t: R]`);
  expect(lines).toEqual(
    expect.arrayContaining([
      'f(-0.0).',
      'u(16u).',
      'r([1.0, [2.0, nil]]).',
      'f(y + 1.0) :- y = z, z = 2.0, u(3u), to_float(4) < 5.0.',
      'u(n) :- n = sum 1u : { f(x), x > 1.0 }, 2 = count : { u(x), x > 1u }, r(p), p = [3.0, _].',
      's(a + "x") :- s(a), [1.0, a] = [v, "y"], f(v).',
    ]),
  );
});

test('a negated group is pushed down to its literals', async () => {
  expect(await reprint(`${A}a(x) :- a(x), !(a(1), x < 2; !a(3)).`)).toContain('a(x) :- a(x), (!a(1); x >= 2), a(3).');
});

test("the file's own hints and outputs are kept, and each rule has its line", async () => {
  const { program, lines } = await parseText(`.pragma "magic-transform" "*" /* one
    two */ .decl a, ?b(x: number) brie .printsize a
    @[note = "x"] a(x) :- a(x), ?b(x). // three
    .plan 0: (2, 1)`);
  expect(unspelled(program).hints).toEqual([
    { name: 'magic-transform' },
    { name: 'brie', relation: 'a' },
    { name: 'brie', relation: 'b' },
    { name: 'plan', rule: 0, value: '0:(2,1)' },
  ]);
  expect([program.outputs, lines]).toEqual([['a'], [3]]);
});

test('components are flattened, with inheritance, type parameters and overrides', async () => {
  const parsed = await parseText(`
    .comp Base<T> { .decl kept(x: T) .decl replaced(x: T) overridable kept(1). replaced(2). }
    .comp Derived<U> : Base<U> { .override replaced replaced(3). }
    .comp Outer<C> { .init inner = C<float> }
    .init one = Outer<Derived>
    .init two = Base<unsigned>
    two.kept(4).`);
  expect(parsed.program.relations.map(({ name }) => name)).toEqual([
    'one_inner_kept',
    'one_inner_replaced',
    'two_kept',
    'two_replaced',
  ]);
  expect(factsOf(parsed)).toEqual([['f1'], ['f3'], ['u1', 'u4'], ['u2']]);
});

describe('.input', () => {
  const declaration = '.type R = [n: number, s: symbol]\n.decl a(s: symbol, r: R)\n';
  const expected = [['s3:x y,[n1,s1:z]', 's0:,nil']];

  test.each([
    ['a', { 'a.facts': 'x y\t[1, z]\r\n\tnil' }],
    ['a', { 'facts/a.facts': Buffer.from('\uFEFFx y\t[1, "z"]\n\tnil\n', 'utf16le') }],
    ['a(filename="b.csv", delimiter=",", headers=true, columns="2:0")', { 'b.csv': 'r,n,s\n[1,z],7,x y\nnil,8,\n' }],
    ['a', { 'a.facts': '\nx y\t[1, z]\n \n\tnil\n\n' }],
    ['a(rfc4180=true)', { 'a.facts': '"x y","[1, ""z""]"\n"",nil\n' }],
  ])('%s reads its file', async (input, files) => {
    expect(factsOf(await parseText(`${declaration}.input ${input}`, files))).toEqual(expected);
  });

  test('the folder of facts wins over the folder of the program', async () => {
    const files = { 'a.facts': '1\n', 'in/a.facts': '2\n' };
    expect(factsOf(await parseText(`${A}.input a`, files, { factsDir: 'in' }))).toEqual([['n2']]);
  });

  test('a blank line is a fact where it can be one', async () => {
    const parsed = await parseText('.decl a(s: symbol) .input a', { 'a.facts': 'x\n\n' });
    expect(factsOf(parsed)).toEqual([['s1:x', 's0:']]);
  });

  test('numbers may be spelled as other programs write them', async () => {
    const files = { 'a.facts': '10.0\t3.00\tNaN\n-1\t0x1f\t-Infinity\n2\t2\t+INF\n' };
    const parsed = await parseText('.decl a(n: number, u: unsigned, f: float) .input a', files);
    expect(factsOf(parsed)).toEqual([['n10,u3,fNaN', 'n-1,u31,f-Infinity', 'n2,u2,fInfinity']]);
  });

  test.each(['10.5', '10.000'])('%s is not taken for a whole number', async (text) => {
    await expect(parseText(`${A}.input a`, { 'a.facts': text })).rejects.toThrow(`a whole number at "${text}"`);
  });

  test('too many facts are declined', async () => {
    const parsing = parseText('.decl a(s: symbol) .input a', { 'a.facts': 'x\n'.repeat(500_001) });
    await expect(parsing).rejects.toThrow('more than 500,000 facts');
  });

  test('a bad row is named by its file and line', async () => {
    await expect(parseText(`${A}.input a`, { 'a.facts': '1\nx\n' })).rejects.toThrow(
      /a\.facts:2: expected a whole number/,
    );
  });
});

test('.include reads a file once if it says so', async () => {
  const files = { 'lib/a.dl': `.once\n${A}a(x + 1) :- a(x).` };
  expect((await parseText('\n\n\n.include "lib/a.dl"\n.include "lib/a.dl"', files)).lines).toEqual([4]);
});

describe.skipIf(!findEngine('mcpp') && !findEngine('gcc'))('the preprocessor', () => {
  const start = `#include "a.dl"\n#define NEXT(x) \\\n  (x + 1)\n#if RAM_DOMAIN_SIZE == 64\n${'\n'.repeat(20)}a(0).\n#endif\n`;
  const files = { 'a.dl': `\n\n${A}a(x) :- a(x).\n` };

  test('expands macros and keeps the lines of the file', async () => {
    const parsed = await parseText(`${start}a(NEXT(y)) :- a(y).`, files);
    expect([parsed.lines, factsOf(parsed)]).toEqual([[1, 27], [[]]]);
    await expect(parseText(`${start}a(ord(1)).`, files)).rejects.toMatchObject({ line: 27 });
  });

  test('declines a missing file', async () => {
    await expect(parseText('\n#include "gone.dl"')).rejects.toMatchObject({ line: 2, message: /gone\.dl/ });
  });
});

test.each([
  ['a(ord("x")).', /^ord/],
  ['a(autoinc()) :- a(_).', /^autoinc/],
  ['a($).', /counter/],
  ['a(@f(1)).', /user-defined functor/],
  ['a(sin(1)).', /no functor "sin"/],
  ['.limitsize a(n=1)', /limitsize/],
  ['.decl s(x: symbol) a(as(x, number)) :- s(x).', /cast/],
  ['.input a(IO=sqlite)', /IO=sqlite/],
  ['.input a', /no such file/],
  ['.pragma "libraries" "x"', /libraries/],
  ['a(2147483648).', /2147483648/],
  ['a("x").', /types of a/],
  ['a(1, 2).', /takes 1 arguments/],
  ['b(1).', /b is not declared/],
  ['.type T = T', /defined by itself/],
  ['.comp C { .init c = C } .init c = C', /deep/],
  ['.include "my programé.dl"', /included files/],
  [`a(${'('.repeat(300)}1${')'.repeat(300)}).`, /nesting/],
  ['a(1) :- .', /expected a term/],
])('%s is declined with its line', async (text, message) => {
  const error = await parseText(A + text).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Declined);
  expect(error.message).toMatch(message);
  expect(error.line).toBe(2);
});

test('a damaged program is read or declined, and nothing else', async () => {
  const pieces = `.type R = [ h : number , t : R ] .type T = L { } | N { v : float }
    .comp C < P > { .decl c ( x : P ) inline c ( 1 ) . } .init i = C < number >
    .decl a ( x : number , r : R , t : T ) choice-domain x .output a
    a ( - 1 ^ x , [ 0x1 , nil ] , $ N ( 2.5 ) ) :- i . c ( x ) , ! ( x < min ( x , 2 ) ; match ( "a" , "b" ) ) ,
    x = sum as ( y , number ) : { i . c ( y ) } . .plan 0 : ( 1 )`.split(/\s+/);
  await parseText(pieces.join(' '));
  const edit = fc.tuple(fc.nat(pieces.length - 1), fc.constantFrom('', '"', '/*', '1u', 'constructor', ...pieces));
  const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
    const text = edits.reduce((words, [index, word]) => words.with(index, word), pieces).join(' ');
    await reprint(text).catch((error) => expect(error).toBeInstanceOf(Declined));
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

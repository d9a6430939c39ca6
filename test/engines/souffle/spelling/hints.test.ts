import { describe, expect, test } from 'vitest';
import { souffle } from '../../../../src/engines/souffle/driver.js';
import { drawFromCorpus } from '../../../../src/generate/corpus.js';
import { sameRows } from '../../../../src/oracle/failure.js';
import { hasLegalHints } from '../../../../src/semantics/hints.js';
import { findEngine } from '../../../engines.js';
import { language, linesOf, parseText, unspelled } from '../source.js';

const DECLARATIONS = '.decl n(x: number) .decl u(x: unsigned) .decl f(x: float)\n';
const NUMERALS = ['digits', 'digits-in-facts', 'bare-numeral', 'bare-numeral-in-facts'];

const programOf = async (text) => (await parseText(DECLARATIONS + text)).program;
const spelled = async (text, ...hints) => ({ ...unspelled(await programOf(text)), hints });

test.each([
  'n(x) :- n(x), x = 0x10, x = 16, x != -0b11, x != 007.',
  'u(x + 1) :- u(x), x < 0xFFu, x != 0xFF, x != 1u.',
  'f(x / 2) :- f(x), x > 1.50, x != 2.0, x != -0.',
  'u(0x1). u(2u).',
  'f(2). f(0.250).',
])('%s keeps its numerals without the text of its file', async (text) => {
  expect(linesOf(unspelled(await programOf(text), ...NUMERALS))).toContain(text);
});

test('a negative zero is never drawn as a bare numeral', async () => {
  const { value } = language.hints.find(({ name }) => name === 'bare-numeral');
  const program = await spelled('f(x) :- f(x), x != -0.0, x != 2.0.');
  expect(value({ name: 'bare-numeral', rule: 0 }, program, { chance: () => true })).toBe('2');
});

test('a numeral stays typed where nothing else would give it its type', async () => {
  const hint = { name: 'bare-numeral', rule: 0, value: '1 2' };
  expect(linesOf(await spelled('f(x) :- f(x), 1.0 / 2.0 > x.', hint))).toContain('f(x) :- f(x), 1 / 2 > x.');
  expect(linesOf(await spelled('n(0) :- 1.0 / 2.0 != 2.0.', hint))).toContain('n(0) :- 1.0 / 2.0 != 2.0.');
  expect(linesOf(await spelled('u(x) :- x = range(1u, 2u).', hint))).toContain('u(x) :- x = range(1u, 2u).');
});

test.each([
  ['literal-order', 'reversed', 'n(x) :- n(x), x < 1, !u(2u).', 'n(x) :- !u(2u), x < 1, n(x).'],
  ['repeated-literal', '1', 'n(x) <= n(y) :- x < y.', 'n(x) <= n(y) :- x < y, n(y).'],
  ['repeated-literal', '0', 'n(y) :- y = min x : { n(x) }.', 'n(y) :- y = min x : { n(x) }.'],
  ['variable-names', 'rotated', 'n(a) :- n(a), n(b).', 'n(b) :- n(b), n(a).'],
  [
    'shared-names',
    'aggregates',
    'n(k) :- n(k), k = sum a : { n(a) }, k = count : { u(b), n(c), n(d), n(k) }.',
    'n(k) :- n(k), k = sum a : { n(a) }, k = count : { u(b), n(a), n(d), n(k) }.',
  ],
])('%s %s writes %s as %s', async (name, value, rule, written) => {
  expect(linesOf(await spelled(rule, { name, rule: 0, value }))).toContain(written);
});

test.each([
  { name: 'digits', rule: 0, value: '1). .include "x" n(1' },
  { name: 'bare-numeral-in-facts', relation: 'n', value: '1\n#include "x"' },
])('a stored case cannot bring %j', async (hint) => {
  const program = await spelled('n(1). n(1) :- n(1).', hint);
  expect(hasLegalHints(program, language)).toBe(false);
  expect(() => linesOf(program)).toThrow('no such numeral');
});

test('a corpus keeps the spellings of a file, and not its other hints', async () => {
  const program = await programOf('.comp C<T> { .decl r(x: T) brie r(0x2). } .init c = C<number> f(1) :- c.r(_).');
  const random = { chance: () => true, pick: ([first]) => first };
  const { hints } = drawFromCorpus([{ program }], { language, banned: new Set(), random }).program;
  expect(hints.map(({ name }) => name)).toEqual([
    'component',
    'component-parameter',
    'bare-numeral',
    'digits-in-facts',
  ]);
});

const path = findEngine('souffle');

describe.skipIf(!path)('Soufflé', () => {
  const TEXT = `.type Id <: number .type T = Leaf {} | Node {id: Id, s: symbol, rest: T}
    .decl e(x: Id, s: symbol, t: T) e(1, "a b", $Leaf()). e(2, "", $Node(3, "c,", $Leaf())).
    .decl r(s: symbol, x: Id, t: T) .output r
    r(s, x, $Node(x, s, t)) :- e(x, s, t).
    r("z", x, t) :- r(_, x, $Node(_, _, t)).`;
  const on = (relation, ...names) => names.map((name) => ({ name, relation }));
  const FORMS = ['component-parameter', 'component-inheritance', 'component-override', 'component-nesting'];

  test.each([
    ...FORMS.map((form) => [form, on('r', form)]),
    ['every form of component', [...on('r', ...FORMS), ...on('e', ...FORMS)]],
    ['the readers in a component', on('e', 'component-readers', ...FORMS)],
    ['types in a component', [{ name: 'component-types' }, ...on('r', ...FORMS), ...on('e', 'input')]],
    ['declarations last', [{ name: 'clause-order', value: 'declarations-last' }, ...on('r', 'component')]],
    [
      'every option of a file',
      [...on('e', 'input'), { name: 'file-format', relation: 'e', value: 'rfc4180 headers delimiter columns' }],
    ],
  ])('gives the same answer with %s', async (_, hints) => {
    const engine = await souffle.open({ path });
    const plain = await spelled(TEXT);
    const program = { ...plain, hints };
    const expected = await engine.run(plain, { timeoutMs: 20_000 });
    const answer = await engine.run(program, { timeoutMs: 20_000 });
    await engine.close();
    expect(hasLegalHints(program, language)).toBe(true);
    expect(linesOf(program)).not.toEqual(linesOf(plain));
    expect([expected.rows.r.length, answer.message]).toEqual([5, undefined]);
    expect(sameRows(expected.rows, answer.rows)).toBe(true);
  });
});

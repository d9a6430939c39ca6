import { describe, expect, test } from 'vitest';
import { souffle } from '../../../src/engines/souffle/driver.js';
import { AIM } from '../../../src/engines/souffle/passes.js';
import { featuresIn } from '../../../src/semantics/features.js';
import { hasLegalHints } from '../../../src/semantics/hints.js';
import { findEngine } from '../../engines.js';
import { sampleProgram } from '../../programs.js';
import { language, parseText } from './source.js';

const path = findEngine('souffle');

/** `a`, `b` and `c` with these qualifiers, over the facts of `e`, and then the rules. */
async function programOf(qualifiers, rules) {
  const declarations = ['a', 'b', 'c'].map((name) => `.decl ${name}(x: number) ${qualifiers[name] ?? ''}`);
  const text = [...declarations, '.decl e(x: number, y: number)', 'e(1, 2). e(2, 2).', '.output c', rules].join('\n');
  return (await parseText(text)).program;
}

const [A, AB] = [{ a: 'inline' }, { a: 'inline', b: 'inline' }];
const CASES = [
  [true, 'inline under a negation, with no new variable', A, 'a(x) :- e(x, _). c(x) :- e(x, _), !a(x).'],
  [true, 'inline in a cycle with a stored relation', A, 'a(x) :- c(x). c(x) :- a(x).'],
  [true, 'a plan for mutual recursion', {}, 'c(1). a(x) :- c(y), e(y, x). .plan 0:(2,1) c(x + 1) :- a(x).'],
  [false, 'inline on an output', { c: 'inline' }, 'c(1).'],
  [false, 'inline on a whole cycle', AB, 'a(x) :- b(x). b(x) :- a(x). c(x) :- a(x).'],
  [false, 'inline in an aggregate', A, 'a(1). c(n) :- n = count : a(_).'],
  [false, 'inline under a negation with a wildcard', A, 'a(1). c(1) :- !a(_).'],
  [false, 'inline under a negation, with a new variable', A, 'a(x) :- e(x, y), y > x. c(x) :- e(x, _), !a(x).'],
  [false, 'the same, two relations away', AB, 'a(x) :- e(x, y), y > x. b(x) :- a(x). c(x) :- e(x, _), !b(x).'],
  [false, 'inline under a negation, with a computed head', A, 'a(x + 1) :- e(x, _). c(x) :- e(x, _), !a(x).'],
  [false, 'two structures', { a: 'btree brie' }, ''],
  [false, 'a structure that cannot delete', { c: 'brie' }, 'c(x) <= c(y) :- x < y.'],
  [false, 'a plan without recursion', {}, 'c(x) :- e(x, y), e(y, _). .plan 0:(2,1)'],
  [false, 'a plan that leaves out an atom', {}, 'c(1). c(x) :- c(y), e(y, x). .plan 0:(1,1)'],
  [false, 'provenance with subsumption', {}, '.pragma "provenance" "none" c(1). c(x) <= c(y) :- x < y.'],
];

test.each(CASES)('legal is %s for %s', async (legal, _, qualifiers, rules) => {
  expect(hasLegalHints(await programOf(qualifiers, rules), language)).toBe(legal);
});

test('inlining that would multiply a rule into thousands is refused', async () => {
  const facts = Array.from({ length: 20 }, (_, n) => `a(${n}).`).join(' ');
  expect(hasLegalHints(await programOf(A, `${facts} c(x + y + z) :- a(x), a(y), a(z).`), language)).toBe(false);
});

test.each([
  { name: 'disable-transformers', value: 'ExpandEqrelsTransformer' },
  { name: 'threads', value: '2 --library-dir=/' },
  { name: 'join-order', value: 'x' },
  { name: 'magic', relation: '../x' },
  { name: 'compiled', value: 'x' },
  { name: 'plan', rule: 0, value: '0:(1) .include "x"' },
])('a stored case cannot bring %j', async (hint) => {
  const program = await programOf({}, 'c(x) :- c(x).');
  expect(hasLegalHints({ ...program, hints: [hint] }, language)).toBe(false);
});

test('the aim table names only features that exist', () => {
  const known = featuresIn(language).map(({ name }) => name);
  expect(
    Object.values(AIM)
      .flat()
      .filter((name) => !known.includes(name)),
  ).toEqual([]);
});

describe.skipIf(!path)('Soufflé', () => {
  test('accepts just the hints that are called legal', async () => {
    const engine = await souffle.open({ path });
    for (const [legal, name, qualifiers, rules] of CASES) {
      const answer = await engine.run(await programOf(qualifiers, rules), { timeoutMs: 20_000 });
      expect(answer.kind === 'rows', name).toBe(legal);
    }
    await engine.close();
  });

  test('accepts generated programs with their hints', async () => {
    const engine = await souffle.open({ path });
    for (let seed = 0; seed < 30; seed++) {
      const program = sampleProgram(engine.profile.languages[0], seed);
      const answer = await engine.run(program, { timeoutMs: 500 });
      expect(answer.reason, `seed ${seed}: ${answer.message}`).not.toBe('invalid');
    }
    await engine.close();
  });
});

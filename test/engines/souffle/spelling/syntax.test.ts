import { describe, expect, test } from 'vitest';
import { slice } from '../../../../src/datalog/edit.js';
import { souffle } from '../../../../src/engines/souffle/driver.js';
import { addHint, targetsOf } from '../../../../src/generate/hints.js';
import { Random } from '../../../../src/generate/random.js';
import { sameRows } from '../../../../src/oracle/failure.js';
import { hasLegalHints } from '../../../../src/semantics/hints.js';
import { findEngine } from '../../../engines.js';
import { sampleProgram } from '../../../programs.js';
import { language, linesOf, parseText, unspelled } from '../source.js';

const DECLARATIONS = '.decl n(x: number) .decl m(x: number) .decl f(x: float) .decl s(x: symbol)\n';
const spelled = async (text, ...hints) => ({ ...unspelled((await parseText(DECLARATIONS + text)).program), hints });

test.each([
  ['rule-syntax', 'no-braces', 'm(y) :- y = sum x : { n(x) }.', 'm(y) :- y = sum x : n(x).'],
  ['rule-syntax', 'no-parentheses', 'm(x) :- n(x), (x < 1; x > 2).', 'm(x) :- n(x), x < 1; n(x), x > 2.'],
  ['rule-syntax', 'more-parentheses', 'm(x + 2 * x) :- n(x).', 'm(x + (2 * x)) :- (n(x)).'],
  ['rule-syntax', 'no-spaces', 'm(x - 1) :- n(x), x bor 1 < -1, s("a , b").', 'm(x-1):-n(x),x bor 1<-1,s("a , b").'],
  ['negated-form', 'twice', 'm(x) :- n(x), !n(1).', 'm(x) :- !(!n(x)), !(!!n(1)).'],
  ['negated-form', 'de-morgan', 'm(x) :- n(x), x < 1.', 'm(x) :- !(!n(x); !(x < 1)).'],
  ['negated-form', 'complement', 'm(x) :- n(x), x < 1.', 'm(x) :- n(x), !(x >= 1).'],
  ['negated-form', 'complement', 'f(x) :- f(x), x < 1.0.', 'f(x) :- f(x), x < 1.0.'],
  ['constants-as-facts', 'operands', 'm(x + 1) :- n(x), x < 3.', 'm(x + k1) :- n(x), x < k2, known(k1, k2).'],
  ['equality-by-ord', 'variables', 'm(x) :- n(x), m(x).', 'm(x) :- n(x), m(x2), ord(x) = ord(x2).'],
  ['equality-by-ord', 'variables', 'f(x) :- f(x), f(y), x != y.', 'f(x) :- f(x), f(y), x != y.'],
  ['inline-helper', 'first', 'm(y) :- n(x), y = x + 1, x < 3.', 'helper(y, x) :- y = x + 1.'],
  ['inline-helper', 'negated', 'm(y) :- n(x), y = x + 1, x < 3.', 'm(y) :- n(x), y = x + 1, !helper(x).'],
  ['inline-helper', 'last', 'm(x) :- n(x), (x < 1; x > 2).', 'helper(x) :- x > 2.'],
])('%s %s writes %s with %s', async (name, value, rule, written) => {
  expect(linesOf(await spelled(rule, { name, rule: 0, value }))).toContain(written);
});

test.each(['no_inline', 'no_magic', 'magic-exclude'])('a relation with %s gets no helper', async (name) => {
  const rule = 'm(x) :- n(x), x < 1.';
  const hints = [
    { name: 'inline-helper', rule: 0, value: 'all' },
    { name, relation: 'm' },
  ];
  expect(linesOf(await spelled(rule, ...hints))).toContain(rule);
});

test.each(['m(w) :- v = min u : { n(u), m(w) }, w != 3.', 'm(c) :- n(x), x != 1, c = count : { n(z), m(z), z < x }.'])(
  'no variable of an aggregate goes to a helper, as in %s',
  async (rule) => {
    expect(linesOf(await spelled(rule, { name: 'inline-helper', rule: 0, value: 'all' }))).toContain(rule);
  },
);

test('a rule for a relation outside may stand in the component of one that it reads', async () => {
  const lines = linesOf(await spelled('m(x) :- n(x).', { name: 'component-readers', relation: 'n' }));
  expect(lines.slice(0, 4)).toEqual(['.comp in_n_comp {', '  .decl n(x: number)', '  m(x) :- n(x).', '}']);
});

test('a name that starts with `once` never follows a dot', async () => {
  const program = await spelled('.decl once_seen() .output once_seen', { name: 'component-program', value: 'twice' });
  expect(linesOf(program)).toContain('.output all.?once_seen');
});

test.each([
  ['statement-syntax', 'lists', '.decl n_unused, n, m_unused, m(x: number)'],
  ['statement-syntax', 'old-types', '.number_type Id'],
  ['statement-syntax', 'input-qualifier', '.decl s(x: symbol) input'],
  ['statement-syntax', 'pragmas', '.pragma "magic-transform" "*"'],
  ['statement-syntax', 'include', '.include "included.dl"'],
  ['component-program', 'twice', '.init all2 = all_comp'],
  ['component-program', 'two-bases', '.comp all_comp : all_base1, all_base2 {'],
])('%s %s gives the line %s', async (name, value, line) => {
  const hints = [{ name, value }, { name: 'input', relation: 's' }, { name: 'magic-transform' }];
  expect(linesOf(await spelled('.type Id <: number .decl i(x: Id) i(1).', ...hints))).toContain(line);
});

test.each([
  { name: 'rule-syntax', rule: 0, value: 'comments */' },
  { name: 'component-program', value: '} .include "x"' },
])('a stored case cannot bring %j', async (hint) => {
  expect(hasLegalHints(await spelled('n(1) :- n(1).', hint), language)).toBe(false);
});

const path = findEngine('souffle');
const SEEDS = 30;

describe.skipIf(!path)('Soufflé', () => {
  test.each([
    'rule-syntax',
    'negated-form',
    'inline-helper',
    'constants-as-facts',
    'equality-by-ord',
    'statement-syntax',
    'annotations',
    'component-program',
    'component-types',
  ])(
    'gives generated programs the same answer with %s',
    async (name) => {
      const rule = language.hints.find((own) => own.name === name);
      const engine = await souffle.open({ path });
      let compared = 0;
      for (let seed = 0; seed < SEEDS; seed++) {
        const drawn = slice(sampleProgram(language, seed));
        // Only the hints on where things are written stay, since Soufflé has bugs of its own under the others.
        const plain = {
          ...drawn,
          hints: drawn.hints.filter((own) => /^(input|component(?!-program|-types))/.test(own.name)),
        };
        const palette = { language, random: new Random(name, seed) };
        const program = targetsOf(rule, plain, new Set(plain.relations.map((own) => own.name))).reduce(
          (hinted, hint) => addHint(hinted, rule, hint, palette),
          plain,
        );
        // A choice has many right answers, and what Soufflé finds in an `eqrel` can depend on the order of a join.
        if (program === plain || plain.relations.some(({ choice, equivalence }) => choice || equivalence)) continue;
        const expected = await engine.run(plain, { timeoutMs: 20_000 });
        if (expected.kind !== 'rows') continue;
        const answer = await engine.run(program, { timeoutMs: 20_000 });
        const isSame = answer.kind === 'rows' && sameRows(expected.rows, answer.rows);
        expect.soft(isSame, `seed ${seed}: ${answer.message}\n${linesOf(program).join('\n')}`).toBe(true);
        compared++;
      }
      await engine.close();
      expect(compared).toBeGreaterThan(3);
    },
    300_000,
  );
});

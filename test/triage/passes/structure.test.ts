import { describe, expect, test } from 'vitest';
import { relationOf } from '../../../src/datalog/program.js';
import * as passes from '../../../src/triage/passes/structure.js';
import { candidates, clausesAfter, clausesOf } from './candidates.js';

const CHAIN = 'a(1). b(x + 1) :- a(x). c(x + 1) :- b(x). o(x) :- c(x).';
const hintsOf = ({ hints }) => hints.map(({ name, relation }) => `${name} ${relation}`).join();

test('dropUnreachable keeps only what the outputs are derived from, through negation too', async () => {
  const text = 'a(1). b(x) :- a(x). c(x) :- a(x). o(x) :- a(x), !c(x).';
  expect(await clausesAfter(passes.dropUnreachable, text)).toEqual(['a(1). c(x) :- a(x). o(x) :- a(x), !c(x).']);
});

describe('hints', () => {
  const HINTED = '.decl a(x: number) magic .decl b(x: number) magic .decl o(x: number) brie o(x) :- a(x), b(x).';

  test('dropHintKinds removes all hints of a name together', async () => {
    expect((await candidates(passes.dropHintKinds, HINTED)).map(hintsOf)).toEqual(['', 'brie o', 'magic a,magic b']);
  });

  test('dropHints removes them all, and then each alone', async () => {
    const rests = ['', 'magic b,brie o', 'magic a,brie o', 'magic a,magic b'];
    expect((await candidates(passes.dropHints, HINTED)).map(hintsOf)).toEqual(rests);
  });
});

describe('moveOutput', () => {
  const moves = async (text) =>
    (await candidates(passes.moveOutput, text)).map((own) => [own.outputs, own.rules.length]);

  test('offers each of several outputs alone', async () => {
    expect(await moves(`${CHAIN} .output o, b`)).toEqual([
      [['o'], 3],
      [['b'], 1],
    ]);
  });

  test('moves a single output one rule back', async () => {
    expect(await moves(CHAIN)).toEqual([[['c'], 2]]);
  });

  test('offers neither the output itself nor a relation with no rules', async () => {
    expect(await moves('a(1). o(x) :- a(x), o(x).')).toEqual([]);
  });
});

test('materialise puts stable facts in place of rules, the most first, but never for an output', async () => {
  expect([...new Set(await clausesAfter(passes.materialise, CHAIN))]).toEqual([
    'c(3). o(x) :- c(x).',
    'b(2). c(x + 1) :- b(x). o(x) :- c(x).',
  ]);
});

test('dropRules removes each rule, and a hint follows its own', async () => {
  const programs = await candidates(passes.dropRules, 'b(x) :- a(x). o(x) :- a(x), b(x). .plan 0:(2,1)\n');
  expect(programs.map((own) => [clausesOf(own), own.hints.map(({ rule }) => rule)])).toEqual([
    ['', []],
    ['o(x) :- a(x), b(x).', [0]],
    ['b(x) :- a(x).', []],
  ]);
});

test('foldRule turns one of several rules of a relation into facts', async () => {
  expect(await clausesAfter(passes.foldRule, 'a(1). b(2). o(x) :- a(x). o(x) :- b(x).')).toEqual([
    'b(2). o(1). o(2). o(x) :- b(x).',
    'a(1). o(1). o(2). o(x) :- a(x).',
  ]);
  expect(await clausesAfter(passes.foldRule, CHAIN)).toEqual([]);
});

test("dropFacts removes all of a relation's facts, and then each", async () => {
  expect(await clausesAfter(passes.dropFacts, 'a(1). a(2). o(x) :- a(x).')).toEqual([
    'o(x) :- a(x).',
    'a(2). o(x) :- a(x).',
    'a(1). o(x) :- a(x).',
  ]);
});

test.each(['eqrel', 'choice-domain x'])(
  'dropQualifiers removes %s, with and without the stable facts',
  async (word) => {
    const text = `.decl p(x: number, y: number) ${word} a(1). p(x, x) :- a(x). o(x) :- p(x, _).`;
    const relations = (await candidates(passes.dropQualifiers, text)).map((own) => relationOf(own, 'p'));
    const plain = { name: 'p', columns: ['number', 'number'] };
    expect(relations.map((own) => ({ ...own, facts: own.facts.length }))).toEqual([
      { ...plain, facts: 0 },
      { ...plain, facts: 1 },
    ]);
  },
);

describe('mergeRelations', () => {
  test("reads a relation's source in its place, without its hints and then with them", async () => {
    const programs = await candidates(passes.mergeRelations, '.decl b(x: number) magic b(x) :- a(x). o(x) :- b(x).');
    expect(programs.slice(0, 2).map((own) => [clausesOf(own), hintsOf(own)])).toEqual([
      ['o(x) :- a(x).', ''],
      ['o(x) :- a(x).', 'magic a'],
    ]);
  });

  test('leaves outputs, and relations whose columns differ', async () => {
    expect(await candidates(passes.mergeRelations, 'o(x) :- p(x, _).')).toEqual([]);
  });
});

describe('dropColumns', () => {
  test('removes a column from atoms and facts, and keeps each fact once', async () => {
    expect(await clausesAfter(passes.dropColumns, 'p(1, 2). p(1, 3). o(x) :- p(x, y), !p(y, x).')).toEqual([
      'p(1). o(x) :- p(x), !p(y).',
      'p(2). p(3). o(x) :- p(y), !p(x).',
    ]);
  });

  test('leaves an equivalence relation', async () => {
    expect(await candidates(passes.dropColumns, '.decl p(x: number, y: number) eqrel o(x) :- p(x, _).')).toEqual([]);
  });

  test('keeps a choice domain on its column', async () => {
    const narrowed = await candidates(
      passes.dropColumns,
      '.decl p(x: number, y: number) choice-domain y o(x) :- p(_, x).',
    );
    expect(narrowed.map(({ relations }) => relations.find(({ name }) => name === 'p').choice)).toEqual([[[0]]]);
  });

  test('removes half the columns of a wide relation at once', async () => {
    const [first] = await clausesAfter(
      passes.dropColumns,
      `.decl p(${[...'abcdefgh'].map((name) => `${name}: number`)})
       p(1, 2, 3, 4, 5, 6, 7, 8). o(x) :- p(x, _, _, _, _, _, _, _).`,
    );
    expect(first).toBe('p(1, 2, 3, 4). o(x) :- p(x, _, _, _).');
  });
});

import { expect, test } from 'vitest';
import { number } from '../../src/datalog/values.js';
import { compare } from '../../src/oracle/compare.js';
import { evaluateAll } from '../../src/oracle/ire.js';
import { LARGE } from '../../src/oracle/limits.js';
import { Runner } from '../../src/oracle/runner.js';
import { naiveEngine, TOY } from '../naive.js';
import { written } from '../written.js';

const rowsOf = (text) => text.split(' ').map((pair) => [...pair].map((digit) => number(Number(digit))));

/** The judgement of an engine that runs each rule alone rightly, and gives this answer for the whole program. */
async function judgementFor(text, answer) {
  const program = { ...(await written(text)), language: TOY.name };
  const rows = typeof answer === 'string' && { kind: 'rows', rows: { [program.outputs[0]]: rowsOf(answer) } };
  const runner = new Runner(naiveEngine([], (_, { args }) => args && (rows || answer)));
  const { facts } = await evaluateAll(program, { runner, limits: LARGE });
  return (await compare({ program, engineArgs: [] }, facts, runner)).kind;
}

/** A tree from 0, in which each node has one parent. */
const TREE = `.decl r(x: number, y: number) choice-domain y
  p(0, 1). p(0, 2). p(1, 3). p(2, 3). p(3, 4). p(4, 1). r(0, 0). r(y, z) :- r(_, y), p(y, z).`;

test.each([
  ['the first choice', '00 01 02 13 34', 'agrees'],
  ['another choice', '00 01 02 23 34', 'agrees'],
  ['two tuples with one key', '00 01 02 13 23 34', 'fails'],
  ['a tuple that no rule derives', '00 01 02 03 34', 'fails'],
  ['tuples that only derive each other', '00 02 13 34 41', 'fails'],
  ['room for one more tuple', '00 01 02 23', 'fails'],
])('an answer with %s %s: %s', async (_, answer, kind) => {
  expect(await judgementFor(`${TREE} .output r`, answer)).toBe(kind);
});

test('a second domain counts like the first', async () => {
  const text = '.decl r(x: number, y: number) choice-domain x, y .output r p(1, 2). p(3, 2). r(x, y) :- p(x, y).';
  expect(await judgementFor(text, '32')).toBe('agrees');
  expect(await judgementFor(text, '12 32')).toBe('fails');
});

test('a copy shows the choices of a relation that is no output', async () => {
  const text = `${TREE} .output q q(x, y) :- r(x, y).`;
  expect(await judgementFor(text, '00 01 02 23 34')).toBe('agrees');
  expect(await judgementFor(text, '00 01 02 23')).toBe('fails');
});

test('an answer that does not show the choices is not judged', async () => {
  expect(await judgementFor(`${TREE} .output q q(y, x) :- r(x, y).`, '00')).toBe('unjudged');
  expect(await judgementFor(`${TREE} .output r`, { kind: 'timedOut' })).toBe('unjudged');
});

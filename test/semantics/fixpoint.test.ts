import { expect, test } from 'vitest';
import { fixpointOf } from '../../src/semantics/fixpoint.js';
import { Solver } from '../../src/semantics/solver.js';
import { language } from '../engines/souffle/source.js';
import { factsOf, rowText, written } from '../written.js';

async function cycleOf(text, relations) {
  const program = await written(text);
  const solverOn = (facts) => new Solver(language, facts, { maxRows: 1000, admits: () => true });
  return { rules: program.rules, relations, facts: factsOf(program), solverOn, maxIterations: 400, maxTuples: 1000 };
}

test('a non-linear rule joins new tuples with old ones on either side', async () => {
  const { facts } = fixpointOf(await cycleOf('p(1, 2). p(2, 3). p(3, 4). p(x, z) :- p(x, y), p(y, z).', ['p']));
  expect(facts.get('p').map(rowText).sort()).toEqual(['1,2', '1,3', '1,4', '2,3', '2,4', '3,4']);
});

test('a counter takes a round for each step', async () => {
  expect(fixpointOf(await cycleOf('a(0). a(x + 1) :- a(x), x < 300.', ['a'])).rounds).toBe(300);
});

test('a refused tuple derives nothing', async () => {
  const cycle = await cycleOf('a(0). a(x + 1) :- a(x).', ['a']);
  expect(
    fixpointOf(cycle, (_, [{ text }]) => text !== '2')
      .facts.get('a')
      .map(rowText),
  ).toEqual(['0', '1']);
  expect(() => fixpointOf(cycle)).toThrow('does not end');
});

import { expect, test } from 'vitest';
import { walkRule } from '../../src/datalog/traverse.js';
import { TOY } from '../naive.js';
import { sampleProgram } from '../programs.js';

function comparisonsIn(language) {
  const found = [];
  for (let seed = 0; seed < 60; seed++)
    for (const rule of sampleProgram(language, seed).rules)
      walkRule(rule, { literal: (literal) => literal.kind === 'compare' && found.push(literal) });
  return found;
}

test('no rule has a comparator that the language lacks', () => {
  const used = comparisonsIn({ ...TOY, comparators: { number: ['=', '<', '<='] } }).map(({ op }) => op);
  expect([...new Set(used)].sort()).toEqual(['<', '<=', '=']);
});

test('a constant stands before `=` only in a language that allows it', () => {
  const isTurned = ({ op, left }) => op === '=' && left.kind === 'constant';
  expect(comparisonsIn(TOY).filter(isTurned)).toEqual([]);
  expect(comparisonsIn({ ...TOY, freeComparisons: true }).some(isTurned)).toBe(true);
});

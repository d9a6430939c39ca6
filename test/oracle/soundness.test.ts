import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../folders.js';
import { judgeFile } from '../recorded/judge.js';
import { realOrRecorded } from '../recorded/souffle.js';

describe('on Soufflé', () => {
  const open = realOrRecorded('soundness');

  function judge(text) {
    const folder = folderWith({ 'program.dl': `.decl a(x: number)\n.decl p(x: number, y: number)\n${text}` });
    return judgeFile(open, join(folder, 'program.dl'));
  }
  const PATHS = 'p(1, 0). p(x, a) <= p(x, b) :- b < a. a(1). a(2). a(3).';

  test.each([
    ['signed overflow', '.output p a(2147483647). p(x, x + 1) :- a(x).'],
    ['strict partial order', '.output a a(1). a(2). a(x) <= a(y) :- x != y.'],
    ['strict partial order', '.output a a(1). a(2). a(3). a(x) <= a(y) :- y = x + 1.'],
    [
      'more than one choice',
      '.decl d(x: number, y: number) choice-domain x .output d a(1). d(0, 1). d(0, 2). d(x, x) :- a(x).',
    ],
    ['a sum of floats', '.decl f(x: float) .decl s(x: float) .output s f(0.1). f(0.7). s(t) :- t = sum x : f(x).'],
    ['equal yet differ', '.decl f(x: float) .decl s(x: float) .output s f(0.0). f(-0.0). s(t) :- t = min x : f(x).'],
    // What follows from p(1, 5) survives only if it is derived before p(1, 0) removes that tuple.
    ['depend on timing', `.output p ${PATHS} p(1, 5). p(y, 9 - c) :- p(x, c), a(y), y = x + 1.`],
    ['depend on timing', `.output p ${PATHS} p(1, 5). p(y, c) :- p(x, c), a(y), c > 0.`],
    ['depend on timing', '.output a a(0). a(x + 1) :- a(x), x < 3. a(x) <= a(y) :- x < y.'],
  ])('a program with no one right answer is declined: %s', async (reason, text) => {
    expect(await judge(text)).toEqual({ declines: expect.stringContaining(reason), line: 3 });
  });

  test.each([
    ['shortest paths', `.output p ${PATHS} p(y, c + y) :- p(x, c), a(y), c < 50.`, { p: ['1,0', '2,2', '3,3'] }],
    [
      'a cycle whose survivors support themselves',
      `.output p ${PATHS} p(y, 9 - c) :- p(x, c), a(y), y = x + 1.`,
      { p: ['1,0', '2,9', '3,0'] },
    ],
    [
      'a choice of one',
      '.decl d(x: number, y: number) choice-domain x .output d a(1). a(2). d(x, 0) :- a(x).',
      { d: ['1,0', '2,0'] },
    ],
    [
      'a choice between two tuples',
      '.decl d(x: number, y: number) choice-domain x .output d a(1). a(2). d(0, 3 - x) :- a(x).',
      { d: [expect.stringMatching(/^0,[12]$/)] },
    ],
    [
      'a cycle whose survivors need no dominated tuple',
      '.output p p(0, 0). p(k + 1, 5), p(k + 1, k) :- p(k, _), k < 2. p(k, x) <= p(k, y) :- x > y, k < 2.',
      { p: ['0,0', '1,0', '2,1', '2,5'] },
    ],
    ['a subsumption that repeats its head', '.output a a(1). a(2). a(x) <= a(y) :- a(x), x < y.', { a: ['2'] }],
  ])('%s is judged', async (_, text, rows) => {
    expect(await judge(text)).toEqual({ agreesOn: rows });
  });
});

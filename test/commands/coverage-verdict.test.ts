import { describe, expect, it } from 'vitest';
import { verdictOf } from '../../src/commands/verdict.js';
import { covered, file } from '../report/coverage-samples.js';
import { finding, report } from '../report/samples.js';

const half = [file('a.c', [1], [2])];
const unmeasured = { ...report(), coverageError: 'It failed.' };
const verdict = (run, minCoverage, occasion: 'review' | 'nightly' = 'review') =>
  verdictOf({ report: run, minCoverage, occasion, failOn: 'regression' });

describe('min-coverage', () => {
  it.each([
    ['no line is reached, and it is not set', covered([file('a.c', [], [1])]), 0],
    ['the measurement failed, and it is not set', unmeasured, 0],
    ['the share is just met', covered(half), 0.5],
    ['no executable line changed', covered([]), 1],
    ['there is no diff', covered(half, { scope: 'all' }), 1],
    ['the run is one shard of two', covered(half, {}, { context: { shard: { index: 1, count: 2 } } }), 1],
  ])('passes a run where %s', (_, run, minimum) => {
    expect(verdict(run, minimum)).toEqual({ code: 0 });
  });

  it('fails a run that reached less', () => {
    const reason = 'The run reached 1 of 2 changed executable lines (50%), and min-coverage asks for 57%.';
    expect(verdict(covered(half), 0.57)).toEqual({ code: 2, reason });
  });

  it('fails a change that could not be measured, but not a nightly', () => {
    expect([verdict(unmeasured, 0.5).code, verdict(unmeasured, 0.5, 'nightly').code]).toEqual([2, 0]);
  });

  it('leaves a regression as the reason', () => {
    expect(verdict(covered(half, {}, { findings: [finding({ origin: 'regression' })] }), 1).code).toBe(1);
  });
});

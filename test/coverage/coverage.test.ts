import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { coverageOf, leastReached, mergeCoverage } from '../../src/coverage/coverage.js';
import { parseLcov } from '../../src/coverage/lcov.js';

const record = (file, counts) =>
  `SF:${file}\n${counts.map(([line, count]) => `DA:${line},${count}\n`).join('')}end_of_record\n`;
const measured = (text, changed?) => ({ ...coverageOf(parseLcov(text), changed, () => []), off: [] });

describe('coverage', () => {
  const report = 'SF:a.c\nDA:1,1\nDA:2,0\nDA:4,7\nDA:5,0\nend_of_record\nSF:b.c\nDA:1,0\nend_of_record';

  it('counts only the changed lines that are executable, and names the files that the report lacks', () => {
    const changed = new Map(Object.entries({ 'a.c': [2, 3, 4], 'b.c': [9], 'parser.y': [1] }));
    expect(measured(report, changed)).toMatchObject({
      scope: 'change',
      files: [{ file: 'a.c', reached: [4], unreached: [2] }],
      unmeasured: ['parser.y'],
    });
  });

  it('ranks whole files where there is no diff', () => {
    const { scope, files } = measured(
      `${report}\nSF:c.c\nDA:1,1\nend_of_record\nSF:d.c\nDA:1,0\nDA:2,0\nend_of_record`,
    );
    expect([scope, ...leastReached(files).map(({ file }) => file)]).toEqual(['all', 'd.c', 'b.c', 'a.c']);
  });
});

describe('merged shards', () => {
  it('have the coverage of one run that did the work of them all', () => {
    const counts = fc.array(fc.tuple(fc.integer({ min: 1, max: 12 }), fc.nat(1)));
    const records = fc.array(fc.tuple(fc.constantFrom('a.c', 'b.c', 'c.c'), counts), { minLength: 1, maxLength: 3 });
    const shard = records.map((all) => all.map(([file, own]) => record(file, own)).join(''));
    const diff = new Map(Object.entries({ 'a.c': [1, 2, 3, 10, 11], 'b.c': [4, 5] }));
    const property = fc.property(
      fc.array(shard, { minLength: 1 }),
      fc.constantFrom(diff, undefined),
      (all, changed) => {
        expect(mergeCoverage(all.map((text) => measured(text, changed)))).toEqual(measured(all.join(''), changed));
      },
    );
    fc.assert(property, { seed: 1 });
  });

  it('keep what was measured when a shard has no coverage, or no diff', () => {
    const text = record('a.c', [[1, 0]]) + record('b.c', [[1, 0]]);
    const run = measured(text, new Map([['a.c', [1]]]));
    expect(mergeCoverage([undefined, measured(text), run])).toEqual(run);
    expect(mergeCoverage([undefined])).toBeUndefined();
  });

  it('call a feature off only if it was off in each', () => {
    const without = (...features) => ({
      ...measured(record('a.c', [])),
      off: features.map((feature) => ({ feature, setting: 'without' as const })),
    });
    expect(mergeCoverage([without('magic', 'inline'), without('inline')])).toEqual(without('inline'));
  });
});

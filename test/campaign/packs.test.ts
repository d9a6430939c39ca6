import { describe, expect, test } from 'vitest';
import { runCampaign } from '../../src/campaign/campaign.js';
import { choosePack, secondsFor, thatAgree } from '../../src/campaign/packs/choose.js';
import { warningsOf } from '../../src/report/overview.js';
import { createReport } from '../../src/report/report.js';
import { DENSE, jobFor, naiveEngine, TOY } from '../naive.js';

const FAULT = 'loses an inequality on a derived relation';
const COMPILED = { name: 'compiled', scope: 'program', chance: 1, slow: true, allows: (_, own) => !isCompiled(own) };
const isCompiled = ({ hints }) => hints.some(({ name }) => name === 'compiled');

/** An engine with a slow hint, which alone has the faults. */
function twoBackEnds(faults, compiles = []) {
  const [plain, compiled] = [naiveEngine(), naiveEngine(faults)];
  const profile = { ...plain.profile, languages: [{ ...TOY, hints: [COMPILED] }], aim: { 'back-end': ['compiled'] } };
  const run = (program, options) =>
    (isCompiled(program) && compiles.push(program) ? compiled : plain).run(program, options);
  return { ...plain, profile, run };
}

describe('a change to the back end', () => {
  const check = (head, base, settings) =>
    runCampaign(
      jobFor(
        head,
        { steering: true, cases: 90, maxRules: 4, aimedCompiledShare: 1, without: DENSE, ...settings },
        { aimedAt: (table) => table['back-end'], openBase: async () => base },
      ),
    );
  const warnings = (result) => warningsOf(createReport(result, { engine: 'toy' })).join('\n');

  test('gets many cases into each compile, and their rules are counted', async () => {
    const compiles = [];
    const result = await check(twoBackEnds([], compiles), twoBackEnds([]));
    expect(result.stats.features.compiled).toBeGreaterThan(30 * compiles.length);
    expect(result.findings).toEqual([]);
    expect(warnings(result)).not.toContain('compiled');
  });

  test('fails for a fault there, with a small part of the pack as its case', async () => {
    const { findings } = await check(twoBackEnds([FAULT]), twoBackEnds([]));
    expect(findings).toMatchObject([{ origin: 'regression', kind: 'mismatch', needs: ['compiled'] }]);
    expect(findings[0].case.program.rules.length).toBeLessThanOrEqual(3);
  });

  test('spends one compile of the base on an old fault there', async () => {
    const [head, base] = [[], []];
    const { findings, stats } = await check(twoBackEnds([FAULT], head), twoBackEnds([FAULT], base));
    expect(findings).toEqual([]);
    expect(stats.dropped['same-on-base']).toBeGreaterThan(0);
    expect(base).toHaveLength(stats.dropped['same-on-base']);
  });

  test.each([{ aimedCompiledShare: 0 }, { steering: false }])('is said to be untested with %o', async (settings) => {
    const result = await check(twoBackEnds([]), twoBackEnds([]), { cases: 3, ...settings });
    expect(warnings(result)).toContain('The change bears on the mode compiled, and no rule was checked that way.');
  });
});

test('a pack prefers what has not been packed, and stays within its time', () => {
  const candidate = (trait) => ({ program: { rules: Array(10) }, layouts: ['(number)'], traits: [trait] });
  const [old, fresh, twin, other] = ['old', 'fresh', 'fresh', 'other'].map(candidate);
  const packed = new Map([['old', 5]]);
  expect(choosePack([old, fresh, twin, other], secondsFor([old, fresh]), packed)).toEqual([fresh, other]);
  expect(Object.fromEntries(packed)).toEqual({ old: 5, fresh: 1, other: 1 });
});

describe('an engine that compiles every program', () => {
  const slow = (engine) => ({ ...engine, profile: { ...engine.profile, slow: true } });

  test('checks eight cases in a run, and the rest in a last one', async () => {
    const sizes = [];
    const engine = naiveEngine([], ({ rules }) => void sizes.push(rules.length));
    const { stats } = await runCampaign(jobFor(slow(engine), { cases: 11, steering: true }));
    expect(stats.rulesChecked).toBe(11 * 7);
    // The first run is the start-up check.
    expect(sizes).toHaveLength(3);
  });

  test('has a crash reported that only a whole pack shows', async () => {
    const engine = naiveEngine([], ({ outputs }) =>
      outputs.length > 12 ? { kind: 'crashed', message: 'fatal: too many' } : undefined,
    );
    const { findings } = await runCampaign(jobFor(slow(engine), { cases: 8, maxRules: 2, steering: true }));
    expect(findings.map(({ message }) => message)).toEqual(['fatal: too many']);
  });

  test('has the case that fails found in its pack', async () => {
    const { findings } = await runCampaign(
      jobFor(slow(naiveEngine([FAULT])), { cases: 8, steering: true, without: DENSE }),
    );
    expect(findings[0]).toMatchObject({ kind: 'mismatch' });
    expect(findings[0].case.program.rules.length).toBeLessThanOrEqual(3);
  });
});

test('a pack keeps every candidate but those that fail beside an earlier one', async () => {
  const agree = async (some) => !some.includes('wrong') && !(some.includes('magic') && some.includes('aggregate'));
  expect(await thatAgree(['plain', 'magic', 'wrong', 'aggregate', 'last'], agree)).toEqual(['last', 'magic', 'plain']);
});

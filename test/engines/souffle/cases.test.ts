import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { checkPrograms } from '../../../src/campaign/check.js';
import { souffle } from '../../../src/engines/souffle/driver.js';
import { findEngine } from '../../engines.js';

const current = findEngine('souffle');
/** A build in which magic sets drop subsumptions, from `CROSSRULE_SOUFFLE_REGRESSED`. */
const regressed = findEngine('souffle-regressed');

const SETTINGS = { timeMs: 100_000, seed: 1, jobs: 1, without: [], maxIterations: 100 };
const fileOf = (name) => fileURLToPath(new URL(`../../cases/souffle/${name}.dl`, import.meta.url));

async function check(name, { path = current, engineArgs = [] } = {}) {
  const engine = await souffle.open({ path });
  const parsed = await souffle.parse(fileOf(name), { profile: engine.profile });
  await engine.close();
  const job = { settings: { ...SETTINGS, engineArgs }, openEngine: () => souffle.open({ path }) };
  const { findings, declined } = await checkPrograms(job, [{ ...parsed, path: name }]);
  expect(declined).toEqual([]);
  return findings;
}

describe.skipIf(!current)('check on Soufflé', () => {
  test.each([
    ['bug-inline-loses-a-condition', ['inline', 'no_magic']],
    ['bug-magic-eqrel-loses-rows', ['magic']],
    ['bug-magic-signed-zero', ['magic']],
  ])('%s is a mismatch that needs %j', async (name, needs) => {
    expect(await check(name)).toMatchObject([{ kind: 'mismatch', needs }]);
  });

  test('bug-provenance-eqrel is a mismatch with its engine-args', async () => {
    const engineArgs = ['-t', 'none', '--disable-transformers=ExpandEqrelsTransformer'];
    expect(await check('bug-provenance-eqrel', { engineArgs })).toMatchObject([{ kind: 'mismatch' }]);
  });

  test.each([
    'bug-provenance-eqrel',
    'clean-closure-over-the-union',
    'clean-negation-then-cycle',
    'clean-values-that-print-badly',
    'regression-subsumption-under-magic',
  ])('%s gives no finding', async (name) => {
    expect(await check(name)).toEqual([]);
  });
});

describe.skipIf(!regressed)('check on a Soufflé with the regression', () => {
  test('regression-subsumption-under-magic is a mismatch', async () => {
    const findings = await check('regression-subsumption-under-magic', { path: regressed });
    expect(findings).toMatchObject([{ kind: 'mismatch', needs: ['magic'] }]);
  });
});

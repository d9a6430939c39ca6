import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { checkPrograms } from '../../../src/campaign/check.js';
import { souffle } from '../../../src/engines/souffle/driver.js';
import { replayBug } from '../../../src/triage/replay.js';
import { findEngine } from '../../engines.js';
import { folderWith } from '../../folders.js';
import { judgeFile } from '../../recorded/judge.js';
import { realOrRecorded } from '../../recorded/souffle.js';

const current = findEngine('souffle');
/** A build in which magic sets drop subsumptions, from `CROSSRULE_SOUFFLE_REGRESSED`. */
const regressed = findEngine('souffle-regressed');

const SETTINGS = { timeMs: 100_000, seed: 1, jobs: 1, without: [], maxIterations: 100 };
const FOLDER = fileURLToPath(new URL('../../cases/souffle/', import.meta.url));
const fileOf = (name) => `${FOLDER}${name}.dl`;

/** The cases whose bug shows only with these `engine-args`. */
const ENGINE_ARGS = { 'bug-provenance-eqrel': ['-t', 'none', '--disable-transformers=ExpandEqrelsTransformer'] };
/** How the cases fail that give no wrong rows. */
const KINDS = {
  'bug-inline-makes-minimising-hang': 'hang',
  'bug-inline-divides-by-zero': 'error',
  'bug-inline-under-negation-is-refused': 'error',
};
/** The cases that IRE does not flag, with the oracle that `check` turns to. */
const ORACLES = {
  'bug-inline-divides-by-zero': 'unhinted',
  'bug-inline-under-negation-is-refused': 'unhinted',
  'bug-one-rule-aggregate-over-wildcards': 'split-rule',
};

describe('the oracle on Soufflé', () => {
  const open = realOrRecorded('cases');
  const names = readdirSync(FOLDER).flatMap((file) => /^(.*)\.dl$/.exec(file)?.[1] ?? []);
  const bugs = names.filter((name) => name.startsWith('bug-'));

  test.each(bugs)('flags %s', async (name) => {
    const kind = KINDS[name] ?? 'mismatch';
    const options = { engineArgs: ENGINE_ARGS[name], hangs: kind === 'hang', oracle: ORACLES[name] };
    expect(await judgeFile(open, fileOf(name), options)).toEqual({ fails: kind });
  });

  test.each(names.filter((name) => !bugs.includes(name) || name in ENGINE_ARGS))('passes %s', async (name) => {
    expect(await judgeFile(open, fileOf(name))).toHaveProperty('agreesOn');
  });
});

async function checkFile(file, { path = current, engineArgs = [] } = {}) {
  const engine = await souffle.open({ path });
  const parsed = await souffle.parse(file, { profile: engine.profile });
  await engine.close();
  const job = { settings: { ...SETTINGS, engineArgs }, openEngine: () => souffle.open({ path }) };
  return checkPrograms(job, [{ ...parsed, path: file }]);
}

async function check(name, options = {}) {
  const { findings, declined } = await checkFile(fileOf(name), options);
  expect(declined).toEqual([]);
  return findings;
}

// A reduction takes hundreds of runs, which change with every pass, so these are not recorded.
describe.skipIf(!current)('check on Soufflé', () => {
  test.each([
    ['bug-inline-loses-a-condition', ['inline', 'no_magic']],
    ['bug-magic-eqrel-loses-rows', ['magic']],
    ['bug-magic-signed-zero', ['magic']],
    ['bug-hex-differs-from-decimal', ['digits']],
    ['bug-inline-forgets-a-numerals-type', ['inline', 'bare-numeral', 'bare-numeral-in-facts']],
  ])('%s is a mismatch that needs %j', async (name, needs) => {
    expect(await check(name)).toMatchObject([{ kind: 'mismatch', needs }]);
  });

  test.each(Object.entries(ORACLES))('%s is found by the oracle %s', async (name, oracle) => {
    const findings = await check(name);
    expect(findings).toMatchObject([{ kind: KINDS[name] ?? 'mismatch', case: { oracle } }]);
    const engine = await souffle.open({ path: current });
    const { outcome } = await replayBug(engine, findings[0], { engineArgs: [] });
    await engine.close();
    expect(outcome).toBe('fails');
  });

  test.each([
    [
      'a hint that the manual rules out',
      '.decl a(x: number) inline a(1). .decl b(x: number) b(n) :- n = count : a(_).',
    ],
    ['a mistake of its own', '.decl a(x: number, x: number) inline a(1, 2). .decl b(x: number) b(x) :- a(x, _).'],
  ])('a file that is refused for %s is declined', async (_, text) => {
    const file = join(folderWith({ 'a.dl': text }), 'a.dl');
    expect(await checkFile(file)).toMatchObject({
      findings: [],
      declined: [{ reason: expect.stringMatching(/^the engine refuses it/) }],
    });
  });

  test('bug-provenance-eqrel is a mismatch with its engine-args', async () => {
    const engineArgs = ENGINE_ARGS['bug-provenance-eqrel'];
    expect(await check('bug-provenance-eqrel', { engineArgs })).toMatchObject([{ kind: 'mismatch' }]);
  });

  test.each([
    'bug-provenance-eqrel',
    'clean-closure-over-the-union',
    'clean-inline-bound-by-caller',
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

import { describe, expect, test } from 'vitest';
import { runCampaign } from '../../src/campaign/campaign.js';
import { isRecursive, writersOf } from '../../src/datalog/dependencies.js';
import { inputsOf } from '../../src/datalog/traverse.js';
import { rejected } from '../../src/engines/engine.js';
import { DENSE, jobFor, naiveEngine } from '../naive.js';

const run = (refuses, { reason = 'invalid', without = DENSE, cases = 6 } = {}) => {
  const engine = naiveEngine([], (program) => (refuses(program) ? rejected(reason, 'unbound variable') : undefined));
  return runCampaign(jobFor(engine, { cases, without }));
};

const readsDerived = (program) => program.rules.flatMap(inputsOf).some((name) => writersOf(program, name).length > 0);

describe('a refusal of rules that each run alone', () => {
  test('is a reduced finding, and no ill-formed program', async () => {
    const { findings, stats, refused } = await run(readsDerived, { cases: 1 });
    expect(findings).toMatchObject([{ kind: 'error', message: 'unbound variable', partlyReduced: false }]);
    expect(findings[0].case.program).toMatchObject({ rules: { length: 2 }, hints: [] });
    expect(findings[0].hits).toBeGreaterThan(3);
    expect([stats.invalidPrograms, refused]).toEqual([0, []]);
  });

  test('is found behind a hint that has no part in it', async () => {
    const engine = naiveEngine([], (program) => (readsDerived(program) ? rejected('invalid', 'no') : undefined));
    const { findings } = await runCampaign(jobFor(engine, { cases: 1, without: DENSE, engineArgs: ['-O'] }));
    expect(findings).toMatchObject([{ case: { engineArgs: [] } }]);
  });

  test('is not reduced into a rule that is refused by itself', async () => {
    // Reduction reaches such a rule by dropping facts. The generator makes none, since `empty-relation` is off.
    const isLone = ({ rules, relations }) => rules.length === 1 && relations.every(({ facts }) => facts.length === 0);
    const { findings } = await run((program) => readsDerived(program) || isLone(program), { cases: 1 });
    expect(findings).toContainEqual(expect.objectContaining({ kind: 'error' }));
    expect(findings.map((finding) => finding.case.program.rules.length)).not.toContain(1);
  });
});

describe('a refusal is no finding', () => {
  test('if the engine lists it as expected', async () => {
    expect((await run(readsDerived, { reason: 'expected', cases: 1 })).findings).toEqual([]);
  });

  test.each([
    ['if it needs a hint', (program) => program.hints.length > 0 && readsDerived(program)],
    ['if a rule is refused alone too', ({ rules }) => rules.some(({ heads }) => /^r[5-9]$/.test(heads[0].relation))],
    [
      'if one rule is enough',
      (program) => program.relations.some(({ name, facts }) => facts.length > 0 && writersOf(program, name).length > 0),
    ],
  ])('%s, and its program is kept', async (_, refuses) => {
    const { findings, stats, refused } = await run(refuses);
    expect(findings).toEqual([]);
    expect(stats.invalidPrograms).toBeGreaterThan(0);
    expect(refused.length).toBeGreaterThan(0);
    expect(refused.every(({ program, message }) => refuses(program) && message === 'unbound variable')).toBe(true);
  });

  test('if the start-up check shows that the engine lacks recursion', async () => {
    const recurses = (program) =>
      program.rules.length > 1 && program.relations.some(({ name }) => isRecursive(program, name));
    const { findings, switchedOff } = await run(recurses, { without: ['arithmetic'], cases: 0 });
    expect([findings, switchedOff.map(({ feature }) => feature)]).toEqual([[], expect.arrayContaining(['recursion'])]);
  });
});

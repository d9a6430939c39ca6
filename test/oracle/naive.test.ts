import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runCampaign } from '../../src/campaign/campaign.js';
import { atom, call, constant, derive, variable } from '../../src/datalog/program.js';
import { readsOf } from '../../src/datalog/traverse.js';
import { number } from '../../src/datalog/values.js';
import { Runner } from '../../src/oracle/runner.js';
import { evaluateAll } from '../../src/oracle/ire.js';
import { LARGE, SMALL } from '../../src/oracle/limits.js';
import { FAULTS, jobFor, naiveEngine } from '../naive.js';

test('a right evaluator gives no finding on random programs with negation and cycles', async () => {
  const seen = { negation: 0, recursion: 0, 'mutual-recursion': 0 };
  const property = fc.asyncProperty(fc.nat(), async (seed) => {
    const { findings, stats } = await runCampaign(jobFor(naiveEngine(), { seed, cases: 8, maxRules: 12, without: [] }));
    expect(findings).toEqual([]);
    expect(stats.unconfirmed).toBe(0);
    expect(Object.keys(stats.discarded).join()).not.toContain('a fault in crossrule');
    for (const name in seen) seen[name] += stats.features[name] ?? 0;
  });
  await fc.assert(property, { seed: 1, numRuns: 12 });
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(5);
});

test.each(Object.keys(FAULTS))('an evaluator that %s is caught, reduced and blamed', async (fault) => {
  let finding;
  // One campaign nearly always finds it. The others make sure.
  for (let seed = 1; !finding && seed <= 20; seed++) {
    const job = jobFor(naiveEngine([fault]), { seed, steering: true, cases: 20, pHead: 0.5 });
    [finding] = (await runCampaign(job)).findings;
  }
  expect(finding).toMatchObject({ kind: 'mismatch', blame: [fault], flaky: false, partlyReduced: false });
  expect(finding.case.program.rules.length).toBeLessThanOrEqual(3);
  expect(finding.table.at(-1).failed).toBe(true);
});

test('a reference program is one rule that does not read its own head', async () => {
  const references = [];
  const engine = naiveEngine([], (program, { args }) => void (args || references.push(program)));
  await runCampaign(jobFor(engine, { screening: false }));
  expect(references.some(({ outputs }) => outputs[0].endsWith('_new'))).toBe(true);
  for (const { rules, outputs, hints } of references) {
    expect([rules.length, hints.length]).toEqual([1, 0]);
    expect(readsOf(rules[0]).map(({ atom }) => atom.relation)).not.toContain(outputs[0]);
  }
});

test.each([
  ['record', { kind: 'null' }, (x) => ({ kind: 'pack', args: [x, x] })],
  ['string', { kind: 'symbol', text: 'a' }, (x) => call('cat', x, x)],
])('a cycle that doubles a %s is abandoned before it fills the memory', async (_, start, twice) => {
  const x = variable('x');
  const rules = [derive({ relation: 'a', args: [twice(x)] }, [atom('a', [x])])];
  const relations = [{ name: 'a', columns: ['any'], facts: [[start]] }];
  const program = { language: 'toy', types: [], relations, rules, outputs: ['a'], hints: [] };
  const harness = { runner: new Runner(naiveEngine()), limits: LARGE };
  await expect(evaluateAll(program, harness)).rejects.toThrow('too large a value');
});

test('a cycle that diverges is abandoned before it reaches the engine', async () => {
  const [x, one] = [variable('x'), constant(number(1))];
  const rule = derive({ relation: 'a', args: [call('add', x, one)] }, [atom('a', [x])]);
  const relations = [{ name: 'a', columns: ['number'], facts: [[number(0)]] }];
  const program = { language: 'toy', types: [], relations, rules: [rule], outputs: ['a'], hints: [] };
  const runner = new Runner(naiveEngine([], () => expect.unreachable()));
  await expect(evaluateAll(program, { runner, limits: { ...SMALL, maxIterations: 100 } })).rejects.toThrow(
    'does not end',
  );
});

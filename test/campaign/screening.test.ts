import { expect, test } from 'vitest';
import { runCampaign } from '../../src/campaign/campaign.js';
import { DENSE, jobFor, naiveEngine } from '../naive.js';

const isGenerated = ({ relations }) => relations.some(({ name }) => /^e\d/.test(name));

/** A campaign, and the runs that came after its start-up check. */
async function watched(settings, faults = [], intercept = () => undefined, rest = {}) {
  const runs = [];
  let hasStarted = false;
  const aimedAt = () => ((hasStarted = true), []);
  const engine = naiveEngine(faults, (program, options) => {
    if (!hasStarted) return undefined;
    runs.push({ program, isReference: options.args === undefined });
    return intercept(program);
  });
  return { runs, ...(await runCampaign(jobFor(engine, { steering: true, ...settings }, { aimedAt, ...rest }))) };
}

test('screening checks a rule in less than one run', async () => {
  const { runs, stats } = await watched({});
  expect(stats.rulesChecked).toBe(12 * 7);
  expect(runs.length).toBeLessThan(stats.rulesChecked / 2);
});

test("with screening off, each rule runs alone, and then in the whole program with the rule's head as its output", async () => {
  const { runs, stats } = await watched({ screening: false });
  const optimized = runs.filter(({ isReference }) => !isReference).map(({ program }) => program);
  expect(optimized.map(({ rules }) => rules.length)).toEqual(Array(12).fill([1, 2, 3, 4, 5, 6, 7]).flat());
  expect(stats.rulesChecked).toBe(optimized.length);
  const bodies = runs.filter(({ isReference }) => isReference).map(({ program }) => program.rules[0].body);
  for (const { rules, outputs } of optimized) {
    expect(outputs).toEqual([rules.at(-1).heads[0].relation]);
    expect(bodies).toContainEqual(rules.at(-1).body);
  }
});

test('a crash that only a rule alone has is still found', async () => {
  const crashesAlone = (program) =>
    isGenerated(program) && program.rules.length === 1 ? { kind: 'crashed', message: 'fatal: alone' } : undefined;
  const { findings } = await watched({ cases: 20 }, [], crashesAlone);
  expect(findings.map(({ message }) => message)).toContain('fatal: alone');
});

test('a wrong answer that only a rule alone has is still a regression', async () => {
  const emptyAlone = (program) =>
    isGenerated(program) && program.rules.length === 1
      ? { kind: 'rows', rows: { [program.outputs[0]]: [] } }
      : undefined;
  const { findings } = await watched({ cases: 20 }, [], emptyAlone, { openBase: async () => naiveEngine() });
  expect(findings).toContainEqual(expect.objectContaining({ kind: 'mismatch', origin: 'regression' }));
});

test("a finding's table holds only answers that the engine gave", async () => {
  const faulty = naiveEngine(['loses an inequality on a derived relation']);
  const given = new Set();
  const run = async (program, options) => {
    const answer = await faulty.run(program, options);
    given.add(answer);
    return answer;
  };
  const { findings } = await runCampaign(jobFor({ ...faulty, run }, { without: DENSE }));
  const answers = findings.flatMap(({ table }) =>
    table.flatMap(({ references }) => references.map((own) => own.answer)),
  );
  expect(answers.length).toBeGreaterThan(1);
  expect(answers.filter((answer) => !given.has(answer))).toEqual([]);
});

test('an engine that differs from the solver, but never from itself, gets no finding', async () => {
  const plain = naiveEngine();
  const reread = (program) => JSON.parse(JSON.stringify(program).replaceAll('"op":"<"', '"op":"<="'));
  const engine = { ...plain, run: (program, options) => plain.run(reread(program), options) };
  const { findings, stats } = await runCampaign(jobFor(engine, { without: DENSE, cases: 20 }));
  expect(stats.disputes['steps that contradict the solver too']).toBeGreaterThan(0);
  expect([findings, stats.unconfirmed]).toEqual([[], 0]);
});

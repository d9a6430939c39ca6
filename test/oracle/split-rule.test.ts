import { describe, expect, test } from 'vitest';
import { runCampaign } from '../../src/campaign/campaign.js';
import { keepRules } from '../../src/datalog/edit.js';
import { sameTuples } from '../../src/datalog/values.js';
import { split } from '../../src/oracle/split-steps.js';
import { previewInto } from '../../src/semantics/preview.js';
import { Solver } from '../../src/semantics/solver.js';
import { replayBug } from '../../src/triage/replay.js';
import { language, linesOf, parseText, unspelled } from '../engines/souffle/source.js';
import { DENSE, jobFor, naiveEngine } from '../naive.js';

const FACTS = `.type Id <: number .type P = [id: Id, s: symbol]
  .decl a(x: Id) a(1). a(2). a(3).
  .decl e(x: Id, y: Id) e(1, 2). e(1, 3). e(2, 3). e(3, 3).
  .decl p(p: P) p([1, "a"]). p([2, "bc"]). p(nil).
  .decl o(x: number, y: number) .output o\n`;

async function stepsOf(rule) {
  const program = unspelled((await parseText(FACTS + rule)).program);
  return { program, steps: split(program.rules[0], program, language) };
}

function solved({ relations, rules }) {
  const facts = new Map(relations.map(({ name, facts: own }) => [name, own]));
  for (const rule of rules) previewInto(facts, rule, new Solver(language, facts, { maxRows: 1e4, admits: () => true }));
  return facts.get('o');
}

test('each step does one thing, and keeps only the variables that later steps use', async () => {
  const { steps } = await stepsOf('o(x, n) :- e(x, y), !a(y + 1), n = sum 1 : { a(_), e(x, _) }.');
  expect(linesOf(steps).filter((line) => line.includes(':-'))).toMatchInlineSnapshot(`
    [
      "step1(x, y) :- e(x, y).",
      "step2(x, t1) :- step1(x, y), t1 = y + 1.",
      "step3(x) :- step2(x, t1), !a(t1).",
      "step4(x) :- step3(x).",
      "step5(x, t2) :- step4(x), t2 = 1.",
      "step6(x, t2, t3) :- step5(x, t2), e(x, t3).",
      "step7(x, t2, t3, t4) :- step6(x, t2, t3), a(t4).",
      "step8(x, t5) :- step3(x), t5 = sum t2 : { step7(x, t2, t3, t4) }.",
      "o(x, t5) :- step8(x, t5).",
    ]
  `);
});

test.each([
  'o(x * 2 + y, 7) :- e(x, y), x + 1 < y * 2, a(y - 1).',
  'o(x, z) :- a(x), (e(x, z); z = x + 10, x > 1; z = count : e(x, _)).',
  'o(x, y) :- y = max z : { e(x, z), x < 3 }.',
  'o(x, n) :- a(x), n = sum x : { e(x, _) }.',
  'o(x, n) :- a(x), n = count : { e(y, _), y = min z : { e(x, z) } }.',
  'o(x, strlen(s)) :- p(r), r = [x, s], q = [x, "a"], !p(q).',
  'o(as(x + 1, Id), y) :- e(x, y).',
  'o(x, min y : e(y, x)) :- a(_).',
  'o(x, y), o(y, x) :- a(x), y = range(0, x).',
])('the steps of %s derive what it does', async (rule) => {
  const { program, steps } = await stepsOf(rule);
  expect(solved(program).length).toBeGreaterThan(0);
  expect(sameTuples(solved(steps), solved(program))).toBe(true);
  expect(linesOf(steps).join()).not.toContain('Id');
});

test.each([
  ['o(x, x) :- a(x), as(x - 2, unsigned) > 5.', 'a cast between kinds of number'],
  ['o(n, n) :- n = count : { a(x), x < range(0, 3) }.', 'a range with no name in an aggregate'],
  ['o(x, x) :- a(x), r = [x], r != [1].', 'a value of no declared type'],
])('%s is not split, since it has %s', async (rule, reason) => {
  await expect(stepsOf(rule)).rejects.toThrow(reason);
});

describe('a campaign with no base', () => {
  /** A rule of more than two literals derives nothing, alone as in a whole program. */
  const forgetful = () =>
    naiveEngine([], (program) =>
      naiveEngine().run(
        keepRules(program, ({ body }) => body.length < 3),
        {},
      ),
    );

  test('finds a fault within one rule, and its table shows the steps', async () => {
    const { findings } = await runCampaign(jobFor(forgetful(), { cases: 8, without: DENSE }));
    const finding = findings.find((own) => own.case.oracle === 'split-rule');
    expect(finding.case.program.rules).toMatchObject([{ body: { length: 3 } }]);
    const [{ references, expected }] = finding.table;
    expect(references.length).toBeGreaterThan(2);
    expect(references.at(-1).answer.rows).toEqual(expected);

    const outcome = async (engine) => (await replayBug(engine, finding, { engineArgs: [] })).outcome;
    expect([await outcome(forgetful()), await outcome(naiveEngine())]).toEqual(['fails', 'passes']);
  });
});

import { expect, onTestFinished, test } from 'vitest';
import { slice } from '../../src/datalog/edit.js';
import { pack } from '../../src/datalog/pack.js';
import { souffle } from '../../src/engines/souffle/driver.js';
import { Random } from '../../src/generate/random.js';
import { sketch } from '../../src/generate/sketch.js';
import { drawPalette } from '../../src/generate/swarm.js';
import { sameRows } from '../../src/oracle/failure.js';
import { findEngine } from '../engines.js';
import { naiveEngine } from '../naive.js';

const OPTIONS = { timeoutMs: 60_000 };

/** Generated programs, each with the facts that the engine gives for it alone. */
async function membersFor(engine, aimed) {
  const bias = { without: new Set(['choice', 'nan', 'negative-zero']), aimed: new Set(aimed), avoided: [] };
  const members = [];
  for (let seed = 0; seed < 12; seed++) {
    const last = [...sketch(drawPalette(engine.profile.languages[0], bias, new Random(seed)), 3)].at(-1);
    const program = last && slice(last.program);
    const answer = program && (await engine.run(program, OPTIONS));
    if (answer?.kind === 'rows') members.push({ program, facts: new Map(Object.entries(answer.rows)) });
  }
  return members;
}

async function expectSameAnswers(engine, members) {
  const { program, facts } = pack(members, engine.profile.languages[0].types);
  const answer = await engine.run(program, OPTIONS);
  expect(answer.kind).toBe('rows');
  expect(facts.size).toBeGreaterThan(8);
  expect(sameRows(Object.fromEntries(facts), answer.rows)).toBe(true);
}

test('a pack gives the answers of its members', async () => {
  const engine = naiveEngine();
  await expectSameAnswers(engine, await membersFor(engine, []));
});

test.skipIf(!findEngine('souffle'))('so it does where they declare types and branches of the same names', async () => {
  const engine = await souffle.open({ path: findEngine('souffle') });
  onTestFinished(() => engine.close());
  const members = await membersFor(engine, ['declared-types', 'adt', 'record', 'alias', 'subtype', 'cast']);
  expect(members.filter(({ program }) => program.types.some(({ kind }) => kind === 'adt')).length).toBeGreaterThan(1);
  await expectSameAnswers(engine, members);
});

test('a hint follows its relation or its rule, and an option is dropped', async () => {
  const [first, second] = await membersFor(naiveEngine(), []);
  const [relation] = second.program.outputs;
  const hints = [{ name: 'a', relation }, { name: 'b', rule: 0 }, { name: 'option' }];
  const { program } = pack([first, { ...second, program: { ...second.program, hints } }], []);
  expect(program.hints).toEqual([
    { name: 'a', relation: `${relation}_p1` },
    { name: 'b', rule: first.program.rules.length },
  ]);
});

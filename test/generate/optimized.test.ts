import { expect, test } from 'vitest';
import { sameTuples } from '../../src/datalog/values.js';
import { drawOptimized } from '../../src/generate/optimized.js';
import { Random } from '../../src/generate/random.js';
import { sketch } from '../../src/generate/sketch.js';
import { drawPalette } from '../../src/generate/swarm.js';
import { naiveEngine, TOY } from '../naive.js';
import { NO_BIAS } from '../programs.js';

const evaluate = async (program) => (await naiveEngine().run(program, {})).rows;

async function* draws(without = []) {
  for (let seed = 0; seed < 80; seed++) {
    const palette = drawPalette(TOY, { ...NO_BIAS, without: new Set(['arithmetic', ...without]) }, new Random(seed));
    const { program } = [...sketch(palette, 5)].at(-1);
    const rows = await evaluate({ ...program, outputs: program.relations.map(({ name }) => name) });
    const optimized = drawOptimized({ ...palette, program, facts: new Map(Object.entries(rows)) }, program.outputs);
    yield { ...optimized, observers: optimized.program.rules.filter((rule) => !program.rules.includes(rule)) };
  }
}

test('an observer is expected to derive what naive evaluation gives, in each of its forms', async () => {
  const forms = new Set();
  for await (const { program, facts, observers } of draws()) {
    for (const [name, tuples] of Object.entries(await evaluate(program)))
      expect(sameTuples(tuples, facts.get(name))).toBe(true);
    for (const { body } of observers) {
      const { negated, args } = body.at(-1);
      forms.add(negated ? 'negated' : body.length > 1 ? 'keyed' : args.find(({ name }) => !name)?.kind || 'whole');
    }
  }
  expect([...forms].sort()).toEqual(['constant', 'keyed', 'negated', 'whole', 'wildcard']);
});

test('no observer has a feature under `without`', async () => {
  const bodies = [];
  for await (const { observers } of draws(['negation', 'copy-rule', 'constant', 'wildcard']))
    bodies.push(...observers.map(({ body }) => body));
  expect(bodies.length).toBeGreaterThan(3);
  expect(bodies.filter((body) => body.length === 1 || body.some(({ negated }) => negated))).toEqual([]);
});

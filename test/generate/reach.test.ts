import { expect, test } from 'vitest';
import { SIZES } from '../../src/datalog/language.js';
import { relationOf } from '../../src/datalog/program.js';
import { variablesIn } from '../../src/datalog/traverse.js';
import { languageFor } from '../../src/engines/souffle/language.js';
import { seemsCircular } from '../../src/generate/dependence.js';
import { Random } from '../../src/generate/random.js';
import { fits } from '../../src/generate/scope.js';
import { sketch } from '../../src/generate/sketch.js';
import { drawPalette, paletteOf, withNeeds } from '../../src/generate/swarm.js';
import { parseText } from '../engines/souffle/source.js';
import { NO_BIAS } from '../programs.js';

const language = languageFor(32);

/** The share of the rules that have a feature, in cases that aim at it and at what it needs. */
function shareOf(feature) {
  const bias = { ...NO_BIAS, aimed: withNeeds(language, [feature]) };
  const steps = Array.from({ length: 40 }, (_, seed) => [...sketch(drawPalette(language, bias, new Random(seed)), 8)]);
  return steps.flat().filter(({ features }) => features.has(feature)).length / steps.flat().length;
}

test.each(['alias', 'declared-types', 'unpacking', 'record-comparison', 'aggregate-term', 'recursive-subsumption'])(
  'more than one rule in a hundred has %s when a change bears on it',
  (feature) => expect(shareOf(feature)).toBeGreaterThan(0.01),
);

test.each(SIZES)('a case that may have %s reaches that size', (size) => {
  const wanted = withNeeds(language, [size, 'number', 'arithmetic', 'comparison', 'binding']);
  const reaches = (seed) => {
    const palette = paletteOf(language, { wanted, focus: new Set(), banned: new Set() }, new Random(seed));
    return [...sketch(palette, 8)].some(({ features }) => features.has(size));
  };
  expect([0, 1, 2, 3, 4, 5].some(reaches)).toBe(true);
});

/** The rules of cases that aim at these features, each with its program. */
function stepsAimedAt(...features) {
  const bias = { ...NO_BIAS, aimed: withNeeds(language, features) };
  return Array.from({ length: 200 }, (_, seed) => [...sketch(drawPalette(language, bias, new Random(seed)), 8)])
    .flat()
    .map(({ program }) => ({ program, rule: program.rules.at(-1) }));
}

const isGenerator = ({ kind, name }) => kind === 'aggregate' || (kind === 'call' && name === 'range');

test('a range reads an aggregate, an aggregate reads a range, and no two aggregates look circular', () => {
  const chains = new Set();
  for (const { rule } of stepsAimedAt('range', 'aggregate')) {
    const equations = rule.body.filter(({ kind, right }) => kind === 'compare' && isGenerator(right));
    for (const [at, equation] of equations.entries()) {
      const earlier = equations.slice(0, at);
      const read = earlier.find(({ left }) => variablesIn([equation.right]).includes(left.name));
      if (read) chains.add(`${equation.right.kind} of ${read.right.kind}`);
      if (equation.right.kind === 'aggregate') expect(seemsCircular(equation, earlier)).toBe(false);
    }
  }
  expect([...chains]).toEqual(expect.arrayContaining(['call of aggregate', 'aggregate of call', 'call of call']));
});

test('two aggregates look circular only if each reads what the other has in an atom', async () => {
  const isCircular = async (second) => {
    const text = `.decl a(x: number) a(m + n) :- a(x), a(y), m = count : { a(x), y > 0 }, n = count : { ${second} }.`;
    const { body } = (await parseText(text)).program.rules[0];
    return seemsCircular(body.at(-1), body.slice(0, -1));
  };
  expect([await isCircular('a(y), x > 0'), await isCircular('a(y), a(x)')]).toEqual([true, false]);
});

test('a variable joins two columns of which the first has the wider type', () => {
  const narrows = ({ program, rule: { body } }) => {
    const [first, second] = body.filter(({ kind, negated }) => kind === 'atom' && !negated);
    const typeOf = ({ relation, args }, name) =>
      relationOf(program, relation).columns[args.findIndex((arg) => arg.name === name)];
    return (second ? variablesIn(first.args) : []).some((name) => {
      const [wide, narrow] = [typeOf(first, name), typeOf(second, name)];
      return wide && narrow && !fits({ program }, wide, narrow);
    });
  };
  expect(stepsAimedAt('subtype', 'union', 'declared-types', 'number', 'symbol').some(narrows)).toBe(true);
});

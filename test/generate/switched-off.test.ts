import { describe, expect, test } from 'vitest';
import { constantsOf, headsOf, repeatsVariable } from '../../src/datalog/traverse.js';
import { clingo } from '../../src/engines/clingo/driver.js';
import { PROFILE } from '../../src/engines/clingo/profile.js';
import { languageOf } from '../../src/engines/profile/language.js';
import { print } from '../../src/engines/profile/print.js';
import { readSource } from '../../src/engines/profile/source.js';
import { drawOptimized } from '../../src/generate/optimized.js';
import { Random } from '../../src/generate/random.js';
import { sketch } from '../../src/generate/sketch.js';
import { drawPalette } from '../../src/generate/swarm.js';
import { featuresIn, relationFeatures, ruleFeatures, valueFeatures } from '../../src/semantics/features.js';
import { NO_BIAS } from '../programs.js';

const { definition } = readSource(PROFILE, clingo.name);
const rich = {
  ...definition,
  syntax: { ...definition.syntax, or: '; ' },
  features: { ...definition.features, 'multiple-heads': true },
};
const changed = (section, key, value) => ({ ...rich, [section]: { ...rich[section], [key]: value } });

/** Optimized programs, with their observers and hints. */
function programsIn(language, without = []) {
  return Array.from({ length: 25 }, (_, seed) => {
    const palette = drawPalette(language, { ...NO_BIAS, without: new Set(without) }, new Random(seed));
    return [...sketch(palette, 8)].slice(-1).map(({ program }) => {
      const facts = new Map(program.relations.map(({ name, facts }) => [name, facts]));
      return drawOptimized({ ...palette, program, facts }, [...facts.keys()]).program;
    });
  }).flat();
}

const featuresOf = (language, without) =>
  new Set(
    programsIn(language, without).flatMap((program) => [
      ...program.rules.flatMap((rule) => [...ruleFeatures(rule, program, language)]),
      ...program.relations.flatMap(({ name }) => relationFeatures(name, program)),
      ...[...program.relations.flatMap(({ facts }) => facts.flat()), ...program.rules.flatMap(constantsOf)].flatMap(
        valueFeatures,
      ),
      ...program.hints.map(({ name }) => name),
    ]),
  );

const language = languageOf(rich);

describe('a feature that a profile switches off is never generated', () => {
  const usual = featuresOf(language);

  test.each([
    ...['constant', 'repeated-variable', 'recursion', 'multiple-heads'].map((name) => [name, 'features', name]),
    ...['wildcard', 'negation', 'comparison', 'binding', 'nullary'].map((name) => [name, 'syntax', name]),
    ['disjunction', 'syntax', 'or'],
    ['symbol', 'types', 'symbol'],
  ])('%s', (feature, section, key) => {
    expect(usual).toContain(feature);
    const lacking = changed(section, key, undefined);
    expect(featuresOf(languageOf(lacking))).not.toContain(feature);
    for (const program of programsIn(languageOf(lacking))) expect(() => print(program, lacking)).not.toThrow();
  });

  test('one variable twice in a head', () => {
    const repeats = (own) => programsIn(own).some(({ rules }) => rules.flatMap(headsOf).some(repeatsVariable));
    expect([repeats(language), repeats(languageOf(changed('features', 'distinct-head-variables', true)))]).toEqual([
      true,
      false,
    ]);
  });
});

// Hints all take one path, so the last stands for the others.
const names = featuresIn(language).flatMap(({ name, group }, index, all) =>
  group !== 'hint' || index === all.length - 1 ? name : [],
);

test.each(names)('`without: %s` keeps it out', (name) => {
  expect(featuresOf(language, [name])).not.toContain(name);
});

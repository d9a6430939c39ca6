import { expect, test } from 'vitest';
import { SIZES } from '../../src/datalog/language.js';
import { languageFor } from '../../src/engines/souffle/language.js';
import { Random } from '../../src/generate/random.js';
import { sketch } from '../../src/generate/sketch.js';
import { drawPalette, paletteOf, withNeeds } from '../../src/generate/swarm.js';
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

import { expect, test } from 'vitest';
import { languageFor } from '../../src/engines/souffle/language.js';
import { Random } from '../../src/generate/random.js';
import { drawPalette } from '../../src/generate/swarm.js';
import { NO_BIAS } from '../programs.js';

const language = languageFor(32);

function casesWithBoth(bias, ones, others) {
  const palettes = Array.from({ length: 300 }, (_, seed) => drawPalette(language, bias, new Random(seed)));
  return palettes.filter(({ features }) => [ones, others].every((names) => names.some((name) => features.has(name))));
}

test("steering avoids every spelling of a known bug's features", () => {
  const spellings = [
    ['magic', 'magic-listed', 'magic-transform'],
    ['negative-zero', 'nan'],
  ];
  const avoided = [{ features: ['magic', 'nan'], tolerance: 0 }];
  expect(casesWithBoth(NO_BIAS, ...spellings).length).toBeGreaterThan(20);
  expect(casesWithBoth({ ...NO_BIAS, avoided }, ...spellings)).toEqual([]);
});

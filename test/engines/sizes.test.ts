import { expect, it } from 'vitest';
import { isSize } from '../../src/datalog/language.js';
import { PROFILE } from '../../src/engines/clingo/profile.js';
import { COZOSCRIPT } from '../../src/engines/cozo/profile.js';
import { languageOf } from '../../src/engines/profile/language.js';
import { readSource } from '../../src/engines/profile/source.js';
import { language as datalog } from '../../src/engines/z3/datalog/language.js';
import { language as smtlib } from '../../src/engines/z3/smtlib/language.js';
import { Random } from '../../src/generate/random.js';
import { sketch } from '../../src/generate/sketch.js';
import { drawPalette, paletteOf, withNeeds } from '../../src/generate/swarm.js';
import { NO_BIAS } from '../programs.js';
import { definitionOf } from './profile/fixtures.js';

const LANGUAGES = { cozo: COZOSCRIPT, clingo: languageOf(readSource(PROFILE, 'clingo').definition), datalog, smtlib };
const sizesOf = ({ constructs }) => constructs.filter(isSize);
const seeds = (length) => Array.from({ length }, (_, seed) => new Random(seed));

it.each(Object.entries(LANGUAGES).flatMap(([name, language]) => sizesOf(language).map((size) => [name, size])))(
  'a case of %s that may have %s reaches that size',
  (name, size) => {
    const language = LANGUAGES[name];
    const wanted = withNeeds(language, [size, 'number', 'arithmetic', 'comparison', 'binding']);
    const reaches = (random) => {
      const palette = paletteOf(language, { wanted, focus: new Set(), banned: new Set() }, random);
      return [...sketch(palette, 8)].some(({ features }) => features.has(size));
    };
    expect(seeds(50).some(reaches)).toBe(true);
  },
);

it('gives a profile only the sizes that it lists', () => {
  expect(sizesOf(languageOf(definitionOf()))).toEqual([]);
  expect(sizesOf(languageOf(definitionOf({ features: { sizes: 'long-body' } })))).toEqual(['long-body']);
});

it('refuses a long recursion in a profile that cannot count', () => {
  expect(() => definitionOf({ features: { sizes: ['long-recursion'] } })).toThrow(/functors\.add/);
});

it('scales the share of a size, unless the change bears on it', () => {
  const hasWide = (sizeShare, bias) =>
    seeds(500).some((random) => drawPalette({ ...COZOSCRIPT, sizeShare }, bias, random).features.has('wide-relation'));
  expect(hasWide(1, NO_BIAS)).toBe(true);
  expect(hasWide(0, NO_BIAS)).toBe(false);
  expect(hasWide(0, { ...NO_BIAS, aimed: new Set(['wide-relation']) })).toBe(true);
});

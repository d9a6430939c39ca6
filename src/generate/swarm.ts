import { isSize, type Language } from '../datalog/language.js';
import { type Feature, featuresIn, ODD_EQUALS, typeFeatures } from '../semantics/features.js';
import { familyOf } from '../semantics/hints.js';
import type { Random } from './random.js';
import type { Palette } from './scope.js';
import { WEIGHTS } from './weights.js';

/** How a campaign leans on the draw of each case's features. */
export interface Bias {
  readonly without: ReadonlySet<string>;
  /** What the change under test bears on. */
  readonly aimed: ReadonlySet<string>;
  /** The features of each known bug, and how often a case may still have them all. */
  readonly avoided: readonly { readonly features: readonly string[]; readonly tolerance: number }[];
}

/** Most rules need one of these, so few cases go without. */
const STAPLES = new Set([
  'constant',
  'wildcard',
  'repeated-variable',
  'comparison',
  'binding',
  'negation',
  'recursion',
  'arithmetic',
  'membership',
  'computed-argument',
  'int-vs-float',
  'number',
]);

/** Few passes look at these, so a case has them less often unless the change bears on them. */
const SPECIALISED = new Set(['declared-types', 'aggregate-term', 'choice']);

/** Constructs that a rule can come to have without the generator reaching for them. */
const INCIDENTAL = ['constant', 'repeated-variable', 'comparison', 'binding', 'recursion'] as const;

/** Swarm testing: each case has its own subset of features, so that a few get to meet often. */
export function drawPalette(language: Language, bias: Bias, random: Random): Palette {
  const density = random.pick(WEIGHTS.case.density);
  const chanceOf = ({ name, group, needs }: Feature) => {
    if (isSize(name)) {
      const { aimed, usual } = WEIGHTS.size.share[name];
      return bias.aimed.has(name) ? aimed : usual * (language.sizeShare ?? 1);
    }
    if (bias.aimed.has(name)) return WEIGHTS.case.aimed;
    if (SPECIALISED.has(name)) return density * WEIGHTS.case.specialised;
    return STAPLES.has(name)
      ? WEIGHTS.case.staple
      : group === 'shape'
        ? density + WEIGHTS.case.shapeBonus
        : group === 'hint' || needs.length > 0
          ? density + WEIGHTS.case.dependentBonus
          : density;
  };
  const catalogue = featuresIn(language);
  const focus = withNeeds(
    language,
    random.times(
      1,
      3,
      () =>
        random.weighted(
          catalogue.filter(({ name }) => !isSize(name)),
          (each) => (bias.aimed.has(each.name) ? WEIGHTS.case.aimedFocus : 1) * WEIGHTS.case.focus[each.group],
        )?.name ?? '',
    ),
  );
  const drawn = catalogue.flatMap((each) => (random.chance(chanceOf(each)) ? [each.name] : []));
  // A size is too rare to be lost for lack of what it needs.
  const wanted = new Set([...focus, ...drawn, ...withNeeds(language, drawn.filter(isSize))]);

  // An engine splits only a large relation among its threads.
  if (wanted.has('many-tuples')) for (const names of [wanted, focus]) names.add('threads');
  // The closure of thousands of pairs would have millions.
  if (wanted.has('many-tuples') || wanted.has('long-recursion')) wanted.delete('eqrel');
  // To follow an engine's choices takes a run for each round.
  if (wanted.has('long-recursion')) wanted.delete('choice');

  const banned = new Set(bias.without);
  for (const { features, tolerance } of bias.avoided) {
    const groups = features.map((name) => kinOf(name, language));
    if (groups.some((kin) => kin.every((name) => banned.has(name))) || random.chance(tolerance)) continue;
    const spare = groups.filter((kin) => !kin.some((name) => bias.aimed.has(name)));
    // Banning what the case lacks anyway costs it nothing.
    const kin = spare.find((names) => !names.some((name) => wanted.has(name))) ?? random.any(spare) ?? [];
    if (usableTypes(language, new Set([...banned, ...kin])).length > 0) for (const name of kin) banned.add(name);
  }
  const palette = paletteOf(language, { wanted, focus, banned }, random);
  const themes = catalogue.filter(
    ({ name, group }) =>
      ['construct', 'shape'].includes(group) &&
      !isSize(name) &&
      (palette.focus.has(name) || (bias.aimed.has(name) && palette.features.has(name))),
  );
  const theme = random.chance(WEIGHTS.case.themed) ? random.any(themes)?.name : undefined;
  return theme === undefined ? palette : { ...palette, theme, focus: new Set([...palette.focus, theme]) };
}

/** A feature, with every other that shows the same bugs. */
function kinOf(name: string, language: Language): readonly string[] {
  const family = familyOf({ name }, language);
  const hints = language.hints.filter((own) => (own.family ?? own.name) === family).map((own) => own.name);
  return ODD_EQUALS.includes(name) ? ODD_EQUALS : hints.length > 0 ? hints : [name];
}

export const usableTypes = (language: Language, banned: ReadonlySet<string>): string[][] =>
  language.columnTypes
    .map((type) => typeFeatures(type, language.types))
    .filter((own) => !own.some((name) => banned.has(name)));

/** The features, and all that they need. */
export function withNeeds(language: Language, names: readonly string[]): Set<string> {
  const all = new Set(names);
  for (const name of all)
    for (const need of featuresIn(language).find((each) => each.name === name)?.needs ?? []) all.add(need);
  return all;
}

/** The wanted features that can occur together, with a type for columns if they have none. */
export function paletteOf(
  language: Language,
  { wanted, focus, banned }: Record<'wanted' | 'focus' | 'banned', ReadonlySet<string>>,
  random: Random,
): Palette {
  const types = usableTypes(language, banned);
  const features = new Set(types.some((own) => own.every((name) => wanted.has(name))) ? [] : types[0]);
  for (const { name, needs } of featuresIn(language))
    if (wanted.has(name) && !banned.has(name) && needs.every((need) => features.has(need))) features.add(name);
  const lacking = INCIDENTAL.filter((name) => !language.constructs.includes(name));
  const kept = new Set([...focus].filter((name) => features.has(name)));
  return { language, features, focus: kept, banned: new Set([...banned, ...lacking]), random };
}

import { slice } from '../datalog/edit.js';
import type { Language } from '../datalog/language.js';
import {
  atom,
  compare,
  constant,
  derive,
  type Literal,
  type Program,
  type Term,
  variable,
  WILDCARD,
} from '../datalog/program.js';
import { rootOf } from '../datalog/types.js';
import { symbol, type Value } from '../datalog/values.js';
import { addHint, targetsOf } from '../generate/hints.js';
import { Random } from '../generate/random.js';
import { sketch } from '../generate/sketch.js';
import { paletteOf, withNeeds } from '../generate/swarm.js';
import { type Feature, typeFeatures, valueFeatures } from '../semantics/features.js';
import type { Case } from '../triage/finding.js';

export const [x, y, z] = ['x', 'y', 'z'].map(variable) as [Term, Term, Term];
export const edge = (from: Term, to: Term, negated = false) => atom('edge', [from, to], negated);
const EDGES = ['01', '12', '22'];

export interface Probe {
  /** One rule for `out(x, y)` each. */
  readonly bodies: (node: (n: number) => Term) => readonly (readonly Literal[])[];
  readonly answer: readonly string[];
}

/** Programs over {@link EDGES} whose answers are known, so that a fault on both sides of the oracle shows too. */
const KNOWN: Readonly<Record<string, Probe>> = {
  basics: { bodies: () => [[edge(x, z), edge(z, y)]], answer: ['02', '12', '22'] },
  constant: { bodies: (node) => [[edge(x, y), edge(y, node(2)), edge(node(0), x)]], answer: ['12'] },
  wildcard: { bodies: () => [[edge(x, y), edge(WILDCARD, x)]], answer: ['12', '22'] },
  'repeated-variable': { bodies: () => [[edge(x, y), edge(y, y)]], answer: ['12', '22'] },
  negation: { bodies: () => [[edge(x, y), edge(y, x, true)]], answer: ['01', '12'] },
  comparison: { bodies: () => [[edge(x, y), compare(x, '!=', y)]], answer: ['01', '12'] },
  recursion: { bodies: () => [[edge(x, y)], [atom('out', [x, z]), edge(z, y)]], answer: ['01', '02', '12', '22'] },
};

export function knownProbe(language: Language, feature: string): Case | undefined {
  const probe = KNOWN[feature];
  const root = rootOf(nodeType(language), language.types);
  const hasInequality = typeof root === 'string' && language.comparators[root]?.includes('!=');
  return probe && (feature !== 'comparison' || hasInequality) ? caseOf(probe, language) : undefined;
}

const nodeType = ({ columnTypes: [type = 'number'] }: Language) => type;

export function caseOf(probe: Probe, language: Language): Case | undefined {
  const type = nodeType(language);
  const root = rootOf(type, language.types);
  if (typeof root !== 'string') return undefined;
  const node = (n: number): Value =>
    root === 'symbol'
      ? symbol('abc'.charAt(n))
      : { kind: root === 'unsigned' || root === 'float' ? root : 'number', text: String(n) };
  const tuples = (pairs: readonly string[]) => pairs.map((pair) => pair.split('').map((digit) => node(Number(digit))));
  const program: Program = {
    language: language.name,
    types: language.types,
    relations: [
      { name: 'edge', columns: [type, type], facts: tuples(EDGES) },
      { name: 'out', columns: [type, type], facts: [] },
    ],
    rules: probe.bodies((n) => constant(node(n))).map((body) => derive({ relation: 'out', args: [x, y] }, body)),
    outputs: ['out'],
    hints: [],
  };
  return { program: slice(program), engineArgs: [], oracle: 'known-answer', expected: tuples(probe.answer) };
}

/** The features beside its own that a probe may need in order to reach it. */
const HELPERS: Readonly<Record<Feature['group'], readonly string[]>> = {
  language: [],
  type: [],
  value: [],
  shape: ['negation', 'arithmetic'],
  construct: ['binding'],
  functor: ['binding', 'number', 'unsigned', 'float', 'symbol', 'bool', 'list'],
  hint: ['recursion'],
};

/** Further helpers of single features. */
const OWN_HELPERS: Readonly<Record<string, readonly string[]>> = {
  'declared-types': ['alias'],
  'long-recursion': ['arithmetic'],
  'recursive-aggregate': ['arithmetic'],
};

/** A tiny generated program with the feature, the same in every run. */
export function drawnProbe(
  language: Language,
  feature: Feature,
  banned: ReadonlySet<string>,
  variant: number,
): Case | undefined {
  const types = language.columnTypes.map((type) => typeFeatures(type, language.types));
  const ownType = types.find((names) => names.includes(feature.name)) ?? [];
  const focus = withNeeds(language, [feature.name, ...ownType]);
  const wanted = new Set([...focus, ...HELPERS[feature.group], ...(OWN_HELPERS[feature.name] ?? [])]);
  const hint = language.hints.find(({ name }) => name === feature.name);

  for (let attempt = 0; attempt < 15; attempt++) {
    const palette = paletteOf(language, { wanted, focus, banned }, new Random(feature.name, variant, attempt));
    if (!palette.features.has(feature.name)) return undefined;
    for (const step of sketch(palette, 6)) {
      const program = slice(step.program);
      const values = program.relations.flatMap(({ facts }) => facts.flat()).flatMap(valueFeatures);
      if (!hint && (step.features.has(feature.name) || values.includes(feature.name)))
        return { program, engineArgs: [] };
      const targets = hint ? targetsOf(hint, program, new Set(program.relations.map(({ name }) => name))) : [];
      const hinted =
        hint && targets.map((target) => addHint(program, hint, target, palette)).find((own) => own !== program);
      if (hinted) return { program: hinted, engineArgs: [] };
    }
  }
  return undefined;
}

import { memoized } from '../datalog/collections.js';
import { downstream, writersOf } from '../datalog/dependencies.js';
import type { Language } from '../datalog/language.js';
import { type Literal, type Program, relationOf, type Rule, type Term } from '../datalog/program.js';
import { sizeFeatures } from '../datalog/sizes.js';
import {
  hasAggregate,
  headsOf,
  inputsOf,
  isFolding,
  operandsOf,
  outerVariablesIn,
  readsOf,
  repeatsVariable,
  variablesIn,
  walkRule,
  writesOf,
} from '../datalog/traverse.js';
import { declarationOf, isPrimitive, rootOf, type Type, type TypeDeclaration, typesWithin } from '../datalog/types.js';
import { isInteger, partsIn, partsOf, type Scalar, type Value } from '../datalog/values.js';
import { SHAPES } from './shapes.js';

/** What `without`, `crossrule features`, the statistics and fingerprints all call by one name. */
export interface Feature {
  readonly name: string;
  readonly group: 'language' | 'type' | 'value' | 'construct' | 'functor' | 'shape' | 'hint';
  /** The features without which it cannot occur. */
  readonly needs: readonly string[];
}

const NEEDS: Readonly<Record<string, readonly string[]>> = {
  'negative-zero': ['float'],
  nan: ['float'],
  infinity: ['float'],
  witness: ['aggregate'],
  'nested-aggregate': ['aggregate'],
  'aggregate-term': ['aggregate'],
  'nonlinear-recursion': ['recursion'],
  'mutual-recursion': ['recursion'],
  'recursive-subsumption': ['recursion', 'subsumption'],
  'recursive-aggregate': ['recursion', 'head-aggregate'],
  'negation-cycle': ['recursion', 'negation'],
  'long-recursion': ['recursion', 'comparison'],
  unpacking: ['record'],
  contradiction: ['negation'],
  'equality-chain': ['binding'],
  'range-scan': ['comparison'],
};

const FORMS = ['nonlinear-recursion', 'mutual-recursion', 'recursive-subsumption'];
const ODD_FLOATS = new Map([
  ['-0', 'negative-zero'],
  ['NaN', 'nan'],
  ['-NaN', 'nan'],
  ['Infinity', 'infinity'],
  ['-Infinity', 'infinity'],
]);

/** All that can be generated in a language, each feature after those that it needs. */
export const featuresIn = memoized(catalogueOf);

function catalogueOf(language: Language): readonly Feature[] {
  const features = new Map<string, Feature>();
  const add = (group: Feature['group'], names: readonly string[]) => {
    for (const name of names) {
      const needs = NEEDS[name] ?? [];
      if (!features.has(name) && needs.every((need) => features.has(need))) features.set(name, { name, group, needs });
    }
  };
  const oddFloats = [...ODD_FLOATS].filter(([text]) => language.roundTrips({ kind: 'float', text }));
  const possible: Partial<Record<string, boolean>> = {
    'range-scan': Object.values(language.comparators).some((ops) => ops.includes('<')),
    'computed-argument': language.atomTerms === 'expressions' && language.functors.length > 0,
  };
  const simple = (name: string) => !(name in NEEDS);
  add(
    'type',
    language.columnTypes.flatMap((type) => typeFeatures(type, language.types)),
  );
  add('value', ['boundary', ...oddFloats.map(([, name]) => name), ...(language.mixesNumbers ? ['int-vs-float'] : [])]);
  add('construct', [...language.constructs.filter(simple), ...language.constructs, ...FORMS]);
  add(
    'functor',
    [...language.functors, ...language.predicates].map(({ feature }) => feature),
  );
  add(
    'shape',
    Object.keys(SHAPES).filter((name) => possible[name] ?? true),
  );
  add(
    'hint',
    language.hints.filter(({ chance }) => chance > 0).map(({ name }) => name),
  );
  return [...features.values()];
}

/** The kind of the type's values, and the kinds of declaration that it is built from. */
export function typeFeatures(type: Type, types: readonly TypeDeclaration[]): string[] {
  if (isPrimitive(type)) return [type === 'any' ? 'mixed' : type];
  const root = rootOf(type, types);
  const kinds = [...typesWithin(type, types)].flatMap((inner) => {
    const own = declarationOf(inner, types);
    if (!own || own.kind === 'domain' || own.kind === 'bitvector') return [];
    return own.kind === 'union' && own.members.length === 1 ? 'alias' : own.kind;
  });
  return [...new Set([...(typeof root === 'string' ? typeFeatures(root, types) : []), ...kinds])];
}

export const valueFeatures = (value: Value): string[] => partsOf(value).flatMap((part) => partFeature(part) ?? []);

/** The feature of a value itself, apart from what is nested in it. */
export function partFeature(part: Value): string | undefined {
  const odd = part.kind === 'float' && ODD_FLOATS.get(part.text);
  if (odd) return odd;
  if (part.kind === 'symbol') return /^\w+$/.test(part.text) ? undefined : 'boundary';
  return (isInteger(part) || part.kind === 'float') && Math.abs(Number(part.text)) > 2 ** 20 ? 'boundary' : undefined;
}

/** The features of values that meet. `int-vs-float` is an integer beside the float that it equals. */
export function meetingFeatures(values: readonly Value[], { mixesNumbers }: Language): Set<string> {
  const parts = partsIn(values);
  const found = new Set<string>();
  for (const part of parts) {
    const feature = partFeature(part);
    if (feature) found.add(feature);
  }
  if (!mixesNumbers) return found;
  const floats = new Set(parts.filter((part) => part.kind === 'float').map((part) => Number((part as Scalar).text)));
  return parts.some((part) => isInteger(part) && floats.has(Number(part.text))) ? found.add('int-vs-float') : found;
}

/** For both, being equal and being the same are different things, so they show the same bugs. */
export const ODD_EQUALS: readonly string[] = ['negative-zero', 'nan'];
export const QUIRKS: readonly string[] = [...ODD_EQUALS, 'int-vs-float'];

/** Whether some of the values are equal yet differ, or the reverse. Engines need not join those as the solver does. */
export function hasQuirk(values: readonly Value[], language: Language): boolean {
  const met = meetingFeatures(values, language);
  return QUIRKS.some((name) => met.has(name));
}

/** The features of one of the program's rules, apart from hints and the values that it meets. */
export function ruleFeatures(rule: Rule, program: Program, language: Language): Set<string> {
  const found = new Set([
    ...syntaxFeatures(rule, language),
    ...cycleFeatures(rule, program),
    ...sizeFeatures(rule, program, language),
  ]);
  for (const name of [...writesOf(rule), ...inputsOf(rule)])
    for (const feature of relationFeatures(name, program)) found.add(feature);
  const columns = [...writesOf(rule), ...inputsOf(rule)].flatMap((name) => relationOf(program, name).columns);
  const isOwn = (type: Type) => !isPrimitive(type) && !declarationOf(type, language.types);
  if (language.constructs.includes('declared-types') && columns.some(isOwn)) found.add('declared-types');
  for (const [name, occurs] of Object.entries(SHAPES)) if (occurs(rule, program)) found.add(name);
  return found;
}

export function relationFeatures(name: string, program: Program): string[] {
  const { columns, equivalence, choice } = relationOf(program, name);
  const flags = { nullary: columns.length === 0, eqrel: equivalence, choice: choice?.length };
  return [...columns.flatMap((type) => typeFeatures(type, program.types)), ...setIn(flags)];
}

const setIn = (flags: Record<string, unknown>) => Object.keys(flags).filter((name) => flags[name]);

function syntaxFeatures(rule: Rule, language: Language): string[] {
  const found = setIn({
    subsumption: rule.kind === 'subsume',
    'multiple-heads': rule.kind === 'derive' && rule.heads.length > 1,
  });
  const grounded = new Set(
    readsOf(rule).flatMap(({ atom, sign }) => (sign === 'negated' ? [] : variablesIn(atom.args))),
  );
  const outer = new Set<string>();
  walkRule(rule, {
    literal(literal, depth) {
      found.push(...literalFeatures(literal, grounded, language));
      if (depth === 0 && literal.kind === 'atom') for (const name of outerVariablesIn(literal.args)) outer.add(name);
      if (!bindsAggregate(literal) && operandsOf(literal).some(hasAggregate)) found.push('aggregate-term');
    },
    term: (term, depth) => found.push(...termFeatures(term, depth, language)),
  });
  const headArgs = headsOf(rule).flatMap(({ args }) => args);
  if (headArgs.some(hasAggregate)) found.push('aggregate-term');
  const inHeads = outerVariablesIn(headArgs);
  if (rule.kind === 'derive' && inHeads.some((name) => grounded.has(name) && !outer.has(name))) found.push('witness');
  return found;
}

/** Whether the literal is `x = aggregate`, the one place for an aggregate that every language has. */
const bindsAggregate = (literal: Literal) =>
  literal.kind === 'compare' &&
  literal.op === '=' &&
  literal.left.kind === 'variable' &&
  literal.right.kind === 'aggregate';

function literalFeatures(literal: Literal, grounded: ReadonlySet<string>, language: Language): string[] {
  switch (literal.kind) {
    case 'atom':
      return setIn({
        negation: literal.negated,
        constant: literal.args.some(({ kind }) => kind === 'constant'),
        'repeated-variable': repeatsVariable(literal),
      });
    case 'compare': {
      const { op, left, right } = literal;
      if (right.kind === 'aggregate') return [];
      const packs = [left, right].filter(({ kind }) => kind === 'pack');
      if (packs.length === 2 && language.constructs.includes('record-comparison')) return ['record-comparison'];
      if (op === '=' && packs.length === 1 && language.constructs.includes('unpacking')) return ['unpacking'];
      const hasFreeSide = [left, right].some((side) => side.kind === 'variable' && !grounded.has(side.name));
      return [op === '=' && hasFreeSide ? 'binding' : 'comparison'];
    }
    case 'test':
      return groupOf(language.predicates, literal.name);
    case 'member':
      return ['membership'];
    case 'or':
      return ['disjunction'];
  }
}

function termFeatures(term: Term, depth: number, language: Language): string[] {
  switch (term.kind) {
    case 'wildcard':
    case 'cast':
      return [term.kind];
    case 'constant':
      return valueFeatures(term.value);
    case 'call':
      return groupOf(language.functors, term.name);
    case 'aggregate':
      return [depth > 0 ? 'nested-aggregate' : 'aggregate'];
    case 'fold':
      return ['head-aggregate'];
    case 'variable':
    case 'pack':
      return [];
  }
}

const groupOf = (functors: Language['functors'], name: string) =>
  functors.filter((functor) => functor.name === name).map(({ feature }) => feature);

/** The features of a rule that depend on the cycles which it lies on, and so may change as other rules are added. */
export function cycleFeatures(rule: Rule, program: Program): string[] {
  const heads = writesOf(rule);
  const after = downstream(program, heads);
  const back = readsOf(rule).filter(({ atom }) => after.has(atom.relation));
  if (back.length === 0) return [];
  return setIn({
    recursion: true,
    'nonlinear-recursion': back.length > 1,
    'mutual-recursion': back.some(({ atom }) => !heads.includes(atom.relation)),
    'negation-cycle': back.some(({ sign }) => sign === 'negated'),
    'recursive-aggregate': isFolding(rule),
    'recursive-subsumption': heads.some((name) => writersOf(program, name).some(({ kind }) => kind === 'subsume')),
  });
}

import type { Builtins } from './builtins.js';
import type { Comparator, Hint, Program } from './program.js';
import type { Primitive, Type, TypeDeclaration } from './types.js';
import type { FloatBits, Value } from './values.js';

/** Sizes that reach other code in an engine. A language lists those that its engine handles quickly. */
export const SIZES = ['wide-relation', 'many-tuples', 'long-recursion', 'long-body', 'many-rules'] as const;
export type Size = (typeof SIZES)[number];
export const isSize = (feature: string): feature is Size => SIZES.some((size) => size === feature);

/** Constructs that the generator can write, if a language lists them. */
export const CONSTRUCTS = [
  'constant', // in an atom
  'wildcard',
  'repeated-variable', // within one atom
  'comparison',
  'binding', // `x = term`, where nothing else binds x
  'negation',
  'disjunction',
  'membership',
  'nullary',
  'multiple-heads',
  'recursion', // with its non-linear and mutual forms
  'negation-cycle',
  'aggregate', // in a body
  'nested-aggregate',
  'aggregate-term', // an aggregate in a head, an atom, a comparison or a functor
  'witness', // a variable of a `min` or `max` aggregate, used outside it
  'head-aggregate',
  'recursive-aggregate',
  'eqrel',
  'subsumption', // with its recursive form
  'choice',
  'subtype',
  'union',
  'alias',
  'cast',
  'record',
  'adt',
  'declared-types', // types that each case draws for itself, built on each other
  'unpacking', // `r = [x, _]`, where the equation binds x
  'record-comparison', // `[x, y] != [z, 1]`
  ...SIZES,
] as const;
export type Construct = (typeof CONSTRUCTS)[number];

/** One typing of a functor, a predicate or an aggregate. A name may have several. */
export interface Signature {
  /** One of the shared names in `semantics/functors.ts` if it has that meaning, else any other. */
  readonly name: string;
  readonly args: readonly Primitive[];
  readonly result: Primitive;
}

export interface Functor extends Signature {
  /** Its group's name for `without` and the statistics, such as `arithmetic` or `bitwise`. */
  readonly feature: string;
  /** By position, the only values to pass, where most would be errors: patterns, counts, offsets. */
  readonly constants?: Readonly<Record<number, readonly Value[]>>;
}

/** The random choices that a hint rule may make. */
export interface Chooser {
  chance(probability: number): boolean;
  /** Both ends are included. */
  int(min: number, max: number): number;
  pick<T>(items: readonly T[]): T;
  shuffle<T>(items: readonly T[]): T[];
}

export interface HintRule {
  readonly name: string;
  /** Hints that reach the same optimisation share a family, which fingerprints use. Default: `name`. */
  readonly family?: string;
  readonly scope: 'relation' | 'rule' | 'program';
  /** How often each relation, rule or program gets it, in a case that has the feature. 0: never drawn. */
  readonly chance: number;
  /** In place of `chance` for a relation that has no rules. */
  readonly chanceOnFacts?: number;
  /** Too slow to draw at each iteration: tried on finished cases, within `compiled-share`. */
  readonly slow?: boolean;
  /** The engine puts the relation's rules in the place of each call, so its callers may bind its variables. */
  readonly unfolds?: boolean;
  /** It is another way of writing the same program, which a corpus keeps. Reduction drops its value's words one by one. */
  readonly spelling?: boolean;
  /** For a hint with a `text`: the program that a shorter text stands for, with that text, if it can be read. */
  reread?(text: string, program: Program): Program | undefined;
  /** Draws the `value` for a hint that has its name and target. */
  value?(hint: Hint, program: Program, random: Chooser): string;
  /**
   * Whether the hint, value included, may join the hints that `program` already has. This also
   * vets stored cases, which are untrusted, so it must refuse any value that it does not know.
   */
  allows(hint: Hint, program: Program): boolean;
  /** Whether a stored case may have the hint even where it would not be drawn, as a person's file may. */
  isHarmless?(hint: Hint): boolean;
}

/** What may stand as an argument. Each level includes those before it. */
export type TermLevel = 'variables' | 'constants' | 'expressions';

/** What can be written for an engine: all that the generator and the oracle know of it. */
export interface Language {
  /** Where an engine has several languages, also a feature name. */
  readonly name: string;
  readonly constructs: readonly Construct[];
  /** Scales the share of cases with a size, unless the change under test bears on that size. Default: 1. */
  readonly sizeShare?: number;
  /** The types that columns are drawn from. The first serves the start-up check. */
  readonly columnTypes: readonly Type[];
  /** Declarations for the `columnTypes` that are not primitive. */
  readonly types: readonly TypeDeclaration[];
  readonly integerBits: number;
  readonly floatBits: FloatBits;
  readonly headTerms: TermLevel;
  readonly atomTerms: TermLevel;
  /** The comparisons between two bound terms of a type. */
  readonly comparators: Readonly<Partial<Record<Primitive, readonly Comparator[]>>>;
  /** Integers and floats may meet in one comparison. */
  readonly mixesNumbers?: boolean;
  /** `=` binds a variable on its right too, and a comparison needs no variable at all. */
  readonly freeComparisons?: boolean;
  /** `range(3, 0)` is empty, and does not count down. */
  readonly risingRanges?: boolean;
  /** Refuses `_` in a negated atom. */
  readonly groundNegation?: boolean;
  /** Refuses a negated atom with no bound variable. */
  readonly anchoredNegation?: boolean;
  /** Refuses a body with no positive atom, or one that does not start with one. */
  readonly atomFirst?: boolean;
  /** Refuses one variable twice in a head. */
  readonly distinctHeadVariables?: boolean;
  /** Words that a careless scanner could find at the start of a name. Each makes a plain name once a digit follows. */
  readonly keywords?: readonly string[];
  readonly functors: readonly Functor[];
  /** For `test` literals. Their result is `bool`. */
  readonly predicates: readonly Functor[];
  /** For aggregates in a body. */
  readonly aggregates: readonly Signature[];
  /** For aggregates in a head. */
  readonly folds: readonly Signature[];
  readonly builtins?: Builtins;
  readonly hints: readonly HintRule[];
  /** Matches the engine's messages for those misuses of a hint that its manual rules out. */
  readonly limitsOfHints?: RegExp;
  /** Whether a value can be written into a program and read back the same, bit for bit. */
  roundTrips(value: Value): boolean;
}

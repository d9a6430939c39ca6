import type { Type, TypeDeclaration } from './types.js';
import type { Tuple, Value } from './values.js';

/**
 * The one program representation: immutable and plain JSON. Names of relations, variables,
 * types and branches match {@link IDENTIFIER}; a parser renames those that do not.
 */
export interface Program {
  /** The name of one of the engine's languages. */
  readonly language: string;
  readonly types: readonly TypeDeclaration[];
  readonly relations: readonly Relation[];
  readonly rules: readonly Rule[];
  readonly outputs: readonly string[];
  readonly hints: readonly Hint[];
}

export const IDENTIFIER = /^[A-Za-z_]\w*$/;

export interface Relation {
  readonly name: string;
  readonly columns: readonly Type[];
  /** Any relation may have facts, rules, both or neither. */
  readonly facts: readonly Tuple[];
  /** Closed under reflexivity, symmetry and transitivity. */
  readonly equivalence?: boolean;
  /** Choice domains, each a list of column positions. */
  readonly choice?: readonly (readonly number[])[];
  /** Only for an output that no rule reads. */
  readonly limit?: Limit;
}

/** A relation keeps `count` of its tuples in this order, after the first `offset`. */
export interface Limit {
  readonly order: readonly { readonly column: number; readonly descending: boolean }[];
  readonly offset?: number;
  readonly count?: number;
}

export type Rule = Derivation | Subsumption;

export interface Derivation {
  readonly kind: 'derive';
  readonly heads: readonly Atom[];
  readonly body: readonly Literal[];
}

/** Removes `dominated` where `dominator`, of the same relation, and the body hold. */
export interface Subsumption {
  readonly kind: 'subsume';
  readonly dominated: Atom;
  readonly dominator: Atom;
  readonly body: readonly Literal[];
}

export interface Atom {
  readonly relation: string;
  readonly args: readonly Term[];
}

/** `=` binds a free side. `==` only tests, in a language that tells the two apart. */
export const COMPARATORS = ['=', '==', '!=', '<', '<=', '>', '>='] as const;
export type Comparator = (typeof COMPARATORS)[number];

/** The comparator that holds where each does not, on values with a total order. */
export const COMPLEMENTS: Readonly<Record<Comparator, Comparator>> = {
  '=': '!=',
  '==': '!=',
  '!=': '=',
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
};

export type Literal =
  | AtomLiteral
  | { readonly kind: 'compare'; readonly op: Comparator; readonly left: Term; readonly right: Term }
  /** A built-in predicate, such as `match` or `contains`. `true` and `false` take no arguments. */
  | { readonly kind: 'test'; readonly name: string; readonly args: readonly Term[]; readonly negated: boolean }
  /** Binds `item` to each element of `list`. */
  | { readonly kind: 'member'; readonly item: Term; readonly list: Term }
  | { readonly kind: 'or'; readonly branches: readonly (readonly Literal[])[] };

export interface AtomLiteral extends Atom {
  readonly kind: 'atom';
  readonly negated: boolean;
}

export type Term =
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'wildcard' }
  /** A scalar or null. Within a rule, a list or branch is always spelled as `pack`. */
  | { readonly kind: 'constant'; readonly value: Value }
  /** An operator or a function. */
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Term[] }
  | { readonly kind: 'cast'; readonly type: Type; readonly args: readonly [Term] }
  /** Builds or takes apart a list or record, or with `branch` a value of an algebraic type. */
  | { readonly kind: 'pack'; readonly branch?: string; readonly args: readonly Term[] }
  | Aggregate
  /** Only as a whole argument of a head: aggregates over all of the relation's rules together. */
  | { readonly kind: 'fold'; readonly name: string; readonly args: readonly [Term] };

/** An aggregate over a body of its own. `count` has no argument, the others one. */
export interface Aggregate {
  readonly kind: 'aggregate';
  readonly name: string;
  readonly args: readonly Term[];
  readonly body: readonly Literal[];
}

/** Something that must not change the answer. With no `relation` or `rule`, it is an option. */
export interface Hint {
  /** The name of one of the language's hint rules, which is also its feature name. */
  readonly name: string;
  readonly relation?: string;
  /** An index into the program's rules. */
  readonly rule?: number;
  readonly value?: string;
  /**
   * The whole program as a person wrote it. A printer parses it again, and uses it only if it means
   * this very program and holds nothing else.
   */
  readonly text?: string;
}

/** Whether a hint is on the whole program. */
export const isOption = ({ relation, rule }: Hint): boolean => relation === undefined && rule === undefined;

/** The tuples of each relation, by name. */
export type Facts = ReadonlyMap<string, readonly Tuple[]>;

export const WILDCARD: Term = { kind: 'wildcard' };
export const variable = (name: string): Term => ({ kind: 'variable', name });
export const call = (name: string, ...args: Term[]): Term => ({ kind: 'call', name, args });
export const compare = (left: Term, op: Comparator, right: Term): Literal => ({ kind: 'compare', op, left, right });
export const derive = (head: Atom, body: readonly Literal[]): Derivation => ({ kind: 'derive', heads: [head], body });

export function atom(relation: string, args: readonly Term[], negated = false): AtomLiteral {
  return { kind: 'atom', relation, args, negated };
}

/** The term that spells a value. */
export function constant(value: Value): Term {
  if (value.kind === 'list') return { kind: 'pack', args: value.items.map(constant) };
  if (value.kind === 'branch') return { kind: 'pack', branch: value.name, args: value.items.map(constant) };
  return { kind: 'constant', value };
}

export function relationOf(program: Pick<Program, 'relations'>, name: string): Relation {
  const relation = program.relations.find((candidate) => candidate.name === name);
  if (!relation) throw new Error(`relation ${name} is not declared`);
  return relation;
}

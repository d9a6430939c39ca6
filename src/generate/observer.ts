import {
  atom,
  constant,
  derive,
  type Literal,
  type Relation,
  type Term,
  variable,
  WILDCARD,
} from '../datalog/program.js';
import { distinct, type Tuple, valuesIn } from '../datalog/values.js';
import { hasQuirk } from '../semantics/features.js';
import { newRelation } from './head.js';
import type { Proposal } from './proposal.js';
import type { Random } from './random.js';
import type { Scope } from './scope.js';
import { WEIGHTS } from './weights.js';

/** A way to read a relation. `args` has a variable for each of its columns. */
interface Form {
  readonly feature?: string;
  readonly weight: number;
  readonly make: (scope: Scope, source: Relation, args: readonly Term[]) => Reading | undefined;
}

interface Reading {
  readonly body: readonly Literal[];
  /** A column that the head leaves out. */
  readonly without?: number;
  /** A relation of facts that the body needs. */
  readonly keys?: Relation;
}

const MAX_KEYS = 3;

const FORMS: readonly Form[] = [
  { weight: WEIGHTS.observer.whole, make: (_, { name }, args) => ({ body: [atom(name, args)] }) },
  {
    feature: 'wildcard',
    weight: WEIGHTS.observer.projection,
    make({ random }, { name }, args) {
      const without = random.int(0, args.length - 1);
      return args.length > 1 ? { body: [atom(name, args.with(without, WILDCARD))], without } : undefined;
    },
  },
  {
    feature: 'constant',
    weight: WEIGHTS.observer.constantKey,
    make({ random, facts, language }, { name }, args) {
      const without = random.int(0, args.length - 1);
      const key = someTuples(facts.get(name) ?? [], random)[0]?.[without];
      if (!key || args.length < 2 || language.atomTerms === 'variables') return undefined;
      return { body: [atom(name, args.with(without, constant(key)))], without };
    },
  },
  {
    weight: WEIGHTS.observer.keys,
    make(scope, source, args) {
      const first = scope.random.int(0, args.length - 1);
      const isKey = args.map((_, column) => column === first || scope.random.chance(WEIGHTS.observer.furtherKey));
      const keyed = <T>(all: readonly T[]) => all.filter((_, column) => isKey[column]);
      const keys = keysFor(scope, keyed(source.columns), nearTuples(scope, source).map(keyed));
      return { body: [atom(keys.name, keyed(args)), atom(source.name, args)], keys };
    },
  },
  {
    feature: 'negation',
    weight: WEIGHTS.observer.negation,
    make(scope, source, args) {
      const keys = keysFor(scope, source.columns, nearTuples(scope, source));
      return { body: [atom(keys.name, args), atom(source.name, args, true)], keys };
    },
  },
];

/**
 * A rule that only reads a relation: whole, in part, by keys or under a negation. Engines leave an
 * output as it is, so this lets a rule be optimised in the very iteration that adds it.
 */
export function drawObserver(scope: Scope, source: Relation): Proposal {
  const { features, facts, language, random } = scope;
  const args = variablesFor(source);
  const values = valuesIn(facts.get(source.name) ?? []);
  // An empty relation has no keys, and only a copy would show a tuple that it should not have.
  const isPlain = values.length > 0 && !hasQuirk(values, language);
  const form = random.weighted(FORMS, ({ feature, weight }) => (!feature || features.has(feature) ? weight : 0));
  const reading = isPlain ? form?.make(scope, source, args) : undefined;
  if (!reading) return copyOf(scope, source);
  const { body, without, keys } = reading;
  const kept = <T>(all: readonly T[]) => all.filter((_, column) => column !== without);
  const relation = newRelation(scope, kept(source.columns));
  return {
    rule: derive({ relation: relation.name, args: kept(args) }, body),
    relations: keys ? [relation, keys] : [relation],
  };
}

/** The observer that reads a relation whole. */
export function copyOf(scope: Scope, source: Relation): Proposal {
  const args = variablesFor(source);
  const relation = newRelation(scope, source.columns);
  return { rule: derive({ relation: relation.name, args }, [atom(source.name, args)]), relations: [relation] };
}

const variablesFor = ({ columns }: Relation) => columns.map((_, column) => variable(`v${column}`));

const keysFor = (scope: Scope, columns: Relation['columns'], tuples: readonly Tuple[]): Relation => ({
  ...newRelation(scope, columns, 1),
  facts: distinct(tuples),
});

/** A few tuples. The first is often the relation's last, which its newest rule derived. */
function someTuples(tuples: readonly Tuple[], random: Random): Tuple[] {
  const newest = random.chance(WEIGHTS.observer.newestTuple) ? tuples.slice(-1) : [];
  return [...newest, ...random.shuffle(tuples)].slice(0, random.int(1, MAX_KEYS));
}

/** Some of a relation's tuples, and near misses: the same with one value from another column of its type. */
function nearTuples({ program, facts, random, language }: Scope, { name, columns }: Relation): Tuple[] {
  const own = someTuples(facts.get(name) ?? [], random);
  const misses = own.map((tuple) => {
    const column = random.int(0, columns.length - 1);
    const other = random.any(program.relations.filter((each) => each.columns.includes(columns[column] ?? 'any')));
    const value = other && random.any(facts.get(other.name) ?? [])?.[other.columns.indexOf(columns[column] ?? 'any')];
    return value ? tuple.with(column, value) : tuple;
  });
  return hasQuirk(valuesIn([...(facts.get(name) ?? []), ...misses]), language) ? own : [...own, ...misses];
}

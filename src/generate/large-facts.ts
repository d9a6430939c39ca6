import { memoized } from '../datalog/collections.js';
import type { Facts, Relation } from '../datalog/program.js';
import { ORDINARY } from '../datalog/sizes.js';
import { rootOf, type Type } from '../datalog/types.js';
import { distinct, float, list, number, symbol, type Tuple, unsigned, type Value } from '../datalog/values.js';
import { columnTypes, primitiveOf, type Scope } from './scope.js';
import { drawValue } from './values.js';
import { WEIGHTS } from './weights.js';

/** A relation of many columns. Its tuples differ in few of them, so that a late column can decide a lookup. */
export function wideRelation(scope: Scope, name: string, types: readonly Type[]): Relation {
  const { random } = scope;
  // Many columns of nested values would be slow to read, and a record reaches no more code in a late column.
  const scalars = types.filter((type) => primitiveOf(scope, type));
  const later = scalars.length > 0 ? scalars : columnTypes(scope).slice(0, 1);
  const columns = Array.from({ length: random.pick(WEIGHTS.size.columns) }, (_, at) =>
    random.pick(at < 2 ? types : later),
  );
  const facts: Tuple[] = [columns.map((type) => drawValue(scope, type))];
  for (let left = random.pick(WEIGHTS.skeleton.facts); left > 0; left--) {
    const changed = random.times(1, 3, () => random.int(0, columns.length - 1));
    const model = random.pick(facts);
    facts.push(columns.map((type, at) => (changed.includes(at) ? undefined : model[at]) ?? drawValue(scope, type)));
  }
  return { name, columns, facts: distinct(facts) };
}

/** The relation with hundreds or thousands of tuples after its own, in no order. */
export function withManyTuples(scope: Scope, relation: Relation): Relation {
  const { random } = scope;
  const { columns, facts, equivalence } = relation;
  if (equivalence || columns.length === 0) return relation;
  const count = random.pick(WEIGHTS.size.tuples);
  // One column is almost a key. Another may have few values, which makes long runs in an index.
  const key = random.int(0, columns.length - 1);
  const spreads = columns.map((_, at) => (at === key ? count : random.pick([3, 30, count])));
  const more = Array.from({ length: count }, () =>
    columns.map((type, at) => nthValue(scope, type, random.int(0, spreads[at] ?? 0))),
  );
  return { ...relation, facts: distinct([...facts, ...more]) };
}

/** A different value of the type for each `n`, as far as the type has that many. */
function nthValue(scope: Scope, type: Type, n: number, isField = false): Value {
  const root = rootOf(type, scope.program.types);
  const signed = n % 2 === 0 ? n : -n;
  if (root === 'number' || root === 'any') return number(signed);
  if (root === 'unsigned') return unsigned(n);
  // No such float equals an integer.
  if (root === 'float') return float(signed + 0.5, scope.language.floatBits);
  if (root === 'symbol') return symbol(n.toString(36));
  if (typeof root === 'string' || isField) return drawValue(scope, type, 1);
  const fields = (types: readonly Type[]) => types.map((field) => nthValue(scope, field, n, true));
  if (root.kind === 'record') return list(fields(root.fields));
  const branch = scope.random.pick(root.branches);
  return { kind: 'branch', name: branch.name, items: fields(branch.fields) };
}

const SAMPLED_FIRST = 6;
const SAMPLED_LATER = 4;

const sampleOf = memoized((tuples: readonly Tuple[]) => {
  const stride = Math.floor(tuples.length / SAMPLED_LATER);
  return tuples.filter((_, index) => index < SAMPLED_FIRST || (index + 1) % stride === 0);
});

/** The facts with a few tuples for each large relation. Rules are shaped on these, and evaluated on all. */
export const sampled = (facts: Facts): Facts =>
  new Map([...facts].map(([name, tuples]) => [name, tuples.length > ORDINARY.tuples ? sampleOf(tuples) : tuples]));

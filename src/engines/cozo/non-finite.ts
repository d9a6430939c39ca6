import { file } from '../../datalog/collections.js';
import { freshName } from '../../datalog/edit.js';
import { atom, call, compare, constant, derive, relationOf, type Term, variable } from '../../datalog/program.js';
import {
  bool,
  float,
  list,
  NEGATIVE_NAN,
  number,
  sameValue,
  type Tuple,
  tupleKey,
  type Value,
} from '../../datalog/values.js';
import { columnsOf, type Query } from './lower.js';

/*
 * Cozo's JSON writes NaN as null and an infinity as a string. Where a reply holds either, the
 * query runs once more under a rule that asks what is really there. The program under test is
 * thus first run exactly as it is listed, and most replies need no second run.
 */

/** A column, and then a position in each nested list. */
type Path = readonly number[];

const NON_FINITE = [float(NaN), NEGATIVE_NAN, float(Infinity), float(-Infinity)];

const isDoubtful = (value: Value): boolean =>
  value.kind === 'null' || (value.kind === 'symbol' && /^(NEGATIVE_)?INFINITY$/.test(value.text));

/** Each place at which some row may hold a float that is not finite. */
export function doubtfulPaths(rows: readonly Tuple[]): Path[] {
  const paths = new Map<string, Path>();
  const search = (items: Tuple, above: Path) => {
    items.forEach((value, position) => {
      if (value.kind === 'list') search(value.items, [...above, position]);
      else if (isDoubtful(value)) paths.set([...above, position].join(), [...above, position]);
    });
  };
  for (const row of rows) search(row, []);
  return [...paths.values()];
}

/** The same rows with a last column that lists, for each path, whether it holds each non-finite float. */
export function probe(query: Query, paths: readonly Path[]): Query {
  const entry = relationOf(query, query.outputs[0]);
  const columns = columnsOf(entry);
  const name = freshName(query, 'probe');
  const pack = (args: readonly Term[]): Term => ({ kind: 'pack', args });
  const places = paths.map(([column = 0, ...positions]) =>
    positions.reduce((term, at) => call('maybe_get', term, constant(number(at))), columns[column] ?? pack([])),
  );
  const tests = places.flatMap((place) => NON_FINITE.map((value) => call('eq', place, constant(value))));
  const body = [atom(entry.name, columns), compare(variable('tests'), '=', pack(tests))];
  return {
    ...query,
    relations: [...query.relations, { name, columns: [...entry.columns, 'list'], facts: [], limit: entry.limit }],
    rules: [...query.rules, derive({ relation: name, args: [...columns, variable('tests')] }, body)],
    outputs: [name],
  };
}

/** The true rows, or nothing if the probe's rows are not those of the first run. */
export function restore(rows: readonly Tuple[], probed: readonly Tuple[], paths: readonly Path[]): Tuple[] | undefined {
  // A file may ask for its rows in an order of its own.
  const probes = new Map<string, Tuple[]>();
  for (const row of probed.toReversed()) file(probes, tupleKey(row.slice(0, -1)), row);
  if (rows.length !== probed.length) return undefined;
  const restored: Tuple[] = [];
  for (const row of rows) {
    const tests = probes.get(tupleKey(row))?.pop()?.at(-1);
    if (tests?.kind !== 'list') return undefined;
    let tuple = row;
    tests.items.forEach((test, at) => {
      const [path, value] = [paths[Math.floor(at / NON_FINITE.length)], NON_FINITE[at % NON_FINITE.length]];
      if (path && value && sameValue(test, bool(true))) tuple = replace(tuple, path, value);
    });
    restored.push(tuple);
  }
  return restored;
}

function replace(items: Tuple, [position = 0, ...deeper]: Path, value: Value): Tuple {
  const item = items[position];
  return items.with(position, item?.kind === 'list' ? list(replace(item.items, deeper, value)) : value);
}

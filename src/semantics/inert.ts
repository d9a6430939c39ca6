import { memoized } from '../datalog/collections.js';
import type { Derivation, Facts } from '../datalog/program.js';
import { constantsOf, readsOf, termsOf } from '../datalog/traverse.js';
import type { Value } from '../datalog/values.js';

/**
 * The columns that a rule looks at, each as its relation and position. It only skips or copies the others:
 * their argument is `_`, or a variable that occurs nowhere else but as a whole argument of a head.
 */
const activeColumnsOf = memoized((rule: Derivation) => {
  const heads = rule.heads.map((head) => ({ ...head, args: head.args.filter(({ kind }) => kind !== 'variable') }));
  const names = termsOf({ ...rule, heads }).flatMap((term) => (term.kind === 'variable' ? term.name : []));
  const isOnce = (name: string) => names.indexOf(name) === names.lastIndexOf(name);
  return readsOf(rule).flatMap(({ atom: { relation, args }, sign }) =>
    args.flatMap((arg, column) => {
      const isInert = arg.kind === 'wildcard' || (arg.kind === 'variable' && isOnce(arg.name));
      // An aggregate counts tuples, so it must tell them apart by every column.
      return isInert && sign !== 'aggregated' ? [] : [{ relation, column }];
    }),
  );
});

/** The values that a rule may join, compare or compute with. */
export function activeValues(rule: Derivation, facts: Facts): Value[] {
  const values = constantsOf(rule);
  for (const { relation, column } of activeColumnsOf(rule))
    for (const tuple of facts.get(relation) ?? []) values.push(tuple[column] as Value);
  return values;
}

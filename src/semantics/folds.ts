import { file } from '../datalog/collections.js';
import type { Derivation } from '../datalog/program.js';
import { distinct, type Tuple, tupleKey, type Value } from '../datalog/values.js';
import { preview } from './preview.js';
import { isComplete, type Solver } from './solver.js';

/**
 * The tuples of a relation whose heads aggregate, if the language says what its aggregates mean.
 * @param rules All of the relation's rules, none of which reads it.
 * @param facts They are aggregated along with what the rules derive.
 * @throws Unsound on a hazard.
 */
export function folded(rules: readonly Derivation[], facts: readonly Tuple[], solver: Solver): Tuple[] | undefined {
  const { builtins } = solver.widths;
  const args = rules[0]?.heads[0]?.args;
  if (!builtins || !args) return undefined;
  const rows = rules.flatMap((rule) => preview(rule, solver).map(([values = []]) => values));
  if (!rows.every(isComplete)) return undefined;

  const groups = new Map<string, Tuple[]>(args.every(({ kind }) => kind === 'fold') ? [['', []]] : []);
  for (const row of [...distinct(facts), ...rows])
    file(groups, tupleKey(row.filter((_, column) => args[column]?.kind !== 'fold')), row);
  const tuples = [...groups.values()].map((group) =>
    args.map((arg, column) => {
      const values = group.map((row) => row[column] as Value);
      return arg.kind === 'fold' ? builtins.fold(arg.name, values) : values[0];
    }),
  );
  return tuples.every(isComplete) ? tuples : undefined;
}

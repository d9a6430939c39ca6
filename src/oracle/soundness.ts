import { file } from '../datalog/collections.js';
import type { Facts, Relation, Rule } from '../datalog/program.js';
import { headsOf, readsOf } from '../datalog/traverse.js';
import { type Tuple, valueKey } from '../datalog/values.js';
import { aggregate } from '../semantics/aggregates.js';
import { hasConflict } from '../semantics/choice.js';
import type { Maybe } from '../semantics/functors.js';
import { preview } from '../semantics/preview.js';
import type { Solver } from '../semantics/solver.js';
import { Unsound } from '../semantics/unsound.js';

/** An engine may join in any order, so the worst order must be quick too. */
export function checkJoin(rule: Rule, facts: Facts, maxProduct: number): void {
  const sizes = readsOf(rule).map(({ atom }) => (atom.negated ? 1 : facts.get(atom.relation)?.length || 1));
  if (sizes.reduce((product, size) => product * size, 1) > maxProduct) throw new Unsound('too large a join');
}

/** A choice domain must leave nothing to choose among these tuples. */
export function checkChoice(relation: Relation, tuples: readonly Tuple[]): void {
  if (hasConflict(relation, tuples)) throw new Unsound('a choice domain with more than one choice');
}

/** Each aggregate in a head must have one value for each group, over all of the relation's rules. */
export function checkFolds(rules: readonly Rule[], solver: Solver): void {
  const args = rules.flatMap(headsOf).find((head) => head.args.some(({ kind }) => kind === 'fold'))?.args ?? [];
  const groups = new Map<string, Maybe[][]>();
  for (const [values = []] of rules.flatMap((rule) => preview(rule, solver))) {
    const key = values.map((value, column) => (value && args[column]?.kind !== 'fold' ? valueKey(value) : '')).join();
    file(groups, key, values);
  }
  for (const [column, arg] of args.entries()) {
    if (arg.kind !== 'fold') continue;
    for (const group of groups.values())
      aggregate(
        arg.name,
        group.map((values) => values[column]),
        solver.widths,
      );
  }
}

import { file } from '../datalog/collections.js';
import type { Facts, Limit, Relation, Rule } from '../datalog/program.js';
import { headsOf, readsOf } from '../datalog/traverse.js';
import { difference, isInteger, isNumeric, type Tuple, tupleKey, valueKey } from '../datalog/values.js';
import { aggregate } from '../semantics/aggregates.js';
import { hasConflict } from '../semantics/choice.js';
import type { Maybe } from '../semantics/functors.js';
import { preview } from '../semantics/preview.js';
import type { Solver } from '../semantics/solver.js';
import { Unsound } from '../semantics/unsound.js';

/** Costs this small cannot overflow on any path, not even on one that is dominated in the end. */
const MAX_COST = 2 ** 16;

/** An engine may join in any order, so the worst order must be quick too. */
export function checkJoin(rule: Rule, facts: Facts, maxProduct: number): void {
  const sizes = readsOf(rule).map(({ atom }) => (atom.negated ? 1 : facts.get(atom.relation)?.length || 1));
  if (sizes.reduce((product, size) => product * size, 1) > maxProduct) throw new Unsound('too large a join');
}

/** A choice domain must leave nothing to choose among these tuples. */
export function checkChoice(relation: Relation, tuples: readonly Tuple[]): void {
  if (hasConflict(relation, tuples)) throw new Unsound('a choice domain with more than one choice');
}

/** No tuple that a limit keeps may tie in its order with one that it drops. */
export function checkLimit({ order }: Limit, all: readonly Tuple[], kept: readonly Tuple[]): void {
  const keyOf = (tuple: Tuple) => tupleKey(order.flatMap(({ column }) => tuple[column] ?? []));
  const keys = new Set(kept.map(keyOf));
  if (difference(all, kept).some((tuple) => keys.has(keyOf(tuple))))
    throw new Unsound('a limit that falls between rows that tie in its order');
}

/**
 * Rounding never makes a better cost worse, so floats will do as costs. But of two that are equal yet
 * differ, the first one met stays. So there is no `-0`, and beside floats no integer that is dominated.
 * @param costs Those of every tuple that the cycle starts with or derives in its last round.
 * @param best Those of the tuples that remain.
 */
export function checkCosts(costs: readonly Maybe[], best: readonly Maybe[]): void {
  const isSmall = (cost: Maybe) =>
    cost && isNumeric(cost) && cost.text !== '-0' && Math.abs(Number(cost.text)) <= MAX_COST;
  const integers = (values: readonly Maybe[]) => values.filter((value) => value && isInteger(value)).length;
  if (!costs.every(isSmall))
    throw new Unsound('subsumption or an aggregate in a cycle, over costs that are not small numbers');
  if (integers(costs) < costs.length && integers(costs) > integers(best))
    throw new Unsound('subsumption or an aggregate in a cycle, over costs that mix integers and floats');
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

import type { Rule } from '../datalog/program.js';
import { type Tuple, tupleKey } from '../datalog/values.js';
import { preview } from './preview.js';
import { isComplete, type Solver } from './solver.js';
import { Unsound } from './unsound.js';

/** For each dominated tuple, the tuples that dominate it, all by their keys. */
export type Order = ReadonlyMap<string, ReadonlySet<string>>;

export function dominations(subsumptions: readonly Rule[], solver: Solver): Order {
  const above = new Map<string, Set<string>>();
  for (const [dominated = [], dominator = []] of subsumptions.flatMap((rule) => preview(rule, solver))) {
    if (!isComplete(dominated) || !isComplete(dominator)) continue;
    const [low, high] = [tupleKey(dominated), tupleKey(dominator)];
    // No tuple subsumes itself, whatever the body says.
    if (low !== high) above.set(low, (above.get(low) ?? new Set<string>()).add(high));
  }
  return above;
}

/**
 * The tuples that none of a relation's subsumptions removes.
 * @throws Unsound unless the subsumptions, taken together, are a strict partial order on the tuples.
 */
export function undominated(tuples: readonly Tuple[], subsumptions: readonly Rule[], solver: Solver): Tuple[] {
  const above = dominations(subsumptions, solver);
  const transitive = [...above.values()].every((highs) =>
    [...highs].every((high) => [...(above.get(high) ?? [])].every((higher) => highs.has(higher))),
  );
  if (!transitive || solver.guessed) throw new Unsound('a subsumption that may not be a strict partial order');
  return tuples.filter((tuple) => !above.has(tupleKey(tuple)));
}

import type { Derivation, Facts } from '../datalog/program.js';
import { readsOf, rewriteRule } from '../datalog/traverse.js';
import { type Tuple, tupleKey } from '../datalog/values.js';
import { preview } from './preview.js';
import { isComplete, type Solver } from './solver.js';
import { Unsound } from './unsound.js';

/** Past this many rows the engine is the quicker one, though it takes a run for each rule in each round. */
const MAX_WORK = { atFirst: 100_000, eachRound: 1000 };

/** Rules that depend on each other through positive atoms, and what bounds their evaluation. */
export interface Cycle {
  readonly rules: readonly Derivation[];
  readonly relations: readonly string[];
  /** The tuples that the cycle's relations start with, and those of every other relation. */
  readonly facts: Facts;
  readonly solverOn: (facts: Facts) => Solver;
  readonly maxIterations: number;
  readonly maxTuples: number;
}

export interface Fixpoint {
  readonly facts: Facts;
  readonly rounds: number;
}

/** The name under which a round reads the tuples that the round before it added. */
const deltaOf = (name: string) => `$delta_${name}`;

/**
 * The cycle's least fixpoint by semi-naive evaluation, unless the solver cannot compute it or would be slow.
 * @param keeps Asked once about each tuple, in order of derivation. A refused tuple derives nothing.
 * @throws Unsound on a hazard, or past the bounds.
 */
export function fixpointOf(
  cycle: Cycle,
  keeps: (relation: string, tuple: Tuple) => boolean = () => true,
): Fixpoint | undefined {
  const { rules, relations } = cycle;
  const facts = new Map(cycle.facts);
  const met = new Set<string>();
  const isNew = (name: string, tuple: Tuple) =>
    met.size < met.add(`${name} ${tupleKey(tuple)}`).size && keeps(name, tuple);
  for (const name of relations) facts.set(name, facts.get(name)?.filter((tuple) => isNew(name, tuple)) ?? []);

  const versions = rules.flatMap((rule) => versionsOf(rule, relations));
  for (let rounds = 0, work = 0; ; rounds++) {
    const added = new Map(relations.map((name): [string, Tuple[]] => [name, []]));
    for (const rule of rounds === 0 ? rules : versions) {
      const solver = cycle.solverOn(facts);
      for (const heads of preview(rule, solver))
        rule.heads.forEach(({ relation }, at) => {
          const tuple = heads[at] ?? [];
          if (isComplete(tuple) && isNew(relation, tuple)) added.get(relation)?.push(tuple);
        });
      work += solver.rows;
      if (solver.guessed || work > MAX_WORK.atFirst + MAX_WORK.eachRound * rounds) return undefined;
    }
    if ([...added.values()].every((tuples) => tuples.length === 0)) return { facts, rounds };
    for (const [name, tuples] of added)
      facts.set(deltaOf(name), tuples).set(name, [...(facts.get(name) ?? []), ...tuples]);
    if (rounds >= cycle.maxIterations || relations.some((name) => (facts.get(name)?.length ?? 0) > cycle.maxTuples))
      throw new Unsound('a cycle that does not end in time');
  }
}

/** The rule once for each atom in the cycle, with that atom reading only the newest tuples. */
function versionsOf(rule: Derivation, relations: readonly string[]): Derivation[] {
  const count = readsOf(rule).filter(({ atom }) => relations.includes(atom.relation)).length;
  return Array.from({ length: count }, (_, version) => {
    let seen = 0;
    const { body } = rewriteRule(
      { ...rule, heads: [] },
      {
        atom: (own) =>
          relations.includes(own.relation) && seen++ === version ? { ...own, relation: deltaOf(own.relation) } : own,
      },
    );
    return { ...rule, body };
  });
}

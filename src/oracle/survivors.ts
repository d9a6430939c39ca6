import { isDeepStrictEqual } from 'node:util';
import { subsumptionsOf } from '../datalog/dependencies.js';
import { atom, type Program, relationOf, type Rule } from '../datalog/program.js';
import { tupleKey } from '../datalog/values.js';
import { type Cycle, type Fixpoint, fixpointOf } from '../semantics/fixpoint.js';
import { dominations, undominated } from '../semantics/subsumption.js';
import { Unsound } from '../semantics/unsound.js';

const EVERY_TUPLE = '$every';

/**
 * Subsumption in a cycle has one answer if its survivors support themselves. Take all that the cycle
 * derives when nothing is removed, and call a tuple a survivor if no subsumption removes it from that.
 * No order of evaluation can lose a survivor. So if survivors alone derive every survivor, and
 * dominate every other tuple, then each order ends with just the survivors.
 * @throws Unsound if that does not hold on the cycle's facts.
 */
export function survivorsOf(cycle: Cycle, program: Program): Fixpoint {
  const { relations, solverOn } = cycle;
  const refusal = new Unsound('subsumption in a cycle, in a form that may depend on timing');
  if (relations.some((name) => relationOf(program, name).equivalence ?? relationOf(program, name).choice))
    throw refusal;
  const every = fixpointOf(cycle)?.facts;
  if (!every) throw refusal;

  const survivors = new Map(
    relations.map((name) => {
      const tuples = undominated(every.get(name) ?? [], subsumptionsOf(program, name), solverOn(every));
      return [name, new Set(tuples.map(tupleKey))];
    }),
  );
  const fixpoint = fixpointOf(cycle, (name, tuple) => survivors.get(name)?.has(tupleKey(tuple)) ?? true);
  if (!fixpoint) throw refusal;
  const supported = fixpoint.facts;
  for (const [name, own] of survivors) {
    const all = every.get(name) ?? [];
    const solver = solverOn(new Map(supported).set(EVERY_TUPLE, all));
    const removed = dominations(subsumptionsOf(program, name).map(onEveryTuple), solver);
    if (supported.get(name)?.length !== own.size || removed.size + own.size !== all.length) throw refusal;
  }
  return fixpoint;
}

/** The subsumption with its dominated atom, and any copy of that in the body, reading the tuples that are removed too. */
function onEveryTuple(rule: Rule): Rule {
  if (rule.kind !== 'subsume') return rule;
  const copy = atom(rule.dominated.relation, rule.dominated.args);
  const body = rule.body.filter((literal) => !isDeepStrictEqual(literal, copy));
  return { ...rule, dominated: { ...rule.dominated, relation: EVERY_TUPLE }, body };
}

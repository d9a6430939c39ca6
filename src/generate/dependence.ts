import type { Literal } from '../datalog/program.js';
import { hasAggregate, operandsOf, variablesIn, walkBody } from '../datalog/traverse.js';

/** The variables of a literal with an aggregate: those that it could bind by itself, and those that it only reads. */
function rolesIn(literal: Literal) {
  const given = new Set<string>();
  walkBody([literal], {
    literal(own) {
      const binds = own.kind === 'atom' ? !own.negated : own.kind === 'compare' && own.op === '=';
      const terms = binds ? operandsOf(own).filter(({ kind }) => kind === 'variable' || kind === 'pack') : [];
      for (const name of variablesIn(terms)) given.add(name);
    },
  });
  return { given, read: variablesIn(operandsOf(literal)).filter((name) => !given.has(name)) };
}

/**
 * Whether an aggregate and an earlier one each read a variable that the other could bind. An engine may refuse
 * such a pair as a cycle, even where the rest of the rule binds both variables.
 */
export function seemsCircular(aggregate: Literal, body: readonly Literal[]): boolean {
  const own = rolesIn(aggregate);
  let isCircular = false;
  walkBody(body, {
    literal(other) {
      if (!operandsOf(other).some(hasAggregate)) return;
      const { given, read } = rolesIn(other);
      isCircular ||= own.read.some((name) => given.has(name)) && read.some((name) => own.given.has(name));
    },
  });
  return isCircular;
}

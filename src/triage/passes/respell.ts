// Passes that say the same in other words. They are no simpler, and serve to get a case past a base that refuses it.
import { mapRules } from '../../datalog/edit.js';
import { type Atom, type Rule, variable } from '../../datalog/program.js';
import { rewriteTerm } from '../../datalog/traverse.js';
import type { Pass } from './pass.js';

/** A variable of its own for each `_` in a positive atom or in the two atoms of a subsumption. */
export const nameWildcards: Pass = (program) => {
  let count = 0;
  const named = <A extends Atom>(atom: A): A => ({
    ...atom,
    args: atom.args.map((arg) =>
      rewriteTerm(arg, { term: (term) => (term.kind === 'wildcard' ? variable(`any${count++}`) : term) }),
    ),
  });
  const respelled = mapRules(program, (rule): Rule => {
    const body = rule.body.map((literal) => (literal.kind === 'atom' && !literal.negated ? named(literal) : literal));
    if (rule.kind === 'derive') return { ...rule, body };
    return { ...rule, dominated: named(rule.dominated), dominator: named(rule.dominator), body };
  });
  return count > 0 ? [respelled] : [];
};

export const RESPELLINGS: readonly Pass[] = [nameWildcards];

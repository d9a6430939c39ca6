import type { Literal, Program, Rule, Term } from '../datalog/program.js';
import { operandsOf, readsOf, variablesIn } from '../datalog/traverse.js';
import { type Cost, costOf, nameOf } from '../semantics/cost.js';
import { Unsound } from '../semantics/unsound.js';
import type { Component } from './precedence.js';

/**
 * Subsumption, `min` or `max` in a cycle has one answer only if whatever a dominated tuple derives
 * is dominated by what its dominator derives. This accepts the form that shortest paths have.
 * @throws Unsound for any other.
 */
export function monotoneCost({ rules, relations }: Component, program: Program): Cost {
  const [name = '', ...others] = relations;
  const cost = others.length === 0 ? costOf(name, program) : undefined;
  if (cost && rules.every((rule) => isMonotone(rule, name, cost))) return cost;
  throw new Unsound('subsumption or an aggregate in a cycle, in a form that may depend on timing', rules[0]);
}

function isMonotone(rule: Rule, name: string, { column, best }: Cost): boolean {
  if (rule.kind !== 'derive' || rule.heads.length > 1) return false;
  const reads = readsOf(rule).filter(({ atom }) => atom.relation === name);
  const carried = reads.map(({ atom }) => atom.args[column]).filter((arg) => arg?.kind !== 'wildcard');
  const costs = new Set(carried.map(nameOf));
  if (costs.has(undefined) || costs.size < carried.length) return false;
  if (!reads.every(({ atom, sign }) => sign === 'positive' && rule.body.includes(atom))) return false;

  const isFree = (term: Term) => !variablesIn([term]).some((variable) => costs.has(variable));
  const grows = (term: Term): boolean => {
    if (term.kind === 'fold') return grows(term.args[0]);
    if (term.kind !== 'call') return term.kind === 'variable' || isFree(term);
    if (term.name === 'sub') return term.args.every((arg, at) => (at === 0 ? grows(arg) : isFree(arg)));
    return ['add', 'min', 'max'].includes(term.name) ? term.args.every(grows) : isFree(term);
  };
  const keysAreFree = (args: readonly Term[]) => args.every((arg, at) => at === column || isFree(arg));

  const definitions = rule.body.filter((literal) => {
    if (literal.kind !== 'compare' || literal.op !== '=' || literal.left.kind !== 'variable') return false;
    if (!isFree(literal.left) || isFree(literal.right) || !grows(literal.right)) return false;
    costs.add(literal.left.name);
    return true;
  });
  const isSafe = (literal: Literal): boolean => {
    if (literal.kind === 'atom' && literal.relation === name) return keysAreFree(literal.args);
    if (literal.kind === 'or') return literal.branches.flat().every((inner) => inner.kind !== 'or' && isSafe(inner));
    if (literal.kind === 'compare' && /[<>]/.test(literal.op)) {
      // A bound that a worse cost meets, a better one meets too.
      const onLeft = literal.op.startsWith('<') === (best === 'min');
      return onLeft ? grows(literal.left) && isFree(literal.right) : grows(literal.right) && isFree(literal.left);
    }
    return operandsOf(literal).every(isFree);
  };
  const args = rule.heads[0]?.args ?? [];
  const sourcesGrow = definitions.every((literal) => operandsOf(literal).every(grows));
  return (
    sourcesGrow &&
    keysAreFree(args) &&
    args.every(grows) &&
    rule.body.every((l) => definitions.includes(l) || isSafe(l))
  );
}

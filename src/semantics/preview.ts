import { memoized } from '../datalog/collections.js';
import { atom, compare, type Derivation, type Literal, type Rule, type Term, variable } from '../datalog/program.js';
import { headsOf, isFolding, rewriteTerm, variablesIn } from '../datalog/traverse.js';
import { distinct, type Tuple } from '../datalog/values.js';
import type { Maybe } from './functors.js';
import { plan, type Step } from './plan.js';
import { isComplete, type Solver } from './solver.js';
import { safely } from './unsound.js';

const slot = (head: number, column: number) => `$head${head}_${column}`;

const planOf = memoized((rule: Rule): readonly Step[] => {
  let wildcards = 0;
  const named = (arg: Term) =>
    rewriteTerm(arg, { term: (term) => (term.kind === 'wildcard' ? variable(`$_${wildcards++}`) : term) });
  const heads = headsOf(rule).flatMap((head, index): Literal[] => {
    const args = rule.kind === 'subsume' ? head.args.map(named) : head.args;
    const slots = args.map((arg, column) => compare(variable(slot(index, column)), '=', arg));
    return rule.kind === 'subsume' ? [atom(head.relation, args), ...slots] : slots;
  });
  // A head is evaluated last, since it must not fail on a row that the body rejects.
  const bound = new Set<string>();
  return rule.kind === 'subsume' ? plan([...heads, ...rule.body], bound) : planDerivation(rule, heads, bound);
});

/** Whether some order of the rule's body binds each variable before it is used. */
export const bindsItsVariables = (rule: Rule): boolean => safely(() => planOf(rule)) !== undefined;

function planDerivation(rule: Rule, heads: readonly Literal[], bound: Set<string>): Step[] {
  const wanted = variablesIn(headsOf(rule).flatMap(({ args }) => args));
  const steps = [...plan(rule.body, bound, wanted), ...plan(heads, bound)];
  return isFolding(rule) ? steps : steps.map(asTest);
}

/** Unless a head counts the matches, an atom that binds nothing needs only one. */
const asTest = (step: Step): Step =>
  step.kind === 'scan' && step.atom.args.every((arg, at) => arg.kind === 'wildcard' || step.keys.includes(at))
    ? { ...step, once: true }
    : step;

/**
 * For each way of satisfying the rule, the values of each of its heads, before any fold.
 * @throws Unsound on a hazard.
 */
export function preview(rule: Rule, solver: Solver): Maybe[][][] {
  const heads = headsOf(rule);
  return solver
    .solve(planOf(rule))
    .map((row) => heads.map((head, index) => head.args.map((_, column) => row.get(slot(index, column)))));
}

/** Adds what the rule derives to `facts`, as far as the solver can compute it. Says whether any of it was new. */
export function previewInto(facts: Map<string, readonly Tuple[]>, rule: Derivation, solver: Solver): boolean {
  const derivations = preview(rule, solver);
  const grew = rule.heads.map(({ relation }, index) => {
    const before = facts.get(relation) ?? [];
    const after = distinct([...before, ...derivations.map((heads) => heads[index] ?? []).filter(isComplete)]);
    facts.set(relation, after);
    return after.length > before.length;
  });
  return grew.includes(true);
}

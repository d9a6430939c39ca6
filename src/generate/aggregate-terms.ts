import type { Derivation, Literal, Term } from '../datalog/program.js';
import { rewriteRule, termsOf, variablesIn, walkRule } from '../datalog/traverse.js';
import { type Scope, uses } from './scope.js';
import { WEIGHTS } from './weights.js';

/** More copies of one aggregate only make a rule slow to read. */
const MAX_USES = 2;

/** Sometimes writes the aggregate of `x = aggregate` where `x` stands: in a head, an atom, a comparison or a functor. */
export function withAggregateTerms(scope: Scope, rule: Derivation): Derivation {
  if (!scope.features.has('aggregate-term')) return rule;
  const equations: Literal[] = [];
  walkRule(rule, { literal: (literal) => equations.push(literal) });
  const equation = scope.random.any(equations.filter((literal) => canMove(literal, rule)));
  if (equation?.kind !== 'compare' || !uses(scope, 'aggregate-term', WEIGHTS.aggregate.asTerm)) return rule;
  const [name] = variablesIn([equation.left]);
  const isResult = (term: Term) => term.kind === 'variable' && term.name === name;
  const text = JSON.stringify(equation);
  const rest = rewriteRule(rule, { body: (body) => body.filter((literal) => JSON.stringify(literal) !== text) });
  return rewriteRule(rest, { term: (term) => (isResult(term) ? equation.right : term) }) as Derivation;
}

function canMove(equation: Literal, rule: Derivation): boolean {
  if (equation.kind !== 'compare' || equation.op !== '=') return false;
  const { left, right } = equation;
  if (left.kind !== 'variable' || right.kind !== 'aggregate') return false;
  const depths: number[] = [];
  walkRule(rule, { term: (term, depth) => term.kind === 'variable' && term.name === left.name && depths.push(depth) });
  // In an aggregated term, the variables that it shares with the rule would become the outer aggregate's own.
  const isAggregated = termsOf(rule).some(
    (term) => term.kind === 'aggregate' && variablesIn(term.args).includes(left.name),
  );
  // Within another aggregate's body, it would be computed for each of that one's rows.
  return !isAggregated && depths.length > 1 && depths.length <= MAX_USES + 1 && new Set(depths).size === 1;
}

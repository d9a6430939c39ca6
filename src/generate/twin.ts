import { type Derivation, relationOf } from '../datalog/program.js';
import { isFolding } from '../datalog/traverse.js';
import { sameTuples, type Tuple } from '../datalog/values.js';
import { preview } from '../semantics/preview.js';
import { isComplete } from '../semantics/solver.js';
import { safely } from '../semantics/unsound.js';
import { solverFor } from './body.js';
import { newRelation } from './head.js';
import { isPlainlyTyped, MUTATIONS } from './mutations.js';
import type { Proposal } from './proposal.js';
import { type Scope, uses } from './scope.js';
import { WEIGHTS } from './weights.js';

/** An earlier rule again, or all but, for an optimiser that merges what it takes to be equal. */
export function twinRule(scope: Scope): Proposal | undefined {
  const { program, random } = scope;
  const models = program.rules.filter((rule): rule is Derivation => rule.kind === 'derive' && rule.heads.length === 1);
  // The longer a rule, the likelier that other passes change it before it is compared.
  const model = random.weighted(models, ({ body }) => 1 / (1 + body.length));
  const [head] = model?.heads ?? [];
  if (!model || !head) return undefined;
  const rule = random.chance(WEIGHTS.imitation.exactTwin) ? { ...model } : mutantOf(model, scope);
  if (!rule) return undefined;
  if (!isFolding(rule) && random.chance(WEIGHTS.imitation.sameHead)) return { rule, relations: [] };

  const { columns, equivalence } = relationOf(program, head.relation);
  const canClose = columns.length === 2 && columns[0] === columns[1];
  const closed = canClose && uses(scope, 'eqrel', WEIGHTS.imitation.eqrel) ? !equivalence : equivalence;
  const relation = { ...newRelation(scope, columns), ...(closed && { equivalence: true }) };
  return {
    rule: { ...rule, heads: rule.heads.map((own) => ({ ...own, relation: relation.name })) },
    relations: [relation],
    beside: [head.relation],
  };
}

/** A mutant that derives something else, so that it shows if the two are merged. */
function mutantOf(model: Derivation, scope: Scope): Derivation | undefined {
  const tuplesOf = (rule: Derivation): Tuple[] =>
    safely(() => preview(rule, solverFor(scope)).flat().filter(isComplete)) ?? [];
  if (!isPlainlyTyped(model, scope)) return undefined;
  const original = tuplesOf(model);
  for (const mutate of scope.random.shuffle(MUTATIONS)) {
    const mutant = mutate(model, scope);
    const tuples = mutant === model ? [] : tuplesOf(mutant);
    if (tuples.length > 0 && !sameTuples(tuples, original)) return mutant;
  }
  return undefined;
}

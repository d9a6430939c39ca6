import { isRecursive, subsumptionsOf, writersOf } from '../datalog/dependencies.js';
import { type Derivation, relationOf, type Rule, WILDCARD } from '../datalog/program.js';
import {
  headsOf,
  isFolding,
  outerVariablesIn,
  readsOf,
  repeatsVariable,
  rewriteRule,
  writesOf,
} from '../datalog/traverse.js';
import { distinct } from '../datalog/values.js';
import { cycleFeatures, ruleFeatures } from '../semantics/features.js';
import { preview } from '../semantics/preview.js';
import { singletons } from '../semantics/shapes.js';
import { isComplete } from '../semantics/solver.js';
import { safely } from '../semantics/unsound.js';
import { withAggregateTerms } from './aggregate-terms.js';
import { solverFor } from './body.js';
import { competes, withChoice } from './choice.js';
import { copyRule, foldingRule, freshRule, furtherRule, longCycle, recursiveRule } from './derivation.js';
import { sampled } from './large-facts.js';
import { lookupRule } from './lookup.js';
import { type Proposal, withProposal } from './proposal.js';
import { admits, moveEmphasis, type Scope, uses } from './scope.js';
import { pathRule, subsumptionRule } from './subsumption.js';
import { twinRule } from './twin.js';
import { WEIGHTS } from './weights.js';

interface Move {
  readonly feature?: string;
  readonly weight: number;
  readonly make: (scope: Scope, mayBeEmpty: boolean) => Proposal | undefined;
}

const NEW_HEAD: readonly Move[] = [
  { weight: WEIGHTS.rule.fresh, make: freshRule },
  { feature: 'copy-rule', weight: WEIGHTS.rule.copy, make: copyRule },
  { feature: 'twin-rule', weight: WEIGHTS.rule.twin, make: twinRule },
  { feature: 'head-aggregate', weight: WEIGHTS.rule.folding, make: foldingRule },
  { feature: 'membership', weight: WEIGHTS.rule.lookup, make: lookupRule },
];

const EXISTING_HEAD: readonly Move[] = [
  { weight: WEIGHTS.rule.further, make: furtherRule },
  { feature: 'recursion', weight: WEIGHTS.rule.recursive, make: recursiveRule },
  { feature: 'long-recursion', weight: WEIGHTS.rule.longCycle, make: longCycle },
  { feature: 'subsumption', weight: WEIGHTS.rule.subsumption, make: subsumptionRule },
  { feature: 'recursive-subsumption', weight: WEIGHTS.rule.path, make: pathRule },
  { feature: 'recursive-aggregate', weight: WEIGHTS.rule.path, make: pathRule },
];

const TRIES = 12;
const MAX_TUPLES = 20;
/** A case needs its remaining rules to read the relation. */
const MAX_FOLLOW_UPS = 4;

export interface Wish {
  readonly existingHead: boolean;
  /** Otherwise the rule is steered to derive something. */
  readonly mayBeEmpty: boolean;
}

/** The next rule of a case, with its features. It runs no engine. */
export function drawRule(whole: Scope, wish: Wish): (Proposal & { features: Set<string> }) | undefined {
  const scope = { ...whole, facts: sampled(whole.facts), target: whole.target ?? followUp(whole) };
  const { random, banned } = scope;
  const moves = movesFor(scope, wish);
  for (let attempt = 0; attempt < TRIES; attempt++) {
    const drawn = random
      .weighted(moves, ({ feature, weight }) => weight * moveEmphasis(scope, feature))
      ?.make(scope, wish.mayBeEmpty);
    const proposal = drawn && vet(scope, drawn, wish, attempt < TRIES / 2);
    if (!proposal || (scope.language.distinctHeadVariables && headsOf(proposal.rule).some(repeatsVariable))) continue;
    const program = withProposal(scope.program, proposal);
    const own = ruleFeatures(proposal.rule, program, scope.language);
    // A rule that closes a cycle through other rules gives them features too.
    const others = own.has('mutual-recursion') ? program.rules.flatMap((rule) => cycleFeatures(rule, program)) : [];
    if (![...own, ...others].some((feature) => banned.has(feature))) return { ...drawn, ...proposal, features: own };
  }
  return undefined;
}

/** A relation with a subsumption gets what it lacks: a cycle if it has none, and otherwise one more subsumption. */
function movesFor({ program, target, features }: Scope, { existingHead }: Wish): readonly Move[] {
  if (target === undefined) return existingHead ? EXISTING_HEAD : NEW_HEAD;
  if (!features.has('recursive-subsumption') || subsumptionsOf(program, target).length === 0) return EXISTING_HEAD;
  const lacking = isRecursive(program, target) ? subsumptionRule : recursiveRule;
  return EXISTING_HEAD.map((move) =>
    move.make === lacking ? { ...move, weight: move.weight * WEIGHTS.followUp.lacking } : move,
  );
}

/** Sometimes the relation of the last rule, if a further rule for it would complete one of the case's features. */
function followUp(scope: Scope): string | undefined {
  const { program } = scope;
  const last = program.rules.at(-1);
  const [name] = last ? writesOf(last) : [];
  if (name === undefined || writersOf(program, name).length > MAX_FOLLOW_UPS) return undefined;
  const odds = WEIGHTS.followUp;
  const follows = (): boolean => {
    if (relationOf(program, name).choice) return uses(scope, 'choice', odds.choice);
    if (subsumptionsOf(program, name).length === 0)
      return uses(scope, 'recursive-subsumption', isRecursive(program, name) ? odds.cycle : odds.plain);
    return uses(scope, 'subsumption', odds.subsumption) || uses(scope, 'recursive-subsumption', odds.towardsCycle);
  };
  return follows() ? name : undefined;
}

/** Drops a proposal that the oracle would only roll back, and finishes any other. */
function vet(scope: Scope, proposal: Proposal, { mayBeEmpty }: Wish, fussy: boolean): Proposal | undefined {
  if (proposal.rule.kind === 'subsume') return proposal;
  const { relations } = proposal;
  const rule = withAggregateTerms(scope, proposal.rule);
  const solver = solverFor(scope);
  const rows = safely(() => preview(rule, solver));
  if (!rows || solver.metError || (rows.length === 0 && !mayBeEmpty)) return undefined;
  const tuplesOf = (name: string) => {
    const index = rule.heads.findIndex(({ relation }) => relation === name);
    return distinct(rows.map((heads) => heads[index] ?? []).filter(isComplete));
  };
  for (const name of writesOf(rule)) {
    const tuples = tuplesOf(name);
    if (tuples.length > MAX_TUPLES) return undefined;
    if (!tuples.flat().every((value) => admits(scope, value) && scope.language.roundTrips(value))) return undefined;
    const known = scope.facts.get(name) ?? [];
    // A further rule that adds nothing hides the loss of what it derives.
    if (fussy && known.length > 0 && !mayBeEmpty && distinct([...known, ...tuples]).length === known.length)
      return undefined;
    const contested = scope.program.relations.find((relation) => relation.name === name && relation.choice);
    if (fussy && contested && !competes(contested, known, tuples)) return undefined;
  }
  return {
    rule: scope.features.has('unused-variable') || !scope.features.has('wildcard') ? rule : withoutSingletons(rule),
    relations: isFolding(rule) ? relations : relations.map((relation) => withChoice(scope, relation)),
  };
}

function withoutSingletons(rule: Derivation): Rule {
  const inAtoms = readsOf(rule).flatMap(({ atom }) => outerVariablesIn(atom.args));
  const unused = singletons(rule).filter((name) => inAtoms.includes(name));
  if (unused.length === 0) return rule;
  return rewriteRule(rule, {
    term: (term) => (term.kind === 'variable' && unused.includes(term.name) ? WILDCARD : term),
  });
}

// The paper's loop of test case generation. `oracle/evaluation.ts` has its Algorithm 1.
import { isRecursive } from '../datalog/dependencies.js';
import type { Facts, Program } from '../datalog/program.js';
import { writesOf } from '../datalog/traverse.js';
import { drawOptimized } from '../generate/optimized.js';
import { withProposal } from '../generate/proposal.js';
import { drawRule } from '../generate/rule.js';
import type { Palette } from '../generate/scope.js';
import type { Exchange } from '../oracle/case.js';
import { compare, judgementOf } from '../oracle/compare.js';
import { Evaluation, type Harness, type Stable } from '../oracle/evaluation.js';
import type { Judgement } from '../oracle/oracle.js';
import type { CampaignSettings } from './job.js';

/** With no `max-attempts`, a case ends after this many attempts in a row that add no rule. */
const MAX_MISSES = 50;

/** What stays the same while one case grows. */
export interface Growth {
  readonly palette: Palette;
  readonly parameters: Pick<CampaignSettings, 'maxRules' | 'maxAttempts' | 'pEmpty' | 'pHead' | 'engineArgs'>;
  readonly harness: Harness;
}

/** A program and its stable facts. */
export interface Grown {
  readonly program: Program;
  readonly stable: Stable;
}

/** A rule that the generator proposes, with its features. */
type Drawn = NonNullable<ReturnType<typeof drawRule>>;

/** One new rule, and how it fared. The rule is kept only if the judgement agrees. */
export interface Attempt {
  readonly judgement: Judgement;
  readonly references: readonly Exchange[];
  /** Present if an optimized program with the rule ran, and was compared. */
  readonly checked?: Grown & { readonly proposal: Drawn; readonly optimized: Program; readonly isEmpty: boolean };
}

/** Adds up to `max-rules` rules to a skeleton, one at a time, and yields every attempt. */
export async function* grow(skeleton: Grown, growth: Growth): AsyncGenerator<Attempt> {
  const { maxRules, maxAttempts, pHead, pEmpty } = growth.parameters;
  const { palette } = growth;
  const maxMisses = Number.isFinite(maxAttempts) ? maxAttempts : MAX_MISSES;
  let kept = skeleton;
  for (let added = 0, misses = 0; added < maxRules && misses < maxMisses;) {
    // 1. Generate a rule. These two are drawn first, so that the generator knows if it must steer for a result.
    const [existingHead, mayBeEmpty] = [palette.random.chance(pHead), palette.random.chance(pEmpty)];
    const scope = { ...palette, program: kept.program, facts: kept.stable.facts };
    const proposal = drawRule(scope, { existingHead, mayBeEmpty });
    const attempt = proposal && (await tryRule(proposal, mayBeEmpty, kept, growth));
    if (attempt) yield attempt;

    // 5. Keep the rule, or roll it back.
    if (attempt?.checked && attempt.judgement.kind === 'agrees')
      [kept, added, misses] = [attempt.checked, added + 1, 0];
    else misses++;
  }
}

async function tryRule(proposal: Drawn, mayBeEmpty: boolean, before: Grown, growth: Growth): Promise<Attempt> {
  const { palette, parameters, harness } = growth;
  const { rule } = proposal;
  const program = withProposal(before.program, proposal);

  // 2. Run the reference programs of the rule and of all that it affects. Their stable facts are the test oracle.
  const evaluation = new Evaluation(program, before.stable, harness);
  const trouble = await evaluation.update([rule]).then(() => undefined, judgementOf);
  if (trouble) return { judgement: trouble, references: [] };
  const { facts, derived } = evaluation;
  const references = [...evaluation.references.values()];

  // 3. Discard an empty result, which tests little, unless `p-empty` keeps it.
  const heads = writesOf(rule);
  const isEmpty = heads.every((name) => !(derived.get(rule) ?? facts).get(name)?.length);
  if (isEmpty && !mayBeEmpty) return { judgement: { kind: 'unjudged', reason: 'an empty result' }, references };

  // 4. Run the optimized program, and compare it with the oracle.
  const scope = { ...palette, program, facts };
  const run = (optimized: { program: Program; facts: Facts }) =>
    compare({ program: optimized.program, engineArgs: parameters.engineArgs }, optimized.facts, harness.runner);
  const optimized = drawOptimized(scope, heads, proposal.beside);
  const first = await run(optimized);
  if (first.kind === 'unjudged' || (first.kind === 'fails' && first.failure.kind === 'refusal'))
    return { judgement: first, references };
  const other = first.kind === 'agrees' ? secondOutput(heads, program, facts, before, growth) : undefined;
  const judgement = other === undefined ? first : await run(drawOptimized(scope, [other]));
  const checked = { program, stable: { facts, derived }, proposal, optimized: optimized.program, isEmpty };
  return { judgement, references, checked };
}

/**
 * A relation that is worth a second optimized run: another that the rule changed, or else a recursive head.
 * A cycle has cost many reference runs, which one more draw of hints can share.
 */
function secondOutput(heads: readonly string[], program: Program, facts: Facts, before: Grown, growth: Growth) {
  if (growth.harness.runner.profile.slow) return undefined;
  const changed = [...facts].filter(
    ([name, tuples]) => !heads.includes(name) && tuples !== before.stable.facts.get(name),
  );
  return growth.palette.random.any(changed)?.[0] ?? heads.find((name) => isRecursive(program, name));
}

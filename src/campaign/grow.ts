// The paper's loop of test case generation. `oracle/evaluation.ts` has its Algorithm 1.
import { isRecursive } from '../datalog/dependencies.js';
import type { Checkable } from '../datalog/pack.js';
import type { Program } from '../datalog/program.js';
import { writesOf } from '../datalog/traverse.js';
import { drawOptimized, drawWhole } from '../generate/optimized.js';
import { withProposal } from '../generate/proposal.js';
import { drawRule } from '../generate/rule.js';
import type { Palette } from '../generate/scope.js';
import { WEIGHTS } from '../generate/weights.js';
import type { Exchange } from '../oracle/case.js';
import { compare, judgementOf } from '../oracle/compare.js';
import { Evaluation, type Harness, type Stable } from '../oracle/evaluation.js';
import type { Judgement } from '../oracle/oracle.js';
import type { CampaignSettings } from './job.js';
import type { Screen } from './screen.js';

/** With no `max-attempts`, a case ends after this many attempts in a row that add no rule. */
const MAX_MISSES = 50;

/** What stays the same while one case grows. */
export interface Growth {
  readonly palette: Palette;
  readonly parameters: Pick<CampaignSettings, 'maxRules' | 'maxAttempts' | 'pEmpty' | 'pHead' | 'engineArgs'>;
  readonly harness: Harness;
  /** Absent with `screening` off. */
  readonly screen?: Screen;
}

/** A program and its stable facts. */
export interface Grown {
  readonly program: Program;
  readonly stable: Stable;
}

/** A program that has just gained a rule. */
export interface Step extends Grown {
  readonly proposal: NonNullable<ReturnType<typeof drawRule>>;
  readonly isEmpty: boolean;
}

/** New rules, and how they fared. They are kept only if the judgement agrees. */
export interface Attempt {
  readonly judgement: Judgement;
  /** The reference programs that the engine answered. */
  readonly references: readonly Exchange[];
  /** Present if an optimized program with the rules ran, and was compared. */
  readonly checked?: { readonly steps: readonly Step[]; readonly optimized: Program };
}

/** Adds up to `max-rules` rules to a skeleton, and yields every attempt. */
export async function* grow(skeleton: Grown, growth: Growth): AsyncGenerator<Attempt> {
  const { maxRules, maxAttempts } = growth.parameters;
  const maxMisses = Number.isFinite(maxAttempts) ? maxAttempts : MAX_MISSES;
  let kept = skeleton;
  let [added, misses, hasFailed] = [0, 0, false];
  while (added < maxRules && misses < maxMisses) {
    const batch: Step[] = [];
    const references: Exchange[] = [];
    // One bad rule costs its whole batch, so a case that has had one goes on a rule at a time.
    const size = hasFailed ? 1 : Math.min(batchSize(growth), maxRules - added);
    for (let missed = misses; batch.length < size && missed < maxMisses;) {
      const outcome = await addRule(batch.at(-1) ?? kept, growth);
      if (outcome && 'step' in outcome) {
        batch.push(outcome.step);
        references.push(...outcome.references);
        missed = 0;
        continue;
      }
      if (outcome) yield outcome;
      if (++missed === maxMisses) misses = missed;
    }
    const last = batch.at(-1);
    if (!last) return;
    const attempt = { ...(await check(batch, last, kept, growth)), references };
    yield attempt;

    // 5. Keep the rules, or roll them back.
    if (attempt.judgement.kind !== 'agrees') [hasFailed, misses] = [true, misses + 1];
    else [kept, added, misses] = [last, added + batch.length, batch.length < size ? misses : 0];
  }
}

/** A slow engine pays for each compile, and little for its size, so there a whole case shares one. */
function batchSize({ screen, palette, harness }: Growth): number {
  if (!screen) return 1;
  return harness.runner.profile.slow ? Infinity : palette.random.pick(WEIGHTS.screen.batch);
}

/** A step, or the attempt that did not become one. Undefined if the generator found no rule. */
async function addRule(
  before: Grown,
  { palette, parameters, harness, screen }: Growth,
): Promise<{ step: Step; references: readonly Exchange[] } | Attempt | undefined> {
  // 1. Generate a rule. These two are drawn first, so that the generator knows if it must steer for a result.
  const [existingHead, mayBeEmpty] = [
    palette.random.chance(parameters.pHead),
    palette.random.chance(parameters.pEmpty),
  ];
  const scope = { ...palette, program: before.program, facts: before.stable.facts };
  const proposal = drawRule(scope, { existingHead, mayBeEmpty });
  if (!proposal) return undefined;
  const { rule } = proposal;
  const program = withProposal(before.program, proposal);

  // 2. Run the reference programs of the rule and of all that it affects. Their stable facts are the test oracle.
  const evaluation = new Evaluation(program, before.stable, harness);
  const trouble = await evaluation.update([rule]).then(() => undefined, judgementOf);
  if (trouble) return { judgement: trouble, references: [] };
  const { facts, derived } = evaluation;
  const references = screen?.real(evaluation.references.values()) ?? [...evaluation.references.values()];

  // 3. Discard an empty result, which tests little, unless `p-empty` keeps it.
  const isEmpty = writesOf(rule).every((name) => !(derived.get(rule) ?? facts).get(name)?.length);
  if (isEmpty && !mayBeEmpty) return { judgement: { kind: 'unjudged', reason: 'an empty result' }, references };
  return { step: { program, stable: { facts, derived }, proposal, isEmpty }, references };
}

/** 4. Runs the optimized program, which shows the result of each new rule, and compares it with the oracle. */
async function check(steps: readonly Step[], last: Step, before: Grown, growth: Growth) {
  const { palette, parameters, harness, screen } = growth;
  const scope = { ...palette, program: last.program, facts: last.stable.facts };
  const run = ({ program, facts }: Checkable) =>
    compare({ program, engineArgs: parameters.engineArgs }, facts, harness.runner);
  const heads = steps.flatMap(({ proposal }) => writesOf(proposal.rule));
  const beside = steps.flatMap(({ proposal }) => proposal.beside ?? []);
  const optimized = screen ? drawOptimized(scope, heads, beside) : drawWhole(scope, heads);
  const first = await run(optimized);
  if (first.kind === 'unjudged' || (first.kind === 'fails' && first.failure.kind === 'refusal'))
    return { judgement: first };
  const other = screen && first.kind === 'agrees' ? secondOutput(heads, last, before, growth) : undefined;
  const judgement = other === undefined ? first : await run(drawOptimized(scope, [other]));
  // A run that ended without rows compared nothing. It counts for the one rule that the paper's loop would have lost.
  const isCompared = first.kind === 'agrees' || first.failure.kind === 'mismatch';
  return { judgement, checked: { steps: isCompared ? steps : [last], optimized: optimized.program } };
}

/** A relation that is worth a second optimized run: an older one that the rules changed, or else a recursive head. */
function secondOutput(heads: readonly string[], { program, stable }: Grown, before: Grown, growth: Growth) {
  const { random } = growth.palette;
  if (growth.harness.runner.profile.slow || !random.chance(WEIGHTS.screen.secondRun)) return undefined;
  const changed = [...before.stable.facts].filter(
    ([name, tuples]) => !heads.includes(name) && tuples !== stable.facts.get(name),
  );
  return random.any(changed)?.[0] ?? heads.find((name) => isRecursive(program, name));
}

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
import { isCompared, type Judgement } from '../oracle/oracle.js';
import type { CampaignSettings } from './job.js';
import type { Screen } from './screen.js';

/** With no `max-attempts`, a case ends after this many attempts in a row that add no rule. */
const MAX_MISSES = 50;
/** A case ends at this many crashes or errors, or at its first mismatch or hang, which later rules would mostly repeat. */
export const MAX_FAILURES = 5;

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
  /** How many rules it stands for, if not one. */
  readonly rules?: number;
  /** The reference programs that the engine answered. */
  readonly references: readonly Exchange[];
  /** Present if an optimized program with the rules ran, and was compared. */
  readonly checked?: { readonly steps: readonly Step[]; readonly optimized: Program };
}

/** New rules that no optimized program has checked yet. */
export interface Batch {
  readonly steps: readonly Step[];
  /** The reference programs that the engine answered for them. */
  readonly references: readonly Exchange[];
  /** The rules that were drawn and not kept. */
  readonly discarded: readonly Attempt[];
  /** Whether too many rules were discarded for the case to go on. */
  readonly gaveUp: boolean;
}

/** Adds up to `max-rules` rules to a skeleton, and yields every attempt. */
export async function* grow(skeleton: Grown, growth: Growth): AsyncGenerator<Attempt> {
  const { parameters, screen } = growth;
  let kept = skeleton;
  let [added, misses, hasFailed] = [0, 0, false];
  while (added < parameters.maxRules && misses < maxMissesOf(growth)) {
    // One bad rule costs its whole batch, so a case that has had one goes on a rule at a time.
    const size = screen && !hasFailed ? WEIGHTS.screen.batch : 1;
    const batch = await drawBatch(kept, Math.min(size, parameters.maxRules - added), growth);
    yield* batch.discarded;
    const { steps, references } = batch;
    const last = steps.at(-1);
    if (!last) return;
    const attempt = { ...(await check(steps, last, kept, growth)), references };
    yield attempt;
    if (batch.gaveUp) return;

    // 5. Keep the rules, or roll them back.
    if (attempt.judgement.kind === 'agrees') [kept, added, misses] = [last, added + steps.length, 0];
    else [hasFailed, misses] = [true, misses + 1 + batch.discarded.length];
  }
}

const maxMissesOf = ({ parameters: { maxAttempts } }: Growth) =>
  Number.isFinite(maxAttempts) ? maxAttempts : MAX_MISSES;

/** Adds up to `size` rules, each with its stable facts. */
export async function drawBatch(start: Grown, size: number, growth: Growth): Promise<Batch> {
  const [steps, references, discarded]: [Step[], Exchange[], Attempt[]] = [[], [], []];
  let misses = 0;
  while (steps.length < size && misses < maxMissesOf(growth) && failuresIn(discarded) < MAX_FAILURES) {
    const outcome = await addRule(steps.at(-1) ?? start, growth);
    if (outcome && 'step' in outcome) {
      steps.push(outcome.step);
      references.push(...outcome.references);
      misses = 0;
      continue;
    }
    if (outcome) discarded.push(outcome);
    misses++;
  }
  return { steps, references, discarded, gaveUp: steps.length < size };
}

const failuresIn = (attempts: readonly Attempt[]) =>
  attempts.filter(({ judgement }) => judgement.kind === 'fails').length;

/** The optimized program that shows the result of each new rule. */
export function optimizedFor(steps: readonly Step[], last: Step, { palette, screen }: Growth): Checkable {
  const scope = { ...palette, program: last.program, facts: last.stable.facts };
  const beside = steps.flatMap(({ proposal }) => proposal.beside ?? []);
  return screen ? drawOptimized(scope, headsIn(steps), beside) : drawWhole(scope, headsIn(steps));
}

const headsIn = (steps: readonly Step[]) => steps.flatMap(({ proposal }) => writesOf(proposal.rule));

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

/** 4. Runs the optimized program, and compares it with the oracle. */
async function check(steps: readonly Step[], last: Step, before: Grown, growth: Growth) {
  const { palette, parameters, harness, screen } = growth;
  const scope = { ...palette, program: last.program, facts: last.stable.facts };
  const run = ({ program, facts }: Checkable) =>
    compare({ program, engineArgs: parameters.engineArgs }, facts, harness.runner);
  const optimized = optimizedFor(steps, last, growth);
  const first = await run(optimized);
  if (first.kind === 'unjudged' || (first.kind === 'fails' && first.failure.kind === 'refusal'))
    return { judgement: first, rules: steps.length };
  const other = screen && first.kind === 'agrees' ? secondOutput(headsIn(steps), last, before, growth) : undefined;
  const judgement = other === undefined ? first : await run(drawOptimized(scope, [other]));
  // A run that ended without rows compared nothing. It counts for the one rule that the paper's loop would have lost.
  const checked = { steps: isCompared(first) ? steps : [last], optimized: optimized.program };
  return { judgement, rules: checked.steps.length, checked };
}

/** A relation that is worth a second optimized run: an older one that the rules changed, or else a recursive head. */
function secondOutput(heads: readonly string[], { program, stable }: Grown, before: Grown, growth: Growth) {
  const { random } = growth.palette;
  if (!random.chance(WEIGHTS.screen.secondRun)) return undefined;
  const changed = [...before.stable.facts].filter(
    ([name, tuples]) => !heads.includes(name) && tuples !== stable.facts.get(name),
  );
  return random.any(changed)?.[0] ?? heads.find((name) => isRecursive(program, name));
}

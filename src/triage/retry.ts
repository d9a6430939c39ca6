// Running a case again, and telling whether it fails as it did before.
import { countsFar } from '../datalog/sizes.js';
import { compare, expectedOf } from '../oracle/compare.js';
import type { Harness } from '../oracle/evaluation.js';
import { type Failure, sameRows } from '../oracle/failure.js';
import type { Failing, Judgement } from '../oracle/oracle.js';
import { judge } from '../oracle/oracles.js';
import type { RunnerOptions } from '../oracle/runner.js';
import { hasSlowHint } from '../semantics/hints.js';
import type { Case, Kind } from './finding.js';
import { messageFor, symptomOf } from './message.js';
import type { Confirmed } from './records.js';

/** The time limits for a case that timed out, as multiples of the usual limit. */
export const HANG_PATIENCE = {
  /** Most candidates of a reduction answer at once or never, so waiting for them is wasted. */
  reduce: 0.25,
  /** Enough to rule out a stall of the machine, before any work goes into the case. */
  confirm: 2,
  /** A timeout is reported as a hang only if it recurs with this limit. */
  verify: 10,
} as const;

export const withRunner = (harness: Harness, options: RunnerOptions): Harness => ({
  ...harness,
  runner: harness.runner.with(options),
});

/** The harness with the time limit that suits this kind of failure at this point of triage. */
export function patientFor(kind: Failure['kind'], point: keyof typeof HANG_PATIENCE, harness: Harness): Harness {
  if (kind !== 'hang') return harness;
  // An engine that asks for its own limit is slow to start, and could miss a shorter one on any program.
  const least = harness.runner.profile.timeoutMs === undefined ? 0 : 1;
  return withRunner(harness, { patience: Math.max(least, HANG_PATIENCE[point]) });
}

/** Whether the case has a slow hint. A short run has time for about ten such runs, so triage spares all that it can. */
export const isCompiled = ({ program }: Case, { runner }: Harness): boolean =>
  hasSlowHint(program, runner.languageOf(program));

/** Whether reduction takes the solver's word for the case's long cycle. A compiled case is not run again afterwards. */
export const isReducedBySolver = ({ case: subject, source }: Confirmed, harness: Harness): boolean =>
  source.kind === 'generated' && subject.program.rules.some(countsFar) && !isCompiled(subject, harness);

/** Whether a run of the case takes seconds even when it goes well. */
export const isSlow = (subject: Case, harness: Harness): boolean =>
  harness.runner.profile.slow === true || isCompiled(subject, harness);

/** Whether a run in which the case fails takes seconds. */
export const isCostly = (subject: Case, kind: Failure['kind'], harness: Harness): boolean =>
  kind === 'hang' || isSlow(subject, harness);

export const kindOf = ({ kind }: Failure): Kind => (kind === 'refusal' ? 'error' : kind);

/** The name of a source file is left out, since a change may move an assertion to another file. */
const symptomIn = (failure: Failure) => symptomOf(messageFor(failure))?.replace(/\S+\.(c|cpp|cc|h|hpp|rs)\b/g, '');

/** Whether the failure is of the model's kind, and has its message if it has one. */
export const failsLike = (judgement: Judgement, model: Failure): judgement is Failing =>
  judgement.kind === 'fails' &&
  judgement.failure.kind === model.kind &&
  symptomIn(judgement.failure) === symptomIn(model);

/** Whether two builds fail one case in just the same way, with the same rows on both sides if they give rows. */
export function failsIdentically(other: Judgement, model: Failing): boolean {
  if (!failsLike(other, model.failure)) return false;
  const [a, b] = [other.failure, model.failure];
  if (a.answer.kind !== 'rows' || b.answer.kind !== 'rows') return a.answer.kind === b.answer.kind;
  return (
    sameRows(a.answer.rows, b.answer.rows) &&
    sameRows(expectedOf(a.program, other.facts), expectedOf(b.program, model.facts))
  );
}

/** The judgement of the first of at most `tries` runs that fails like the model. */
export async function retry(subject: Case, model: Failure, harness: Harness, tries = 1): Promise<Failing | undefined> {
  for (let run = 0; run < tries; run++) {
    const judgement = await judge(subject, harness);
    if (failsLike(judgement, model)) return judgement;
  }
  return undefined;
}

/**
 * Like {@link retry}, for a case that will most likely not fail. A crash or an error shows in one run of the
 * whole program, so that run comes first, and the reference programs are spared if it goes well.
 */
export async function screen(subject: Case, model: Failure, harness: Harness, tries = 1): Promise<Failing | undefined> {
  const needsOracle = model.kind === 'mismatch' || isCostly(subject, model.kind, harness) || tries > 1;
  const mayFail = needsOracle || failsLike(await compare(subject, new Map(), harness.runner), model);
  return mayFail ? retry(subject, model, harness, tries) : undefined;
}

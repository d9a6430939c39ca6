import type { Engine } from '../engines/engine.js';
import type { Harness } from '../oracle/evaluation.js';
import { LARGE } from '../oracle/limits.js';
import type { Judgement } from '../oracle/oracle.js';
import { judge } from '../oracle/oracles.js';
import { Interrupted, Runner } from '../oracle/runner.js';
import { hasSafeHints } from '../semantics/hints.js';
import { messageOf, SetupError } from '../support/errors.js';
import { shellCommand } from '../support/shell.js';
import type { Iteration, KnownBug, Outcome, Replay } from './finding.js';
import { isolated } from './isolation.js';
import { isTelling, messageFor } from './message.js';
import { kindOf, patientFor } from './retry.js';
import { tableOf } from './table.js';

/** A flaky bug passes only if it passes this many runs. One that shows once in ten does so once in five hundred. */
const FLAKY_PASSES = 60;

export interface Replayed {
  readonly outcome: Outcome;
  readonly reason?: string;
  readonly judgement?: Judgement;
}

const inconclusive = (reason: string, judgement?: Judgement): Replayed => ({
  outcome: 'inconclusive',
  reason,
  judgement,
});

/**
 * Runs a stored case, which is untrusted: it may use only the profile's hints and this run's `engine-args`.
 * @param patience How long to wait for a case that hung.
 */
export async function replay(
  bug: KnownBug,
  harness: Harness,
  engineArgs: readonly string[],
  patience: 'confirm' | 'verify',
): Promise<Replayed> {
  const stored = bug.case.engineArgs;
  if (stored.length > 0 && shellCommand(stored) !== shellCommand(engineArgs))
    return inconclusive(`it needs the engine-args ${shellCommand(stored)}`);
  try {
    if (!hasSafeHints(bug.case.program, harness.runner.languageOf(bug.case.program)))
      return inconclusive("it has a hint that this engine's profile does not allow");
    const patient = patientFor(bug.kind, patience, isolated(harness));
    let judgement = await judge(bug.case, patient);
    // A crash or a wrong answer may come only after the usual time limit.
    if (bug.kind !== 'hang' && judgement.kind === 'fails' && judgement.failure.kind === 'hang')
      judgement = await judge(bug.case, patientFor('hang', 'verify', patient));
    for (let run = 1; bug.flaky && run < FLAKY_PASSES && judgement.kind === 'agrees'; run++)
      judgement = await judge(bug.case, patient);
    return outcomeOf(bug, judgement);
  } catch (error) {
    if (error instanceof SetupError) throw error;
    return inconclusive(error instanceof Interrupted ? 'the time ran out' : `it cannot be run: ${messageOf(error)}`);
  }
}

function outcomeOf(bug: KnownBug, judgement: Judgement): Replayed {
  if (judgement.kind === 'agrees') return { outcome: 'passes', judgement };
  if (judgement.kind === 'unjudged') return inconclusive(`it has ${judgement.reason}`);
  const { failure } = judgement;
  const message = messageFor(failure);
  if (failure.kind === 'refusal' && message !== bug.message)
    return inconclusive(`the engine refuses it: ${message ?? ''}`, judgement);
  if (kindOf(failure) === bug.kind) return { outcome: 'fails', judgement };
  return inconclusive(
    `it now ends in a ${kindOf(failure)}${isTelling(message) ? `: ${message ?? ''}` : ''}`,
    judgement,
  );
}

/** Replays a saved finding, and tabulates what the engine does now. */
export async function replayBug(
  engine: Engine,
  bug: KnownBug,
  { engineArgs, signal }: { engineArgs: readonly string[]; signal?: AbortSignal },
): Promise<Replay & { table: readonly Iteration[] }> {
  const harness = isolated({ runner: new Runner(engine, { signal }), limits: LARGE });
  const { outcome, reason, judgement } = await replay(bug, harness, engineArgs, 'verify');
  return { id: bug.id, outcome, reason, table: judgement ? await tableOf(bug.case, judgement, harness) : [] };
}

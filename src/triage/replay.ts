import type { Engine } from '../engines/engine.js';
import type { Context } from '../oracle/evaluation.js';
import { Interrupted, Runner } from '../oracle/runner.js';
import { LARGE } from '../oracle/verdict.js';
import { hasLegalHints } from '../semantics/hints.js';
import { messageOf, SetupError } from '../support/errors.js';
import { shellCommand } from '../support/shell.js';
import { FLAKY_PASSES } from './confirm.js';
import type { Iteration, KnownBug, Outcome, Replay } from './finding.js';
import { judge, type Judgement, kindOf, patienceFor } from './judge.js';
import { isTelling, messageFor } from './message.js';
import { tabulate } from './table.js';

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

/** Runs a stored case, which is untrusted: it may use only the profile's hints and this run's `engine-args`. */
export async function replay(bug: KnownBug, context: Context, engineArgs: readonly string[]): Promise<Replayed> {
  const stored = bug.case.engineArgs;
  if (stored.length > 0 && shellCommand(stored) !== shellCommand(engineArgs))
    return inconclusive(`it needs the engine-args ${shellCommand(stored)}`);
  try {
    if (!hasLegalHints(bug.case.program, context.runner.languageOf(bug.case.program)))
      return inconclusive("it has a hint that this engine's profile does not allow");
    let judgement = await judge(bug.case, context, patienceFor(bug.kind));
    for (let run = 1; bug.flaky && run < FLAKY_PASSES && judgement.kind === 'agrees'; run++)
      judgement = await judge(bug.case, context, patienceFor(bug.kind));
    return outcomeOf(bug, judgement);
  } catch (error) {
    if (error instanceof SetupError) throw error;
    return inconclusive(error instanceof Interrupted ? 'the time ran out' : `it cannot be run: ${messageOf(error)}`);
  }
}

function outcomeOf(bug: KnownBug, judgement: Judgement): Replayed {
  if (judgement.kind === 'agrees') return { outcome: 'passes', judgement };
  if (judgement.kind === 'unsound') return inconclusive(`it has ${judgement.cause.message}`);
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
  const context = { runner: new Runner(engine, { signal }), limits: LARGE };
  const { outcome, reason, judgement } = await replay(bug, context, engineArgs);
  return { id: bug.id, outcome, reason, table: judgement ? await tabulate(bug.case, judgement, context) : [] };
}

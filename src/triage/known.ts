import { inTime, type Runner } from '../oracle/runner.js';
import { LARGE } from '../oracle/verdict.js';
import { attribute } from './attribute.js';
import { FLAKY_RUNS, isCostly, ONCE, rerun } from './confirm.js';
import type { KnownBug, Replay } from './finding.js';
import { blame, describe, identify } from './identify.js';
import { replay } from './replay.js';
import { tableFor } from './table.js';
import type { Desk } from './triage.js';

/**
 * Replays a known bug. If it still fails, the ledger learns what it looks like to this release.
 * If only the change under test makes it fail, that is a finding.
 */
export async function revisit(
  bug: KnownBug,
  desk: Desk,
  runner: Runner,
  engineArgs: readonly string[],
): Promise<Replay> {
  const { id, case: subject } = bug;
  const head = { runner, limits: LARGE };
  const { outcome, reason, judgement } = await replay(bug, head, engineArgs);
  if (outcome === 'inconclusive' || !judgement) return { id, outcome, reason };
  const engine = await desk.base.engine();
  const base = engine && { ...head, runner: runner.with({}, engine) };
  if (judgement.kind !== 'fails') {
    desk.ledger.retire(id);
    return { id, outcome, ...(base && { base: (await replay(bug, base, engineArgs)).outcome }) };
  }

  const steady = !bug.flaky && !isCostly(subject, bug.kind, head);
  const cures = (steady && (await inTime(blame(subject, judgement, runner)))) || [];
  const identity = identify(subject, judgement, runner.languageOf(subject.program), cures);
  const reruns =
    (base && bug.flaky ? await inTime(rerun(subject, judgement.failure, head, FLAKY_RUNS)) : undefined) ?? ONCE;
  // A change that only alters how a known bug goes wrong has not brought it in.
  const wasThere = base && (await replay(bug, base, engineArgs)).outcome === 'fails';
  const origin = wasThere
    ? 'preexisting'
    : ((base && (await inTime(attribute(subject, judgement, reruns, base)))) ?? 'unknown');
  const table = await tableFor(subject, judgement, head, steady);
  const details = { id, origin, flaky: bug.flaky, reruns, firstSeenSeconds: 0, partlyReduced: false, table };
  const finding = {
    ...describe(subject, identity),
    ...details,
    source: { kind: 'replay' } as const,
    original: subject.program,
  };
  desk.ledger.addKnown(finding, identity);
  if (origin === 'regression') desk.ledger.add(finding, identity);
  return { id, outcome, fingerprint: finding.fingerprint };
}

import type { KnownBug, Replay } from './finding.js';
import { isRegression } from './group.js';
import type { Ending } from './records.js';
import { replay } from './replay.js';
import type { Tools } from './tools.js';
import { asFault, triageConfirmed } from './triage.js';

/**
 * Replays a known bug. If it still fails, it goes through triage, which shows what it looks like to this release.
 * Its finding has the id of its issue, and counts as a hit only if the change under test is what makes it fail.
 */
export async function revisit(
  bug: KnownBug,
  tools: Tools,
  engineArgs: readonly string[],
): Promise<{ replay: Replay; ending?: Ending }> {
  const { id, flaky } = bug;
  const { outcome, reason, judgement } = await replay(bug, tools.head, engineArgs, 'confirm');
  if (outcome === 'passes') {
    const base = await tools.base();
    const onBase = base && (await replay(bug, base, engineArgs, 'confirm'));
    return { replay: { id, outcome, ...(onBase && { base: onBase.outcome }) } };
  }
  if (outcome === 'inconclusive' || judgement?.kind !== 'fails') return { replay: { id, outcome, reason } };

  const confirmed = { case: bug.case, judgement, flaky, source: { kind: 'replay' }, seconds: 0 } as const;
  const ending = await triageConfirmed(confirmed, tools).catch(asFault);
  if (ending.end !== 'finding') return { replay: { id, outcome }, ending };
  const { finding } = ending;
  const hits = isRegression(finding) || finding.exposed ? 1 : 0;
  return {
    replay: { id, outcome, fingerprint: finding.fingerprint },
    ending: { end: 'finding', finding: { ...finding, id, hits } },
  };
}

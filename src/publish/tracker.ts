import { Connection, type ConnectionOptions } from '../github/connection.js';
import { isOpen } from '../github/issues.js';
import { occasionOf } from '../github/occasion.js';
import { describeRepository } from '../github/repository.js';
import { knownBugOf } from '../report/hidden-block.js';
import type { EngineNames } from '../report/report.js';
import type { WorkflowEvent } from '../support/workflow-event.js';
import type { KnownBug } from '../triage/finding.js';
import { loadBugs } from './bugs.js';
import { standingOf } from './standing.js';

export interface TrackerOptions extends ConnectionOptions {
  readonly event?: WorkflowEvent;
}

/** The repository whose issues are our only database, and the event that this run is for. */
export interface Tracker {
  readonly github: Connection;
  readonly event?: WorkflowEvent;
}

/** Makes no request yet. */
export const openTracker = (options: TrackerOptions): Tracker => ({
  github: new Connection(options),
  event: options.event,
});

/**
 * Every stored case, for a run to replay. Those of the change under test come first, since their issue cannot close
 * without a replay. Then come those of the other open issues, and of the closed ones from the newest back.
 */
export async function knownBugs({ github, event }: Tracker, engine: EngineNames): Promise<KnownBug[]> {
  const { bugs } = await loadBugs(github, engine);
  if (bugs.length === 0) return [];
  const occasion = await occasionOf(github, await describeRepository(github), event);
  const own: KnownBug[] = [];
  const others: KnownBug[] = [];
  for (const bug of [
    ...bugs.filter(({ issue }) => isOpen(issue)),
    ...bugs.filter(({ issue }) => !isOpen(issue)).reverse(),
  ]) {
    // Publishing asks again, and reports a refusal then.
    const standing = await standingOf(bug, occasion, github).catch(() => 'elsewhere');
    if (occasion.onDefaultBranch && standing === 'elsewhere') continue;
    (standing === 'here' ? own : others).push(...bug.cases.flatMap((stored) => knownBugOf(stored) ?? []));
  }
  return [...own, ...others];
}

import { isDeepStrictEqual } from 'node:util';
import type { Connection } from '../github/connection.js';
import { isOpen } from '../github/issues.js';
import type { Occasion } from '../github/occasion.js';
import { pullRequestState, tipOf } from '../github/repository.js';
import type { Place } from '../report/hidden-block.js';
import type { Bug } from './bugs.js';

/**
 * Where a bug lives, as this run sees it:
 * - `default`: on the default branch, or in a change that has been merged.
 * - `here`: only in the pull request or branch under test.
 * - `elsewhere`: only in another one, which is still under way.
 * - `abandoned`: only in a pull request that closed unmerged.
 */
export type Standing = 'default' | 'here' | 'elsewhere' | 'abandoned';

/** The pull request or side branch under test. */
export function placeOf({ pullRequest, branch }: Occasion): Place | undefined {
  if (pullRequest !== undefined) return { pullRequest };
  return branch === undefined ? undefined : { branch };
}

/** @param startedAt When the run began. Default: now. */
export async function standingOf(
  { issue, facts }: Bug,
  occasion: Occasion,
  github: Connection,
  startedAt?: string,
): Promise<Standing> {
  const onlyIn = facts?.onlyIn;
  const here = isDeepStrictEqual(onlyIn, placeOf(occasion));
  // Closed issues pile up, and asking after each one's pull request would use up the rate limit.
  if (!onlyIn || (!isOpen(issue) && !here)) return 'default';
  if ('branch' in onlyIn) {
    if (here) return 'here';
    // A deleted branch may have been merged, so runs on the default branch decide whether the bug is gone.
    return (await tipOf(github, onlyIn.branch)) === undefined ? 'default' : 'elsewhere';
  }
  const state = await pullRequestState(github, onlyIn.pullRequest, startedAt);
  return ({ open: here ? 'here' : 'elsewhere', merged: 'default', closed: 'abandoned' } as const)[state];
}

/** Only a run on the code that has the bug can say that the bug is gone, or back. */
export const decides = (standing: Standing, { onDefaultBranch }: Occasion): boolean =>
  standing === 'here' || (onDefaultBranch && standing === 'default');

// Which issue each finding of a run belongs to.
import { isOpen } from '../github/issues.js';
import { isRegression, type ReportedFinding } from '../report/report.js';
import { isDismissed, isShared, matchOf, type Bug, type Match } from './bugs.js';
import type { Publisher } from './publisher.js';
import type { Standing } from './standing.js';

/** A bug with an issue, and what this run has to do with it. */
export interface Encounter {
  readonly bug: Bug;
  readonly standing: Standing;
  /** The findings that match its cases, by the id of the case. */
  readonly findings: ReadonlyMap<string, ReportedFinding>;
  /** New shapes of regression, which join this issue. */
  readonly joining: readonly ReportedFinding[];
}

/** Gives undefined if GitHub would not say. */
export type AskStanding = (bug: Bug) => Promise<Standing | undefined>;

/** The stored case of each finding that has one. */
export async function matchFindings(
  bugs: readonly Bug[],
  standingOf: AskStanding,
  { report, occasion }: Publisher,
): Promise<Map<ReportedFinding, Match>> {
  const matches = new Map<ReportedFinding, Match>();
  for (const finding of report.findings) {
    const match = matchOf(finding, bugs, report);
    if (!match) continue;
    // The default branch has one shape of an unmerged change. It gets its own issue, and the change keeps the others.
    const leaves =
      occasion.onDefaultBranch && match.bug.ids.length > 1 && (await standingOf(match.bug)) === 'elsewhere';
    if (!leaves) matches.set(finding, match);
  }
  return matches;
}

/** The issue that new regressions of the change under test join: an open one if there is any, a dismissed one last. */
export async function issueOfChange(
  bugs: readonly Bug[],
  matches: ReadonlyMap<ReportedFinding, Match>,
  standingOf: AskStanding,
  publisher: Publisher,
): Promise<Bug | undefined> {
  const candidates = bugs.filter((bug) => holdsRegressions(bug) && wasOpenedFor(bug, publisher));
  for (const [finding, { bug }] of matches) {
    if (!isRegression(finding) || !holdsRegressions(bug) || !isOpen(bug.issue)) continue;
    if (inherits(bug, await standingOf(bug), publisher)) candidates.push(bug);
  }
  return candidates.find(({ issue }) => isOpen(issue)) ?? candidates.find((bug) => !isDismissed(bug)) ?? candidates[0];
}

/** A block with no `origin` has `onlyIn` only if it was written for a regression. */
const holdsRegressions = (bug: Bug): boolean =>
  isShared(bug) || (bug.facts?.origin === undefined && bug.facts?.onlyIn !== undefined);

function wasOpenedFor({ facts, issue }: Bug, { occasion: { pullRequest, branch }, report }: Publisher): boolean {
  const { onlyIn, openedFor } = facts ?? {};
  if (pullRequest === undefined && branch === undefined)
    return !onlyIn && openedFor?.commit !== undefined && openedFor.commit === report.engine.commit;
  if (!onlyIn) return false;
  if ('branch' in onlyIn) return onlyIn.branch === branch;
  // Pushes to a branch go on using its issue after the branch's pull request has taken that over.
  return branch === undefined ? onlyIn.pullRequest === pullRequest : isOpen(issue) && openedFor?.branch === branch;
}

/**
 * Whether a run with one of an issue's regressions tests the same change in a new place: it was merged, its branch got
 * a pull request, or its pull request was replaced by another.
 */
export function inherits({ facts }: Bug, standing: Standing | undefined, { occasion }: Publisher): boolean {
  if (occasion.onDefaultBranch) return standing === 'default';
  const wasBranch = facts?.onlyIn !== undefined && 'branch' in facts.onlyIn;
  return standing === 'abandoned' || (wasBranch && occasion.pullRequest !== undefined);
}

// When an issue proves that a bug is older than the change under test. That an issue exists proves nothing: an
// earlier run on this very change may have opened it.
import { isOpen } from '../github/issues.js';
import type { Occasion } from '../github/occasion.js';
import type { StoredCase } from '../report/hidden-block.js';
import type { Report, ReportedFinding } from '../report/report.js';
import { isDismissed, type Match } from './bugs.js';
import type { Publisher } from './publisher.js';

/** Whether the base fails the finding's own case in the same way. The case of an exposed bug needs the change. */
export const failsOnBase = ({ origin, exposed }: ReportedFinding): boolean => origin === 'preexisting' && !exposed;

/** Whether the base shows that the bug is not the change's own. The base of a side branch can be its previous push. */
export const predatesChange = (finding: ReportedFinding, { branch }: Occasion): boolean =>
  failsOnBase(finding) && branch === undefined;

/**
 * The evidence that a failure in this run gives to later runs: its base or the default branch has the bug.
 * @param finding The finding, if its base may count as evidence.
 */
export function evidenceOf(
  { occasion, report }: Pick<Publisher, 'occasion' | 'report'>,
  finding?: ReportedFinding,
): StoredCase['existedAt'] {
  if (finding && predatesChange(finding, occasion)) return { commit: report.baseCommit };
  return occasion.onDefaultBranch ? { commit: report.engine.commit } : undefined;
}

export function isOld({ bug, id }: Match, { engine, baseCommit, baseError }: Report): boolean {
  const existedAt = bug.cases.find((stored) => stored.id === id)?.existedAt;
  if (!existedAt || !(isOpen(bug.issue) || isDismissed(bug))) return false;
  // A push is on the default branch while it is tested, so its own commit is no evidence for a re-run.
  const testsChange = baseCommit !== undefined || baseError !== undefined;
  return !testsChange || existedAt.commit === undefined || existedAt.commit !== engine.commit;
}

// When an issue is edited, closed and reopened.
import { isDeepStrictEqual } from 'node:util';
import { isOpen, type Issue } from '../github/issues.js';
import { isAfter } from '../github/time.js';
import { placeText } from '../report/issue.js';
import { blocks, code } from '../report/markdown.js';
import type { Report } from '../report/report.js';
import { listed } from '../report/text.js';
import { isDismissed, isShared, type Bug } from './bugs.js';
import { change, editFor } from './edit.js';
import type { Encounter } from './encounters.js';
import { isSeen, learn, replayPassed } from './learn.js';
import type { Publisher } from './publisher.js';
import { decides, placeOf } from './standing.js';
import { FLAKY_PASSES, nextStatus, whereAndWhen } from './status.js';

/** Brings one issue up to date with what this run saw. Returns whether it was reopened. */
export async function tend(encounter: Encounter, publisher: Publisher): Promise<boolean> {
  const { bug, standing, findings, joining } = encounter;
  const { issue, facts } = bug;
  const { occasion, report, journal } = publisher;
  const seen = isSeen(encounter, publisher);
  const deciding = decides(standing, occasion);

  if (isOvertaken(encounter, report)) {
    journal.note(`Left #${issue.number} as it is: a run that began later has judged its cases.`);
  } else if (isDismissed(bug)) {
    if (joining.length > 0)
      journal.note(`Opened no issue for this change's regressions: #${issue.number} was dismissed.`);
    await store(encounter, publisher);
  } else if (!isOpen(issue)) {
    if (!seen || !deciding || mayLackFix(encounter, report)) return false;
    await store(encounter, publisher, `Reopened: this bug shows ${whereAndWhen(publisher)}.`);
    if (isFlaky(bug)) await saveSighting(issue, publisher);
    return true;
  } else if (
    standing === 'abandoned' &&
    facts?.onlyIn &&
    (!seen || isDeepStrictEqual(facts.onlyIn, placeOf(occasion)))
  ) {
    const news = `This bug was found ${placeText(facts.onlyIn)}, which closed unmerged.`;
    await change(issue, { state: 'completed' }, news, publisher);
  } else if (seen) {
    await store(encounter, publisher);
    // Every pull request replays every open bug. An edit for each of those would use up the rate limit.
    if (findings.size + joining.length > 0 || deciding || issue.comments === 0) await saveSighting(issue, publisher);
  } else if (deciding && !isAfter(issue.createdAt, report.startedAt)) {
    // A run that began before the issue was opened does not get here, since its code may never have had the bug.
    if (allPass(bug, report)) await closeAsPassing(encounter, publisher);
    else if (isShared(bug)) await store(encounter, publisher);
  }
  return false;
}

const isFlaky = ({ cases }: Bug) => cases.some(({ flaky }) => flaky);

/** Whether a run that began later has published its results for another commit of the same change. */
function isOvertaken({ bug: { facts }, standing }: Encounter, { engine, startedAt }: Report): boolean {
  const sameCommit = engine.commit !== undefined && engine.commit === facts?.lastRun?.commit;
  return standing === 'here' && !sameCommit && isAfter(facts?.lastRun?.startedAt, startedAt);
}

/**
 * A run that began before an issue was closed may have tested the code without the fix. That cannot be if a run on the
 * same change closed it, since this run has not been overtaken.
 */
function mayLackFix({ bug: { issue, facts, cases }, standing }: Encounter, { startedAt }: Report): boolean {
  const closedByChange = standing === 'here' && facts?.lastRun !== undefined && cases.every(({ passes }) => passes);
  return !closedByChange && isAfter(issue.closedAt, startedAt);
}

/** Each case must pass in this run. Only a case of a kind of build that the run lacks may have passed earlier. */
function allPass({ cases }: Bug, report: Report): boolean {
  const tested = new Set(report.replays.map(({ build }) => build));
  return (
    cases.some((stored) => replayPassed(stored, report)) &&
    cases.every((stored) => replayPassed(stored, report) || (stored.passes && !tested.has(stored.build)))
  );
}

async function saveSighting(issue: Issue, publisher: Publisher): Promise<void> {
  if (!issue.locked) await (await nextStatus(issue, 'seen', publisher)).save();
}

async function closeAsPassing(encounter: Encounter, publisher: Publisher): Promise<void> {
  const { bug, standing } = encounter;
  const { issue, facts, cases } = bug;
  if (isFlaky(bug)) {
    const status = await nextStatus(issue, 'passed', publisher);
    if (status.passes < FLAKY_PASSES) return status.save();
  }
  // A bug counts as fixed only on code that was seen to have it.
  const verdict = standing === 'here' || cases.some(({ existedAt }) => existedAt) ? 'Fixed' : 'Not reproduced';
  const subject = cases.length === 1 ? 'The stored case' : `All ${cases.length} stored cases`;
  const builds = [...new Set(cases.flatMap(({ build }) => (build ? code(build) : [])))];
  const kind = builds.length > 0 ? ` (${listed(builds)})` : '';
  const times = isFlaky(bug) ? `, in ${FLAKY_PASSES} runs with no failure between them` : '';
  const news = `${verdict} ${whereAndWhen(publisher)}. ${subject} passed on the same kind of build${kind}${times}.`;
  const edit = facts && isShared(bug) ? editFor(issue, learn(facts, encounter, publisher), publisher) : {};
  await change(issue, { ...edit, state: 'completed' }, news, publisher);
}

/** Stores what the run showed of the issue's cases, and comments if any of it is news. With `comeback`, reopens. */
async function store(encounter: Encounter, publisher: Publisher, comeback?: string): Promise<void> {
  const { issue, facts } = encounter.bug;
  const learnt = facts && learn(facts, encounter, publisher);
  const edit = learnt ? editFor(issue, learnt, publisher) : {};
  if (!comeback && !edit.body) return;
  // News that cannot be stored is left out, since every later run would tell it again.
  const news = blocks(comeback, ...(edit.body ? (learnt?.news ?? []) : []));
  await change(issue, { ...edit, state: comeback ? 'reopened' : undefined }, news, publisher);
}

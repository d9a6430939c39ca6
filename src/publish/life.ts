import { isDeepStrictEqual } from 'node:util';
import { writeComment } from '../github/comments.js';
import { isOpen, updateIssue, type Issue, type IssueChange } from '../github/issues.js';
import { isAfter } from '../github/time.js';
import { firstBadText } from '../report/explain.js';
import { recordOf, replaceHiddenBlock, type BugRecord } from '../report/hidden-block.js';
import { findingSection, placeText } from '../report/issue.js';
import { blocks, code, MAX_BODY } from '../report/markdown.js';
import { isRegression, type ReportedFinding } from '../report/report.js';
import { hasCaseOf, isDismissed, type Bug } from './bugs.js';
import type { Context } from './context.js';
import { placeOf, type Standing } from './standing.js';
import { FLAKY_PASSES, nextStatus, whereAndWhen } from './status.js';

const MAX_FINGERPRINTS = 20;

/** A bug with an issue, and what this run has to do with it. */
export interface Encounter {
  readonly bug: Bug;
  readonly standing: Standing;
  readonly finding?: ReportedFinding;
}

/** Moves one issue on by what this run saw. Returns whether it was reopened. */
export async function tend(encounter: Encounter, context: Context): Promise<boolean> {
  const { bug, standing, finding } = encounter;
  const { issue, record } = bug;
  const { occasion, report } = context;
  if (isDismissed(bug)) return false;
  const replays = report.replays.filter(({ id }) => id === bug.id);
  const leftAlone = occasion.onDefaultBranch && standing === 'elsewhere';
  const seen = finding !== undefined || (!leftAlone && replays.some(({ outcome }) => outcome === 'fails'));
  // Only a run on the code where the bug lives can say that it is gone, or back.
  const decides = standing === 'here' || (occasion.onDefaultBranch && standing === 'default');

  if (!isOpen(issue)) {
    // A run that began before the issue was closed may have tested the code without the fix.
    if (!seen || !decides || isAfter(issue.closedAt, report.startedAt)) return false;
    await announce(encounter, context, `This bug is back ${whereAndWhen(context)}.`);
    return true;
  }
  if (standing === 'abandoned' && record?.onlyIn && !(seen && livesOn(encounter, context))) {
    await move(
      issue,
      { state: 'completed' },
      `This bug was only ${placeText(record.onlyIn)}, which closed unmerged.`,
      context,
    );
  } else if (seen) {
    await announce(encounter, context);
    // Every pull request replays every open bug. An edit for each of those would use up the rate limit.
    if (finding || decides || issue.comments === 0) await saveStatus(issue, context);
  } else if (
    decides &&
    record &&
    // Likewise, one that began before the issue was opened may have tested the code without the bug.
    !isAfter(issue.createdAt, report.startedAt) &&
    replays.some(({ outcome, build }) => outcome === 'passes' && build === record.build)
  ) {
    await closeAsFixed(issue, record, context);
  }
  return false;
}

export async function closeTwin(twin: Issue, first: Issue, context: Context): Promise<void> {
  await move(
    twin,
    { state: 'duplicate' },
    `Duplicate of #${first.number}\n\nTwo runs found this bug at once.`,
    context,
  );
}

/** Whether this run's sighting is of other code than the abandoned pull request's. */
function livesOn({ bug }: Encounter, { occasion }: Context): boolean {
  return !isDeepStrictEqual(bug.record?.onlyIn, placeOf(occasion));
}

async function saveStatus(issue: Issue, context: Context): Promise<void> {
  if (!issue.locked) await (await nextStatus(issue, 'seen', context)).save();
}

async function closeAsFixed(issue: Issue, { flaky, build }: BugRecord, context: Context): Promise<void> {
  if (flaky) {
    const status = await nextStatus(issue, 'passed', context);
    if (status.passes < FLAKY_PASSES) return status.save();
  }
  const kind = build ? ` (${code(build)})` : '';
  const times = flaky ? `, in ${FLAKY_PASSES} runs in a row` : '';
  const news = `Fixed ${whereAndWhen(context)}. Both sides of the stored case ran and agreed, on the same kind of build${kind}${times}.`;
  await move(issue, { state: 'completed' }, news, context);
}

/** Stores what a sighting taught us, and comments if any of it is news. With `comeback`, reopens the issue. */
async function announce(encounter: Encounter, context: Context, comeback?: string): Promise<void> {
  const { issue, record } = encounter.bug;
  const learnt = record && learn(record, encounter, context);
  const changed = learnt && JSON.stringify(learnt.record) !== JSON.stringify(record);
  const body = changed ? replaceHiddenBlock(issue.body, learnt.record) : undefined;
  const change = {
    state: comeback ? 'reopened' : undefined,
    body: body && body.length <= MAX_BODY ? body : undefined,
  } as const;
  // News that cannot be stored would be told again by every run.
  if (change.state ?? change.body)
    await move(issue, change, blocks(comeback, ...(change.body ? (learnt?.news ?? []) : [])), context);
  if (comeback && record?.flaky) await saveStatus(issue, context);
}

function learn(before: BugRecord, encounter: Encounter, context: Context): { record: BugRecord; news: string[] } {
  const { bug, standing, finding } = encounter;
  const { occasion, report, dialect } = context;
  const replays = report.replays.filter(({ id }) => id === bug.id);
  const failed = replays.find(({ outcome }) => outcome === 'fails');
  const record = { ...before };
  const news: string[] = [];
  const place = placeOf(occasion);
  const becamePullRequest = before.onlyIn && 'branch' in before.onlyIn && occasion.pullRequest !== undefined;

  if (before.onlyIn && occasion.onDefaultBranch) {
    record.onlyIn = undefined;
    if (isOpen(bug.issue)) news.push(`This bug has reached the default branch: it shows ${whereAndWhen(context)}.`);
  } else if (place && (standing === 'abandoned' || becamePullRequest) && finding && isRegression(finding)) {
    record.onlyIn = place;
    news.push(`This bug is now ${placeText(place)}.`);
  }
  if (finding?.firstBad && finding.firstBad.length < (before.firstBad?.length ?? Infinity)) {
    record.firstBad = finding.firstBad;
    news.push(firstBadText(finding.firstBad));
  }
  // What a change elsewhere does to the bug must not rewrite its record.
  if (!occasion.onDefaultBranch && standing !== 'here') return { record, news };

  const fingerprints = [...before.fingerprints, failed?.fingerprint, finding?.fingerprint].flatMap(
    (print) => print ?? [],
  );
  record.fingerprints = [...new Set(fingerprints)].slice(-MAX_FINGERPRINTS);
  // Otherwise runs on two kinds of build would take turns to close and reopen it.
  if (!isOpen(bug.issue)) record.build = failed?.build ?? finding?.engine.build ?? before.build;
  const passes = !failed && replays.some(({ outcome, build }) => outcome === 'passes' && build === before.build);
  if (finding && passes && hasCaseOf(before, finding)) record.flaky = true;
  else if (finding && passes && !before.flaky) {
    const { case: stored, kind, flaky, message, build } = recordOf(finding);
    Object.assign(record, { case: stored, kind, flaky, message, build });
    const preface = 'The case above passes now, but this one fails in the same way. Later runs will replay it instead.';
    news.push(preface, findingSection(finding, dialect, MAX_BODY - 5000));
  }
  return { record, news };
}

/** The change goes first: if it is refused, no comment claims that it happened. */
async function move(issue: Issue, change: IssueChange, news: string, { github, journal }: Context): Promise<void> {
  const { number } = issue;
  const verb =
    change.state === undefined ? 'update the hidden block of' : change.state === 'reopened' ? 'reopen' : 'close';
  await journal.write(`${verb} #${number}`, () => updateIssue(github, number, change));
  if (news)
    await journal.write(`comment on #${number}`, () => writeComment(github, { kind: 'issues', number }, news), news);
}

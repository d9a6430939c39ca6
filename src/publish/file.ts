// Which findings get a new issue, and opening those issues.
import { createIssue, type Issue } from '../github/issues.js';
import { pullRequestState } from '../github/repository.js';
import { issueBody } from '../report/issue.js';
import { isRegression, type ReportedFinding } from '../report/report.js';
import { sharedIssue } from '../report/shared-issue.js';
import { counted, listed } from '../report/text.js';
import { markdownTitle, withId } from '../report/title.js';
import { loadBugs, type Bug } from './bugs.js';
import { absorbTwins } from './edit.js';
import { sharedCaseOf } from './learn.js';
import { evidenceOf, failsOnBase, predatesChange } from './old.js';
import type { Publisher } from './publisher.js';
import { placeOf } from './standing.js';

/** The findings of one issue: all the regressions of the run, or one other finding. */
type Group = readonly [ReportedFinding, ...ReportedFinding[]];

/** Choosing and writing the text of issues asks GitHub nothing. */
type Drafter = Omit<Publisher, 'github'>;

export interface Filed {
  readonly findings: Group;
  readonly issue: Issue;
  /** False if another run was first, and `issue` is that run's. */
  readonly opened: boolean;
}

/** Opens issues for the findings that have none, as far as the settings allow. */
export async function fileIssues(
  fresh: readonly ReportedFinding[],
  known: { readonly bugs: readonly Bug[]; readonly newest: number },
  publisher: Publisher,
): Promise<Filed[]> {
  const { github, journal, settings } = publisher;
  const filed: Filed[] = [];
  for (const findings of chosen(await withoutAbandoned(fresh, publisher), publisher)) {
    if (journal.blocked) break;
    const draft = draftOf(findings, publisher);
    const taken = [...known.bugs, ...filed].some(({ issue }) => issue.title === draft.title);
    const title = taken ? withId(draft.title, findings[0].id) : draft.title;
    const create = () => createIssue(github, { title, body: draft.body, labels: settings.labels }, known.newest);
    const issue = await journal.attempt(() => journal.write(opening(title), create, draft.body));
    if (issue) filed.push({ findings, issue, opened: true });
  }
  const dropped = settings.labels.filter((label) => filed.some(({ issue }) => !hasLabel(issue, label)));
  if (dropped.length > 0) journal.note(`GitHub dropped the labels ${listed(dropped)}: setting them takes push access.`);
  if (filed.length === 0) return [];
  return (await journal.attempt(() => settleRaces(filed, known.newest, publisher))) ?? filed;
}

/** With no repository to ask, a dry run shows what would be opened in one that has no issue yet. */
export function previewIssues(drafter: Drafter): void {
  for (const findings of chosen(drafter.report.findings, drafter)) {
    const { title, body } = draftOf(findings, drafter);
    drafter.journal.preview(opening(title), body);
  }
}

const opening = (title: string) => `open the issue "${title}"`;

const hasLabel = (issue: Issue, label: string) =>
  issue.labels.some((name) => name.toLowerCase() === label.toLowerCase());

function chosen(findings: readonly ReportedFinding[], drafter: Drafter): Group[] {
  const { journal, settings } = drafter;
  if (settings.fileIssues === 'none') return [];
  const [regression, ...moreShapes] = findings.filter(isRegression);
  const others = settings.fileIssues === 'all' ? findings.filter((finding) => !isRegression(finding)) : [];
  const ready = others.filter((finding) => !isLeftToNightly(finding, drafter));
  if (ready.length < others.length) {
    const left = counted(others.length - ready.length, 'finding');
    journal.note(`Opened no issue for ${left} whose origin is unknown or whose case is only partly reduced.`);
  }
  const groups = ready.map((finding): Group => [finding]);
  if (regression) groups.unshift([regression, ...moreShapes]);
  const surplus = groups.slice(settings.maxIssues).flat().length;
  if (surplus > 0) journal.note(`max-issues leaves ${counted(surplus, 'finding')} with no issue. See the summary.`);
  return groups.slice(0, settings.maxIssues);
}

function isLeftToNightly({ origin, partlyReduced }: ReportedFinding, { occasion, report, nightly }: Drafter): boolean {
  // A partly reduced case is hard to read, and its fingerprint is not yet that of its bug.
  if (origin === 'preexisting') return partlyReduced && !nightly;
  // It may be the change's own bug or the default branch's, and the issue would have to say which.
  return occasion.pullRequest !== undefined || (occasion.branch !== undefined && report.baseError !== undefined);
}

/** A pull request may be closed while its run is under way, and then its own bugs are of no interest. */
async function withoutAbandoned(findings: readonly ReportedFinding[], { github, occasion, journal }: Publisher) {
  const { pullRequest } = occasion;
  if (pullRequest === undefined || findings.every(failsOnBase)) return findings;
  // If the token cannot tell, the comment on the pull request will name the permission.
  if ((await pullRequestState(github, pullRequest).catch(() => 'open')) !== 'closed') return findings;
  journal.note(`Pull request #${pullRequest} was closed, so the cases that fail only there get no issue.`);
  return findings.filter(failsOnBase);
}

function draftOf(findings: Group, drafter: Drafter): { title: string; body: string } {
  const { occasion, report, dialect } = drafter;
  const [first] = findings;
  const { origin } = first;
  const onlyIn = predatesChange(first, occasion) ? undefined : placeOf(occasion);
  if (!isRegression(first)) {
    const body = issueBody(first, dialect, { origin, onlyIn, existedAt: evidenceOf(drafter, first) });
    return { title: markdownTitle(first, dialect.title, report.findings), body };
  }
  const openedFor = { commit: report.engine.commit, branch: occasion.branch };
  const lastRun = onlyIn && { startedAt: report.startedAt, commit: report.engine.commit };
  const facts = { engine: first.engine.name, origin, onlyIn, openedFor, lastRun };
  const cases = findings.map((finding) => sharedCaseOf(finding, drafter));
  return sharedIssue(facts, cases, dialect);
}

/** Of two runs that race, the later one sees the other's issue here. It moves its cases there, and closes its own. */
async function settleRaces(filed: readonly Filed[], after: number, publisher: Publisher): Promise<Filed[]> {
  const { bugs } = await loadBugs(publisher.github, publisher.dialect, after);
  const settled: Filed[] = [];
  for (const entry of filed) {
    const first = bugs.find(({ twins }) => twins.some(({ number }) => number === entry.issue.number));
    if (first) await absorbTwins({ ...first, twins: [entry.issue] }, publisher);
    settled.push(first ? { ...entry, issue: first.issue, opened: false } : entry);
  }
  return settled;
}

import { createIssue, type Issue, type NewIssue } from '../github/issues.js';
import { pullRequestState } from '../github/repository.js';
import type { BugRecord } from '../report/hidden-block.js';
import { issueBody } from '../report/issue.js';
import { isRegression, type Dialect, type Report, type ReportedFinding } from '../report/report.js';
import { counted, listed } from '../report/text.js';
import { markdownTitle, withId } from '../report/title.js';
import { loadBugs, type Bug } from './bugs.js';
import type { Context } from './context.js';
import type { Journal } from './journal.js';
import { closeTwin } from './life.js';
import type { PublishSettings } from './publication.js';
import { placeOf } from './standing.js';

export interface Filed {
  readonly id: string;
  readonly issue: Issue;
  /** False if another run was first, and `issue` is that run's. */
  readonly opened: boolean;
}

/** Opens an issue for each of the findings that have none, as far as the settings allow. */
export async function fileIssues(
  fresh: readonly ReportedFinding[],
  known: { readonly bugs: readonly Bug[]; readonly newest: number },
  settings: PublishSettings,
  context: Context,
): Promise<Filed[]> {
  const { github, occasion, report, dialect, journal } = context;
  const filed: Filed[] = [];
  for (const finding of chosen(await withoutAbandoned(fresh, context), settings, journal)) {
    if (journal.blocked) break;
    const draft = draftOf(finding, report, dialect, settings, isRegression(finding) ? placeOf(occasion) : undefined);
    const taken = known.bugs.some(({ issue }) => issue.title === draft.title);
    const title = taken ? withId(draft.title, finding.id) : draft.title;
    const issue = await journal.attempt(() =>
      journal.write(opening(title), () => createIssue(github, { ...draft, title }, known.newest), draft.body),
    );
    if (issue) filed.push({ id: finding.id, issue, opened: true });
  }
  const dropped = settings.labels.filter((label) => filed.some(({ issue }) => !hasLabel(issue, label)));
  if (dropped.length > 0) journal.note(`GitHub dropped the labels ${listed(dropped)}: setting them takes push access.`);
  return filed.length > 0 ? ((await journal.attempt(() => yieldToTwins(filed, known.newest, context))) ?? filed) : [];
}

/** With no repository to ask, a dry run shows what would be opened in one that has no issue yet. */
export function previewIssues(report: Report, dialect: Dialect, settings: PublishSettings, journal: Journal): void {
  for (const finding of chosen(report.findings, settings, journal)) {
    const { title, body } = draftOf(finding, report, dialect, settings);
    journal.preview(opening(title), body);
  }
}

const opening = (title: string) => `open the issue "${title}"`;

const hasLabel = (issue: Issue, label: string) =>
  issue.labels.some((name) => name.toLowerCase() === label.toLowerCase());

function chosen(findings: readonly ReportedFinding[], { fileIssues, maxIssues }: PublishSettings, journal: Journal) {
  const wanted = findings.filter(
    (finding) => fileIssues === 'all' || (fileIssues === 'regressions' && isRegression(finding)),
  );
  if (wanted.length > maxIssues) {
    journal.note(`max-issues leaves ${counted(wanted.length - maxIssues, 'finding')} with no issue. See the summary.`);
  }
  return wanted.slice(0, maxIssues);
}

/** A pull request may be closed while its run is under way, and then its own bugs are of no interest. */
async function withoutAbandoned(findings: readonly ReportedFinding[], { github, occasion, journal }: Context) {
  const { pullRequest } = occasion;
  if (pullRequest === undefined || !findings.some(isRegression)) return findings;
  // If the token cannot tell, the comment on the pull request will name the permission.
  if ((await pullRequestState(github, pullRequest).catch(() => 'open')) !== 'closed') return findings;
  journal.note(`Pull request #${pullRequest} was closed, so its regressions get no issue.`);
  return findings.filter((finding) => !isRegression(finding));
}

function draftOf(
  finding: ReportedFinding,
  report: Report,
  dialect: Dialect,
  { labels }: PublishSettings,
  onlyIn?: BugRecord['onlyIn'],
): NewIssue {
  return {
    title: markdownTitle(finding, dialect.title, report.findings),
    body: issueBody(finding, dialect, { onlyIn }),
    labels,
  };
}

/** Of two runs that race, the later one sees the other's issue here, and closes its own. */
async function yieldToTwins(filed: readonly Filed[], after: number, context: Context): Promise<Filed[]> {
  const { bugs } = await loadBugs(context.github, context.dialect.name, after);
  const settled: Filed[] = [];
  for (const entry of filed) {
    const first = bugs.find(({ id }) => id === entry.id)?.issue ?? entry.issue;
    const lost = first.number < entry.issue.number;
    if (lost) await closeTwin(entry.issue, first, context);
    settled.push(lost ? { id: entry.id, issue: first, opened: false } : entry);
  }
  return settled;
}

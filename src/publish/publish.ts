import { isOpen, type Issue } from '../github/issues.js';
import { occasionOf } from '../github/occasion.js';
import { describeRepository } from '../github/repository.js';
import { isRegression, type Dialect, type IssueLink, type Report } from '../report/report.js';
import { SetupError } from '../support/errors.js';
import { bugOf, isDismissed, loadBugs } from './bugs.js';
import { vetted, type Context } from './context.js';
import { fileIssues, previewIssues } from './file.js';
import { Journal } from './journal.js';
import { closeTwin, tend } from './life.js';
import type { Publication, PublishSettings } from './publication.js';
import { commentOnPullRequest } from './pull-request.js';
import { standingOf } from './standing.js';
import type { Tracker } from './tracker.js';

/** Filled in step by step, so that a refusal half way keeps what came before it. */
interface Outcome {
  readonly issues: Map<string, IssueLink>;
  readonly opened: string[];
  readonly reopened: string[];
  readonly old: string[];
  readonly dismissed: Set<string>;
}

/** Brings the issues and the pull request up to date with a report. Only a dry run can do without a tracker. */
export async function publish(
  tracker: Tracker | undefined,
  report: Report,
  dialect: Dialect,
  settings: PublishSettings,
): Promise<Publication> {
  const journal = new Journal(settings.dryRun ?? false);
  const outcome: Outcome = { issues: new Map(), opened: [], reopened: [], old: [], dismissed: new Set() };
  await journal.attempt(async () => {
    if (!tracker && settings.dryRun) {
      previewIssues(report, dialect, settings, journal);
      return;
    }
    if (!tracker)
      throw new SetupError('Publishing needs a token and a repository. Set GITHUB_TOKEN and GITHUB_REPOSITORY.');
    const { github, event } = tracker;
    const repository = await describeRepository(github);
    const occasion = await occasionOf(github, repository, event, report.engine.commit);
    const context = { github, occasion, report: vetted(report, occasion, repository), dialect, journal };
    if (occasion.fork) journal.note("These results come from a fork's code, so they change no issue.");
    await updateIssues(outcome, settings, context);
    if (occasion.pullRequest !== undefined) {
      await commentOnPullRequest(occasion.pullRequest, outcome.issues, withoutDismissed(context, outcome));
    } else if (occasion.fork) journal.note('No open pull request has the tested commit as its head any more.');
  });
  const { issues, opened, reopened, old } = outcome;
  return { issues, opened, reopened, old, errors: journal.errors, log: journal.log };
}

async function updateIssues(outcome: Outcome, settings: PublishSettings, context: Context): Promise<void> {
  const { github, occasion, report, dialect, journal } = context;
  const mayWrite = !occasion.fork && settings.fileIssues !== 'none';
  const loading = loadBugs(github, dialect.name);
  // Without the list nothing is filed, since any issue might be a twin. Where none is to be, only links are lost.
  const known = await (mayWrite ? journal.attempt(() => loading) : loading.catch(() => undefined));
  if (!known) return;
  const matches = new Map(report.findings.map((finding) => [finding, bugOf(finding, known.bugs, report)]));
  const link = (id: string, { number, url, title }: Issue) => outcome.issues.set(id, { number, url, title });

  // New findings go first: they are what would be lost if the rate limit ran out.
  const fresh = report.findings.filter((finding) => !matches.get(finding));
  for (const { id, issue, opened } of mayWrite ? await fileIssues(fresh, known, settings, context) : []) {
    link(id, issue);
    if (opened) outcome.opened.push(id);
  }
  for (const bug of known.bugs) {
    const findings = report.findings.filter((finding) => matches.get(finding) === bug);
    const ids = findings.map(({ id }) => id);
    for (const id of [bug.id, ...ids]) link(id, bug.issue);
    if (isDismissed(bug)) for (const id of ids) outcome.dismissed.add(id);
    const asked = standingOf(bug, occasion, github, report.startedAt);
    const standing = await (mayWrite ? journal.attempt(() => asked) : asked.catch(() => undefined));
    if (isDismissed(bug) || (isOpen(bug.issue) && standing !== 'here')) outcome.old.push(...ids);
    if (!mayWrite || !standing || journal.blocked) continue;
    await journal.attempt(async () => {
      if (await tend({ bug, standing, finding: findings[0] }, context)) outcome.reopened.push(ids[0] ?? bug.id);
      for (const twin of bug.twins) await closeTwin(twin, bug.issue, context);
    });
  }
}

/** A bug that the maintainers dismissed is not brought up again, unless the change is what brings it in. */
function withoutDismissed(context: Context, { dismissed }: Outcome): Context {
  const findings = context.report.findings.filter((finding) => isRegression(finding) || !dismissed.has(finding.id));
  return { ...context, report: { ...context.report, findings } };
}

import type { Issue } from '../github/issues.js';
import { occasionOf } from '../github/occasion.js';
import { describeRepository } from '../github/repository.js';
import { isRegression, type Dialect, type IssueLink, type Report } from '../report/report.js';
import { SetupError } from '../support/errors.js';
import { isDismissed, loadBugs, type Bug } from './bugs.js';
import { absorbTwins } from './edit.js';
import { issueOfChange, matchFindings, type AskStanding } from './encounters.js';
import { fileIssues, previewIssues } from './file.js';
import { Journal } from './journal.js';
import { tend } from './life.js';
import { isOld } from './old.js';
import type { Publication, PublishSettings } from './publication.js';
import { vetted, type Publisher } from './publisher.js';
import { commentOnPullRequest } from './pull-request.js';
import { standingOf, type Standing } from './standing.js';
import type { Tracker } from './tracker.js';

/** The publication so far. It is filled in step by step, so that a refusal half way keeps what came before it. */
interface PartialPublication {
  readonly issues: Map<string, IssueLink>;
  readonly opened: string[];
  readonly reopened: string[];
  readonly old: string[];
  /** The ids of the findings whose issue a maintainer dismissed. */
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
  const done: PartialPublication = { issues: new Map(), opened: [], reopened: [], old: [], dismissed: new Set() };
  await journal.attempt(async () => {
    if (!tracker && settings.dryRun) {
      const occasion = { fork: false, onDefaultBranch: false };
      previewIssues({ occasion, report, dialect, journal, settings, nightly: false });
      return;
    }
    if (!tracker)
      throw new SetupError('Publishing needs a token and a repository. Set GITHUB_TOKEN and GITHUB_REPOSITORY.');
    const { github, event } = tracker;
    const repository = await describeRepository(github);
    const occasion = await occasionOf(github, repository, event, report.engine.commit);
    const nightly = occasion.onDefaultBranch && event?.name !== 'push';
    const trusted = vetted(report, occasion, repository);
    const publisher = { github, occasion, report: trusted, dialect, journal, settings, nightly };
    if (occasion.fork) journal.note("These results come from a fork's code, so they change no issue.");
    await updateIssues(done, publisher);
    if (occasion.pullRequest !== undefined) {
      await commentOnPullRequest(occasion.pullRequest, done.issues, done.old, withoutDismissed(publisher, done));
    } else if (occasion.fork) journal.note('Found no open pull request of this repository to comment on.');
  });
  const { issues, opened, reopened, old } = done;
  return { issues, opened, reopened, old, errors: journal.errors, log: journal.log };
}

async function updateIssues(done: PartialPublication, publisher: Publisher): Promise<void> {
  const { github, occasion, report, dialect, journal, settings } = publisher;
  const mayWrite = !occasion.fork && settings.fileIssues !== 'none';
  // A run that writes no issue reads only to link to them, so a refusal is no error for it.
  const read = <T>(asked: Promise<T>) => (mayWrite ? journal.attempt(() => asked) : asked.catch(() => undefined));
  const known = await read(loadBugs(github, dialect));
  // Without the list nothing is filed, since any new issue might be a twin.
  if (!known) return;
  const standings = new Map<Bug, Standing | undefined>();
  const standingOnce: AskStanding = async (bug) => {
    if (!standings.has(bug)) standings.set(bug, await read(standingOf(bug, occasion, github, report.startedAt)));
    return standings.get(bug);
  };
  const link = (id: string, { number, url, title }: Issue) => done.issues.set(id, { number, url, title });

  const matches = await matchFindings(known.bugs, standingOnce, publisher);
  for (const bug of known.bugs) for (const id of bug.ids) link(id, bug.issue);
  for (const [{ id }, match] of matches) {
    link(id, match.bug.issue);
    if (isDismissed(match.bug)) done.dismissed.add(id);
    if (isOld(match, report)) done.old.push(id);
  }
  if (!mayWrite) return;

  const unmatched = report.findings.filter((finding) => !matches.has(finding));
  const shared = await issueOfChange(known.bugs, matches, standingOnce, publisher);
  const joining = shared ? unmatched.filter(isRegression) : [];
  if (shared) for (const { id } of joining) link(id, shared.issue);

  const update = async (bug: Bug) => {
    const standing = await standingOnce(bug);
    if (!standing || journal.blocked) return;
    const own = [...matches].filter(([, match]) => match.bug === bug);
    // Where several findings match one case, the first stands for it.
    const findings = new Map(own.toReversed().map(([finding, { id }]) => [id, finding]));
    const encounter = { standing, findings, joining: bug === shared ? joining : [] };
    const id = own[0]?.[0].id ?? encounter.joining[0]?.id ?? bug.ids[0];
    await journal.attempt(async () => {
      const reopened = await tend({ ...encounter, bug: await absorbTwins(bug, publisher) }, publisher);
      if (reopened && id !== undefined) done.reopened.push(id);
    });
  };

  // New findings go first: they are what would be lost if the rate limit ran out.
  if (shared) await update(shared);
  const fresh = unmatched.filter((finding) => !joining.includes(finding));
  for (const { findings, issue, opened } of await fileIssues(fresh, known, publisher)) {
    for (const { id } of findings) link(id, issue);
    if (opened) done.opened.push(findings[0].id);
  }
  for (const bug of known.bugs) if (bug !== shared) await update(bug);
}

/** A bug that the maintainers dismissed is left out of the comment, unless it may be the change that brings it in. */
function withoutDismissed(publisher: Publisher, { dismissed, old }: PartialPublication): Publisher {
  const findings = publisher.report.findings.filter(
    ({ id, origin }) => !dismissed.has(id) || origin === 'regression' || (origin === 'unknown' && !old.includes(id)),
  );
  return { ...publisher, report: { ...publisher.report, findings } };
}

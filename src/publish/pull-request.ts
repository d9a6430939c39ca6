import { Refusal } from '../github/refusal.js';
import type { IssueLinks } from '../report/report.js';
import { hasNews, pullRequestComment } from '../report/summary.js';
import type { Publisher } from './publisher.js';
import { keepComment } from './run-comment.js';

/**
 * Puts a run's results in the comment on its pull request.
 * @param old The ids of the findings that their issues show to be old.
 */
export async function commentOnPullRequest(
  number: number,
  issues: IssueLinks,
  old: readonly string[],
  publisher: Publisher,
): Promise<void> {
  const { occasion, report, dialect } = publisher;
  const text = pullRequestComment(report, dialect, issues);
  const comment = { engine: dialect.name, startedAt: report.startedAt, text, isNews: hasNews(report, old) };
  try {
    await keepComment(number, comment, publisher);
  } catch (error) {
    const readOnlyFork =
      occasion.fork && !occasion.earlierRun && error instanceof Refusal && error.cause === 'permission';
    if (!readOnlyFork) throw error;
    publisher.journal.note(
      'A fork\'s pull request has a read-only token, which lacks "pull-requests: write", so the results are only in ' +
        'the job summary. A second workflow on workflow_run, with "mode: report", can comment.',
    );
  }
}

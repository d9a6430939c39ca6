import { findComment, writeComment } from '../github/comments.js';
import { Refusal } from '../github/refusal.js';
import { blocks } from '../report/markdown.js';
import type { IssueLinks } from '../report/report.js';
import { hasNews, pullRequestComment } from '../report/summary.js';
import type { Publisher } from './publisher.js';

/**
 * Keeps the one comment on a pull request up to date. Each engine has its own.
 * @param old The ids of the findings that their issues show to be old.
 */
export async function commentOnPullRequest(
  number: number,
  issues: IssueLinks,
  old: readonly string[],
  publisher: Publisher,
): Promise<void> {
  const { github, occasion, report, dialect, journal } = publisher;
  const thread = { kind: 'pull-requests', number } as const;
  const marker = `<!-- crossrule:comment engine=${encodeURIComponent(dialect.name)} `;
  try {
    const existing = await findComment(github, thread, marker);
    // Only news starts a comment. An earlier comment is always updated, or it would show what has been mended.
    if (!existing && !hasNews(report, old)) return;
    if ((/ run=(\S+)/.exec(existing?.body ?? '')?.[1] ?? '') > report.startedAt) {
      journal.note(`Left the comment on #${number} as it is: a later run wrote it.`);
      return;
    }
    const body = blocks(`${marker}run=${report.startedAt} -->`, pullRequestComment(report, dialect, issues));
    const what = `${existing ? 'update the comment' : 'comment'} on pull request #${number}`;
    await journal.write(what, () => writeComment(github, thread, body, existing), body);
  } catch (error) {
    const readOnlyFork =
      occasion.fork && !occasion.earlierRun && error instanceof Refusal && error.cause === 'permission';
    if (!readOnlyFork) throw error;
    journal.note(
      'A fork\'s pull request has a read-only token, which lacks "pull-requests: write", so the results are only in ' +
        'the job summary. A second workflow on workflow_run, with "mode: report", can comment.',
    );
  }
}

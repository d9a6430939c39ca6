import { findComment, writeComment } from '../github/comments.js';
import { Refusal } from '../github/refusal.js';
import { blocks } from '../report/markdown.js';
import type { IssueLinks } from '../report/report.js';
import { hasNews, pullRequestComment } from '../report/summary.js';
import type { Context } from './context.js';

/** Keeps the one comment on a pull request up to date. Each engine has its own. */
export async function commentOnPullRequest(number: number, issues: IssueLinks, context: Context): Promise<void> {
  const { github, occasion, report, dialect, journal } = context;
  const thread = { kind: 'pull-requests', number } as const;
  const marker = `<!-- crossrule:comment engine=${encodeURIComponent(dialect.name)} `;
  try {
    const existing = await findComment(github, thread, marker);
    // With nothing to say, an earlier comment must still stop showing what has been mended since.
    if (!existing && !hasNews(report)) return;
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

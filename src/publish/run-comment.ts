import { findComment, writeComment } from '../github/comments.js';
import { blocks } from '../report/markdown.js';
import type { Publisher } from './publisher.js';

/** What one run has to say on a pull request. */
export interface RunComment {
  readonly engine: string;
  /** ISO 8601. A run does not replace what a later one wrote. */
  readonly startedAt: string;
  readonly text: string;
  /** Whether it is worth a new comment. An earlier one is always updated, or it would show what has been mended. */
  readonly isNews?: boolean;
}

/** Keeps the one comment on a pull request up to date. Each engine has its own. */
export async function keepComment(
  number: number,
  { engine, startedAt, text, isNews = true }: RunComment,
  { github, journal }: Pick<Publisher, 'github' | 'journal'>,
): Promise<void> {
  const thread = { kind: 'pull-requests', number } as const;
  const marker = `<!-- crossrule:comment engine=${encodeURIComponent(engine)} `;
  const existing = await findComment(github, thread, marker);
  if (!existing && !isNews) return;
  if ((/ run=(\S+)/.exec(existing?.body ?? '')?.[1] ?? '') > startedAt) {
    journal.note(`Left the comment on #${number} as it is: a later run wrote it.`);
    return;
  }
  const body = blocks(`${marker}run=${startedAt} -->`, text);
  const what = `${existing ? 'update the comment' : 'comment'} on pull request #${number}`;
  await journal.write(what, () => writeComment(github, thread, body, existing), body);
}

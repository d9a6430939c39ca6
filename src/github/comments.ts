import type { Connection } from './connection.js';

/** An issue or a pull request. They take comments alike, under different permissions. */
export interface Thread {
  readonly kind: 'issues' | 'pull-requests';
  readonly number: number;
}

export interface Comment {
  readonly id: number;
  readonly body: string;
}

/** Our first comment that starts with the marker. Anyone can write a marker, so the author is what counts. */
export async function findComment(github: Connection, thread: Thread, marker: string): Promise<Comment | undefined> {
  return (await ownComments(github, thread)).find(({ body }) => body.startsWith(marker));
}

/** Edits `existing`, or else adds a comment. */
export async function writeComment(
  github: Connection,
  thread: Thread,
  body: string,
  existing?: Comment,
): Promise<void> {
  const { octokit, where } = github;
  const write = (request: () => Promise<unknown>) =>
    github.ask(`comment on #${thread.number}`, `${thread.kind}: write`, request);
  if (existing) {
    await write(() => octokit.issues.updateComment({ ...where, comment_id: existing.id, body }));
    return;
  }
  await github.createOnce(
    () =>
      write(() =>
        octokit.issues.createComment({ ...where, issue_number: thread.number, body, request: { retries: 0 } }),
      ),
    async () => (await ownComments(github, thread)).find((comment) => comment.body.trim() === body.trim()),
  );
}

async function ownComments(github: Connection, { kind, number }: Thread): Promise<Comment[]> {
  const login = await github.identity();
  const { octokit, where } = github;
  const comments = await github.ask(`list the comments on #${number}`, `${kind}: read`, () =>
    octokit.paginate(octokit.issues.listComments, { ...where, issue_number: number, per_page: 100 }),
  );
  return comments.filter(({ user }) => user?.login === login).map(({ id, body = '' }) => ({ id, body }));
}

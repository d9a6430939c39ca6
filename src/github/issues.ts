import type { RestEndpointMethodTypes } from '@octokit/rest';
import type { Connection } from './connection.js';
import { unless } from './refusal.js';

export interface Issue {
  readonly number: number;
  readonly url: string;
  readonly title: string;
  readonly body: string;
  readonly state: 'open' | 'reopened' | 'completed' | 'not_planned' | 'duplicate';
  readonly createdAt: string;
  readonly closedAt?: string;
  readonly locked: boolean;
  readonly comments: number;
  readonly labels: readonly string[];
}

export interface NewIssue {
  readonly title: string;
  readonly body: string;
  readonly labels: readonly string[];
}

export interface IssueChange {
  readonly state?: Exclude<Issue['state'], 'open'>;
  readonly title?: string;
  readonly body?: string;
}

export const isOpen = ({ state }: Issue): boolean => state === 'open' || state === 'reopened';

/** The issues that our identity opened, oldest first, from after number `after`. Search lags, so this lists. */
export async function ownIssues(github: Connection, after = 0): Promise<Issue[]> {
  const creator = await github.identity();
  const { octokit, where } = github;
  // Newest first, an issue opened meanwhile makes the next page repeat an entry, and never skip one.
  const query = { ...where, creator, state: 'all', sort: 'created', direction: 'desc', per_page: 100 } as const;
  const listing = github.ask('list the issues', 'issues: read', () =>
    octokit.paginate(octokit.issues.listForRepo, query, ({ data }, done) => {
      if (data.some(({ number }) => number <= after)) done();
      return data
        .filter((item) => item.number > after && !item.pull_request && item.user?.login === creator)
        .map(issueOf);
    }),
  );
  const issues = (await unless(['disabled'], listing)) ?? [];
  return [...new Map(issues.map((issue) => [issue.number, issue])).values()].sort((a, b) => a.number - b.number);
}

/** @param after The number of our newest issue before this one. */
export function createIssue(github: Connection, { title, body, labels }: NewIssue, after: number): Promise<Issue> {
  const request = { ...github.where, title, body, labels: [...labels], request: { retries: 0 } };
  return github.createOnce(
    () =>
      github.ask('open an issue', 'issues: write', async () =>
        issueOf((await github.octokit.issues.create(request)).data),
      ),
    async () => (await ownIssues(github, after)).find((issue) => issue.title === title),
  );
}

export async function updateIssue(github: Connection, number: number, change: IssueChange): Promise<void> {
  const { state, title, body } = change;
  const update = (reason: IssueChange['state']) =>
    github.ask(`update issue #${number}`, 'issues: write', () =>
      github.octokit.issues.update({
        ...github.where,
        issue_number: number,
        title,
        body,
        ...(reason && { state: reason === 'reopened' ? 'open' : 'closed', state_reason: reason }),
      }),
    );
  // Older servers do not know "duplicate".
  if (state === 'duplicate' && (await unless(['invalid'], update(state)))) return;
  await update(state === 'duplicate' ? 'not_planned' : state);
}

function issueOf(data: RestEndpointMethodTypes['issues']['get']['response']['data']): Issue {
  const reason = data.state_reason;
  const closedAs = reason === 'not_planned' || reason === 'duplicate' ? reason : 'completed';
  const openAs = reason === 'reopened' ? reason : 'open';
  return {
    number: data.number,
    url: data.html_url,
    title: data.title,
    body: data.body ?? '',
    state: data.state === 'open' ? openAs : closedAs,
    createdAt: data.created_at,
    closedAt: data.closed_at ?? undefined,
    locked: data.locked,
    comments: data.comments,
    labels: data.labels.map((label) => (typeof label === 'string' ? label : (label.name ?? ''))),
  };
}

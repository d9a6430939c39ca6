import type { Connection } from './connection.js';
import { unless } from './refusal.js';
import { isAfter } from './time.js';

export interface Repository {
  readonly fullName: string;
  readonly url: string;
  readonly defaultBranch: string;
}

export interface Head {
  /** `owner/name`. */
  readonly repository: string;
  readonly branch: string;
  readonly commit: string;
}

export async function describeRepository(github: Connection): Promise<Repository> {
  const { data } = await github.ask('read the settings', 'contents: read', () =>
    github.octokit.repos.get({ ...github.where }),
  );
  return { fullName: data.full_name, url: data.html_url, defaultBranch: data.default_branch };
}

/** The commit at the tip of a branch, if there is such a branch. */
export async function tipOf(github: Connection, branch: string): Promise<string | undefined> {
  const asked = github.ask('read a branch', 'contents: read', () =>
    github.octokit.repos.getBranch({ ...github.where, branch }),
  );
  return (await unless(['missing'], asked))?.data.commit.sha;
}

/** @param asOf A time. A merge after it does not count, since the code that was checked out then lacks it. */
export async function pullRequestState(
  github: Connection,
  number: number,
  asOf?: string,
): Promise<'open' | 'merged' | 'closed'> {
  const asked = github.ask(`read pull request #${number}`, 'pull-requests: read', () =>
    github.octokit.pulls.get({ ...github.where, pull_number: number }),
  );
  // One that cannot be seen is not known to be over.
  const pull = (await unless(['missing'], asked))?.data;
  if (!pull?.merged) return pull?.state ?? 'open';
  return isAfter(pull.merged_at, asOf) ? 'open' : 'merged';
}

/** The open pull request whose head this still is. A `workflow_run` event lists none for a fork. */
export async function findPullRequest(github: Connection, head: Head): Promise<number | undefined> {
  const { octokit, where } = github;
  const query = {
    ...where,
    state: 'open',
    head: head.repository.replace(/\/.*/, () => `:${head.branch}`),
    per_page: 100,
  } as const;
  const pulls = await github.ask('list the pull requests', 'pull-requests: read', () =>
    octokit.paginate(octokit.pulls.list, query),
  );
  const isFrom = (repo: { full_name: string } | null) => repo?.full_name === head.repository;
  return pulls.find((pull) => pull.head.sha === head.commit && isFrom(pull.head.repo))?.number;
}

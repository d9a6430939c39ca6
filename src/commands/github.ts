import type { Runner } from '../github/runner.js';
import { openTracker, type Tracker } from '../publish/index.js';

/** Undefined without a token or a repository. */
export function trackerOf(runner: Runner, token: string | undefined, signal: AbortSignal): Tracker | undefined {
  const { repository, apiUrl, event, fetch } = runner;
  return token && repository ? openTracker({ token, repository, apiUrl, event, fetch, signal }) : undefined;
}

export const repositoryUrlOf = ({ serverUrl, repository }: Runner): string | undefined =>
  repository && `${serverUrl}/${repository}`;

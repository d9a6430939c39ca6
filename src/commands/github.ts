// What the runner's environment says about the repository and the event.
import { openTracker, type Tracker } from '../publish/index.js';
import { messageOf, SetupError } from '../support/errors.js';
import { readTextFile } from '../support/text-file.js';
import type { WorkflowEvent } from '../support/workflow-event.js';

export async function readEvent(env: NodeJS.ProcessEnv): Promise<WorkflowEvent | undefined> {
  const { GITHUB_EVENT_NAME: name, GITHUB_EVENT_PATH: path } = env;
  if (!name) return undefined;
  const text = path ? await readTextFile(path) : '{}';
  try {
    return { name, payload: JSON.parse(text) };
  } catch (error) {
    throw new SetupError(`The event file at GITHUB_EVENT_PATH is not JSON: ${messageOf(error)}.`);
  }
}

/** Undefined without a token or a repository. */
export function trackerOf(
  env: NodeJS.ProcessEnv,
  token: string | undefined,
  event: WorkflowEvent | undefined,
  signal: AbortSignal,
): Tracker | undefined {
  const repository = env['GITHUB_REPOSITORY'];
  if (!token || !repository) return undefined;
  return openTracker({ token, repository, apiUrl: env['GITHUB_API_URL'] || 'https://api.github.com', event, signal });
}

export const serverUrl = (env: NodeJS.ProcessEnv): string => env['GITHUB_SERVER_URL'] || 'https://github.com';

export function runUrl(env: NodeJS.ProcessEnv): string | undefined {
  const { GITHUB_REPOSITORY: repository, GITHUB_RUN_ID: id } = env;
  return repository && id ? `${serverUrl(env)}/${repository}/actions/runs/${id}` : undefined;
}

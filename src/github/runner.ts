import { messageOf, SetupError } from '../support/errors.js';
import type { WorkflowEvent } from '../support/workflow-event.js';

/** What the environment says about GitHub and the workflow run. Outside a workflow, only the addresses are set. */
export interface Runner {
  readonly event: WorkflowEvent | undefined;
  /** The event's own commit. */
  readonly commit: string | undefined;
  /** `owner/name`. */
  readonly repository: string | undefined;
  readonly runUrl: string | undefined;
  readonly serverUrl: string;
  readonly apiUrl: string;
  /** Reaches the API, through the proxy that `https_proxy` and `no_proxy` choose for it. */
  readonly fetch: typeof fetch;
}

export async function readRunner(): Promise<Runner> {
  const { context, defaults } = await loadToolkit();
  // Not `context.repo`, which falls back on the event's file and throws outside a workflow.
  const repository = process.env['GITHUB_REPOSITORY'] || undefined;
  const serverUrl = context.serverUrl || 'https://github.com';
  return {
    event: context.eventName ? { name: context.eventName, payload: context.payload } : undefined,
    commit: context.sha || undefined,
    repository,
    runUrl: repository && context.runId ? `${serverUrl}/${repository}/actions/runs/${context.runId}` : undefined,
    serverUrl,
    apiUrl: String(defaults.baseUrl),
    fetch: defaults.request?.fetch as typeof fetch,
  };
}

/** The library reads the environment as it loads, so a static import would fail before any error handler exists. */
async function loadToolkit() {
  try {
    return await import('@actions/github/lib/utils');
  } catch (error) {
    throw new SetupError(
      error instanceof SyntaxError
        ? `The event file at GITHUB_EVENT_PATH is not JSON: ${error.message}.`
        : `Cannot read the environment: ${messageOf(error)}. Check GITHUB_EVENT_PATH, GITHUB_API_URL and https_proxy.`,
    );
  }
}

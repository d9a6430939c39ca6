import { messageOf, SetupError } from '../support/errors.js';

export type Permission = `${'issues' | 'pull-requests' | 'contents'}: ${'read' | 'write'}`;

/** With `unanswered`, a write may have been carried out all the same. */
export type Cause = 'token' | 'permission' | 'missing' | 'disabled' | 'locked' | 'limit' | 'invalid' | 'unanswered';

/** GitHub did not do what was asked. The message names the cause and the remedy. */
export class Refusal extends SetupError {
  constructor(
    override readonly cause: Cause,
    message: string,
  ) {
    super(message);
  }
}

export interface Failure {
  /** Absent if no answer came. */
  readonly status?: number;
  readonly headers: Record<string, string | undefined>;
  readonly message: string;
}

export function failureOf(error: unknown): Failure {
  const { response, errors } = error as {
    response?: Partial<Pick<Failure, 'status' | 'headers'>>;
    errors?: readonly { type?: string }[];
  };
  // GraphQL refuses with status 200, and gives the cause in the body.
  const status = errors?.[0]?.type === 'FORBIDDEN' ? 403 : response?.status;
  const message = messageOf(error)
    .replace(/ - https:\S+/, '')
    .replace(/\s+/g, ' ')
    .slice(0, 200);
  return { status, headers: response?.headers ?? {}, message };
}

export const isRateLimit = ({ status, headers, message }: Failure): boolean =>
  status === 429 ||
  (status === 403 &&
    ('retry-after' in headers || headers['x-ratelimit-remaining'] === '0' || /rate limit/i.test(message)));

function causeOf(failure: Failure): Cause {
  const { status, message } = failure;
  if (status === undefined || status >= 500 || status === 408) return 'unanswered';
  if (isRateLimit(failure)) return 'limit';
  if (/\blocked\b/i.test(message)) return 'locked';
  if (status === 410 && /\bdeleted\b/i.test(message)) return 'missing';
  return ({ 401: 'token', 403: 'permission', 404: 'missing', 410: 'disabled' } as const)[status] ?? 'invalid';
}

/** @param action What was tried, such as "open an issue in acme/engine". */
export function refusalOf(error: unknown, action: string, permission: Permission): Refusal {
  const failure = failureOf(error);
  const cause = causeOf(failure);
  const grant = `"${permission}". Add it under "permissions:" in the workflow`;
  const remedy = {
    token:
      "The token is wrong or has expired. Pass a valid one. A GitHub App's token lasts an hour, so for a longer run " +
      'test with mode: run, make the token in the next step, and publish with mode: report.',
    permission: `The token lacks the permission ${grant}.`,
    missing: `Either it does not exist, or the token lacks the permission ${grant}.`,
    disabled: 'Issues are disabled there. Enable them, or set file-issues to "none".',
    locked: 'The conversation is locked.',
    limit: 'The rate limit is spent. Publish the results later with "crossrule report".',
    invalid: 'GitHub took the request for invalid. Check the "labels" setting.',
    unanswered: 'GitHub did not answer properly. Publish the results later with "crossrule report".',
  }[cause];
  const answer = [failure.status, failure.message].filter(Boolean).join(' ');
  return new Refusal(cause, `Could not ${action} (${answer}). ${remedy}`);
}

/** The result, or `undefined` if GitHub refuses for one of these causes. */
export async function unless<T>(causes: readonly Cause[], request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof Refusal && causes.includes(error.cause)) return undefined;
    throw error;
  }
}

import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import { Octokit } from '@octokit/rest';
import Bottleneck from 'bottleneck/light.js';
import { failureOf, isRateLimit, type Failure } from './refusal.js';

export interface ClientOptions {
  readonly token: string;
  readonly apiUrl: string;
  /** The time between writes, and the unit of every other wait. Default: a second. */
  readonly paceMs?: number;
  /** For one request. Default: 30 seconds. */
  readonly timeoutMs?: number;
  readonly signal?: AbortSignal;
  /** Default: the global one, which knows no proxy. */
  readonly fetch?: typeof fetch;
}

export const DEFAULT_PACE_MS = 1000;
export const RETRIES = 3;

/** A spent hourly limit is reported rather than waited for. */
const MAX_WAIT_SECONDS = 300;

const SILENT = { debug: () => undefined, info: () => undefined, warn: () => undefined, error: () => undefined };

export function createClient(options: ClientOptions) {
  const { token, apiUrl, paceMs = DEFAULT_PACE_MS } = options;
  const shouldWait = (seconds: number, _request: unknown, _octokit: unknown, retries: number) =>
    retries < RETRIES && seconds <= MAX_WAIT_SECONDS;
  return new (Octokit.plugin(timeEveryLimit, throttling, retry))({
    auth: token,
    baseUrl: apiUrl.replace(/\/+$/, ''),
    userAgent: 'crossrule',
    log: SILENT,
    request: { fetch: boundedFetch(options), log: SILENT },
    retry: { retries: RETRIES, retryAfterBaseValue: paceMs, doNotRetry: [400, 401, 403, 404, 410, 422, 429, 451] },
    throttle: {
      id: apiUrl,
      write: new Bottleneck.Group({ maxConcurrent: 1, minTime: paceMs }),
      notifications: new Bottleneck.Group(),
      retryAfterBaseValue: paceMs,
      onRateLimit: shouldWait,
      onSecondaryRateLimit: shouldWait,
    },
  });
}

/** The wait that GitHub's manual asks for, after a request has met a limit `times` times. */
export function secondsToWait(headers: Failure['headers'], times: number): number {
  if (headers['retry-after'] !== undefined) return Number(headers['retry-after']);
  if (headers['x-ratelimit-remaining'] !== '0') return 60 * 2 ** (times - 1);
  return Math.max(1, Math.ceil(Number(headers['x-ratelimit-reset']) - Date.now() / 1000));
}

/** The throttling plugin knows a secondary limit only by its words, and then heeds nothing but `retry-after`. */
function timeEveryLimit(octokit: Pick<Octokit, 'hook'>): void {
  const met = new WeakMap<object, number>();
  octokit.hook.error('request', (error, request) => {
    const failure = failureOf(error);
    if (!isRateLimit(failure)) throw error;
    const { headers } = failure;
    const times = (met.get(request) ?? 0) + 1;
    met.set(request, times);
    headers['retry-after'] = String(secondsToWait(headers, times));
    if (headers['x-ratelimit-remaining'] !== '0') error.message += ' (secondary rate limit)';
    throw error;
  });
}

function boundedFetch({ fetch: send = fetch, timeoutMs = 30_000, signal: interrupt }: ClientOptions): typeof fetch {
  return async (url, init) => {
    // Not `AbortSignal.timeout`: inside `any`, Node 20 may collect it before it fires.
    const late = new AbortController();
    const timer = setTimeout(() => late.abort(new Error(`no answer in ${timeoutMs / 1000} s`)), timeoutMs);
    try {
      const response = await send(url, {
        ...init,
        signal: AbortSignal.any([late.signal, ...(interrupt ? [interrupt] : [])]),
      });
      // Octokit takes a body that breaks off for an empty one, and an empty list of issues would lead to twins.
      const body = await response.text();
      if (response.ok && response.status !== 204) JSON.parse(body);
      return new Response(body || null, response);
    } finally {
      clearTimeout(timer);
    }
  };
}

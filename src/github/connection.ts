import { setTimeout as sleep } from 'node:timers/promises';
import { SetupError } from '../support/errors.js';
import { createClient, DEFAULT_PACE_MS, RETRIES, type ClientOptions } from './client.js';
import { Refusal, refusalOf, unless, type Permission } from './refusal.js';

export interface ConnectionOptions extends ClientOptions {
  /** `owner/name`. */
  readonly repository: string;
}

/** Who the token of a workflow writes as. */
const WORKFLOW_IDENTITY = 'github-actions[bot]';

/** One token's way to one repository. Every failure of a request comes out as a {@link Refusal}. */
export class Connection {
  readonly octokit: ReturnType<typeof createClient>;
  readonly where: { readonly owner: string; readonly repo: string };
  private login?: string;

  constructor(private readonly options: ConnectionOptions) {
    const [, owner, repo] = /^([\w.-]+)\/([\w.-]+)$/.exec(options.repository) ?? [];
    if (!owner || !repo)
      throw new SetupError(`The repository must be given as owner/name, not "${options.repository}".`);
    this.where = { owner, repo };
    this.octokit = createClient(options);
  }

  /** @param action What the request does, to follow "Could not". */
  async ask<T>(action: string, permission: Permission, request: () => Promise<T>): Promise<T> {
    const done = new AbortController();
    try {
      return await Promise.race([this.interruption(done.signal), request()]);
    } catch (error) {
      throw refusalOf(error, `${action} in ${this.options.repository}`, permission);
    } finally {
      done.abort();
    }
  }

  /** A create that got no answer may have succeeded, so it is repeated only if `find` shows that it did not. */
  async createOnce<T>(create: () => Promise<T>, find: () => Promise<T | undefined>): Promise<T> {
    const { paceMs = DEFAULT_PACE_MS, signal } = this.options;
    for (let attempt = 1; ; attempt++) {
      try {
        return await create();
      } catch (error) {
        if (!(error instanceof Refusal) || error.cause !== 'unanswered' || signal?.aborted) throw error;
        await sleep(2 * attempt * paceMs, undefined, { signal }).catch(() => undefined);
        const made = await find();
        if (made) return made;
        if (attempt > RETRIES) throw error;
      }
    }
  }

  /** The login that this token writes as. */
  async identity(): Promise<string> {
    return (this.login ??= (await this.userLogin()) ?? (await this.appLogin()) ?? WORKFLOW_IDENTITY);
  }

  private userLogin(): Promise<string | undefined> {
    return this.askIdentity(async () => (await this.octokit.users.getAuthenticated()).data.login);
  }

  /** `GET /user` refuses a workflow's or an app's token, and GraphQL does not. */
  private appLogin(): Promise<string | undefined> {
    return this.askIdentity(async () => {
      const answer = await this.octokit.graphql<{ viewer: { login: string } }>('{ viewer { login } }');
      return `${answer.viewer.login.replace(/\[bot\]$/, '')}[bot]`;
    });
  }

  /** An outage must not pass for a refusal: under a wrong identity, every issue would be opened again. */
  private askIdentity(request: () => Promise<string>): Promise<string | undefined> {
    const asked = this.ask('identify the token', 'issues: read', request);
    return unless(['token', 'permission', 'missing', 'invalid'], asked);
  }

  /** Octokit's waits between retries cannot be cut short, so an interrupt stops waiting for them. */
  private interruption(until: AbortSignal): Promise<never> {
    const { signal } = this.options;
    return new Promise((_, reject) => {
      const stop = () => reject(new Error('interrupted'));
      if (signal?.aborted) stop();
      signal?.addEventListener('abort', stop, { signal: until });
    });
  }
}

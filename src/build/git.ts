import { execa } from 'execa';
import { cleanEnvironment } from '../support/environment.js';
import { SetupError } from '../support/errors.js';

/** What git needs to fetch from a private repository. */
export interface Credentials {
  readonly serverUrl: string;
  readonly token: string;
}

export interface GitOptions {
  readonly credentials?: Credentials | undefined;
  readonly signal?: AbortSignal | undefined;
}

interface CallOptions {
  readonly input?: string;
  readonly env?: Readonly<Record<string, string>>;
  /** Only a command that talks to the server is given the token. */
  readonly online?: boolean;
}

const TIMEOUT_MS = 30 * 60_000;

/** Runs git in one folder. */
export class Git {
  constructor(
    readonly folder: string,
    readonly options: GitOptions = {},
  ) {}

  /** @throws SetupError with git's own message. */
  async run(args: readonly string[], { input = '', env, online }: CallOptions = {}): Promise<string> {
    const { credentials, signal } = this.options;
    const inherited = cleanEnvironment();
    const result = await execa('git', args, {
      cwd: this.folder,
      input,
      env: { ...inherited, ...env, ...configuration(this.folder, inherited, online ? credentials : undefined) },
      extendEnv: false,
      reject: false,
      timeout: TIMEOUT_MS,
      ...(signal && { cancelSignal: signal }),
    });
    if (!result.failed) return result.stdout;
    const cause = result.code === 'ENOENT' ? 'git is not installed' : result.stderr || result.shortMessage;
    throw new SetupError(`git ${args.join(' ')} failed in ${this.folder}: ${cause}`);
  }

  /** Undefined if the command fails. */
  async attempt(args: readonly string[], options?: CallOptions): Promise<string | undefined> {
    return this.run(args, options).catch(() => undefined);
  }

  async lines(args: readonly string[]): Promise<string[]> {
    return (await this.run(args)).split('\n').filter(Boolean);
  }
}

/** Configuration goes through the environment, so the token reaches neither a file nor a command line. */
function configuration(
  folder: string,
  inherited: Record<string, string>,
  credentials?: Credentials,
): Record<string, string> {
  // A hook could have been left there by a build.
  const pairs: [string, string][] = [['core.hooksPath', '/dev/null']];
  // In a container job, the checkout belongs to the runner's user and not to the container's.
  if (inherited['GITHUB_ACTIONS'] === 'true') pairs.push(['safe.directory', folder]);
  if (credentials) {
    const server = `${credentials.serverUrl.replace(/\/$/, '')}/`;
    const basic = Buffer.from(`x-access-token:${credentials.token}`).toString('base64');
    pairs.push(
      // The empty value drops the header that the checkout step may have left, as two would be refused.
      [`http.${server}.extraheader`, ''],
      [`http.${server}.extraheader`, `Authorization: Basic ${basic}`],
      [`url.${server}.insteadOf`, `git@${new URL(server).hostname}:`],
    );
  }
  let count = Number(inherited['GIT_CONFIG_COUNT'] ?? 0);
  const env: Record<string, string> = { GIT_TERMINAL_PROMPT: '0' };
  for (const [key, value] of pairs) {
    env[`GIT_CONFIG_KEY_${count}`] = key;
    env[`GIT_CONFIG_VALUE_${count++}`] = value;
  }
  return { ...env, GIT_CONFIG_COUNT: String(count) };
}

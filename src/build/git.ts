import { existsSync } from 'node:fs';
import { join } from 'node:path';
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

/** Runs git in one folder. Everything that it is asked must work on git 2.18, as `actions/checkout` does. */
export class Git {
  constructor(
    readonly folder: string,
    readonly options: GitOptions = {},
  ) {}

  /** @throws SetupError with git's own message. */
  async run(args: readonly string[], { input = '', env, online }: CallOptions = {}): Promise<string> {
    const { credentials, signal } = this.options;
    const inherited = cleanEnvironment();
    const configured = configuration(inherited, online ? credentials : undefined);
    const result = await execa('git', args, {
      cwd: this.folder,
      input,
      env: { ...inherited, ...env, ...configured, ...trusting(this.folder), GIT_TERMINAL_PROMPT: '0' },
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

  /** @param separator `\0` for a command that is given `-z`. */
  async lines(args: readonly string[], separator = '\n'): Promise<string[]> {
    return (await this.run(args)).split(separator).filter(Boolean);
  }
}

/**
 * In a container job, the checkout belongs to the runner's user, and git refuses to discover another user's
 * repository. It accepts one that is named outright. `safe.directory` would need git 2.38, or a global file.
 */
function trusting(folder: string): { GIT_DIR?: string } {
  const named = join(folder, '.git');
  return process.env['GITHUB_ACTIONS'] === 'true' && existsSync(named) ? { GIT_DIR: named } : {};
}

/**
 * Configuration goes through the environment, so the token reaches neither a file nor a command line.
 * This is the variable that `git -c` sets. `GIT_CONFIG_COUNT` would need git 2.31.
 */
function configuration(inherited: Record<string, string>, credentials?: Credentials): Record<string, string> {
  // A hook could have been left there by a build.
  const settings = ['core.hooksPath=/dev/null'];
  if (credentials) {
    const server = `${credentials.serverUrl.replace(/\/$/, '')}/`;
    const basic = Buffer.from(`x-access-token:${credentials.token}`).toString('base64');
    settings.push(
      // The empty value drops the header that the checkout step may have left, as two would be refused.
      `http.${server}.extraheader=`,
      `http.${server}.extraheader=Authorization: Basic ${basic}`,
      `url.${server}.insteadOf=git@${new URL(server).hostname}:`,
    );
  }
  const quoted = settings.map((setting) => `'${setting.replaceAll("'", "'\\''")}'`);
  return { GIT_CONFIG_PARAMETERS: [inherited['GIT_CONFIG_PARAMETERS'], ...quoted].filter(Boolean).join(' ') };
}

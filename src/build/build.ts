import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { execa } from 'execa';
import { cleanEnvironment } from '../support/environment.js';
import { SetupError } from '../support/errors.js';
import type { Log } from '../support/log.js';
import { ProcessGroup } from '../support/process-group.js';

export interface BuildOptions {
  readonly command: string;
  readonly timeoutMs: number;
  readonly log: Log;
  readonly signal?: AbortSignal | undefined;
}

const TAIL_LINES = 30;
/** The runner cuts an annotation at 4,096 characters, and the last lines are those that matter. */
const TAIL_CHARACTERS = 3500;
const PIPE_GRACE_MS = 1000;

/**
 * Runs the maintainer's build command as a workflow's `run` step would.
 * @param what Names the code for the log, such as "the base (1a2b3c4d5)".
 */
export async function runBuild(folder: string, what: string, options: BuildOptions): Promise<void> {
  const { command, timeoutMs, log, signal } = options;
  let tail = '';
  const failure = await log.section(`Building ${what}`, async (write) => {
    if (signal?.aborted) return 'was interrupted';
    const child = execa('bash', ['-e', '-o', 'pipefail', '-c', command], {
      cwd: folder,
      // With these, ccache shares its work between trees that lie at different paths.
      env: { CCACHE_NOHASHDIR: '1', ...cleanEnvironment(), CCACHE_BASEDIR: folder },
      extendEnv: false,
      stdin: 'ignore',
      all: true,
      buffer: false,
      detached: true,
      reject: false,
    });
    child.all.setEncoding('utf8').on('data', (text: string) => {
      write(text);
      tail = (tail + text).slice(-TAIL_CHARACTERS);
    });
    const group = new ProcessGroup(child.pid);
    const deadline = AbortSignal.timeout(timeoutMs);
    const stop = () => {
      group.kill();
      // A daemon that the build started, such as a compiler cache, may hold the pipes open.
      setTimeout(() => [child.stdout, child.stderr].forEach((pipe) => pipe.destroy()), PIPE_GRACE_MS).unref();
    };
    child.on('exit', stop);
    deadline.addEventListener('abort', stop);
    signal?.addEventListener('abort', stop);
    const { exitCode, signal: killedBy, shortMessage } = await child;
    signal?.removeEventListener('abort', stop);

    if (exitCode === 0) return undefined;
    if (signal?.aborted) return 'was interrupted';
    if (deadline.aborted) return `took over ${timeoutMs / 1000} s. Raise build-timeout, or keep a compiler cache`;
    return `failed (${exitCode === undefined ? (killedBy ?? shortMessage) : `exit code ${exitCode}`}). Check the build setting`;
  });
  if (failure === undefined) return;
  const end = tail.trimEnd().split('\n').slice(-TAIL_LINES).join('\n');
  throw new SetupError(`The build of ${what} ${failure}.${end && ` Its log ends:\n${end}`}`);
}

/** A path as the user meant it in a checkout. A bare name that is not there is left to be found on `PATH`. */
export function locate(folder: string, path: string | undefined): string | undefined {
  if (path === undefined) return undefined;
  const absolute = resolve(folder, path.replace(/^~(?=\/)/, homedir()));
  return path.includes('/') || existsSync(absolute) ? absolute : path;
}

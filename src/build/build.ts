import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { SCCACHE_ON_GITHUB } from '../support/environment.js';
import { SetupError } from '../support/errors.js';
import type { Log } from '../support/log.js';
import { runScript } from './script.js';

export interface BuildOptions {
  readonly command: string;
  readonly timeoutMs: number;
  readonly log: Log;
  readonly signal?: AbortSignal | undefined;
  /** What to do if the command fails, as a sentence without its full stop. */
  readonly remedy?: string | undefined;
}

const TAIL_LINES = 30;
/** The runner cuts an annotation at 4,096 characters, and the last lines are those that matter. */
const TAIL_CHARACTERS = 3500;

/**
 * Runs the maintainer's build command as a workflow's `run` step would.
 * @param what Names the code for the log, such as "the base (1a2b3c4d5)".
 */
export async function runBuild(folder: string, what: string, options: BuildOptions): Promise<void> {
  const { command, timeoutMs, log, signal, remedy = 'Mend the code, or check the build setting' } = options;
  if (Object.keys(process.env).some((name) => SCCACHE_ON_GITHUB.test(name))) {
    log.warn(
      "sccache cannot reach GitHub's cache, since the build gets no token, and will use its folder on disk. " +
        'Keep that folder with actions/cache, or run "sccache --start-server" in an earlier step.',
    );
  }
  let tail = '';
  const failure = await log.section(`Building ${what}`, async (write) => {
    const show = (text: string) => {
      write(text);
      tail = (tail + text).slice(-TAIL_CHARACTERS);
    };
    const end = await runScript(command, { folder, timeoutMs, signal, onStdout: show, onStderr: show });
    switch (end.kind) {
      case 'succeeded':
        return undefined;
      case 'interrupted':
        return 'was interrupted';
      case 'timedOut':
        return `took over ${timeoutMs / 1000} s. Raise build-timeout, or keep a compiler cache`;
      case 'failed':
        return `failed (${end.cause}). ${remedy}`;
    }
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

import { mkdir } from 'node:fs/promises';
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, SetupError } from '../../support/errors.js';

const RETRY_MS = 50;
/** After this long without a sign of life, a lock is taken to belong to a process that was killed. */
const STALE_MS = 30_000;

/**
 * Does some work in the one folder where all programs are compiled, in turn with every other instance
 * and process. Cargo's own lock is not enough: each program overwrites the crate of the one before,
 * which is what spares Cargo from building DDlog's runtime again.
 *
 * @returns undefined if the signal ended the wait.
 */
export async function inWorkspace<T>(
  signal: AbortSignal | undefined,
  work: (folder: string) => Promise<T>,
): Promise<T | undefined> {
  const folder = resolve(process.env['XDG_CACHE_HOME'] || resolve(homedir(), '.cache'), 'crossrule', 'ddlog');
  // Loading it installs signal handlers, which the other engines have no use for.
  const { lock } = (await import('proper-lockfile')).default;
  try {
    await mkdir(folder, { recursive: true });
    while (!signal?.aborted) {
      // A lost lock makes `release` fail, so the work's result is never used.
      const release = await lock(folder, { stale: STALE_MS, onCompromised: () => undefined }).catch(unlessLocked);
      if (release) return await work(folder).finally(release);
      await sleep(RETRY_MS);
    }
    return undefined;
  } catch (error) {
    if (error instanceof SetupError) throw error;
    throw new SetupError(`Cannot compile in ${folder}: ${messageOf(error)}. Set XDG_CACHE_HOME to another folder.`);
  }
}

function unlessLocked(error: unknown): undefined {
  if ((error as NodeJS.ErrnoException).code !== 'ELOCKED') throw error;
}

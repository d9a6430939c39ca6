import { Builds, type BuildTime } from '../build/builds.js';
import type { Change } from '../build/change.js';
import type { Credentials } from '../build/git.js';
import { Repository } from '../build/repository.js';
import type { Tracker } from '../publish/index.js';
import type { Place } from './engine.js';

/** What an entry point hands to a command. */
export interface Context extends Place {
  readonly signal: AbortSignal;
  readonly change: Change;
  /** Absent without a token. */
  readonly tracker?: Tracker | undefined;
  readonly credentials?: Credentials | undefined;
  readonly runUrl?: string | undefined;
  readonly repositoryUrl?: string | undefined;
  readonly onBuilt?: (time: BuildTime) => void;
}

/** The work trees go away afterwards. */
export async function withBuilds<T>(context: Context, use: (builds: Builds) => Promise<T>): Promise<T> {
  const { cwd, credentials, signal, settings, log, onBuilt } = context;
  const change = settings.base ? { ...context.change, before: undefined, target: settings.base } : context.change;
  const builds = new Builds(new Repository(cwd, { credentials, signal }), change, settings, log, onBuilt);
  try {
    return await use(builds);
  } finally {
    // After an interrupt, the few seconds that are left belong to the results.
    if (!signal.aborted) await builds.keepCache();
    builds.removeTrees();
  }
}

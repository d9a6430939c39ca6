import { resolve } from 'node:path';
import { Builds } from '../build/builds.js';
import type { Change } from '../build/change.js';
import type { Credentials } from '../build/git.js';
import { Repository } from '../build/repository.js';
import type { Driver, Engine } from '../engines/engine.js';
import { loadDriver } from '../engines/index.js';
import type { Tracker } from '../publish/index.js';
import type { Settings } from '../settings/settings.js';
import { isProfilePath } from '../settings/values.js';
import { SetupError } from '../support/errors.js';
import type { Log } from '../support/log.js';

/** What an entry point hands to a command. */
export interface Context {
  readonly settings: Settings;
  /** The checkout. Relative paths start here. */
  readonly cwd: string;
  readonly log: Log;
  readonly signal: AbortSignal;
  readonly change: Change;
  /** Absent without a token. */
  readonly tracker?: Tracker | undefined;
  readonly credentials?: Credentials | undefined;
  readonly runUrl?: string | undefined;
}

export function driverOf({ settings: { engine }, cwd }: Pick<Context, 'settings' | 'cwd'>): Promise<Driver> {
  return loadDriver(isProfilePath(engine) ? resolve(cwd, engine) : engine);
}

/** The driver for saved results. They are untrusted, so they may name a built-in engine but never a profile. */
export async function driverForSaved(context: Context, name: string): Promise<Driver> {
  if (context.settings.chosen.includes('engine')) return driverOf(context);
  if (!isProfilePath(name)) return loadDriver(name);
  throw new SetupError(`These results are for ${JSON.stringify(name)}. Set engine to the path of its profile.`);
}

/** The work trees go away afterwards. */
export async function withBuilds<T>(context: Context, use: (builds: Builds) => Promise<T>): Promise<T> {
  const { cwd, credentials, signal, settings, log } = context;
  const change = settings.base ? { ...context.change, before: undefined, target: settings.base } : context.change;
  const builds = new Builds(new Repository(cwd, { credentials, signal }), change, settings, log);
  try {
    return await use(builds);
  } finally {
    builds.removeTrees();
  }
}

export async function withEngine<T>(opening: Promise<Engine>, use: (engine: Engine) => Promise<T>): Promise<T> {
  const engine = await opening;
  try {
    return await use(engine);
  } finally {
    await engine.close();
  }
}

import { resolve } from 'node:path';
import type { Driver, Engine } from '../engines/engine.js';
import { loadDriver } from '../engines/index.js';
import type { Settings } from '../settings/settings.js';
import { isProfilePath } from '../settings/values.js';
import { SetupError } from '../support/errors.js';
import type { Log } from '../support/log.js';

/** All that testing an engine needs of its caller. It knows nothing of git or GitHub. */
export interface Place {
  readonly settings: Settings;
  /** The checkout. Relative paths start here. */
  readonly cwd: string;
  readonly log: Log;
}

/** The `engine` setting, with a profile's path made absolute. */
export const engineOf = ({ settings: { engine }, cwd }: Place): string =>
  isProfilePath(engine) ? resolve(cwd, engine) : engine;

export const driverOf = (place: Place): Promise<Driver> => loadDriver(engineOf(place));

/** The driver for saved results. They are untrusted, so they may name a built-in engine but never a profile. */
export async function driverForSaved(place: Place, name: string): Promise<Driver> {
  if (place.settings.chosen.includes('engine')) return driverOf(place);
  if (!isProfilePath(name)) return loadDriver(name);
  throw new SetupError(`These results are for ${JSON.stringify(name)}. Set engine to the path of its profile.`);
}

export async function withEngine<T>(opening: Promise<Engine>, use: (engine: Engine) => Promise<T>): Promise<T> {
  const engine = await opening;
  try {
    return await use(engine);
  } finally {
    await engine.close();
  }
}

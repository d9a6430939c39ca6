import { SetupError } from '../support/errors.js';
import { clingo } from './clingo/driver.js';
import { cozo } from './cozo/driver.js';
import { ddlog } from './ddlog/driver.js';
import type { Driver } from './engine.js';
import { loadProfile } from './profile/driver.js';
import { souffle } from './souffle/driver.js';
import { z3 } from './z3/driver.js';

const BUILT_IN: readonly Driver[] = [souffle, cozo, z3, ddlog, clingo];

/** @param engine The name of a built-in engine, or the path of a profile file. */
export async function loadDriver(engine: string): Promise<Driver> {
  const builtIn = (wanted: string) => BUILT_IN.find(({ name }) => name === wanted);
  const driver = builtIn(engine) ?? (await loadProfile(engine));
  if (!BUILT_IN.includes(driver) && builtIn(driver.name))
    throw new SetupError(
      `${engine}: name: ${driver.name} is a built-in engine, whose issues it would take. Pick another.`,
    );
  return driver;
}

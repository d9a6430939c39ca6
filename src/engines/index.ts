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
  return BUILT_IN.find(({ name }) => name === engine) ?? (await loadProfile(engine));
}

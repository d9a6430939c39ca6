import type { Entry } from './file.js';
import { settingNamed } from './settings.js';

/**
 * The action's inputs, which the runner passes as `INPUT_<NAME>`. A job may have variables of its own with that prefix,
 * such as `INPUT_DIR`, so a name that is no setting is ignored. The runner itself warns of a misspelt input.
 */
export function readInputs(env: NodeJS.ProcessEnv): Entry[] {
  return Object.entries(env).flatMap(([variable, value]) => {
    const name = /^INPUT_(.+)/.exec(variable)?.[1]?.toLowerCase();
    return name !== undefined && settingNamed(name) ? [{ name, value, place: "The action's inputs" }] : [];
  });
}

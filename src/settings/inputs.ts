import { closest, distance } from 'fastest-levenshtein';
import type { Log } from '../support/log.js';
import type { Entry } from './file.js';
import { NAMES } from './schema.js';
import { settingNamed } from './settings.js';

/**
 * The action's inputs, which the runner passes as `INPUT_<NAME>`. A job may have variables of its own with that prefix,
 * such as `INPUT_DIR`, so a name that is no setting is ignored, with a warning if it looks like a misspelt one.
 */
export function readInputs(env: NodeJS.ProcessEnv, log: Pick<Log, 'warn'>): Entry[] {
  const entries: Entry[] = [];
  for (const [variable, value] of Object.entries(env)) {
    const name = /^INPUT_(.+)/.exec(variable)?.[1]?.toLowerCase();
    if (name === undefined) continue;
    if (settingNamed(name)) {
      entries.push({ name, value, place: "The action's inputs" });
      continue;
    }
    const meant = settingMeantBy(name);
    if (meant) log.warn(`There is no input ${JSON.stringify(name)}, so it is ignored. Did you mean ${meant}?`);
  }
  return entries;
}

/** Stricter than `didYouMean`, which would take `dir` for `aim`. */
function settingMeantBy(name: string): string | undefined {
  const nearest = closest(name, NAMES);
  if (distance(name, nearest) <= name.length / 3) return nearest;
  // Two swapped letters count as two edits, which is too many for a name as short as `tiem`.
  const sorted = (word: string) => word.split('').sort().join('');
  return NAMES.find((candidate) => sorted(candidate) === sorted(name));
}

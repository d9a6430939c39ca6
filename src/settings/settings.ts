import { randomInt } from 'node:crypto';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import type { CampaignSettings } from '../campaign/job.js';
import { SetupError } from '../support/errors.js';
import { didYouMean } from '../support/nearest.js';
import { type Entry, readSettingsFile } from './file.js';
import { DEFAULT_CONFIG, MAX_SEED, type Name, NAMES, type Parsed, schema } from './schema.js';

export type Front = 'action' | 'cli';
export type Settings = ReturnType<typeof resolveSettings>;

const SHORT_BOX_MS = 5 * 60_000;
/** The default `compiled-share` where the change bears on that mode. Other cases could hardly show its faults. */
const AIMED_COMPILED_SHARE = 0.9;
const NOT_IN_FILE: readonly Name[] = ['token', 'config'];

/** Joins inputs or flags, which win, with the settings file. */
export async function loadSettings(given: readonly Entry[], front: Front, cwd = process.cwd()): Promise<Settings> {
  const direct = parseEntries(given);
  const file = direct.config ?? usualSettingsFile(cwd);
  const entries = file === undefined ? [] : await readSettingsFile(resolve(cwd, file));
  const misplaced = entries.find((entry) => NOT_IN_FILE.includes(nameOf(entry)));
  if (misplaced) throw new SetupError(`${misplaced.place}: ${misplaced.name} belongs in an input or a flag.`);
  return resolveSettings({ ...parseEntries(entries), ...direct }, front);
}

/** The settings file that is read when `config` is not set, if there is one. */
export const usualSettingsFile = (cwd: string): string | undefined =>
  [DEFAULT_CONFIG, DEFAULT_CONFIG.replace(/yml$/, 'yaml')].find((path) => existsSync(resolve(cwd, path)));

/** Fills in every default. */
export function resolveSettings(written: Partial<Parsed>, front: Front) {
  const all = { ...schema.parse({}), ...written };
  if (front === 'action' && all.engine === undefined && all.mode !== 'report') {
    throw new SetupError(`No engine is set. Give the action an engine input, or set engine in ${DEFAULT_CONFIG}.`);
  }
  return {
    ...all,
    engine: all.engine ?? 'cozo',
    seed: all.seed ?? randomInt(MAX_SEED),
    jobs: all.jobs ?? availableParallelism(),
    'compiled-share': all['compiled-share'] ?? (all.time <= SHORT_BOX_MS ? 0 : 0.2),
    'fail-on': all['fail-on'] ?? (front === 'action' ? 'regression' : 'any'),
    /** The names of the settings that the user chose. */
    chosen: Object.keys(written) as readonly Name[],
  };
}

/** A blank value counts as unset, since that is how the runner passes an input that was left out. */
export function parseEntries(entries: readonly Entry[]): Partial<Parsed> {
  const parsed: Partial<Record<Name, unknown>> = {};
  for (const entry of entries) {
    const name = nameOf(entry);
    if (entry.value === undefined || (typeof entry.value === 'string' && entry.value.trim() === '')) continue;
    if (name in parsed) throw new SetupError(`${entry.place}: ${name} is set twice. Remove one.`);
    const result = schema.shape[name].safeParse(entry.value);
    if (!result.success) throw new SetupError(`${entry.place}: bad ${name}: ${result.error.issues[0]?.message}`);
    parsed[name] = result.data;
  }
  return parsed as Partial<Parsed>;
}

/** `max_rules`, `maxRules` and `Max Rules` all mean `max-rules`. */
export function settingNamed(name: string): Name | undefined {
  const letters = (word: string) => word.toLowerCase().replace(/[-_\s]/g, '');
  return NAMES.find((candidate) => letters(candidate) === letters(name));
}

function nameOf({ name, place }: Entry): Name {
  const known = settingNamed(name);
  if (known) return known;
  const advice = didYouMean(name, NAMES) || ' See docs/settings.md for the list.';
  throw new SetupError(`${place}: there is no setting ${JSON.stringify(name.slice(0, 80))}.${advice}`);
}

export function campaignSettings(settings: Settings): CampaignSettings {
  const { cases, seed, steering, screening, jobs, shard, without } = settings;
  return {
    ...{ cases, seed, steering, screening, jobs, shard, without },
    timeMs: settings.time,
    engineArgs: settings['engine-args'],
    maxRules: settings['max-rules'],
    maxAttempts: settings['max-attempts'],
    pEmpty: settings['p-empty'],
    pHead: settings['p-head'],
    maxIterations: settings['max-iterations'],
    compiledShare: settings['compiled-share'],
    aimedCompiledShare: settings.chosen.includes('compiled-share') ? settings['compiled-share'] : AIMED_COMPILED_SHARE,
  };
}

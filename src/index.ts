// The package's API. Unlike the command line, it reads no settings file, prints nothing and writes no results.
import { aimedFeatures } from './build/aim.js';
import { locate } from './build/build.js';
import type { Job, RunResult, Stats } from './campaign/job.js';
import { driverOf, engineOf } from './commands/engine.js';
import { threadsFor } from './commands/jobs/threads.js';
import { campaign, checkOf, type Tester } from './commands/programs.js';
import type { Driver } from './engines/engine.js';
import { campaignSettings, parseEntries, resolveSettings } from './settings/settings.js';
import { SILENT } from './support/log.js';

export type { RunResult, Stats } from './campaign/job.js';
export type { Language } from './datalog/language.js';
export type { Program } from './datalog/program.js';
export type { Answer, Driver, Engine, Listing, Profile, RunOptions, Syntax } from './engines/engine.js';
export { loadDriver } from './engines/index.js';
export { SetupError } from './support/errors.js';
export type { Finding } from './triage/finding.js';

/** Settings, with the meanings and defaults that they have on the command line. */
export interface Options {
  /** An engine's name, the path of a profile, or a driver of your own. */
  readonly engine?: string | Driver;
  readonly enginePath?: string;
  readonly baseEnginePath?: string;
  readonly engineArgs?: string;
  /** Such as `90s` or `10m`. */
  readonly time?: string;
  readonly cases?: number;
  readonly seed?: number;
  readonly steering?: boolean;
  readonly screening?: boolean;
  readonly jobs?: number;
  /** Such as `2/4`. */
  readonly shard?: string;
  readonly without?: readonly string[];
  readonly corpus?: readonly string[];
  readonly facts?: string;
  readonly compiledShare?: number;
  readonly maxRules?: number;
  readonly maxAttempts?: number;
  readonly pEmpty?: number;
  readonly pHead?: number;
  readonly maxIterations?: number;
  /** The engine's source files that a change touches, from the root of its repository. Generation aims at them. */
  readonly changedFiles?: readonly string[];
  /** Ends the run within a few seconds, with what was found so far. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (stats: Stats, findings: number, regressions: number) => void;
}

/**
 * Runs a campaign.
 * @throws SetupError for a bad option or an unusable engine.
 */
export function run(options: Options = {}): Promise<RunResult> {
  return test(campaign, options);
}

/**
 * Evaluates existing programs rule by rule. Those that cannot be judged are in the result's `declined`.
 * @throws SetupError for a bad option or an unusable engine.
 */
export function check(files: readonly string[], options: Options = {}): Promise<RunResult> {
  return test(checkOf(files), options);
}

async function test(tester: Tester, options: Options): Promise<RunResult> {
  const { engine, changedFiles = [], signal, onProgress, ...rest } = options;
  const written = Object.entries({ ...rest, engine: typeof engine === 'string' ? engine : undefined });
  const entries = written.map(([name, value]) => {
    const isScalar = typeof value === 'number' || typeof value === 'boolean';
    return { name, value: isScalar ? String(value) : value, place: 'options' };
  });
  const settings = resolveSettings(parseEntries(entries), 'cli');
  const place = { settings, cwd: process.cwd(), log: SILENT };
  const driver = typeof engine === 'object' ? engine : await driverOf(place);
  const [path, base] = [locate(place.cwd, settings['engine-path']), locate(place.cwd, settings['base-engine-path'])];
  const job: Job = {
    settings: campaignSettings(settings),
    openEngine: () => driver.open({ path }),
    openBase: base === undefined ? undefined : () => driver.open({ path: base }),
    threads: typeof engine === 'object' ? undefined : threadsFor(engineOf(place), path, () => Promise.resolve(base)),
    aimedAt: (table) => aimedFeatures(changedFiles, table),
    signal,
    onProgress,
  };
  return tester(place, driver, job);
}

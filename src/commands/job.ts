import { aimedFeatures } from '../build/aim.js';
import type { Builds } from '../build/builds.js';
import type { Job, Stats } from '../campaign/job.js';
import type { Driver } from '../engines/engine.js';
import { knownBugs } from '../publish/index.js';
import { campaignSettings } from '../settings/settings.js';
import { SetupError } from '../support/errors.js';
import type { KnownBug } from '../triage/finding.js';
import type { Context } from './context.js';
import { engineOf } from './engine.js';
import { threadsFor } from './jobs/threads.js';

/** Builds the engine, and gathers all else that a campaign or a check needs. */
export async function prepareJob(context: Context, driver: Driver, builds: Builds) {
  const { settings, signal, log } = context;
  // A misspelt name should not wait for a build, nor pass for a base that is merely unusable.
  if (settings.base !== undefined) await builds.baseCommit();
  const { path, commit, folder } = await builds.buildHead();
  const changed = await builds.changedFiles();
  const job: Job = {
    settings: campaignSettings(settings),
    openEngine: () => driver.open({ path }),
    openBase: builds.wantsBase ? async () => driver.open({ path: await builds.buildBase() }) : undefined,
    threads: threadsFor(engineOf(context), path, () => builds.buildBase()),
    known: await readKnownBugs(context, driver),
    aimedAt: (table) => aimedFeatures(changed, table, settings.aim),
    signal,
    onProgress: (stats, findings) => log.progress(progressLine(stats, findings, settings.time)),
  };
  const baseCommit = builds.wantsBase ? await builds.baseCommit().catch(() => undefined) : undefined;
  return { job, commit, baseCommit, folder };
}

async function readKnownBugs({ tracker, log }: Context, driver: Driver): Promise<KnownBug[]> {
  try {
    return tracker ? await knownBugs(tracker, driver) : [];
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    log.warn(`Running without the known bugs. ${error.message}`);
    return [];
  }
}

function progressLine({ seconds, cases, rulesChecked }: Stats, findings: number, timeMs: number): string {
  const rate = (rulesChecked / Math.max(seconds, 1)).toFixed(1);
  const clock = `${Math.floor(seconds)}/${Math.ceil(timeMs / 1000)} s`;
  return `${clock}, cases: ${cases}, rules checked: ${rulesChecked} (${rate}/s), findings: ${findings}`;
}

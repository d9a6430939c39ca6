import { GrowingCase } from '../../src/campaign/case.js';
import { loadDriver } from '../../src/engines/index.js';
import { Random } from '../../src/generate/random.js';
import { drawSkeleton } from '../../src/generate/skeleton.js';
import { drawPalette } from '../../src/generate/swarm.js';
import { inTime, Runner } from '../../src/oracle/runner.js';
import { campaignSettings, parseEntries, resolveSettings } from '../../src/settings/settings.js';

/**
 * Hands new cases to `work` until the time is up: one job, with no start-up check, steering or triage.
 * @returns The statistics of the cases that it grew.
 */
export async function eachCase(options, work) {
  const entries = Object.entries(options).map(([name, value]) => ({ name, value, place: 'the command line' }));
  const settings = resolveSettings(parseEntries(entries), 'cli');
  const parameters = campaignSettings(settings);
  const engine = await (await loadDriver(settings.engine)).open({ path: settings['engine-path'] });
  const runner = new Runner(engine, { signal: AbortSignal.timeout(parameters.timeMs) });
  const bias = { without: new Set(parameters.without), aimed: new Set(), avoided: [] };
  const stats = { cases: 0, attempts: 0, rulesChecked: 0, emptyRules: 0, features: {}, discarded: {} };
  const loop = async () => {
    for (;;) {
      const random = new Random(parameters.seed, stats.cases++);
      const palette = drawPalette(random.pick(engine.profile.languages), bias, random);
      await work(new GrowingCase(drawSkeleton(palette), palette, parameters, runner, stats), parameters);
    }
  };
  await inTime(loop()).finally(() => engine.close());
  return { ...stats, minutes: parameters.timeMs / 60_000 };
}

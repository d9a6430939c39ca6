import { growthFor } from '../../src/campaign/case.js';
import { grow } from '../../src/campaign/grow.js';
import { countAttempt, newStats } from '../../src/campaign/statistics.js';
import { loadDriver } from '../../src/engines/index.js';
import { Random } from '../../src/generate/random.js';
import { drawSkeleton } from '../../src/generate/skeleton.js';
import { drawPalette } from '../../src/generate/swarm.js';
import { evaluateAll } from '../../src/oracle/ire.js';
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
  const stats = newStats();
  async function* attemptsOn(program, growth) {
    const stable = await evaluateAll(program, growth.harness).catch(() => undefined);
    for await (const attempt of stable ? grow({ program, stable }, growth) : []) {
      countAttempt(stats, attempt, growth.palette.language, engine.profile);
      yield attempt;
    }
  }
  const loop = async () => {
    while (!runner.isInterrupted) {
      const random = new Random(parameters.seed, stats.cases++);
      const palette = drawPalette(random.pick(engine.profile.languages), bias, random);
      const [program, growth] = [drawSkeleton(palette), growthFor(palette, parameters, runner)];
      await work({ ...growth, program, attempts: attemptsOn(program, growth) });
    }
  };
  await inTime(loop()).finally(() => engine.close());
  return { ...stats, minutes: parameters.timeMs / 60_000 };
}

import { resolve } from 'node:path';
import type { Driver } from '../engines/engine.js';
import { readFinding, tableText } from '../report/index.js';
import { goesBy } from '../report/report.js';
import { SetupError } from '../support/errors.js';
import { shellCommand } from '../support/shell.js';
import type { KnownBug } from '../triage/finding.js';
import { replayBug } from '../triage/replay.js';
import { type Context, withBuilds } from './context.js';
import { driverForSaved, withEngine } from './engine.js';
import type { Verdict } from './verdict.js';

export async function replay(context: Context, path: string): Promise<Verdict> {
  const { settings, log } = context;
  const { driver, bug } = await openFinding(context, path);
  const { outcome, reason, table } = await withBuilds(context, async (builds) =>
    replayOn(context, driver, (await builds.buildHead()).path, bug),
  );
  if (outcome === 'inconclusive') return { code: 2, reason: `The replay is inconclusive: ${reason ?? 'no answer'}` };
  if (outcome === 'passes') {
    log.info(`Finding ${bug.id} is fixed in this build: both sides ran and agree.`);
    return { code: 0 };
  }
  log.info(`${tableText(table, driver, bug.case)}\nFinding ${bug.id} still fails.`);
  return { code: settings['fail-on'] === 'never' ? 0 : 1 };
}

/** Reads a finding's folder or a saved issue body. Its options are untrusted: the user must repeat them. */
export async function openFinding(context: Context, path: string) {
  const { engine, bug, folder } = await readFinding(resolve(context.cwd, path));
  const driver = await driverForSaved(context, engine);
  if (!goesBy(driver, engine)) {
    throw new SetupError(
      `${path} is a finding for ${engine}, but engine is set to ${driver.name}. Pass --engine, or list the former name under formerly in the profile.`,
    );
  }
  const needed = bug.case.engineArgs;
  if (!needed.every((option) => context.settings['engine-args'].includes(option))) {
    const flag = `--engine-args=${shellCommand([shellCommand(needed)])}`;
    throw new SetupError(`This finding needs options that this run lacks. If you trust them, add ${flag}`);
  }
  return { driver, bug, folder };
}

export function replayOn(context: Context, driver: Driver, path: string | undefined, bug: KnownBug) {
  const options = { engineArgs: context.settings['engine-args'], signal: context.signal };
  return withEngine(driver.open({ path }), (engine) => replayBug(engine, bug, options));
}

// A check that stops before it has results, most often because the change does not compile.
import { resolve } from 'node:path';
import { glob } from 'tinyglobby';
import { failedRunOf } from '../github/occasion.js';
import { publishStopped } from '../publish/stopped.js';
import { REPORT_FILE } from '../report/out.js';
import { readStopped, STOPPED_FILE, stoppedText, writeStopped } from '../report/stopped.js';
import { SetupError } from '../support/errors.js';
import type { Context } from './context.js';
import { driverForSaved } from './engine.js';

/** Leaves the reason in `out`, for the workflow that reports on this run. */
export async function recordStop({ settings, cwd }: Context, error: unknown): Promise<void> {
  if (!(error instanceof SetupError)) return;
  // The error itself is what the user must see, and it may be that `out` cannot be written.
  await writeStopped(resolve(cwd, settings.out), { engine: settings.engine, reason: error.message }).catch(
    () => undefined,
  );
}

/**
 * Under `workflow_run`, says on the pull request that the earlier run failed without results.
 * That run is red already, so the report does not fail too.
 * @returns The text for the job summary, or undefined if the earlier run is to be reported as usual.
 */
export async function reportStop(context: Context): Promise<string | undefined> {
  const { settings, tracker, cwd, log } = context;
  const run = failedRunOf(tracker?.event);
  if (!tracker || !run) return undefined;
  const find = (name: string) =>
    glob(`**/${name}`, { cwd: resolve(cwd, settings.out), absolute: true, followSymbolicLinks: false });
  if ((await find(REPORT_FILE)).length > 0) return undefined;
  const [file] = (await find(STOPPED_FILE)).sort();
  const stopped = file === undefined ? undefined : await readStopped(file);
  // Each engine has its own comment, so one must be named.
  if (!stopped && !settings.chosen.includes('engine')) return undefined;
  const { name } = await driverForSaved(context, stopped?.engine ?? settings.engine);

  const text = stoppedText(stopped?.reason, run.url);
  log.info('The earlier run failed before it had results.');
  for (const line of await publishStopped(tracker, { engine: name, startedAt: run.startedAt, text })) log.info(line);
  return text;
}

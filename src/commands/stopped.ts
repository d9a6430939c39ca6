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
import type { Outcome } from './results.js';
import type { Verdict } from './verdict.js';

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
 * @returns The text for the job summary, or undefined if the earlier run is to be reported as usual.
 */
export async function reportStop(context: Context): Promise<string | undefined> {
  const { settings, tracker, cwd } = context;
  if (!failedRunOf(tracker?.event)) return undefined;
  const find = (name: string) =>
    glob(`**/${name}`, { cwd: resolve(cwd, settings.out), absolute: true, followSymbolicLinks: false });
  if ((await find(REPORT_FILE)).length > 0) return undefined;
  const [file] = (await find(STOPPED_FILE)).sort();
  const stopped = file === undefined ? undefined : await readStopped(file);
  // Each engine has its own comment, so one must be named.
  if (!stopped && !settings.chosen.includes('engine')) return undefined;
  const { name } = await driverForSaved(context, stopped?.engine ?? settings.engine);
  return sayNotTested(context, name, stopped?.reason);
}

/**
 * The verdict of a job that reports on a failed run. That run is red already, so under `fail-on: never` this job fails
 * only if it could not publish. A run that tested nothing has no results to publish, so its reason is given instead.
 */
export async function verdictOfReport(context: Context, { verdict, publication, dialect }: Outcome): Promise<Verdict> {
  const { settings, tracker, signal, log } = context;
  const isExcused = failedRunOf(tracker?.event) && settings['fail-on'] === 'never' && !signal.aborted;
  if (!isExcused || verdict.reason === undefined || publication?.errors.length) return verdict;
  if (publication) log.warn(verdict.reason);
  else await sayNotTested(context, dialect.name, verdict.reason);
  return { code: 0 };
}

async function sayNotTested({ tracker, log }: Context, engine: string, reason?: string): Promise<string | undefined> {
  const run = failedRunOf(tracker?.event);
  if (!tracker || !run) return undefined;
  const text = stoppedText(reason, run.url);
  log.info('The earlier run failed before it tested anything.');
  for (const line of await publishStopped(tracker, { engine, startedAt: run.startedAt, text })) log.info(line);
  return text;
}

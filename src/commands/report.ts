import { resolve } from 'node:path';
import { readRuns, writeOut } from '../report/index.js';
import type { Context } from './context.js';
import { linked } from './coverage.js';
import { driverForSaved } from './engine.js';
import { conclude, type Outcome, type Publishing } from './results.js';

/**
 * Merges earlier runs and publishes them once.
 * @param out Where to write the merged results, if anywhere.
 */
export async function reportRuns(
  context: Context,
  folders: readonly string[],
  publishing: Publishing,
  out?: string,
): Promise<Outcome> {
  const { report: merged, dialect } = await readRuns(
    folders.map((folder) => resolve(context.cwd, folder)),
    (name) => driverForSaved(context, name),
  );
  const report = linked(merged, context);
  const outcome = await conclude(context, report, dialect, publishing);
  if (out === undefined) return outcome;
  const { reportFile } = await writeOut(out, report, dialect, outcome.publication?.issues);
  return { ...outcome, reportFile };
}

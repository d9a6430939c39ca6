import { resolve } from 'node:path';
import { bisectNewFindings } from './commands/bisect.js';
import { type Context, withBuilds } from './commands/context.js';
import { startMeter, withCoverage } from './commands/coverage.js';
import { driverOf } from './commands/engine.js';
import { prepareJob } from './commands/job.js';
import type { Tester } from './commands/programs.js';
import { conclude, type Outcome, type Publishing, showFindings, shownPath } from './commands/results.js';
import { claimOut, createReport, writeOut } from './report/index.js';

/** A whole run, for the action and the command line alike: build, test and triage, report, publish. */
export async function runPipeline(context: Context, test: Tester, publishing: Publishing): Promise<Outcome> {
  const { settings, runUrl, log } = context;
  const startedAt = new Date();
  const out = resolve(context.cwd, settings.out);
  const driver = await driverOf(context);
  await claimOut(out);

  const report = await withCoverage(context, () =>
    withBuilds(context, async (builds) => {
      const head = await prepareJob(context, driver, builds);
      const { job, commit, baseCommit } = head;
      const meter = await startMeter(context, head);
      const result = await test(context, driver, meter.job);
      const run = { engine: driver.name, commit, baseCommit, shard: settings.shard, runUrl, startedAt };
      const found = createReport(result, run);
      // Saved before the slow steps, so that a cancelled job loses nothing.
      const { folderOf } = await writeOut(out, found, driver);
      showFindings(context, found, driver, folderOf);
      return bisectNewFindings(context, driver, builds, await meter.addTo(found), job.known);
    }),
  );

  const outcome = await conclude(context, report, driver, publishing);
  const { reportFile } = await writeOut(out, report, driver, outcome.publication?.issues);
  log.info(`The results are in ${shownPath(context, out)}`);
  return { ...outcome, reportFile };
}

import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as core from '@actions/core';
import { type BuildTime, buildTimeText } from './build/builds.js';
import { type Change, changeOf, isNightly } from './build/change.js';
import type { Context } from './commands/context.js';
import { repositoryUrlOf, trackerOf } from './commands/github.js';
import { main } from './commands/main.js';
import { campaign } from './commands/programs.js';
import { reportRuns } from './commands/report.js';
import type { Outcome } from './commands/results.js';
import { recordStop, reportStop, verdictOfReport } from './commands/stopped.js';
import { readRunner, type Runner } from './github/runner.js';
import { runPipeline } from './pipeline.js';
import { annotations, jobSummary } from './report/index.js';
import { blocks, bullets } from './report/markdown.js';
import { isRegression } from './report/report.js';
import { readInputs } from './settings/inputs.js';
import { loadSettings, type Settings } from './settings/settings.js';
import { messageOf } from './support/errors.js';
import { StreamLog } from './support/log.js';

const { env } = process;
const log = new StreamLog(process.stdout, process.stdout, true);
const buildTimes: BuildTime[] = [];

await main(
  async (signal) => {
    const context = await readContext(signal);
    const isReport = context.settings.mode === 'report';
    const stopped = isReport ? await reportStop(context) : undefined;
    if (stopped !== undefined) {
      setOutputs({ findings: 0, regressions: 0, issues: [] });
      await writeSummary(stopped);
      return { code: 0 };
    }
    const outcome = await act(context);
    await tellRunner(outcome);
    return isReport ? verdictOfReport(context, outcome) : outcome.verdict;
  },
  ({ reason }) => core.error(reason, { title: 'crossrule' }),
);

async function readContext(signal: AbortSignal): Promise<Context> {
  const cwd = env['GITHUB_WORKSPACE'] || process.cwd();
  const settings = await loadSettings(readInputs(env, log), 'action', cwd);
  const runner = await readRunner();
  const { token } = settings;
  return {
    ...{ settings, cwd, log, signal },
    change: changeFor(settings, runner),
    tracker: trackerOf(runner, token, signal),
    credentials: token ? { serverUrl: runner.serverUrl, token } : undefined,
    runUrl: runner.runUrl,
    repositoryUrl: repositoryUrlOf(runner),
    onBuilt: (time) => buildTimes.push(time),
  };
}

function changeFor({ mode }: Settings, { event, commit }: Runner): Change {
  if (event === undefined) return { occasion: 'manual' };
  // Reporting builds nothing, so it is safe under any event.
  if (mode === 'report') return { occasion: isNightly(event) ? 'nightly' : 'manual' };
  return changeOf(event, commit);
}

async function act(context: Context): Promise<Outcome> {
  const { mode, out } = context.settings;
  if (mode !== 'report') {
    return runPipeline(context, campaign, mode === 'run' ? 'none' : 'write').catch(async (error: unknown) => {
      await recordStop(context, error);
      throw error;
    });
  }
  const merged = await mkdtemp(join(env['RUNNER_TEMP'] || tmpdir(), 'crossrule-merged-'));
  return reportRuns(context, [out], 'write', merged);
}

async function tellRunner({ report, dialect, publication, reportFile }: Outcome): Promise<void> {
  const issues = publication?.issues;
  setOutputs({
    findings: report.findings.length,
    regressions: report.findings.filter(isRegression).length,
    issues: [...new Set(report.findings.flatMap(({ id }) => issues?.get(id)?.url ?? []))],
    report: reportFile,
  });
  for (const { level, title, message, place } of annotations(report, dialect, issues))
    core[level](message, { title, ...place });
  await writeSummary(blocks(jobSummary(report, dialect, issues), bullets(buildTimes.map(buildTimeText))));
}

function setOutputs(outputs: { findings: number; regressions: number; issues: string[]; report?: string }): void {
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
}

async function writeSummary(text: string): Promise<void> {
  await core.summary
    .addRaw(text, true)
    .write()
    .catch((error: unknown) => log.warn(`Cannot write the job summary: ${messageOf(error)}`));
}

// Measures which lines the head's runs reached. Nothing that goes wrong here may cost the run a finding.
import { existsSync } from 'node:fs';
import { realpath, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { aimedFeatures } from '../build/aim.js';
import { Git } from '../build/git.js';
import { Repository } from '../build/repository.js';
import type { Job } from '../campaign/job.js';
import { slowShareOf } from '../campaign/job.js';
import { countedEngine, discardingCounters, keepingCounters } from '../coverage/counters.js';
import { type Coverage, coverageOf, type FeatureOff, totalsOf } from '../coverage/coverage.js';
import { type ChangedLines, changedLinesOf, PATCH_OPTIONS } from '../coverage/diff.js';
import { type Hits, parseLcov } from '../coverage/lcov.js';
import { inRepository } from '../coverage/paths.js';
import type { Profile } from '../engines/engine.js';
import type { Report } from '../report/report.js';
import { counted, oneLine } from '../report/text.js';
import { campaignSettings, type Settings } from '../settings/settings.js';
import { messageOf, SetupError } from '../support/errors.js';
import type { Context } from './context.js';
import { readLcov } from './lcov.js';

/** More would make `report.json` too large to be read back. */
const MAX_LINES = 500_000;

/** The build under test. */
export interface Head {
  readonly job: Job;
  /** The checkout that it was built in. */
  readonly folder: string;
  readonly commit: string | undefined;
  readonly baseCommit: string | undefined;
}

export interface Meter {
  /** The job to run in place of the head's own. */
  readonly job: Job;
  /** Adds the coverage of the job's runs to a report, or the reason why there is none. */
  addTo(report: Report): Promise<Report>;
}

/** Surrounds all builds and runs, so that only those of a `Meter`'s job count. */
export function withCoverage<T>({ settings }: Context, work: () => Promise<T>): Promise<T> {
  if (settings.coverage !== undefined) return discardingCounters(work);
  if (settings['min-coverage'] > 0) throw new SetupError('min-coverage needs the coverage setting. Set both.');
  return work();
}

/** Call it between the head's build and its first run. */
export async function startMeter(context: Context, head: Head): Promise<Meter> {
  const { coverage: command } = context.settings;
  if (command === undefined) return { job: head.job, addTo: (report) => Promise.resolve(report) };
  if (context.settings['build-cache'].length > 0 && head.folder !== context.cwd)
    context.log.warn('Objects from build-cache name the checkout of an earlier run, so coverage may miss their lines.');
  await removeOldCounters(context, head.folder);
  let profile: Profile | undefined;
  const openEngine = async () => {
    const engine = await countedEngine(head.job.openEngine);
    profile = engine.profile;
    return engine;
  };
  return {
    job: { ...head.job, openEngine },
    async addTo(report) {
      if (context.signal.aborted || !profile) return report;
      try {
        return linked({ ...report, coverage: await measure(context, command, head, profile) }, context);
      } catch (error) {
        return { ...report, coverageError: oneLine(messageOf(error), 900) };
      }
    },
  };
}

/** Lets a report link to the repository that the workflow runs in, whatever its files say. */
export function linked(report: Report, { repositoryUrl }: Context): Report {
  return report.coverage ? { ...report, coverage: { ...report.coverage, repositoryUrl } } : report;
}

/** A cache, an earlier step or an earlier run may have left counters, which the head's runs would add to. */
async function removeOldCounters({ log, signal }: Context, folder: string): Promise<void> {
  const untracked = await new Git(folder, { signal }).attempt(['ls-files', '-z', '--others', '*.gcda', '*.profraw']);
  const files = namesIn(untracked ?? '');
  try {
    for (const file of files) await rm(join(folder, file), { force: true });
    if (files.length > 0) log.info(`Removed ${counted(files.length, 'counter file')} of earlier runs.`);
  } catch (error) {
    log.warn(`Coverage includes earlier runs, since their counters cannot be removed: ${messageOf(error)}`);
  }
}

const namesIn = (listing: string): string[] => listing.split('\0').filter(Boolean);

async function measure(context: Context, command: string, head: Head, profile: Profile): Promise<Coverage> {
  const { settings, log, signal } = context;
  const options = { folder: head.folder, timeoutMs: settings['build-timeout'], log, signal };
  const changed = await changedLines(context, head);
  const report = await byRepositoryFile(parseLcov(await keepingCounters(() => readLcov(command, options))), head);
  for (const file of await filesOfAnotherCommit(context, head)) report.delete(file);

  const coverage = coverageOf(report, changed, (file) => aimedFeatures([file], profile.aim, settings.aim));
  if (totalsOf(coverage.files).executable > MAX_LINES)
    throw new SetupError(`The report has over ${counted(MAX_LINES, 'line')} to list. Narrow it to the engine's core.`);
  const aimed = settings.steering ? head.job.aimedAt?.(profile.aim) : undefined;
  return { ...coverage, off: featuresOff(settings, profile, aimed ?? []) };
}

/** Undefined for a run that has no base commit by design, as a nightly has none. */
async function changedLines(context: Context, { commit, baseCommit }: Head): Promise<ChangedLines | undefined> {
  const { cwd, change, credentials, signal } = context;
  if (baseCommit === undefined) {
    if (change.occasion !== 'review') return undefined;
    throw new SetupError('The base commit was not found, so the changed lines are unknown.');
  }
  const range = change.head === undefined || commit === undefined ? [baseCommit] : [baseCommit, commit];
  const git = new Git(cwd, { credentials, signal });
  // A partial clone fetches the base's files for this.
  const patch = await git.run(['diff', ...PATCH_OPTIONS, '--no-relative', ...range, '--'], { online: true });
  return changedLinesOf(patch);
}

async function byRepositoryFile(report: Map<string, Hits>, { folder }: Head): Promise<Map<string, Hits>> {
  const git = new Git(folder);
  const root = join(folder, await git.run(['rev-parse', '--show-cdup']));
  const files = namesIn(await git.run(['ls-files', '-z', '--full-name', ':/']));
  const exists = (path: string) => existsSync(join(root, path));
  const matched = inRepository(report, { roots: [root, await realpath(root)], files, exists });
  if (matched.size > 0) return matched;
  const [first = ''] = report.keys();
  throw new SetupError(
    `No path in the LCOV report names a file of the repository. Have it give absolute paths. Its first is ${first}`,
  );
}

/** An earlier step may have built a pull request's merge commit, where the head's line numbers do not hold. */
async function filesOfAnotherCommit({ cwd, change }: Context, { folder, commit }: Head): Promise<string[]> {
  if (folder !== cwd || change.head === undefined || commit === undefined) return [];
  return new Repository(cwd).changedFiles(commit, 'HEAD').catch(() => []);
}

/** To do without a family of hints is to do without each of them. */
function featuresOff(settings: Settings, { languages }: Profile, aimed: readonly string[]): FeatureOff[] {
  const hints = languages.flatMap((language) => language.hints);
  const kin = hints.filter(({ family }) => family !== undefined && settings.without.includes(family));
  const slow = hints.filter(
    (hint) => hint.slow && slowShareOf(campaignSettings(settings), aimed.includes(hint.name)) === 0,
  );
  return [
    ...[...settings.without, ...kin.map(({ name }) => name)].map((feature) => ({
      feature,
      setting: 'without' as const,
    })),
    ...slow.map(({ name }) => ({ feature: name, setting: 'compiled-share' as const })),
  ];
}

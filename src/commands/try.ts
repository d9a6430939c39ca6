// `crossrule try`: the check of a pull request, on the user's own machine.
import { resolve } from 'node:path';
import { glob } from 'tinyglobby';
import { canRebuild } from '../build/builds.js';
import { Repository } from '../build/repository.js';
import { runPipeline } from '../pipeline.js';
import type { Settings } from '../settings/settings.js';
import { SetupError } from '../support/errors.js';
import { readTextFile } from '../support/text-file.js';
import type { Context } from './context.js';
import { withEngine } from './engine.js';
import { PLACEHOLDER_ACTION } from './init/workflows.js';
import { campaign, type Tester } from './programs.js';
import type { Verdict } from './verdict.js';

const TIME_MS = 30_000;

export async function tryPullRequest(context: Context): Promise<Verdict> {
  const { verdict } = await runPipeline(await asPullRequest(context), trial, 'outline');
  if (verdict.code === 0) context.log.info('The check would pass.');
  return verdict;
}

/** The context that the action would have for a pull request from `HEAD` into the default branch. */
async function asPullRequest(context: Context): Promise<Context> {
  const { settings, cwd, log, signal } = context;
  if (!settings.chosen.includes('engine')) throw new SetupError('No engine is set. Run crossrule init first.');
  const repository = new Repository(cwd, { signal });
  const head = await repository.commit('HEAD');
  const target = settings.base ?? (await repository.defaultBranch());
  if (target === undefined) throw new SetupError('Cannot tell which branch is the default one. Pass it as --base.');

  const uncommitted = await repository.git
    .lines(['status', '--porcelain', '--', '.', `:!${settings.out}`])
    .catch(() => []);
  if (uncommitted.length > 0 && settings.build !== undefined) {
    log.warn('Only what is committed is built, as on GitHub, and "git status" shows changes that are not.');
  }
  for (const path of (await glob('.github/workflows/*.{yml,yaml}', { cwd })).sort()) {
    if ((await readTextFile(resolve(cwd, path))).includes(PLACEHOLDER_ACTION)) {
      log.warn(`${path} still names ${PLACEHOLDER_ACTION}. Replace that with your copy of crossrule on GitHub.`);
    }
  }
  return { ...context, settings: withTrialDefaults(settings), change: { occasion: 'review', head, target } };
}

const withTrialDefaults = (settings: Settings): Settings => ({
  ...settings,
  ...(!settings.chosen.includes('time') && { time: TIME_MS }),
  ...(!settings.chosen.includes('fail-on') && { 'fail-on': 'regression' }),
});

/** A campaign builds the base only when a finding needs it. A trial must show that it can be built. */
const trial: Tester = async (place, driver, job) => {
  const hasBase = canRebuild(place.settings) || place.settings['base-engine-path'] !== undefined;
  if (hasBase && job.openBase) await withEngine(job.openBase(), () => Promise.resolve());
  return campaign(place, driver, job);
};

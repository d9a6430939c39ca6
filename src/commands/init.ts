import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { stringify } from 'yaml';
import type { Settings } from '../settings/settings.js';
import { messageOf, SetupError } from '../support/errors.js';
import type { Context } from './context.js';
import type { Verdict } from './verdict.js';

export const PLACEHOLDER_ACTION = 'OWNER/crossrule@main';

type Inputs = Pick<Settings, 'engine' | 'build' | 'engine-path'>;

export async function init(context: Context, options: { action: string; force?: boolean }): Promise<Verdict> {
  const { settings, cwd, log } = context;
  const missing = (['engine', 'build', 'engine-path'] as const).filter((name) => !settings.chosen.includes(name));
  if (missing.length > 0) {
    throw new SetupError(`init needs ${missing.map((name) => `--${name}`).join(' and ')}. See crossrule init --help.`);
  }
  if (!/^(\.\/\S*|[\w.-]+\/\S+@\S+)$/.test(options.action)) {
    throw new SetupError('--action takes owner/repository@ref, or a ./path in the checkout.');
  }
  const files = Object.entries(workflows(settings, options.action));
  const taken = files.find(([path]) => existsSync(resolve(cwd, path)));
  if (taken && !options.force) throw new SetupError(`${taken[0]} exists already. Pass --force to replace it.`);
  for (const [path, text] of files) {
    try {
      await mkdir(dirname(resolve(cwd, path)), { recursive: true });
      await writeFile(resolve(cwd, path), text);
    } catch (error) {
      throw new SetupError(`Cannot write ${path}: ${messageOf(error)}.`);
    }
    log.info(`Wrote ${path}`);
  }
  if (options.action === PLACEHOLDER_ACTION)
    log.info(`In both, replace ${PLACEHOLDER_ACTION} with your copy of crossrule.`);
  log.info("Add a step that installs the build's dependencies, if the runner lacks any.");
  return { code: 0 };
}

/** The text of each workflow, by its path. */
export function workflows({ engine, build, 'engine-path': path }: Inputs, action: string): Record<string, string> {
  const jobs = (time: string) => ({
    crossrule: {
      'runs-on': 'ubuntu-latest',
      steps: [
        { uses: 'actions/checkout@v5', with: { 'persist-credentials': false } },
        { uses: action, with: { engine, build, 'engine-path': path, time } },
        { uses: 'actions/upload-artifact@v6', if: 'always()', with: { name: 'crossrule', path: 'crossrule-out' } },
      ],
    },
  });
  const pullRequest = {
    name: 'crossrule',
    on: 'pull_request',
    permissions: { contents: 'read', issues: 'write', 'pull-requests': 'write' },
    concurrency: { group: 'crossrule-${{ github.event.pull_request.number }}', 'cancel-in-progress': true },
    jobs: jobs('5m'),
  };
  const nightly = {
    name: 'crossrule nightly',
    on: { schedule: [{ cron: '17 3 * * *' }], workflow_dispatch: null },
    // It reads pull requests to settle the issues of bugs that existed only in one.
    permissions: { contents: 'read', issues: 'write', 'pull-requests': 'read' },
    concurrency: { group: 'crossrule-nightly', 'cancel-in-progress': false },
    jobs: jobs('1h'),
  };
  const text = (workflow: object) => stringify(workflow, { lineWidth: 0, nullStr: '', singleQuote: true });
  return {
    '.github/workflows/crossrule.yml': text(pullRequest),
    '.github/workflows/crossrule-nightly.yml': text(nightly),
  };
}

// The workflows that `init` writes. They are text and not data, so that they can explain themselves in comments.
import { stringify } from 'yaml';
import type { Caches } from './caches.js';

export const PLACEHOLDER_ACTION = 'OWNER/crossrule@main';

export interface Plan {
  /** Where the workflows find crossrule. */
  readonly action: string;
  readonly defaultBranch: string;
  readonly hasSubmodules: boolean;
  readonly caches: Caches;
  /** The folders of `build-cache`. */
  readonly buildCache: readonly string[];
  readonly out: string;
  /** The settings file, if it is not the usual one. */
  readonly config?: string | undefined;
}

/** The text of each workflow, by its path. */
export const workflows = (plan: Plan): Record<string, string> => ({
  '.github/workflows/crossrule.yml': check(plan),
  '.github/workflows/crossrule-report.yml': report(plan),
  '.github/workflows/crossrule-nightly.yml': nightly(plan),
});

const check = (plan: Plan) => `\
# Tests each change. It may run a stranger's code, so it only reads. crossrule-report.yml publishes its results.
name: crossrule
on:
  pull_request:
  merge_group:
  push:
    branches:
      - ${scalar(plan.defaultBranch)}
permissions:
  contents: read
  issues: read
  pull-requests: read
# A new push to a pull request cancels its earlier run. Every other commit is tested to the end.
concurrency:
  group: crossrule-\${{ github.event_name }}-\${{ github.event.pull_request.number || github.sha }}
  cancel-in-progress: \${{ github.event_name == 'pull_request' }}
jobs:
  crossrule:
    runs-on: ubuntu-latest
    steps:
${testingSteps(plan, { mode: 'run' }, "!cancelled() && github.event_name == 'push'")}
`;

const report = (plan: Plan) => `\
# Publishes the results of crossrule.yml, which a fork's pull request has no right to do. It builds and runs nothing.
name: crossrule report
on:
  workflow_run:
    workflows: [crossrule]
    types: [completed]
permissions:
  actions: read
  contents: read
  issues: write
  pull-requests: write
jobs:
  report:
    if: github.event.workflow_run.conclusion == 'success' || github.event.workflow_run.conclusion == 'failure'
    runs-on: ubuntu-latest
    steps:
${steps(
  step(
    { uses: 'actions/checkout@v5', with: { 'persist-credentials': false } },
    'This is the default branch, for its settings.',
  ),
  step(
    {
      uses: 'actions/download-artifact@v8',
      with: {
        pattern: 'crossrule',
        path: plan.out,
        'run-id': '${{ github.event.workflow_run.id }}',
        'github-token': '${{ github.token }}',
      },
    },
    'Unlike a name, a pattern does not fail when the run stopped before it had results.',
  ),
  step({ uses: plan.action, with: { mode: 'report', 'fail-on': 'never', config: plan.config } }),
)}
`;

const nightly = (plan: Plan) => `\
# Tests the default branch at length, and opens and closes issues.
name: crossrule nightly
on:
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:
permissions:
  contents: read
  issues: write
  # To close the issue of a bug that existed only in a pull request.
  pull-requests: read
concurrency: crossrule-nightly
jobs:
  crossrule:
    runs-on: ubuntu-latest
    steps:
${testingSteps(plan, { time: '1h' }, '!cancelled()')}
`;

/** @param savesCache The condition under which the run's cache is saved. */
function testingSteps(plan: Plan, inputs: Record<string, string>, savesCache: string): string {
  const submodules = plan.hasSubmodules ? 'recursive' : undefined;
  const cache = cacheSteps(plan, savesCache);
  return steps(
    step({ uses: 'actions/checkout@v5', with: { 'persist-credentials': false, submodules } }),
    '# Add steps here that install what the engine needs to build and run.',
    plan.caches.ccache ? step({ name: 'Put ccache in front of the compilers', run: USE_CCACHE }) : undefined,
    cache?.restore,
    step({ uses: plan.action, with: { ...inputs, config: plan.config } }),
    cache?.save,
    step({ uses: 'actions/upload-artifact@v6', if: 'always()', with: { name: 'crossrule', path: plan.out } }),
  );
}

const USE_CCACHE = `\
command -v ccache || { sudo apt-get update && sudo apt-get install -y ccache; }
echo /usr/lib/ccache >> "$GITHUB_PATH"
echo "CCACHE_DIR=$HOME/.cache/ccache" >> "$GITHUB_ENV"
echo CCACHE_MAXSIZE=1G >> "$GITHUB_ENV"
`;

function cacheSteps({ caches, buildCache }: Plan, condition: string): { restore: string; save: string } | undefined {
  const folders = [
    ...(caches.ccache ? ['~/.cache/ccache'] : []),
    ...(caches.cargo ? ['~/.cargo/registry', '~/.cargo/git'] : []),
    ...buildCache,
  ];
  if (folders.length === 0) return undefined;
  const path = `${folders.join('\n')}\n`;
  // Cargo never removes the output for old dependencies, so new ones start a new cache.
  const prefix = `crossrule-\${{ runner.os }}-${caches.cargo ? "${{ hashFiles('**/Cargo.lock') }}-" : ''}`;
  const key = `${prefix}\${{ github.run_id }}-\${{ github.run_attempt }}`;
  const saved = { path, key: '${{ steps.cache.outputs.cache-primary-key }}' };
  return {
    restore: step({ id: 'cache', uses: 'actions/cache/restore@v5', with: { path, key, 'restore-keys': prefix } }),
    save: step(
      { uses: 'actions/cache/save@v5', if: `\${{ ${condition} }}`, with: saved },
      'Every pull request can read the cache of the default branch.',
    ),
  };
}

const scalar = (value: string) => stringify(value, { lineWidth: 0, singleQuote: true }).trimEnd();

const step = (fields: object, comment?: string): string =>
  (comment === undefined ? '' : `# ${comment}\n`) + stringify([fields], { lineWidth: 0, singleQuote: true }).trimEnd();

const steps = (...texts: readonly (string | undefined)[]): string =>
  texts.filter(Boolean).join('\n').replace(/^/gm, '      ');

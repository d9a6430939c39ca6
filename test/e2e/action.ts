import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { git, newOrigin, pullRequestEvent } from '../build/history.js';
import { folderWith } from '../folders.js';
import { ENOUGH_CASES, QUIET, runnerNode, runNode } from './bundle.js';

export const BUILD = { engine: 'z3', build: 'mkdir bin && cp launcher.sh bin/z3', 'engine-path': 'bin/z3' };
const SHORT = { seed: 1, cases: ENOUGH_CASES, 'max-rules': 5, jobs: 1, without: QUIET };

/** Runs the bundle as a runner does. */
export async function runAction(bundle, hub, { checkout, name, payload = {}, sha, variables }, inputs) {
  const files = folderWith({ event: JSON.stringify(payload), output: '', summary: '', 'temp/.keep': '' });
  const all = Object.entries({ token: hub.token, ...BUILD, ...SHORT, ...inputs });
  const env = {
    ...hub.env,
    ...Object.fromEntries(all.map(([input, value]) => [`INPUT_${input.toUpperCase()}`, String(value)])),
    GITHUB_ACTIONS: 'true',
    GITHUB_WORKSPACE: checkout,
    GITHUB_SHA: sha ?? git(checkout, 'rev-parse', 'HEAD'),
    GITHUB_REF: name.startsWith('pull_request') ? `refs/pull/${payload.pull_request.number}/merge` : 'refs/heads/main',
    GITHUB_EVENT_NAME: name,
    GITHUB_EVENT_PATH: join(files, 'event'),
    GITHUB_OUTPUT: join(files, 'output'),
    GITHUB_STEP_SUMMARY: join(files, 'summary'),
    RUNNER_TEMP: join(files, 'temp'),
    ...variables,
  };
  const { exitCode, all: log } = await runNode(runnerNode, [join(bundle, 'dist/action.js')], { cwd: checkout, env });
  const read = (file) => readFileSync(join(files, file), 'utf8');
  const outputs = Object.fromEntries([...read('output').matchAll(/^(\w+)<<.*\n(.*)/gm)].map((match) => match.slice(1)));
  return { exitCode, log, outputs, summary: read('summary'), left: readdirSync(join(files, 'temp')) };
}

/** A pull request whose base has the launcher `before`. */
export async function openPullRequest(hub, before, files, { fork = false } = {}) {
  const origin = newOrigin();
  origin.commit({ 'launcher.sh': before });
  const commits = origin.pullRequest(1, files);
  const number = await hub.openPullRequest({ sha: commits.head, fork });
  const from = fork ? 'stranger/engine' : hub.repository;
  const payload = pullRequestEvent(commits, { number, from, into: hub.repository });
  return { ...commits, number, name: 'pull_request', payload, checkout: origin.checkOut('refs/pull/1/merge') };
}

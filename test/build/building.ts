import { readFileSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { Builds } from '../../src/build/builds.js';
import { changeOf } from '../../src/build/change.js';
import { Repository } from '../../src/build/repository.js';
import { StreamLog } from '../../src/support/log.js';
import { newOrigin, pullRequestEvent } from './history.js';

export const TOKEN = 'ghs_0123456789abcdefghij';
export const read = (path) => readFileSync(path, 'utf8');

/** Builds whose "engine" is the text of every `.txt` file. What they log is in `printed`. */
export function buildsIn(checkout, change, settings = {}) {
  const repository = new Repository(checkout, { credentials: { serverUrl: 'http://127.0.0.1:9', token: TOKEN } });
  const all = { build: 'cat *.txt > engine', 'engine-path': 'engine', 'build-timeout': 60_000, ...settings };
  const printed = [];
  const stream = { write: (text) => printed.push(text) };
  const builds = new Builds(repository, change, all, new StreamLog(stream, stream, false));
  onTestFinished(() => builds.removeTrees());
  return Object.assign(builds, { printed });
}

/** A pull request that turns `a.txt` from "old " to "new ", as `actions/checkout` leaves it. */
export function openPullRequest(origin = newOrigin(), { files = {}, laterOnMain = { 'b.txt': 'later' } } = {}) {
  const forkPoint = origin.commit({ 'a.txt': 'old ' });
  const commits = origin.pullRequest(1, { 'a.txt': 'new ', ...files }, laterOnMain);
  const change = changeOf({ name: 'pull_request', payload: pullRequestEvent(commits) }, undefined);
  return { ...commits, origin, forkPoint, change, checkout: origin.checkOut('refs/pull/1/merge') };
}

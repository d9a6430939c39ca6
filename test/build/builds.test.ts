import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { changeOf } from '../../src/build/change.js';
import { folderWith, writeFiles } from '../folders.js';
import { buildsIn, openPullRequest, read, TOKEN } from './building.js';
import { git, newOrigin } from './history.js';

const ZEROS = '0'.repeat(40);

const pushOf = (before, after) =>
  changeOf({ name: 'push', payload: { before, after, repository: { default_branch: 'main' } } }, after);

afterEach(() => vi.unstubAllEnvs());

describe('on a pull request', () => {
  it('builds the head and the merge base from a shallow merge commit, and leaves the checkout as it was', async () => {
    const { checkout, change, head, forkPoint } = openPullRequest();
    writeFiles(checkout, { 'b.txt': 'edited by an earlier step' });
    const state = () => [git(checkout, 'rev-parse', 'HEAD'), git(checkout, 'status', '-s'), git(checkout, 'diff')];
    const before = state();
    const builds = buildsIn(checkout, change);

    const { path, commit } = await builds.buildHead();
    const basePath = await builds.buildBase();

    expect([commit, read(path)]).toEqual([head, 'new ']);
    expect([await builds.baseCommit(), read(basePath)]).toEqual([forkPoint, 'old ']);
    expect(await builds.changedFiles()).toEqual(['a.txt']);
    expect(state()).toEqual(before);
    builds.removeTrees();
    expect([dirname(path), dirname(basePath)].filter(existsSync)).toEqual([]);
  });

  it('gives the build its submodules, its tags and a clean status', async () => {
    vi.stubEnv('GIT_ALLOW_PROTOCOL', 'file');
    const [origin, library] = [newOrigin(), newOrigin()];
    library.commit({ 'lib.txt': 'library\n' });
    git(origin.folder, 'submodule', 'add', library.folder, 'lib');
    origin.commit({});
    git(origin.folder, 'tag', '-a', '-m', 'Release', 'v1');
    const { checkout, change } = openPullRequest(origin);
    const build = 'state=$(cat lib/lib.txt; git describe --dirty; git status -s); echo "$state" > engine';
    const { path } = await buildsIn(checkout, change, { build }).buildHead();
    expect(read(path)).toMatch(/^library\nv1-2-g[0-9a-f]+\n$/);
  });

  it('builds every file of a checkout that is partial and sparse', async () => {
    const { origin, change } = openPullRequest();
    git(origin.folder, 'config', 'uploadpack.allowFilter', 'true');
    const checkout = origin.checkOut('refs/pull/1/merge', '--filter=blob:none');
    git(checkout, 'sparse-checkout', 'set', '--no-cone', 'b.txt');
    expect(read(await buildsIn(checkout, change).buildBase())).toBe('old ');
  });

  it("keeps the token out of the build's environment and its git configuration", async () => {
    const { checkout, change } = openPullRequest();
    git(checkout, 'config', 'http.http://127.0.0.1:9/.extraheader', `Authorization: ${TOKEN}`);
    for (const name of ['INPUT_TOKEN', 'GITHUB_TOKEN', 'ACTIONS_RUNTIME_TOKEN']) vi.stubEnv(name, TOKEN);
    vi.stubEnv('MIRROR', `http://x:${TOKEN}@127.0.0.1:9`);
    vi.stubEnv('GITHUB_ENV', '/steers/later/steps');
    vi.stubEnv('CXXFLAGS', '-O1');
    const { path } = await buildsIn(checkout, change, { build: '(env; git config --list) > engine' }).buildHead();
    expect(read(path)).toContain('CXXFLAGS=-O1');
    expect(read(path)).not.toMatch(new RegExp(`${TOKEN}|extraheader|^(INPUT_|ACTIONS_|GITHUB_ENV)`, 'm'));
  });

  it.each([
    ['there is no build', { build: undefined }],
    ['the build installs the engine elsewhere', { 'engine-path': '/usr/local/bin/engine' }],
    ['the engine is on PATH', { 'engine-path': undefined }],
  ])('has no usable base when %s', async (_, settings) => {
    await expect(buildsIn(folderWith(), { occasion: 'review' }, settings).buildBase()).rejects.toThrow(
      /no base to compare with.*base-engine-path/,
    );
  });

  it('builds the base once, and says how long each build took', async () => {
    const { checkout, change } = openPullRequest();
    const builds = buildsIn(checkout, change);
    await builds.buildHead();
    expect(await builds.buildBase()).toBe(await builds.buildBase());
    expect(builds.printed.join('').match(/^Built the \w+(?= \(\w+\) in [\d.]+ s\.$)/gm)).toEqual([
      'Built the head',
      'Built the base',
    ]);
  });

  it("lets sccache fall back on its folder, since it cannot have the runner's token", async () => {
    const { checkout, change } = openPullRequest();
    vi.stubEnv('SCCACHE_GHA_ENABLED', 'true');
    vi.stubEnv('SCCACHE_DIR', '/cache');
    const builds = buildsIn(checkout, change, { build: 'env | grep ^SCCACHE > engine' });
    expect(read((await builds.buildHead()).path)).toBe('SCCACHE_DIR=/cache\n');
    expect(builds.printed.join('')).toContain('sccache --start-server');
  });
});

describe('on a push', () => {
  it('compares with the commit before it, or with the merge base for a new branch', async () => {
    const origin = newOrigin();
    const forkPoint = origin.commit({});
    git(origin.folder, 'checkout', '-b', 'topic');
    const [first, second] = [origin.commit({ a: '1' }), origin.commit({ a: '2' })];
    const checkout = origin.checkOut('topic');
    expect(await buildsIn(checkout, pushOf(first, second)).baseCommit()).toBe(first);
    expect(await buildsIn(checkout, pushOf(ZEROS, second)).baseCommit()).toBe(forkPoint);
  });

  it('does not take the pushed commit for its own base when the one before is gone', async () => {
    const origin = newOrigin();
    const change = pushOf('a'.repeat(40), origin.commit({}));
    await expect(buildsIn(origin.checkOut(), change).baseCommit()).rejects.toThrow('is gone');
  });
});

it.each(['schedule', 'workflow_dispatch'])("tests the event's commit with no base on %s", async (name) => {
  const origin = newOrigin();
  const commit = origin.commit({ 'a.txt': 'then' });
  origin.commit({ 'a.txt': 'since' });
  const builds = buildsIn(origin.checkOut(), changeOf({ name, payload: {} }, commit));
  expect(read((await builds.buildHead()).path)).toBe('then');
  expect(builds.wantsBase).toBe(false);
});

it("leaves the user's HEAD alone when run from a git hook", async () => {
  const origin = newOrigin();
  const [base, head] = [origin.commit({ 'a.txt': 'old' }), origin.commit({ 'a.txt': 'new' })];
  vi.stubEnv('GIT_DIR', join(origin.folder, '.git'));
  expect(read(await buildsIn(origin.folder, { occasion: 'manual', target: base }).buildBase())).toBe('old');
  expect(git(origin.folder, 'rev-parse', 'HEAD')).toBe(head);
});

it('builds the files as they are on the command line', async () => {
  const folder = folderWith({ 'a.txt': 'uncommitted' });
  expect(await buildsIn(folder, { occasion: 'manual' }).buildHead()).toEqual({ path: join(folder, 'engine'), folder });
});

import { execFileSync } from 'node:child_process';
import { existsSync, lstatSync, readdirSync, renameSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith, writeFiles } from '../folders.js';
import { buildsIn, openPullRequest, read } from './building.js';
import { git, newOrigin } from './history.js';

// A build tool that goes by modification times. The engine is its products, then the files that it had to compile.
const SETTINGS = {
  build: `mkdir -p target; compiled=
    for f in *.txt; do if [ ! -e target/$f ] || [ $f -nt target/$f ]; then cp $f target; compiled="$compiled $f"; fi; done
    echo "$(cat target/*.txt)|$compiled" > engine`,
  'build-cache': ['target'],
};

function pullRequest() {
  const origin = newOrigin();
  origin.commit({ 'same.txt': 'same' });
  return openPullRequest(origin, { laterOnMain: {} });
}

/** Builds the fork point as a nightly run would, and restores its cache into the pull request's checkout. */
async function warm({ origin, forkPoint, checkout }) {
  const nightly = origin.checkOut();
  const builds = buildsIn(nightly, { occasion: 'nightly', head: forkPoint }, SETTINGS);
  await builds.buildHead();
  await builds.keepCache();
  renameSync(join(nightly, 'target'), join(checkout, 'target'));
}

async function bothEngines({ checkout, change }) {
  const builds = buildsIn(checkout, change, SETTINGS);
  const paths = [(await builds.buildHead()).path, await builds.buildBase()];
  const engines = paths.map((path) => read(path).trim());
  await builds.keepCache();
  return engines;
}

it("compiles for the base only what differs from the head, and leaves the head's build as it is", async () => {
  const event = pullRequest();
  expect(await bothEngines(event)).toEqual(['new same| a.txt same.txt', 'old same| a.txt']);
  expect(read(join(event.checkout, 'target/a.txt'))).toBe('new ');
});

it('compiles nothing for a base that an earlier run built', async () => {
  const event = pullRequest();
  await warm(event);
  expect(await bothEngines(event)).toEqual(['new same| a.txt', 'old same|']);
});

it('does not trust, or replace, a folder that somebody has built in since', async () => {
  const event = pullRequest();
  await warm(event);
  writeFiles(event.checkout, { 'target/mine': '' });
  const later = new Date(Date.now() + 60_000);
  utimesSync(join(event.checkout, 'target/mine'), later, later);
  expect((await bothEngines(event))[0]).toBe('new same| a.txt same.txt');
  expect(read(join(event.checkout, 'target/a.txt'))).toBe('old ');
});

it("leaves no output that would hide an uncommitted edit from the user's own build", async () => {
  const event = pullRequest();
  writeFiles(event.checkout, { 'a.txt': 'edited ' });
  await bothEngines(event);
  execFileSync('bash', ['-c', SETTINGS.build], { cwd: event.checkout });
  expect(read(join(event.checkout, 'engine'))).toMatch(/^edited /);
});

it('follows no symbolic link out of the checkout', async () => {
  const [event, elsewhere] = [pullRequest(), folderWith({ mine: '' })];
  symlinkSync(elsewhere, join(event.checkout, 'target'));
  await bothEngines(event);
  expect(readdirSync(elsewhere)).toEqual(['mine']);
});

it("keeps the user's symbolic link although its target is gone", async () => {
  const event = pullRequest();
  symlinkSync(join(folderWith(), 'gone'), join(event.checkout, 'target'));
  await bothEngines(event);
  expect(lstatSync(join(event.checkout, 'target')).isSymbolicLink()).toBe(true);
});

it('keeps a folder whose parent only the build makes', async () => {
  const { checkout, change } = pullRequest();
  const build = 'mkdir -p out/objects; cp a.txt out/objects; cp a.txt engine';
  const builds = buildsIn(checkout, change, { build, 'build-cache': ['out/objects'] });
  await builds.buildHead();
  await builds.keepCache();
  expect(read(join(checkout, 'out/objects/a.txt'))).toBe('new ');
});

it("does not leave the base's build in a checkout that was built in place", async () => {
  const origin = newOrigin();
  const base = origin.commit({ 'a.txt': 'old' });
  const builds = buildsIn(origin.folder, { occasion: 'manual', target: base }, SETTINGS);
  await builds.buildBase();
  await builds.keepCache();
  expect([existsSync(join(origin.folder, 'target')), git(origin.folder, 'status', '-s')]).toEqual([false, '']);
});

it('refuses a folder in which git tracks files', async () => {
  const { checkout, change } = openPullRequest(undefined, { files: { 'target/source.c': '' } });
  await expect(buildsIn(checkout, change, SETTINGS).buildHead()).rejects.toThrow('git tracks files in target');
});

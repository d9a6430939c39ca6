import { expect, it } from 'vitest';
import { scriptsOf } from '../../src/build/build-script.js';
import { writeFiles } from '../folders.js';
import { buildsIn, openPullRequest, read } from './building.js';

const SCRIPT = { 'ci/build.sh': '#!/bin/sh\ncat a.txt > engine' };

it.each([
  ['./ci/a.sh --fast src/main.c', ['ci/a.sh']],
  ['CC=clang bash -e "build.sh" && ci/b.sh\n./c', ['build.sh', 'ci/b.sh', 'c']],
  ['cc src/main.c; /usr/bin/make; ../x; $HOME/y; bash -c make', []],
])('finds the scripts that %j runs', (build, scripts) => {
  expect(scriptsOf(build)).toEqual(scripts);
});

it('builds the base of the pull request that adds the script', async () => {
  const { checkout, change } = openPullRequest(undefined, { files: SCRIPT });
  const builds = buildsIn(checkout, change, { build: './ci/build.sh' });
  expect(read(await builds.buildBase())).toBe('old ');
  expect(builds.printed.join('')).toMatch(/no ci\/build.sh in commit \w+, so it is built with the checkout's/);
});

it('builds a pull request that was branched before the script existed', async () => {
  const { checkout, change } = openPullRequest(undefined, { laterOnMain: SCRIPT });
  expect(read((await buildsIn(checkout, change, { build: './ci/build.sh' }).buildHead()).path)).toBe('new ');
});

it.each(['./ci/build.sh', 'cp ci/flags engine'])('says to rebase such a branch if %s fails on it', async (build) => {
  const laterOnMain = { 'ci/build.sh': '#!/bin/sh\ncp ci/flags engine', 'ci/flags': '' };
  const { checkout, change } = openPullRequest(undefined, { laterOnMain });
  await expect(buildsIn(checkout, change, { build }).buildHead()).rejects.toThrow(/It has no ci\/.*Rebase the branch/);
});

it('lends no script that git does not track', async () => {
  const { checkout, change } = openPullRequest();
  writeFiles(checkout, SCRIPT);
  await expect(buildsIn(checkout, change, { build: './ci/build.sh' }).buildHead()).rejects.toThrow('exit code 127');
});

it('does not say to rebase a branch that merely fails to compile', async () => {
  const { checkout, change } = openPullRequest(undefined, { files: { 'ci/build.sh': '#!/bin/sh\nexit 1' } });
  await expect(buildsIn(checkout, change, { build: './ci/build.sh' }).buildHead()).rejects.toThrow('Mend the code');
});

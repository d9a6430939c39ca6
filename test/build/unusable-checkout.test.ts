import { afterEach, expect, it, vi } from 'vitest';
import { Repository } from '../../src/build/repository.js';
import { folderWith } from '../folders.js';
import { newOrigin } from './history.js';

afterEach(() => vi.unstubAllEnvs());

const commitIn = (folder) => new Repository(folder).commit('main');

it('says to install git where there is none', async () => {
  vi.stubEnv('PATH', folderWith());
  await expect(commitIn(folderWith())).rejects.toThrow(/git is not installed.*2\.18.*before actions\/checkout/);
});

it('names a git that is too old for actions/checkout to make a repository', async () => {
  vi.stubEnv('PATH', folderWith({ git: '#!/bin/sh\n[ "$1" = --version ] && echo git version 2.17.1' }));
  await expect(commitIn(folderWith())).rejects.toThrow(/git 2\.17 is too old.*2\.18/);
});

it('names a folder that is no repository', async () => {
  await expect(commitIn(folderWith({ file: '' }))).rejects.toThrow(/not a git checkout.*before actions\/checkout/);
});

it("gives git's own reason for a repository that it cannot read", async () => {
  await expect(commitIn(newOrigin().folder)).rejects.toThrow(/cannot read a commit.*fatal:/);
});

it('does not pass a name to git as an option', async () => {
  const { folder, commit } = newOrigin();
  commit({});
  await expect(new Repository(folder).commit('--all')).rejects.toThrow('not the name of a branch');
});

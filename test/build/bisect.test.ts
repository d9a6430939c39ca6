import { expect, it } from 'vitest';
import { bisect, bisectBackwards } from '../../src/build/bisect.js';
import { Git } from '../../src/build/git.js';
import { git, newOrigin } from './history.js';

/** A commit for each letter: good, bad or skipped. */
function historyOf(letters) {
  const origin = newOrigin();
  const commits = [...letters].map((letter) => origin.commit({ state: letter }));
  const judged = [];
  const judge = async (commit) => {
    judged.push(commit);
    return { g: 'good', b: 'bad', s: 'skip' }[git(origin.folder, 'show', `${commit}:state`)];
  };
  return { origin, commits, judged, search: { git: new Git(origin.folder), judge } };
}

it('finds the first bad commit in few steps, past those that it must skip', async () => {
  const { search, commits, judged } = historyOf('gggggssggbbbb');
  expect(await bisect(search, commits[0], commits[12])).toEqual({ commit: commits[9], untested: [] });
  expect(judged.length).toBeLessThan(7);
});

it('lists a skipped commit that may be the culprit', async () => {
  const { search, commits } = historyOf('ggsbb');
  expect(await bisect(search, commits[0], commits[4])).toEqual({ commit: commits[3], untested: [commits[2]] });
});

it('follows a bug into a merged branch', async () => {
  const { origin, search, commits } = historyOf('g');
  const { head, base } = origin.pullRequest(1, { state: 'b' });
  expect((await bisect(search, commits[0], git(origin.folder, 'rev-parse', 'refs/pull/1/merge'))).commit).toBe(head);
  expect(await search.judge(base)).toBe('good');
});

it('builds nothing once its budget has ended', async () => {
  const { search, commits, judged } = historyOf('ggbb');
  const { untested } = await bisect({ ...search, signal: AbortSignal.abort() }, commits[0], commits[3]);
  expect([untested.length, judged.length]).toEqual([2, 0]);
});

it('goes back to find a good commit, and names none if the bug was always there', async () => {
  const { search, commits } = historyOf('ggbbbb');
  expect((await bisectBackwards(search, commits[5])).commit).toBe(commits[2]);
  expect(await bisectBackwards({ ...search, judge: async () => 'bad' }, commits[5])).toBeUndefined();
});

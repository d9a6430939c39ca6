import { expect, it } from 'vitest';
import { aimedFeatures } from '../../src/build/aim.js';
import { changeOf } from '../../src/build/change.js';
import { pullRequestEvent } from './history.js';

const commits = { head: 'a'.repeat(40), base: 'b'.repeat(40) };
const on = (name, from) => changeOf({ name, payload: pullRequestEvent(commits, { from }) }, 'c'.repeat(40));

it.each(['fork/engine', null])('refuses code from %s under pull_request_target, and points to the safe way', (from) => {
  expect(() => on('pull_request_target', from)).toThrow(/Refusing.*mode: report on workflow_run/);
});

it("tests the repository's own branch under pull_request_target, and a fork under pull_request", () => {
  expect(on('pull_request_target', 'owner/engine').head).toBe(commits.head);
  expect(on('pull_request', 'fork/engine').head).toBe(commits.head);
});

it("tests the earlier run's commit under workflow_run, unless it is a fork's", () => {
  const after = (full_name) => {
    const workflow_run = { head_sha: commits.head, head_repository: { full_name } };
    const payload = { workflow_run, repository: { full_name: 'owner/engine' } };
    return changeOf({ name: 'workflow_run', payload }, commits.base);
  };
  expect(after('owner/engine').head).toBe(commits.head);
  expect(() => after('fork/engine')).toThrow(/Refusing.*under workflow_run/);
});

it('tests the commit of a pushed tag, and not the object of the tag', () => {
  const payload = { ref: 'refs/tags/v1', before: '0'.repeat(40), after: 'd'.repeat(40) };
  expect(changeOf({ name: 'push', payload }, commits.head).head).toBe(commits.head);
});

it('names the field that an event lacks', () => {
  const payload = pullRequestEvent({ ...commits, head: 'not a hash' });
  expect(() => changeOf({ name: 'pull_request', payload }, undefined)).toThrow('pull_request.head.sha');
});

it("aims at the features of changed files, by the engine's table and the user's", () => {
  const own = { 'src/**/Magic*': ['magic'], 'src/Inline*': ['inline'] };
  expect(aimedFeatures(['src/ast/MagicSet.cpp', 'lib/eq.h'], own, { '*.h': ['eqrel', 'magic'] })).toEqual([
    'magic',
    'eqrel',
  ]);
});

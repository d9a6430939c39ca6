import { describe, expect } from 'vitest';
import { verdictOf } from '../../src/commands/verdict.js';
import { finding, ID, otherFinding, report } from '../report/samples.js';
import { NIGHTLY, pullRequest, push, replayed, test } from './world.js';

const FOUND = { findings: [finding()] };
const [HEAD, LATER] = ['c'.repeat(40), 'd'.repeat(40)];

/** The exit code of a run that meets the bug, and whose base does not build. */
async function exitWithoutBase(send, event, commit = HEAD) {
  const found = report({ ...FOUND, baseError: 'The base did not build.', context: { commit, startedAt: new Date() } });
  const publication = await send(event, found);
  return verdictOf({ report: found, publication, failOn: 'regression', occasion: 'review' }).code;
}

describe.concurrent('with no usable base', () => {
  test("a re-run does not take the pull request's own bug for an old one", async ({ hub, send, states, comments }) => {
    const number = await hub.openPullRequest();
    expect(await exitWithoutBase(send, pullRequest(number))).toBe(2);
    expect(await exitWithoutBase(send, pullRequest(number))).toBe(2);
    expect([await states(), await comments(number)]).toEqual([[], [expect.stringContaining('<table>')]]);
  });

  test.each(['main', 'side'])('a re-run of a push to %s does not either', async ({ send }, branch) => {
    expect([await exitWithoutBase(send, push(branch)), await exitWithoutBase(send, push(branch))]).toEqual([2, 2]);
  });

  test('a bug is old to the pushes after the one that showed it on the default branch', async ({ send }) => {
    await exitWithoutBase(send, push('main'));
    expect(await exitWithoutBase(send, push('main'), LATER)).toBe(0);
  });

  test('a bug that a push brings back is not old to a re-run of that push', async ({ run, send }) => {
    await run(NIGHTLY, FOUND);
    await run(NIGHTLY, replayed('passes'));
    await exitWithoutBase(send, push('main'));
    expect(await exitWithoutBase(send, push('main'))).toBe(2);
  });

  test("another pull request's regression is not old", async ({ hub, run, send }) => {
    await run(pullRequest(await hub.openPullRequest()), { findings: [finding({ origin: 'regression' })] });
    expect(await exitWithoutBase(send, pullRequest(await hub.openPullRequest()))).toBe(2);
  });

  test("a bug that a side branch's previous push had is not old to its pull request", async ({ hub, run, send }) => {
    await run(push('side'), { findings: [finding({ origin: 'preexisting' })], context: { baseCommit: LATER } });
    expect(await exitWithoutBase(send, pullRequest(await hub.openPullRequest()))).toBe(2);
  });

  test('a dismissed bug is old only while the default branch has it', async ({ hub, run, send, close }) => {
    const event = pullRequest(await hub.openPullRequest());
    await run(event, { findings: [finding({ origin: 'regression' })] });
    await close(2, 'not_planned');
    expect(await exitWithoutBase(send, event)).toBe(2);
    await run(NIGHTLY, replayed('fails'));
    expect(await exitWithoutBase(send, event)).toBe(0);
    await run(NIGHTLY, replayed('passes'));
    expect(await exitWithoutBase(send, event)).toBe(2);
  });

  test('a bug that a nightly run saw is old, and starts no comment', async ({ hub, run, send, comments }) => {
    await run(NIGHTLY, FOUND);
    const number = await hub.openPullRequest();
    expect([await exitWithoutBase(send, pullRequest(number)), await comments(number)]).toEqual([0, []]);
  });

  test('a bug that the base of an earlier run had is old', async ({ hub, run, send }) => {
    const event = pullRequest(await hub.openPullRequest());
    await run(event, { findings: [finding({ origin: 'preexisting' })], context: { baseCommit: LATER } });
    expect(await exitWithoutBase(send, event)).toBe(0);
  });
});

test('a nightly run does not close what a run on a side branch filed', async ({ hub, run, states }) => {
  const { commit } = await hub.api('maintainer', 'GET', '/branches/main');
  await hub.api('maintainer', 'POST', '/git/refs', { ref: 'refs/heads/side', sha: commit.sha });
  await run({ ...push('side'), name: 'workflow_dispatch' }, FOUND);
  await run(NIGHTLY, replayed('passes'));
  expect(await states()).toEqual(['open']);
});

describe.concurrent('the old bugs that a pull request meets', () => {
  const partly = otherFinding(1, { origin: 'preexisting', partlyReduced: true });
  const old = { findings: [partly, finding({ origin: 'preexisting' })] };

  test('get an issue only if fully reduced, and start no comment', async ({ hub, run, comments }) => {
    const number = await hub.openPullRequest();
    expect((await run(pullRequest(number), old, { maxIssues: 1 })).opened).toEqual([ID]);
    expect(await comments(number)).toEqual([]);
  });

  test('are filed by a nightly run however far they are reduced', async ({ run }) => {
    expect((await run(NIGHTLY, old)).opened).toEqual([partly.id, ID]);
  });
});

import { describe, expect } from 'vitest';
import { readHiddenBlock } from '../../src/report/hidden-block.js';
import { mergeReports } from '../../src/report/merge.js';
import { otherFinding, report } from '../report/samples.js';
import { NIGHTLY, pullRequest, push, test } from './world.js';

/** Shapes of regression, from the smallest. */
const [A, B, C] = [1, 2, 3].map((n) => otherFinding(n, { origin: 'regression' }));
const [PULL, ISSUE] = [1, 2];
const EVENT = pullRequest(PULL);

const replays = (outcome, ...shapes) => shapes.map(({ id }) => ({ id, outcome }));
const at = (letter, secondsAgo = 0) => ({
  commit: letter.repeat(40),
  startedAt: new Date(Date.now() - secondsAgo * 1000),
});
const ids = (bugs) => bugs.map(({ id }) => id);

async function open({ hub, run }, findings = [B, A]) {
  await hub.openPullRequest();
  return run(EVENT, { findings });
}

async function addBranch(hub, name) {
  const { commit } = await hub.api('maintainer', 'GET', '/branches/main');
  await hub.api('maintainer', 'POST', '/git/refs', { ref: `refs/heads/${name}`, sha: commit.sha });
}

describe.concurrent("a pull request's regressions", () => {
  test('share one issue and one comment, with the smallest in full and the others folded', async (world) => {
    const { opened, issues } = await open(world, [C, A, B]);
    const [{ title, body }, ...rest] = await world.hub.issues();
    expect([opened.length, rest, [A, B, C].map(({ id }) => issues.get(id).number)]).toEqual([1, [], [2, 2, 2]]);
    expect(title).toBe('Soufflé: results differ with `feature-1`, and 2 more shapes');
    expect(body).toMatch(/^Relation.*<table>.*### 2 more shapes.*feature-2.*<details>.*feature-3.*<details>/s);
    expect(body.match(/ bug\.dl\n```/g)).toHaveLength(3);
    expect(await world.known(EVENT)).toMatchObject([A, B, C].map(({ id, case: stored }) => ({ id, case: stored })));
    expect(await world.comments(PULL)).toEqual([expect.stringContaining('crossrule: 3 shapes of regression')]);
  });

  test('count as one against max-issues, and join their issue whatever that is', async ({ hub, run, known }) => {
    await hub.openPullRequest();
    await run(EVENT, { findings: [A, B, otherFinding(4, { origin: 'preexisting' })] }, { maxIssues: 1 });
    await run(EVENT, { findings: [C] }, { maxIssues: 0 });
    expect([(await hub.issues()).length, ids(await known(EVENT))]).toEqual([1, ids([A, B, C])]);
  });

  test('share one issue when each shard finds another', async ({ hub, send, known, states }) => {
    const shards = [A, B].map((shape, n) =>
      report({ findings: [shape], context: { shard: { index: n + 1, count: 2 } } }),
    );
    await hub.openPullRequest();
    await send(EVENT, mergeReports(shards));
    expect([await states(), ids(await known(EVENT))]).toEqual([['open'], ids([A, B])]);
  });

  test("stay apart from another pull request's", async (world) => {
    await open(world, [A]);
    await world.run(pullRequest(await world.hub.openPullRequest()), { findings: [B] });
    expect(await world.states()).toEqual(['open', 'open']);
  });

  test('are not taken for an old bug with the same fingerprint', async ({ hub, run, states }) => {
    await run(NIGHTLY, { findings: [otherFinding(4)] });
    const findings = [{ ...A, fingerprint: otherFinding(4).fingerprint }];
    await run(pullRequest(await hub.openPullRequest()), { findings });
    expect(await states()).toEqual(['open', 'open']);
  });
});

describe.concurrent('a later push', () => {
  test('adds new shapes to the title and the body, and marks those that pass', async (world) => {
    await open(world);
    await world.run(EVENT, { findings: [C], replays: [...replays('passes', A), ...replays('inconclusive', B)] });
    const [{ title, body }, ...rest] = await world.hub.issues();
    expect([title, rest]).toEqual(['Soufflé: results differ with `feature-2`, and 1 more shape', []]);
    expect(body).toMatch(/<table>.*feature-3.*<table>.*### Shapes that passed when last replayed\n\n- .*feature-1/s);
    expect(readHiddenBlock(body).record.case).toEqual(B.case);
    expect(ids(await world.known(EVENT))).toEqual(ids([B, C, A]));
  });

  test("keeps a maintainer's title, and notes below the hidden block", async (world) => {
    await open(world, [A]);
    const title = `${(await world.titles())[0]} (inliner)`;
    const body = `${(await world.hub.issues())[0].body}\nIt is the inliner.`;
    await world.hub.api('maintainer', 'PATCH', `/issues/${ISSUE}`, { title, body });
    await world.run(EVENT, { findings: [A, B] });
    expect(await world.hub.issues()).toMatchObject([
      { title, body: expect.stringMatching(/feature-2.*It is the inliner\.\n$/s) },
    ]);
  });

  test.each([
    ['one case fails', { replays: [...replays('passes', A), ...replays('fails', B)] }],
    ['one replay is inconclusive', { replays: [...replays('passes', A), ...replays('inconclusive', B)] }],
    ['one case was not replayed', { replays: replays('passes', A) }],
    ['there is a new regression', { replays: replays('passes', A, B), findings: [C] }],
  ])('leaves the issue open if %s', async (world, _, result) => {
    await open(world);
    await world.run(EVENT, result);
    expect(await world.states()).toEqual(['open']);
  });

  test('closes the issue when every case passes, and reopens it for a new shape', async (world) => {
    const { run, states, comments, titles } = world;
    await open(world);
    await run(EVENT, { replays: replays('passes', A, B) });
    expect([await states(), await comments(ISSUE)]).toEqual([
      ['completed'],
      [expect.stringContaining('All 2 stored cases passed')],
    ]);
    expect(await run(EVENT, { findings: [C], replays: replays('passes', A, B) })).toMatchObject({
      opened: [],
      reopened: [C.id],
    });
    expect([await states(), await titles()]).toEqual([['open'], ['Soufflé: results differ with `feature-3`']]);
  });

  test('closes the issue once each kind of build has passed its own cases', async (world) => {
    await open(world, [A]);
    await world.run(EVENT, { findings: [B], build: '64-bit' });
    await world.run(EVENT, { replays: replays('passes', A, B) });
    expect(await world.states()).toEqual(['open']);
    await world.run(EVENT, { replays: replays('passes', A, B), build: '64-bit' });
    expect(await world.states()).toEqual(['completed']);
  });

  test('opens no second issue after a maintainer dismissed the first, and still comments', async (world) => {
    await open(world, [A]);
    await world.close(ISSUE, 'not_planned');
    await world.run(EVENT, { findings: [A, B] });
    expect(await world.states()).toEqual(['not_planned']);
    expect(await world.comments(PULL)).toEqual([expect.stringContaining('2 shapes of regression')]);
  });

  test('shows its edit in a dry run, and writes nothing', async (world) => {
    await open(world, [A]);
    world.hub.requests.length = 0;
    const { log } = await world.run(EVENT, { findings: [A, B] }, { dryRun: true });
    expect([log[0], world.writes()]).toEqual([expect.stringMatching(/^Would edit #2:.*1 more shape/s), []]);
  });
});

describe.concurrent('runs on one pull request that race', () => {
  test('leave one issue with the cases of both', async ({ hub, run, known, states, fault }) => {
    await hub.openPullRequest();
    fault('POST /issues', async () => void (await run(EVENT, { findings: [A] }, { client: {} })), 1);
    const { opened, issues } = await run(EVENT, { findings: [B] });
    expect([opened, issues.get(B.id).number, await states()]).toEqual([[], ISSUE, ['open', 'duplicate']]);
    expect(ids(await known(EVENT))).toEqual(ids([A, B]));
    await run(EVENT, { replays: replays('passes', A, B) });
    expect((await run(EVENT, { findings: [B] })).reopened).toEqual([B.id]);
    expect(await states()).toEqual(['open', 'duplicate']);
  });

  test('do not let the earlier push undo what the later one saw', async ({ hub, run, known, states }) => {
    await hub.openPullRequest();
    await run(EVENT, { findings: [A], context: at('c', 60) });
    await run(EVENT, { findings: [B], context: at('d', 90) });
    expect([await states(), ids(await known(EVENT))]).toEqual([['open'], [A.id]]);
  });

  test('keep the shapes of every job on one commit', async ({ hub, run, known }) => {
    await hub.openPullRequest();
    await run(EVENT, { findings: [A], context: at('c', 60) });
    await run(EVENT, { findings: [B], context: at('c', 90) });
    expect(ids(await known(EVENT))).toEqual(ids([A, B]));
  });

  test('reopen the issue for a push that came while the fix was being tested', async (world) => {
    await open(world, [A]);
    const [fix, next] = [at('c'), at('d')];
    await world.run(EVENT, { replays: replays('passes', A), context: fix });
    await world.run(EVENT, { findings: [A], context: next });
    expect(await world.states()).toEqual(['open']);
  });
});

describe.concurrent('a shared issue', () => {
  test('takes the new shapes of the merge, and closes when the default branch passes every case', async (world) => {
    const { hub, run, known, states } = world;
    await open(world);
    await hub.api('maintainer', 'PUT', `/pulls/${PULL}/merge`, {});
    await run(push('main'), { findings: [A, C], replays: replays('fails', A, B), context: at('c') });
    expect(ids(await known(NIGHTLY))).toEqual(ids([A, B, C]));
    await run(NIGHTLY, { replays: [...replays('passes', A, B), ...replays('fails', C)] });
    expect(await hub.issues()).toMatchObject([{ state: 'open', body: expect.stringContaining('<table>') }]);
    await run(NIGHTLY, { replays: replays('passes', A, B, C) });
    expect(await states()).toEqual(['completed']);
  });

  test('passes, with the new shapes, to the pull request that replaces an abandoned one', async (world) => {
    await open(world);
    await world.hub.api('maintainer', 'PATCH', `/pulls/${PULL}`, { state: 'closed' });
    const successor = pullRequest(await world.hub.openPullRequest());
    await world.run(successor, { findings: [A, C] });
    await world.run(NIGHTLY);
    expect([await world.states(), ids(await world.known(successor))]).toEqual([['open'], ids([A, B, C])]);
  });

  test('gives up a shape that the default branch has too, and keeps the others', async (world) => {
    await open(world);
    await world.run(NIGHTLY, { findings: [{ ...A, origin: 'unknown' }] });
    expect(ids(await world.known(NIGHTLY))).toEqual([A.id]);
    await world.run(EVENT, { replays: [...replays('fails', A), ...replays('passes', B)] });
    expect(await world.states()).toEqual(['completed', 'open']);
  });

  test('serves one push to the default branch and its re-runs, but not the next push', async ({ run, titles }) => {
    await run(push('main'), { findings: [A], context: at('c') });
    await run(push('main'), { findings: [B], context: at('c') });
    await run(push('main'), { findings: [C], context: at('d') });
    expect(await titles()).toEqual([expect.stringContaining('1 more shape'), expect.stringContaining('feature-3')]);
  });

  test('serves a side branch, and then that branch and its pull request', async ({ hub, run, known, states }) => {
    await addBranch(hub, 'side');
    await run(push('side'), { findings: [A] });
    const event = pullRequest(await hub.openPullRequest({ branch: 'side' }));
    await run(event, { findings: [A, B] });
    await run(push('side'), { findings: [C] });
    expect([await states(), ids(await known(event))]).toEqual([['open'], ids([A, B, C])]);
  });

  test('counts as one bug, or part of one, on the pull request that fixes it', async ({ hub, run, comments }) => {
    await run(push('main'), { findings: [A, B] });
    const number = await hub.openPullRequest();
    const mended = (...shapes) => shapes.map(({ id }) => ({ id, outcome: 'passes', base: 'fails' }));
    await run(pullRequest(number), { replays: [...mended(A), ...replays('fails', B)] });
    expect((await comments(number))[0]).toMatch(/1 bug partly fixed.*only 1 of its 2 cases pass/s);
    await run(pullRequest(number), { replays: mended(A, B) });
    expect((await comments(number))[0]).toContain('no regression found, 1 bug fixed\n');
  });
});

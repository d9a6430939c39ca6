import { describe, expect } from 'vitest';
import { COMMIT, finding, ID, report, withFacts } from '../report/samples.js';
import { NIGHTLY, pullRequest, push, replayed, test } from './world.js';

const FOUND = { findings: [finding()] };
const REGRESSION = { findings: [finding({ origin: 'regression' })] };
const FIX = 'f'.repeat(40);

describe.concurrent("an issue's life", () => {
  test('goes from opened through seen again and fixed to reopened', async ({ hub, run, known, states, comments }) => {
    expect(await run(NIGHTLY, FOUND)).toMatchObject({ opened: [ID], old: [], errors: [] });
    expect(await hub.issues()).toMatchObject([
      { title: 'Soufflé: results differ with `inline` and `no_magic`', labels: [{ name: 'crossrule' }] },
    ]);
    expect(await known(NIGHTLY)).toEqual([{ id: ID, kind: 'mismatch', flaky: false, case: finding().case }]);

    expect(await run(NIGHTLY, { ...FOUND, seed: 8 })).toMatchObject({ opened: [], reopened: [], old: [ID] });
    await run(NIGHTLY, replayed('fails'));
    expect(await comments(1)).toEqual([expect.stringContaining(`Seen again in 2 runs, last at ${COMMIT}`)]);

    await run(push('main'), { ...replayed('passes'), context: { commit: FIX } });
    expect(await states()).toEqual(['completed']);
    expect((await comments(1))[1]).toContain(`Fixed at ${FIX}`);

    expect(await run(NIGHTLY, replayed('fails'))).toMatchObject({ opened: [], reopened: [ID], errors: [] });
    expect(await states()).toEqual(['open']);
    expect((await comments(1)).slice(2)).toEqual([expect.stringContaining(`Reopened: this bug shows at ${COMMIT}`)]);
  });

  test('is not ended by an inconclusive replay, another kind of build, or code off the default branch', async ({
    hub,
    run,
    states,
    comments,
  }) => {
    await run(NIGHTLY, FOUND);
    await run(NIGHTLY, replayed('inconclusive'));
    await run(NIGHTLY, { ...replayed('passes'), build: '64-bit' });
    await run(push('side'), replayed('passes'));
    await run(undefined, replayed('passes'));
    await run(pullRequest(await hub.openPullRequest()), replayed('passes', { base: 'fails' }));
    expect(await states()).toEqual(['open']);
    expect(await comments(1)).toEqual([]);
  });

  test('is not ended by a run that began before it was opened', async ({ run, states }) => {
    await run(push('main'), REGRESSION);
    await run(push('main'), { ...replayed('passes'), context: { startedAt: new Date(Date.now() - 60_000) } });
    expect(await states()).toEqual(['open']);
  });

  test('is ended outside a workflow by a run on the tip of the default branch', async ({ hub, run, states }) => {
    await run(undefined, FOUND);
    const { commit } = await hub.api('maintainer', 'GET', '/branches/main');
    await run(undefined, { ...replayed('passes'), context: { commit: commit.sha } });
    expect(await states()).toEqual(['completed']);
  });

  test('takes three passes in a row to end if the bug is flaky', async ({ run, send, states }) => {
    await run(NIGHTLY, { findings: [finding({ flaky: true })] });
    for (const outcome of ['passes', 'fails', 'passes']) await run(NIGHTLY, replayed(outcome));
    const once = report({ ...replayed('passes'), context: { startedAt: new Date() } });
    await send(NIGHTLY, once);
    await send(NIGHTLY, once);
    expect(await states()).toEqual(['open']);
    await run(NIGHTLY, replayed('passes'));
    expect(await states()).toEqual(['completed']);
  });

  test.each(['not_planned', 'duplicate'])(
    'stays closed and silent after a close as %s',
    async ({ hub, run, known, writes, close }, reason) => {
      await run(NIGHTLY, FOUND);
      await close(1, reason);
      const number = await hub.openPullRequest();
      expect(await run(NIGHTLY, { ...FOUND, ...replayed('fails') })).toMatchObject({ reopened: [], old: [ID] });
      await run(pullRequest(number), FOUND);
      expect(writes()).toHaveLength(1);
      expect(await known(NIGHTLY)).toHaveLength(1);
    },
  );

  test('is not resumed by a run that began before the close, or by a branch that lacks the fix', async ({
    run,
    states,
    close,
  }) => {
    await run(NIGHTLY, FOUND);
    await close(1, 'completed');
    await run(NIGHTLY, { ...FOUND, context: { startedAt: new Date(Date.now() - 60_000) } });
    await run(push('side'), FOUND);
    expect(await states()).toEqual(['completed']);
  });

  test('belongs, once reopened, to the kind of build that still fails', async ({ run, states }) => {
    await run(NIGHTLY, FOUND);
    await run(NIGHTLY, replayed('passes'));
    await run(NIGHTLY, { ...replayed('fails'), build: '64-bit' });
    await run(NIGHTLY, replayed('passes'));
    expect(await states()).toEqual(['open']);
  });

  test('goes on with a new case when the first passes and the bug still shows', async ({
    run,
    known,
    states,
    comments,
  }) => {
    await run(NIGHTLY, FOUND);
    await run(NIGHTLY, { findings: [withFacts(2)], ...replayed('passes') });
    expect(await states()).toEqual(['open']);
    expect((await comments(1))[0]).toMatch(/^The stored case passes, but.*<table>/s);
    expect((await known(NIGHTLY))[0].case).toEqual(withFacts(2).case);
  });

  test('learns of the first bad commit once', async ({ run, comments }) => {
    await run(NIGHTLY, FOUND);
    for (const seed of [1, 2]) await run(NIGHTLY, { findings: [finding({ firstBad: [FIX] })], seed });
    expect((await comments(1)).filter((body) => body.includes(FIX))).toEqual([`The first bad commit is ${FIX}.`]);
  });

  test('keeps its id when fingerprints drift, even for a run that had no token', async ({ run, states }) => {
    const drifted = '00000000000d';
    await run(NIGHTLY, FOUND);
    await run(NIGHTLY, replayed('fails', { fingerprint: drifted }));
    const { issues, old } = await run(NIGHTLY, { findings: [withFacts(2, { id: drifted })] });
    expect([issues.get(drifted).number, old, await states()]).toEqual([1, [drifted], ['open']]);
  });
});

describe.concurrent('the issue of a bug that only a pull request has', () => {
  const [PULL, ISSUE] = [1, 2];
  const open = async (hub, run) => run(pullRequest(await hub.openPullRequest()), REGRESSION);
  const abandon = (hub) => hub.api('maintainer', 'PATCH', `/pulls/${PULL}`, { state: 'closed' });

  test('links to it, and is left alone by nightly replays', async ({ hub, run, known, states, comments }) => {
    await open(hub, run);
    expect((await hub.issues())[0].body).toContain(`So far this case has been seen only in pull request #${PULL}.`);
    expect(await known(NIGHTLY)).toEqual([]);
    expect(await known(pullRequest(PULL))).toHaveLength(1);
    await run(NIGHTLY, replayed('passes'));
    expect([await states(), await comments(ISSUE)]).toEqual([['open'], []]);
  });

  test('does not make the bug old for that pull request', async ({ hub, run }) => {
    await open(hub, run);
    expect((await run(pullRequest(PULL), { ...FOUND, baseError: 'The base did not build.' })).old).toEqual([]);
  });

  test('closes when the pull request fixes it, and reopens if that breaks it again', async ({
    hub,
    run,
    states,
    comments,
  }) => {
    await open(hub, run);
    await run(pullRequest(PULL), { ...replayed('passes', { base: 'passes' }), context: { commit: FIX } });
    expect(await comments(ISSUE)).toEqual([expect.stringContaining(`Fixed at ${FIX} in pull request #${PULL}`)]);
    expect(await states()).toEqual(['completed']);
    expect((await run(pullRequest(PULL), REGRESSION)).reopened).toEqual([ID]);
  });

  test('closes when the pull request closes unmerged', async ({ hub, run, states, comments }) => {
    await open(hub, run);
    await abandon(hub);
    await run(NIGHTLY);
    expect([await states(), await comments(ISSUE)]).toEqual([
      ['completed'],
      [expect.stringContaining('closed unmerged')],
    ]);
  });

  test('passes to another pull request that brings the same bug', async ({ hub, run, states, comments }) => {
    await open(hub, run);
    await abandon(hub);
    const successor = await hub.openPullRequest();
    await run(pullRequest(successor), REGRESSION);
    await run(NIGHTLY);
    expect(await states()).toEqual(['open']);
    expect((await comments(ISSUE))[0]).toBe(`This bug is now in pull request #${successor}.`);
  });

  test('is not opened if the pull request was closed during the run', async ({ hub, run, states }) => {
    await hub.openPullRequest();
    await abandon(hub);
    await run(pullRequest(PULL), REGRESSION);
    expect(await states()).toEqual([]);
  });

  test('is not ended by a run that began before the merge', async ({ hub, run, states, fault }) => {
    await open(hub, run);
    await hub.api('maintainer', 'PUT', `/pulls/${PULL}/merge`, {});
    fault(`GET /pulls/${PULL}`, async (next) => {
      const answer = await next();
      return { ...answer, body: { ...answer.body, merged_at: new Date(Date.now() + 60_000).toISOString() } };
    });
    await run(NIGHTLY, replayed('passes'));
    expect(await states()).toEqual(['open']);
  });

  test('becomes an ordinary one when the pull request merges', async ({ hub, run, known, states, comments }) => {
    await open(hub, run);
    await hub.api('maintainer', 'PUT', `/pulls/${PULL}/merge`, {});
    expect(await known(NIGHTLY)).toHaveLength(1);
    await run(NIGHTLY, replayed('fails'));
    expect((await comments(ISSUE))[0]).toContain('has reached the default branch');
    await run(NIGHTLY, replayed('passes'));
    expect(await states()).toEqual(['completed']);
  });
});

test("the issue of a bug in a merge queue names the queue's branch", async ({ hub, run }) => {
  const payload = { merge_group: { head_ref: 'refs/heads/gh-readonly-queue/main/pr-1-abc' } };
  await run({ name: 'merge_group', payload }, REGRESSION);
  expect((await hub.issues())[0].body).toContain('only on the branch `gh-readonly-queue/main/pr-1-abc`');
});

test('the issue of a bug that only a side branch has is left to that branch', async ({ hub, run, states }) => {
  const { commit } = await hub.api('maintainer', 'GET', '/branches/main');
  await hub.api('maintainer', 'POST', '/git/refs', { ref: 'refs/heads/side', sha: commit.sha });
  await run(push('side'), REGRESSION);
  await run(NIGHTLY, replayed('passes'));
  expect(await states()).toEqual(['open']);
  await run(push('side'), replayed('passes'));
  expect(await states()).toEqual(['completed']);
});

import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { souffle } from '../../src/engines/souffle/driver.js';
import { publish } from '../../src/publish/index.js';
import { readRuns, writeOut } from '../../src/report/index.js';
import { issueBody } from '../../src/report/issue.js';
import {
  COMMIT,
  crash,
  finding,
  HOSTILE,
  ID,
  otherFinding,
  report,
  reported,
  temporaryFolder,
  withFacts,
} from '../report/samples.js';
import { NIGHTLY, pullRequest, replayed, test, workflowRun } from './world.js';

const FOUND = { findings: [finding()] };
const REGRESSION = { findings: [finding({ origin: 'regression' })] };
const draft = { title: 'A bug', body: issueBody(reported(), souffle) };

describe.concurrent('filing', () => {
  const three = { findings: [otherFinding(1), otherFinding(2), otherFinding(3, { origin: 'regression' })] };

  test.each([
    [{ maxIssues: 2 }, ['feature-3', 'feature-1']],
    [{ fileIssues: 'regressions' }, ['feature-3']],
    [{ fileIssues: 'none' }, []],
  ])('keeps to %o, with regressions first', async ({ run, titles }, settings, features) => {
    await run(NIGHTLY, three, settings);
    expect(await titles()).toEqual(features.map((feature) => expect.stringContaining(feature)));
  });

  test('gives one issue for four shards that found the same bug', async ({ send, states }) => {
    const root = temporaryFolder();
    for (const index of [1, 2, 3, 4]) {
      const shard = report({ findings: [withFacts(index)], context: { shard: { index, count: 4 } } });
      await writeOut(join(root, `shard-${index}`), shard, souffle);
    }
    const merged = await readRuns([root], async () => souffle);
    expect(await send(NIGHTLY, merged.report)).toMatchObject({ opened: [ID], errors: [] });
    expect(await states()).toEqual(['open']);
  });

  test('gives a new bug a title that no issue has', async ({ run, titles }) => {
    await run(NIGHTLY, FOUND);
    await run(NIGHTLY, { findings: [otherFinding(1, { features: finding().features })] });
    expect(new Set(await titles()).size).toBe(2);
  });

  test("fits a huge finding into GitHub's limits", async ({ run }) => {
    expect(await run(NIGHTLY, { findings: [withFacts(9000, { message: 'x'.repeat(999) })] })).toMatchObject({
      opened: [ID],
    });
  });

  test('closes its own issue when another run opened one first', async ({ hub, run, states, comments }) => {
    hub.faults.push(async ({ method, path }) => {
      if (method === 'POST' && path === '/issues') await hub.api('bot', 'POST', '/issues', draft);
    });
    const { opened, issues } = await run(NIGHTLY, FOUND);
    expect([opened, issues.get(ID).number, await states()]).toEqual([[], 1, ['open', 'duplicate']]);
    expect(await comments(2)).toEqual([expect.stringMatching(/^Duplicate of #1/)]);
  });

  test('closes a twin that an earlier race left', async ({ hub, run, states }) => {
    for (const twin of [draft, draft]) await hub.api('bot', 'POST', '/issues', twin);
    await run(NIGHTLY);
    expect(await states()).toEqual(['open', 'duplicate']);
  });

  test('opens no twin of an issue whose hidden block it cannot read', async ({ hub, run, known }) => {
    await hub.api('bot', 'POST', '/issues', { ...draft, body: draft.body.replace('format=1', 'format=2') });
    expect(await known(NIGHTLY)).toEqual([]);
    const { opened, issues } = await run(NIGHTLY, FOUND);
    expect([opened, issues.get(ID).number]).toEqual([[], 1]);
  });

  test("leaves another engine's issues alone", async ({ hub, known }) => {
    await hub.api('bot', 'POST', '/issues', {
      ...draft,
      body: issueBody(reported(finding(), { engine: 'z3' }), souffle),
    });
    expect(await known(NIGHTLY)).toEqual([]);
  });
});

describe.concurrent('the comment on a pull request', () => {
  test('is one, updated in place until there is nothing left to say', async ({ hub, run, comments }) => {
    const number = await hub.openPullRequest();
    await run(pullRequest(number), REGRESSION);
    expect(await comments(number)).toEqual([expect.stringMatching(/1 regression.*\[#2\].*<table>/s)]);
    await run(pullRequest(number));
    expect(await comments(number)).toEqual([expect.stringContaining('crossrule: no finding')]);
  });

  test('is not written when there is nothing to say', async ({ hub, run, writes }) => {
    await run(pullRequest(await hub.openPullRequest()));
    expect(writes()).toEqual([]);
  });

  test('names the bug that the change fixes', async ({ hub, run, comments }) => {
    await run(NIGHTLY, FOUND);
    const number = await hub.openPullRequest();
    await run(pullRequest(number), replayed('passes', { base: 'fails' }));
    expect(await comments(number)).toEqual([
      expect.stringMatching(/Fixed by this change\n\n- \[#1\].*inline and no_magic/),
    ]);
  });

  test("is not put on a thread that only shares its number with another repository's", async ({ hub, run, writes }) => {
    const { name, payload } = pullRequest(await hub.openPullRequest(), 'acme/mirror');
    await run({ name, payload: { ...payload, repository: { full_name: 'acme/mirror' } } }, REGRESSION);
    expect(writes()).toEqual([]);
  });

  test('is not overwritten by a slower run that began earlier', async ({ hub, run, comments }) => {
    const number = await hub.openPullRequest();
    await run(pullRequest(number), REGRESSION);
    await run(pullRequest(number), { context: { startedAt: new Date(Date.now() - 60_000) } });
    expect(await comments(number)).toEqual([expect.stringContaining('1 regression')]);
  });
});

describe.concurrent('a dry run', () => {
  test('shows what it would write, free of workflow commands, and writes nothing', async ({ hub, run, writes }) => {
    const event = pullRequest(await hub.openPullRequest());
    const log = (await run(event, { findings: [crash(HOSTILE, { origin: 'regression' })] }, { dryRun: true })).log.join(
      '\n',
    );
    expect(log).toMatch(/^Would open the issue "Soufflé: crash.*<table>.*Would comment on pull request #1/s);
    expect(log).not.toMatch(/^\s*::|##\[/m);
    expect(writes()).toEqual([]);
  });

  test('needs no token, and a real one does', async () => {
    const offline = (dryRun) =>
      publish(undefined, report(FOUND), souffle, { fileIssues: 'all', labels: [], maxIssues: 5, dryRun });
    expect(await offline(true)).toMatchObject({ log: [expect.stringContaining('<table>')], errors: [] });
    expect((await offline(false)).errors).toEqual([expect.stringContaining('needs a token')]);
  });
});

describe.concurrent('what strangers write', () => {
  test('is no known bug, whatever hidden block it has', async ({ hub, run, known }) => {
    await hub.api('stranger', 'POST', '/issues', draft);
    // As if the server ignored the filter by author.
    hub.faults.push(async ({ method, path }) =>
      method === 'GET' && path === '/issues' ? { status: 200, body: await hub.issues() } : undefined,
    );
    expect(await known(NIGHTLY)).toEqual([]);
    expect(await run(NIGHTLY, FOUND)).toMatchObject({ opened: [ID], old: [] });
  });

  test('is not taken for our comment, whatever marker it has', async ({ hub, run, comments }) => {
    const number = await hub.openPullRequest();
    const body = '<!-- crossrule:comment engine=souffle run=9999 -->';
    await hub.api('stranger', 'POST', `/issues/${number}/comments`, { body });
    await run(pullRequest(number), REGRESSION);
    expect(await comments(number)).toEqual([body, expect.stringContaining('1 regression')]);
  });
});

describe.concurrent("a fork's results", () => {
  const fromFork = (hub) => hub.openPullRequest({ fork: true, branch: 'patch', sha: COMMIT });

  test('give only the comment, on the pull request that GitHub names', async ({ hub, run, comments, writes }) => {
    await run(NIGHTLY, { findings: [otherFinding(1)] });
    await hub.openPullRequest({ branch: 'other', sha: COMMIT });
    const number = await fromFork(hub);
    const context = { commit: 'bad0bad', runUrl: 'https://evil.test/a/b/actions/runs/1' };
    const html_url = `${hub.apiUrl}/acme/engine/actions/runs/9`;
    hub.requests.length = 0;
    await run(workflowRun({ html_url }), {
      ...REGRESSION,
      replays: [{ id: otherFinding(1).id, outcome: 'passes' }],
      context,
    });
    expect(writes().map(({ path }) => path)).toEqual([`/issues/${number}/comments`]);
    const [comment] = await comments(number);
    expect(comment).toContain(html_url);
    expect(comment).not.toMatch(/evil|bad0bad/);
  });

  test.each([
    ['the pull request has moved on', { head_sha: 'c'.repeat(40) }],
    ['they come from another fork', { head_repository: { full_name: 'stranger/other' } }],
    ["the fork's branch is named like the default one", { event: 'push', head_branch: 'main' }],
  ])('give nothing if %s', async ({ hub, run, writes }, _, changes) => {
    await fromFork(hub);
    expect((await run(workflowRun(changes), REGRESSION)).errors).toEqual([]);
    expect(writes()).toEqual([]);
  });

  test("differ from the repository's own, which get their issue through workflow_run too", async ({ run, states }) => {
    const event = workflowRun({
      event: 'schedule',
      head_branch: 'main',
      head_repository: { full_name: 'acme/engine' },
    });
    await run(event, FOUND);
    await run(event, replayed('passes'));
    expect(await states()).toEqual(['completed']);
  });
});

test("an issue links to no run but one of its own repository's", async ({ hub, run }) => {
  await run(NIGHTLY, { ...FOUND, context: { runUrl: 'https://evil.test/acme/engine/actions/runs/1' } });
  await run(NIGHTLY, {
    findings: [otherFinding(1)],
    context: { runUrl: `${hub.apiUrl}/acme/engine/actions/runs/1` },
  });
  expect((await hub.issues()).map(({ body }) => body.includes('[run]'))).toEqual([false, true]);
});

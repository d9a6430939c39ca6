import { describe, expect, it } from 'vitest';
import { secondsToWait } from '../../src/github/client.js';
import { NIGHTLY, pullRequest, replayed, test } from '../publish/world.js';
import { finding, ID, otherFinding } from '../report/samples.js';
import { BOT, refuse } from './stand-in.js';

const FOUND = { findings: [finding()] };
const TWO = { findings: [finding({ origin: 'regression' }), otherFinding(1)] };
const FORBIDDEN = refuse(403, 'Resource not accessible by integration');

const spent = (seconds) => ({
  'x-ratelimit-remaining': '0',
  'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + seconds),
});

describe.concurrent.each([
  ['a secondary limit', () => refuse(403, 'You have exceeded a secondary rate limit', { 'retry-after': '1' })],
  ['a bare 429', () => refuse(429, 'Too many requests', { 'retry-after': '1' })],
  ['the hourly limit', () => refuse(403, 'API rate limit exceeded', spent(1))],
  ['a 502', () => refuse(502, 'Bad gateway')],
  ['a 502 after the work was done', async (next) => (await next()) && refuse(502, 'Bad gateway')],
  ['an answer that is cut short', async (next) => ({ ...(await next()), raw: '' })],
])('through %s', (_, answer) => {
  test('every finding gets one issue, and the pull request one comment', async ({
    hub,
    run,
    states,
    comments,
    fault,
  }) => {
    const number = await hub.openPullRequest();
    await run(NIGHTLY, FOUND);
    for (const pattern of ['GET /user', 'GET /issues', 'POST /issues', `POST /issues/${number}/comments`])
      fault(pattern, answer, 1);
    const findings = [finding({ origin: 'regression' }), otherFinding(1, { origin: 'preexisting' })];
    expect(await run(pullRequest(number), { findings }, { client: {} })).toMatchObject({
      opened: [otherFinding(1).id],
      errors: [],
    });
    expect(await states()).toEqual(['open', 'open']);
    expect(await comments(number)).toHaveLength(1);
  });
});

it('doubles its wait from a minute for a limit that names no time', () => {
  expect([1, 2, 3].map((times) => secondsToWait({}, times))).toEqual([60, 120, 240]);
  expect(secondsToWait({ 'retry-after': '7' }, 3)).toBe(7);
});

test('a secondary limit is not tried again while the hourly one is spent', async ({ hub, run, fault }) => {
  fault('GET .*', refuse(403, 'You have exceeded a secondary rate limit', spent(3600)));
  expect((await run(NIGHTLY, FOUND)).errors).toEqual([expect.stringContaining('rate limit is spent')]);
  expect(hub.requests).toHaveLength(1);
});

test('a create that succeeds but times out is not repeated', async ({ run, states, fault }) => {
  fault('POST /issues', async (next) => (await next()) && { silence: true }, 1);
  expect(await run(NIGHTLY, FOUND, { client: { timeoutMs: 700 } })).toMatchObject({ opened: [ID], errors: [] });
  expect(await states()).toEqual(['open']);
});

test('an issue is found among 1,000 others and pull requests', async ({ hub, run, writes, fault }) => {
  await run(NIGHTLY, FOUND);
  const [ours] = await hub.issues();
  // The pull requests quote our hidden block, and the other issues have none.
  const other = (number) => ({
    number,
    labels: [],
    user: { login: BOT },
    ...(number % 2 && { body: ours.body, pull_request: {} }),
  });
  const all = [...Array.from({ length: 1000 }, (_, index) => ({ ...other(1001 - index), state: 'open' })), ours];
  fault('GET /issues', (_, { url, query }) => {
    const page = Number(query.get('page') ?? 1);
    const headers =
      page <= 10 ? { link: `<${hub.apiUrl}${url.replace(/&page=\d+/, '')}&page=${page + 1}>; rel="next"` } : {};
    return { status: 200, headers, body: all.slice((page - 1) * 100, page * 100) };
  });
  expect(await run(NIGHTLY, FOUND)).toMatchObject({ opened: [], old: [ID], errors: [] });
  expect(writes().map(({ path }) => path)).toEqual(['/issues', '/issues/1/comments']);
});

describe.concurrent('a refusal', () => {
  test('of a read-only token names each missing permission once', async ({ hub, run, writes, fault }) => {
    fault('(POST|PATCH) .*', FORBIDDEN);
    expect((await run(pullRequest(await hub.openPullRequest()), TWO)).errors).toEqual([
      expect.stringMatching(/^Could not open an issue in acme\/engine \(403 .*"issues: write"/),
      expect.stringContaining('"pull-requests: write"'),
    ]);
    expect(writes()).toHaveLength(2);
  });

  test("of a fork's read-only token is expected, and points to the second workflow", async ({ hub, run, fault }) => {
    fault('POST /issues.*', FORBIDDEN);
    const { errors, log } = await run(pullRequest(await hub.openPullRequest({ fork: true }), 'stranger/engine'), TWO);
    expect(errors).toEqual([]);
    expect(log.at(-1)).toContain('workflow_run');
  });

  test('because issues are disabled leaves the findings in the comment', async ({ hub, run, comments, fault }) => {
    const number = await hub.openPullRequest();
    fault('(GET|POST) /issues', refuse(410, 'Issues are disabled for this repo'));
    expect((await run(pullRequest(number), TWO)).errors).toEqual([
      expect.stringContaining('Issues are disabled there'),
    ]);
    expect((await comments(number))[0].match(/<table>/g)).toHaveLength(2);
  });

  test('because an issue was deleted during the run does not cost the next', async ({ run, states, fault }) => {
    await run(NIGHTLY, { findings: [finding(), otherFinding(1)] });
    fault('PATCH /issues/1', refuse(410, 'This issue was deleted'));
    const replays = [ID, otherFinding(1).id].map((id) => ({ id, outcome: 'passes' }));
    expect((await run(NIGHTLY, { replays })).errors).toEqual([expect.stringContaining('does not exist')]);
    expect(await states()).toEqual(['open', 'completed']);
  });

  test('of one issue does not cost the next', async ({ run, fault }) => {
    fault('POST /issues', refuse(422, 'Validation Failed'), 1);
    expect(await run(NIGHTLY, TWO)).toMatchObject({
      opened: [otherFinding(1).id],
      errors: [expect.stringContaining('422')],
    });
  });

  test.each([
    ['the list of issues', 'GET /issues', refuse(503, 'Unavailable'), 'did not answer properly'],
    ['the identity', 'GET /user', refuse(503, 'Unavailable'), 'did not answer properly'],
    ['everything for an hour', 'GET .*', refuse(403, 'API rate limit exceeded', spent(3600)), 'rate limit is spent'],
    ['the token', '.*', refuse(401, 'Bad credentials'), 'wrong or has expired'],
  ])('of %s files nothing, since it could be a twin', async ({ run, writes, fault }, _, pattern, answer, cause) => {
    fault(pattern, answer);
    expect((await run(NIGHTLY, FOUND)).errors).toEqual([expect.stringContaining(cause)]);
    expect(writes()).toEqual([]);
  });

  test('of the reason "duplicate" closes the twin all the same', async ({ hub, run, states, fault }) => {
    await run(NIGHTLY, FOUND);
    await hub.api('bot', 'POST', '/issues', { title: 'Twin', body: (await hub.issues())[0].body });
    fault('PATCH /issues/2', refuse(422, 'Validation Failed'), 1);
    await run(NIGHTLY);
    expect(await states()).toEqual(['open', 'not_planned']);
  });
});

test('a locked issue takes no comment and gets no twin, but still closes', async ({ hub, run, states, comments }) => {
  await run(NIGHTLY, FOUND);
  await hub.api('maintainer', 'PUT', '/issues/1/lock', {});
  expect(await run(NIGHTLY, FOUND)).toMatchObject({ opened: [], errors: [] });
  expect(await run(NIGHTLY, replayed('passes'))).toMatchObject({
    errors: [],
    log: ['Done: close #1.', expect.stringContaining('locked')],
  });
  expect([await states(), await comments(1)]).toEqual([['completed'], []]);
});

test('labels that GitHub drops are mentioned', async ({ run, fault }) => {
  fault('POST /issues', (next, request) => delete request.body.labels && next());
  expect((await run(NIGHTLY, FOUND)).log).toContainEqual(expect.stringContaining('dropped the labels crossrule'));
});

test("a personal token finds its own issues, and not the workflow's", async ({ hub, run }) => {
  await run(NIGHTLY, FOUND);
  const personal = () => run(NIGHTLY, FOUND, { client: { token: hub.tokens.maintainer } });
  expect([(await personal()).opened, (await personal()).opened]).toEqual([[ID], []]);
});

test("an app's token looks for the app's issues", async ({ run, hub, fault }) => {
  await run(NIGHTLY, FOUND);
  fault('POST /graphql', { status: 200, body: { data: { viewer: { login: 'fuzzer[bot]' } } } });
  await run(NIGHTLY, {}, { client: {} });
  expect(hub.requests.at(-1).query.get('creator')).toBe('fuzzer[bot]');
});

test("a token that GraphQL refuses to name is taken for the workflow's", async ({ run, fault }) => {
  const errors = [{ type: 'FORBIDDEN', message: 'Resource not accessible by integration' }];
  fault('POST /graphql', { status: 200, body: { data: null, errors } });
  expect(await run(NIGHTLY, FOUND)).toMatchObject({ opened: [ID], errors: [] });
});

test('writes go one at a time', async ({ run, fault }) => {
  const events = [];
  fault('POST /issues', async (next) => {
    events.push('start');
    const answer = await next();
    events.push('end');
    return answer;
  });
  await run(NIGHTLY, TWO);
  expect(events).toEqual(['start', 'end', 'start', 'end']);
});

test('an interrupt ends the wait for an answer', async ({ run, writes, fault }) => {
  const interrupt = new AbortController();
  fault('POST /issues', () => interrupt.abort() ?? { silence: true });
  const { errors } = await run(NIGHTLY, TWO, { client: { signal: interrupt.signal } });
  expect(errors).toEqual([expect.stringContaining('interrupted')]);
  expect(writes()).toHaveLength(1);
});

import { cpSync, existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { git } from '../build/history.js';
import { folderWith } from '../folders.js';
import { refuse, startStandIn } from '../github/stand-in.js';
import { obeyedCommands } from '../support/runner.js';
import { BUILD, openPullRequest, runAction } from './action.js';
import { CRASH_ON_THREE_RULES, freshBundle, launcher, NARROW, z3 } from './bundle.js';

const bundle = freshBundle();
let hub;
beforeEach(async () => void (hub = await startStandIn()));
afterEach(() => hub.close());

const act = (event, inputs) => runAction(bundle, hub, event, inputs);
const pullRequest = (before, files, options?) => openPullRequest(hub, before, files, options);

/** The second workflow, after a run on a fork's pull request that left its results in the checkout, if it had any. */
function reportOn(event, conclusion) {
  const [checkout, results] = [folderWith(), join(event.checkout, 'crossrule-out')];
  if (existsSync(results)) cpSync(results, join(checkout, 'crossrule-out/artifact'), { recursive: true });
  const head = { head_sha: event.head, head_branch: 'change-1', head_repository: { full_name: 'stranger/engine' } };
  const payload = { workflow_run: { event: 'pull_request', conclusion, ...head, pull_requests: [] } };
  return act({ checkout, name: 'workflow_run', payload, sha: event.base }, { mode: 'report', 'fail-on': 'never' });
}

describe.skipIf(!z3)('the bundled action', () => {
  it(
    "files z3's own bug from a pull request that passes, and opens no twin under another seed",
    { timeout: 600_000 },
    async () => {
      const event = await pullRequest(launcher(), { 'README.md': 'Only words.' });
      const merge = git(event.checkout, 'rev-parse', 'HEAD');
      // About one case in three meets the bug. With steering, whether an old bug is reduced depends on the clock.
      const campaign = { without: NARROW, cases: 20, time: '10m', steering: false, 'max-rules': 8 };

      const first = await act(event, campaign);
      expect(first.exitCode, first.log).toBe(0);
      const issues = await hub.issues();
      expect(issues.length).toBeGreaterThan(0);
      expect(issues[0].body).toContain('<table>');
      expect(first.outputs).toMatchObject({ findings: String(issues.length), regressions: '0' });
      expect(JSON.parse(first.outputs.issues).sort()).toEqual(issues.map((issue) => issue.html_url));
      expect(JSON.parse(readFileSync(first.outputs.report, 'utf8')).engine.commit).toBe(event.head);
      expect(first.summary).toContain(issues[0].html_url);
      expect(first.summary).toMatch(/Built the head .* s\.\n- Built the base .* s\./);
      expect(first.left).toEqual(['.keep']);
      expect([git(event.checkout, 'rev-parse', 'HEAD'), git(event.checkout, 'diff')]).toEqual([merge, '']);

      const second = await act(event, { ...campaign, seed: 2, cases: 2 });
      expect(second.exitCode, second.log).toBe(0);
      expect(await hub.issues()).toHaveLength(issues.length);
      expect(await hub.comments(issues[0].number)).toHaveLength(1);
    },
  );

  it('fails a pull request for what it broke, and obeys nothing that the build or the engine prints', async () => {
    const event = await pullRequest(launcher(), { 'launcher.sh': launcher(CRASH_ON_THREE_RULES) });
    const build = `printf '::error::planted'; ${BUILD.build}`;
    const { exitCode, log, outputs } = await act(event, { build, 'bisect-time': '1m' });
    expect(exitCode, log).toBe(1);
    expect(outputs.regressions).toBe('1');
    expect(log).toContain('::error::planted');
    const commands = obeyedCommands(log).filter((line) => !/^::(end)?group::/.test(line));
    expect(commands.map((line) => /^::error title=/.test(line))).toEqual([true, true]);
    expect(await hub.comments(event.number)).toHaveLength(1);
    expect(JSON.parse(readFileSync(outputs.report, 'utf8')).findings[0].firstBad).toEqual([event.head]);
  });

  it('tests a fork with no token, and a second workflow turns that into a comment but no issue', async () => {
    const event = await pullRequest(launcher(), { 'launcher.sh': launcher(CRASH_ON_THREE_RULES) }, { fork: true });
    const run = await act(event, { mode: 'run', token: '' });
    expect(run.exitCode, run.log).toBe(1);
    expect(hub.requests).toEqual([]);

    const report = await reportOn(event, 'failure');
    expect(report.exitCode, report.log).toBe(0);
    expect(await hub.comments(event.number)).toHaveLength(1);
    expect(await hub.issues()).toEqual([]);
  });

  it("says on a fork's pull request that it did not compile, and replaces that once it does", async () => {
    const event = await pullRequest(launcher(), {}, { fork: true });
    expect((await act(event, { mode: 'run', build: "echo '``` @everyone'; exit 3" })).exitCode).toBe(2);
    const report = await reportOn(event, 'failure');
    expect(report.exitCode, report.log).toBe(0);
    const [{ body }] = await hub.comments(event.number);
    expect(body).toMatch(/not tested.*\n````text\n.*exit code 3.*\n``` @everyone\n````/s);

    expect((await act(event, { mode: 'run' })).exitCode).toBe(0);
    await reportOn(event, 'success');
    expect((await hub.comments(event.number)).map((comment) => /not tested/.test(comment.body))).toEqual([false]);
  });

  it("says on a fork's pull request that no rule was checked, and passes", async () => {
    const event = await pullRequest(launcher(), {}, { fork: true });
    expect((await act(event, { mode: 'run', time: '1ms' })).exitCode).toBe(2);
    const report = await reportOn(event, 'failure');
    expect(report.exitCode, report.log).toBe(0);
    expect((await hub.comments(event.number))[0].body).toMatch(/not tested.*No rule was checked/s);
  });

  it('takes a run without results for a stopped one only if it failed', async () => {
    const event = await pullRequest(launcher(), {}, { fork: true });
    expect(await reportOn(event, 'success')).toMatchObject({ exitCode: 2, log: expect.stringContaining('no run') });
    const outputs = { findings: '0', regressions: '0', issues: '[]' };
    expect(await reportOn(event, 'failure')).toMatchObject({ exitCode: 0, outputs });
    expect((await hub.comments(event.number))[0].body).toContain('failed before it had any results');
  });

  it('keeps its findings when the token expires during the run, for a later step to publish', async () => {
    const event = await pullRequest(launcher(), { 'launcher.sh': launcher(CRASH_ON_THREE_RULES) });
    hub.faults.push(() =>
      existsSync(join(event.checkout, 'crossrule-out/report.json')) ? refuse(401, 'Bad credentials') : undefined,
    );
    const late = await act(event, {});
    expect([late.exitCode, late.outputs.regressions]).toEqual([2, '1']);
    expect(late.log).toMatch(/App's token lasts an hour.*mode: report/);
    hub.faults.length = 0;
    await act(event, { mode: 'report' });
    expect(await hub.issues()).toHaveLength(1);
  });

  it("publishes through the runner's proxy, and ignores the job's own INPUT_DIR", async () => {
    const { port } = new URL(hub.apiUrl);
    const tunnels = [];
    const proxy = createServer().on('connect', (request, client) => {
      tunnels.push(request.url);
      const server = connect(port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
      for (const socket of [client, server]) socket.on('error', () => undefined);
      client.pipe(server).pipe(client);
    });
    await new Promise((resolve) => proxy.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void proxy.close());
    // The stand-in's own address, in a spelling that is not exempt from proxies as 127.0.0.1 is.
    const host = `0.0.0.0:${port}`;
    const http_proxy = `http://127.0.0.1:${proxy.address().port}`;
    const variables = { GITHUB_API_URL: `http://${host}`, http_proxy, INPUT_DIR: '/data' };
    const { exitCode, log } = await act({ ...(await pullRequest(launcher(), {})), variables }, {});
    expect(exitCode, log).toBe(0);
    expect([...new Set(tunnels)]).toEqual([host]);
  });

  it('exits 2 with the reason for a new finding whose base does not build', async () => {
    const event = await pullRequest('', { 'launcher.sh': '', 'fixed.sh': launcher(CRASH_ON_THREE_RULES) });
    const { exitCode, log } = await act(event, { build: 'mkdir bin && cp fixed.sh bin/z3', mode: 'run' });
    expect(exitCode, log).toBe(2);
    expect(log).toMatch(/::error.*Cannot tell whether.*The build of commit \w+ failed/);
  });

  it.each([
    ['a failed build', 'pull_request', { build: 'echo the last words; exit 3' }, /exit code 3.*the last words/],
    ['a bad input', 'pull_request', { time: '10' }, /not a duration with its unit/],
    ['a fork under pull_request_target', 'pull_request_target', {}, /Refusing to build/],
  ])('exits 2 and files nothing for %s', async (_, name, inputs, message) => {
    const event = await pullRequest(launcher(), {}, { fork: true });
    const { exitCode, log } = await act({ ...event, name }, inputs);
    expect(exitCode).toBe(2);
    expect(obeyedCommands(log).at(-1)).toMatch(message);
    expect(hub.requests.filter(({ method }) => method !== 'GET')).toEqual([]);
  });
});

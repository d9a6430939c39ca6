// What the first release wrote for µZ 4.8.12, byte for byte: `out` folders, and the issues that it opened for them.
// `nightly` found a bug of µZ's own. `pull-request` found the two crashes of FAULTS, and `no-base` the second of them.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect } from 'vitest';
import { verdictOf } from '../../src/commands/verdict.js';
import { loadDriver } from '../../src/engines/index.js';
import { readFinding, readRuns } from '../../src/report/index.js';
import { replayBug } from '../../src/triage/replay.js';
import { launcher, z3 } from '../e2e/bundle.js';
import { NIGHTLY, pullRequest, test } from './world.js';

const [OWN, ORDERED, FULL] = ['103de8988b7c', '927c6ef593f8', 'fad83d58d4f2'];
const abort = (message) => `{ echo 'Assertion failed: ${message}' >&2; kill -ABRT $$; }`;
const FAULTS = {
  [ORDERED]: `[ "$(grep -sc ':-' "$program")" = 2 ] && grep -q ' < ' "$program" && ${abort('comparisons are ordered')}`,
  [FULL]: `[ -f "$program" ] && [ "$(grep -c ':-' "$program")" -ge 3 ] && ${abort('the rule table is full')}`,
};

const dialect = await loadDriver('z3');
const stored = (...path) => join(fileURLToPath(new URL('../report/format-1/z3', import.meta.url)), ...path);
const reportOf = async (...runs) =>
  (
    await readRuns(
      runs.map((run) => stored(run)),
      async () => dialect,
    )
  ).report;
const ids = (bugs) => bugs.map(({ id }) => id);

async function restoreIssues(hub, run) {
  for (const issue of JSON.parse(readFileSync(stored(run, 'issues.json'), 'utf8')))
    await hub.api('bot', 'POST', '/issues', issue);
}

/** Publishes a run that has no finding and no replay but those given. */
async function publishRun({ send }, event, changes) {
  const nothing = { findings: [], replays: [], startedAt: new Date().toISOString() };
  const report = { ...(await reportOf('nightly')), ...nothing, ...changes };
  return { report, publication: await send(event, report, { dialect }) };
}

const replayed = (id, outcome) => ({ id, outcome, build: '64-bit' });

/** Replays cases on the real engine, behind a script that plants the faults with these ids. */
async function replayAll(bugs, faults = []) {
  const folder = mkdtempSync(join(tmpdir(), 'crossrule-test-'));
  const path = join(folder, 'z3');
  writeFileSync(path, launcher(faults.map((id) => FAULTS[id]).join('\n')), { mode: 0o755 });
  const engine = await dialect.open({ path });
  const replays = [];
  try {
    for (const bug of bugs) replays.push(replayed(bug.id, (await replayBug(engine, bug, { engineArgs: [] })).outcome));
  } finally {
    await engine.close();
    rmSync(folder, { recursive: true });
  }
  return replays;
}

describe.skipIf(!z3)("the first release's cases", () => {
  test('replay from finding.json', async () => {
    const { bug } = await readFinding(stored('pull-request', 'findings', FULL));
    expect(await replayAll([bug], [FULL])).toEqual([replayed(FULL, 'fails')]);
    expect(await replayAll([bug])).toEqual([replayed(FULL, 'passes')]);
  });

  test("replay from a pull request's issues, which close and reopen one by one", async (world) => {
    const event = pullRequest(await world.hub.openPullRequest());
    await restoreIssues(world.hub, 'pull-request');
    const pushWith = async (faults) =>
      (await publishRun(world, event, { replays: await replayAll(await world.known(event, dialect), faults) }))
        .publication;
    await pushWith([FULL]);
    expect(await world.states()).toEqual(['completed', 'open']);
    expect((await pushWith([ORDERED])).reopened).toEqual([ORDERED]);
    expect(await world.states()).toEqual(['open', 'completed']);
  });
});

describe("the first release's results", () => {
  test('merge under their ids, and find their issues', async (world) => {
    const event = pullRequest(await world.hub.openPullRequest());
    for (const run of ['pull-request', 'nightly']) await restoreIssues(world.hub, run);
    const { findings, problems } = await reportOf('pull-request', 'nightly');
    expect([ids(findings).sort(), problems]).toEqual([[OWN, ORDERED, FULL], []]);
    const { issues, opened } = (await publishRun(world, event, { findings })).publication;
    expect([opened, [ORDERED, FULL, OWN].map((id) => issues.get(id).number)]).toEqual([[], [2, 3, 4]]);
  });

  test("close and reopen a nightly run's issue, and leave its text as it is", async (world) => {
    await restoreIssues(world.hub, 'nightly');
    const text = async () => (await world.hub.issues())[0].body.replace(/data=\S+/, '');
    const before = await text();
    expect(ids(await world.known(NIGHTLY, dialect))).toEqual([OWN]);
    await publishRun(world, NIGHTLY, { replays: [replayed(OWN, 'passes')] });
    expect(await world.states()).toEqual(['completed']);
    const { publication } = await publishRun(world, NIGHTLY, { findings: (await reportOf('nightly')).findings });
    expect([publication.reopened, await world.states(), await text()]).toEqual([[OWN], ['open'], before]);
  });
});

describe("the first release's issue", () => {
  test('of a regression takes the new shapes of its pull request', async (world) => {
    const event = pullRequest(await world.hub.openPullRequest());
    await restoreIssues(world.hub, 'pull-request');
    const [shape] = (await reportOf('nightly')).findings;
    const findings = [...(await reportOf('pull-request')).findings, { ...shape, origin: 'regression' }];
    await publishRun(world, event, { findings });
    expect(await world.titles()).toEqual([expect.stringContaining('1 more shape'), expect.stringContaining('is full')]);
    expect((await world.hub.issues())[0].body.match(/<table>/g)).toHaveLength(2);
    expect(ids(await world.known(event, dialect)).sort()).toEqual([OWN, ORDERED, FULL]);
  });

  async function exitWithoutBase(world, event) {
    const found = (await reportOf('pull-request')).findings.find(({ id }) => id === FULL);
    const run = { findings: [{ ...found, origin: 'unknown' }], baseError: 'The base did not build.' };
    return verdictOf({ ...(await publishRun(world, event, run)), failOn: 'regression', occasion: 'review' }).code;
  }

  test('of a run with no base makes the bug old only once the default branch shows it', async (world) => {
    const event = pullRequest(await world.hub.openPullRequest());
    await restoreIssues(world.hub, 'no-base');
    expect(await exitWithoutBase(world, event)).toBe(2);
    await publishRun(world, NIGHTLY, { replays: [replayed(FULL, 'fails')] });
    expect(await exitWithoutBase(world, event)).toBe(0);
  });

  test('of a run with no base is not called fixed by a default branch that never had the bug', async (world) => {
    await restoreIssues(world.hub, 'no-base');
    await publishRun(world, NIGHTLY, { replays: [replayed(FULL, 'passes')] });
    expect(await world.comments(1)).toEqual([expect.stringMatching(/^Not reproduced/)]);
  });
});

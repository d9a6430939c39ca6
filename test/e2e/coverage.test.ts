import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { findEngine } from '../engines.js';
import { folderWith } from '../folders.js';
import { startStandIn } from '../github/stand-in.js';
import { obeyedCommands } from '../support/runner.js';
import { openPullRequest, runAction } from './action.js';
import { CRASH_ON_THREE_RULES, ENOUGH_CASES, freshBundle, launcher, z3 } from './bundle.js';

const bundle = freshBundle();
let hub;
beforeEach(async () => void (hub = await startStandIn()));
afterEach(() => hub.close());

const FRONT = readFileSync(join(import.meta.dirname, 'front.c'), 'utf8');
const lineOf = (role) => FRONT.split('\n').findIndex((line) => line.endsWith(`/* ${role} */`)) + 1;

/** z3 behind the front end. Each start leaves a file named after its role. */
const behindFront = (role, before = '') =>
  launcher(`${before}\n: > "$STARTED/${role}"\nROLE=${role} exec "\${0%/*}/front" '${z3}' "$@"`);

/** With `build-cache: bin`, the base gets the head's binary, and with it the paths of the head's counters. */
const INSTRUMENTED = {
  build: `
    mkdir -p bin && cp launcher.sh bin/z3 && cd bin
    [ -e front ] || (gcc --coverage -c ../src/front.c && gcc --coverage front.o -o front)
    ROLE=build ./front`,
  coverage: 'lcov --quiet --capture --directory bin --output-file -',
};

async function act(event, inputs, variables = {}) {
  const started = folderWith();
  const run = await runAction(bundle, hub, { ...event, variables: { STARTED: started, ...variables } }, inputs);
  const report = JSON.parse(readFileSync(run.outputs.report, 'utf8'));
  return { ...run, report, commands: obeyedCommands(run.log), hasRun: (role) => existsSync(join(started, role)) };
}

describe.skipIf(!z3 || !findEngine('gcc') || !findEngine('lcov'))('the action on a gcov build', () => {
  it('tells a pull request what the head reached, and counts no run of the base or of a build', async () => {
    const files = { 'launcher.sh': behindFront('head', CRASH_ON_THREE_RULES), 'src/front.c': FRONT };
    const event = await openPullRequest(hub, behindFront('base'), files);
    const run = await act(event, { ...INSTRUMENTED, 'build-cache': 'bin', aim: 'src/front.c: negation' });
    expect([run.exitCode, run.outputs.regressions, run.hasRun('base')], run.log).toEqual([1, '1', true]);

    const { changed, reached, unreached, unmeasured } = run.report.coverage;
    expect(unreached).toEqual([{ file: 'src/front.c', lines: ['shard', 'base', 'build'].map(lineOf) }]);
    expect([reached, unmeasured]).toEqual([changed - 3, ['launcher.sh']]);
    const [comment] = await hub.comments(event.number);
    for (const page of [comment.body, run.summary]) {
      expect(page).toContain(`The run reached ${reached} of ${changed} changed executable lines`);
      expect(page).toContain(`(${hub.apiUrl}/${hub.repository}/blob/${event.head}/src/front.c#L${lineOf('base')})`);
      expect(page).toContain('`without` leaves out `negation`.');
    }
    expect(run.commands).toContainEqual(expect.stringMatching(`^::notice .*file=src/front.c,line=${lineOf('shard')},`));
  });

  it('merges shards by union, and holds only their union to the minimum', async () => {
    const event = await openPullRequest(hub, behindFront('$WHO'), { 'src/front.c': FRONT });
    const inputs = { ...INSTRUMENTED, 'min-coverage': '100%', cases: 2 * ENOUGH_CASES };
    for (const [index, WHO] of ['shard', 'head'].entries()) {
      const shard = { mode: 'run', shard: `${index + 1}/2`, out: `crossrule-out/${WHO}` };
      const { exitCode, log } = await act(event, { ...inputs, ...shard }, { WHO });
      expect(exitCode, log).toBe(0);
    }
    const { exitCode, report, commands } = await act(event, { ...inputs, mode: 'report' });
    expect(report.coverage.unreached).toEqual([{ file: 'src/front.c', lines: ['base', 'build'].map(lineOf) }]);
    expect([exitCode, commands.at(-1)]).toEqual([2, expect.stringContaining('min-coverage asks for 100')]);
    expect((await hub.comments(event.number))[0].body).toContain(`/blob/${event.head}/src/front.c#L`);
  });
});

describe.skipIf(!z3)('the action with a coverage command that fails', () => {
  it('warns once, obeys nothing that it prints, and keeps the finding', async () => {
    const event = await openPullRequest(hub, launcher(), { 'launcher.sh': launcher(CRASH_ON_THREE_RULES) });
    const { exitCode, log, report, commands } = await act(event, { coverage: 'echo ::error::planted >&2; exit 3' });
    expect([exitCode, report.findings.length, report.coverage], log).toEqual([1, 1, undefined]);
    expect(commands.filter((line) => /coverage/i.test(line) && !line.startsWith('::group'))).toEqual([
      expect.stringMatching(/^::warning .*Coverage was not measured: The coverage command failed \(exit code 3\)/),
    ]);
    expect(commands).not.toContain('::error::planted');
  });
});

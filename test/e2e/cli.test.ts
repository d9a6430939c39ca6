import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { execa } from 'execa';
import { describe, expect, it } from 'vitest';
import { git, newOrigin } from '../build/history.js';
import { folderWith, isRunning, writeFiles } from '../folders.js';
import { CRASH_ON_THREE_RULES, ENOUGH_CASES, freshBundle, launcher, QUIET, runNode, z3 } from './bundle.js';

const bundle = freshBundle();
const cli = (cwd, args, env = {}) => runNode(process.execPath, [join(bundle, 'dist/cli.js'), ...args], { cwd, env });
const reportIn = (cwd) => JSON.parse(readFileSync(join(cwd, 'crossrule-out/report.json'), 'utf8'));
const SHORT = ['--engine', 'z3', '--seed', '1', '--jobs', '1', '--max-rules', '5', '--without', QUIET];
const CASES = ['--cases', String(ENOUGH_CASES)];

it.each([
  [['run', '--tiem', '1s'], 'Did you mean --time?'],
  [['run', '--engine', 'z3', '--engine-path', 'bin/none'], 'it was not found'],
  [['run', '--out', 'file/out'], 'Cannot write the results'],
  [['replay', 'nothing.md'], 'nothing.md'],
])('exits 2 with a cause and no stack trace for %j', async (args, cause) => {
  const { exitCode, all } = await cli(folderWith({ file: '' }), args);
  expect([exitCode, all]).toEqual([2, expect.stringContaining(cause)]);
  expect(all).not.toMatch(/^\s+at |bug in crossrule/m);
});

describe.skipIf(!z3)('on z3', () => {
  it('finds a bug, replays it, and bisects a history with a commit that does not build', async () => {
    const { folder: cwd, commit } = newOrigin();
    const good = commit({ 'z3.sh': launcher(), Makefile: 'good', '.gitignore': 'crossrule-out' });
    commit({});
    commit({ Makefile: 'broken' });
    commit({ Makefile: 'good' });
    const culprit = commit({ 'z3.sh': launcher(CRASH_ON_THREE_RULES) }, 'Plant a fault');
    expect((await cli(cwd, ['run', ...SHORT, ...CASES, '--engine-path', 'z3.sh'])).exitCode).toBe(1);
    const finding = `crossrule-out/findings/${reportIn(cwd).findings[0].id}`;

    expect((await cli(cwd, ['replay', `${finding}/issue.md`, '--engine-path', 'z3.sh'])).exitCode).toBe(1);
    expect(await cli(cwd, ['replay', finding, '--engine-path', z3])).toMatchObject({ exitCode: 0 });

    const build = ['--build', 'grep -q good Makefile', '--engine-path', 'z3.sh'];
    const { exitCode, all } = await cli(cwd, ['bisect', finding, '--good', good, ...build]);
    expect(exitCode, all).toBe(0);
    expect(all).toContain(': skip.');
    expect(all).toContain(`The first bad commit is:\n${culprit} Plant a fault`);
    expect((await cli(cwd, ['report', '--dry-run', 'crossrule-out'])).all).toContain(culprit.slice(0, 9));
  });

  it('tries what init set up: it builds the commit and its base, and prints what would be published', async () => {
    const { folder: cwd, commit } = newOrigin();
    commit({ 'z3.sh': launcher() });
    git(cwd, 'checkout', '-b', 'set-up');
    await cli(cwd, ['init', '--engine', 'z3', '--build', './build.sh', '--engine-path', 'built']);
    commit({ 'build.sh': '#!/bin/sh\ncp z3.sh built', '.gitignore': 'crossrule-out' });
    const flags = [...SHORT.slice(2), '--cases', '1'];
    const harmless = await cli(cwd, ['try', ...flags]);
    expect(harmless.exitCode, harmless.all).toBe(0);
    expect(harmless.all).toMatch(/still names OWNER.*Built the head.*Built the base/s);

    commit({ 'z3.sh': launcher(CRASH_ON_THREE_RULES) });
    const broken = await cli(cwd, ['try', ...flags]);
    expect([broken.exitCode, broken.all]).toEqual([1, expect.stringContaining('Would open')]);
    expect(broken.all).not.toContain('<table>');
  });

  it('blames an uncommitted change, and replays its finding only with the options that the user repeats', async () => {
    const { folder: cwd, commit } = newOrigin();
    commit({ 'z3.sh': launcher() });
    writeFiles(cwd, { 'z3.sh': launcher(`case "$*" in *-v:0*) ${CRASH_ON_THREE_RULES};; esac`) });
    const engine = ['--build', 'cp z3.sh built', '--engine-path', 'built'];
    const run = await cli(cwd, ['run', ...SHORT, ...engine, ...CASES, '--base', 'main', '--engine-args=-v:0']);
    const [{ id, origin }] = reportIn(cwd).findings;
    expect([run.exitCode, origin]).toEqual([1, 'regression']);

    const replay = (...flags) => cli(cwd, ['replay', `crossrule-out/findings/${id}`, ...engine, ...flags]);
    expect(await replay()).toMatchObject({ exitCode: 2, all: expect.stringContaining('add --engine-args=-v:0') });
    expect((await replay('--engine-args=-v:0')).exitCode).toBe(1);
  });

  it('checks the other files when it declines one, and exits 1 only for a finding', async () => {
    const cwd = folderWith({ 'bad.dl': 'Z 8\n\np(x:Z) printtuples\np(x) :- )', 'empty.dl': '' });
    const check = (...files) => cli(cwd, ['check', '--engine', 'z3', ...files]);
    expect(await check('bad.dl')).toMatchObject({ exitCode: 2, all: expect.stringContaining('bad.dl:4') });
    expect(await check('empty.dl')).toMatchObject({ exitCode: 2, all: expect.stringContaining('no rule to check') });
    expect((await check('bad.dl', resolve('test/cases/z3/bug-unrelated-rule-adds-a-row.dl'))).exitCode).toBe(1);
  });

  it.each(['SIGINT', 'SIGTERM'])('writes its results on %s, and leaves no child or temporary file', async (signal) => {
    const hang = `[ -f "$program" ] && [ "$(grep -c ':-' "$program")" -ge 4 ] && { trap '' INT TERM; echo $$ > "$HOME/new"; mv "$HOME/new" "$HOME/pid"; exec sleep 600; }`;
    const [cwd, temporary] = [folderWith({ 'z3.sh': launcher(hang) }), folderWith()];
    const running = cli(cwd, ['run', ...SHORT, '--engine-path', 'z3.sh'], { HOME: cwd, TMPDIR: temporary });
    await expect.poll(() => existsSync(join(cwd, 'pid')), { timeout: 60_000 }).toBe(true);
    running.kill(signal);
    const { all } = await running;
    expect(all).not.toContain('did not stop in time');
    expect(reportIn(cwd).interrupted).toBe(true);
    expect(isRunning(join(cwd, 'pid'))).toBe(false);
    expect(readdirSync(temporary)).toEqual([]);
  });
});

it('installs from its tarball, where the command and the example of the API run on embedded Cozo', async () => {
  cpSync('package.json', join(bundle, 'package.json'));
  const example = /```js\n(.*?)```/s.exec(readFileSync('docs/api.md', 'utf8'))[1];
  const cwd = folderWith({ 'package.json': '{}', 'example.mjs': example });
  const npm = (...args) => execa('npm', [...args, '--offline', '--no-audit', '--no-fund'], { cwd });
  const { stdout: tarball } = await npm('pack', '--silent', bundle);
  // The one dependency comes from this checkout, so that the test needs no registry.
  await npm('install', `./${tarball}`, resolve('node_modules/cozo-lib-wasm'));

  const args = ['run', '--cases', '1', '--max-rules', '5', '--jobs', '1', '--fail-on', 'never'];
  await execa(join(cwd, 'node_modules/.bin/crossrule'), args, { cwd });
  expect(reportIn(cwd).stats.rulesChecked).toBeGreaterThan(0);
  expect((await runNode(process.execPath, ['example.mjs'], { cwd })).all).toMatch(/^[1-9]\d* rules checked/);
});

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { init } from '../../src/commands/init.js';
import { PLACEHOLDER_ACTION } from '../../src/commands/init/workflows.js';
import { loadSettings } from '../../src/settings/settings.js';
import { git, newOrigin } from '../build/history.js';
import { folderWith } from '../folders.js';

const BUILT = { engine: 'Soufflé', build: './ci/build.sh', 'engine-path': 'out/engine' };

async function initIn(cwd, flags = BUILT, options = {}) {
  const entries = Object.entries(flags).map(([name, value]) => ({ name, value, place: name }));
  const printed = [];
  const context = {
    cwd,
    settings: await loadSettings(entries, 'cli', cwd),
    log: { info: (text) => printed.push(text) },
  };
  await init(context, { action: PLACEHOLDER_ACTION, ...options });
  const read = (path) => readFileSync(join(cwd, '.github', path), 'utf8');
  const [check, report, nightly] = ['', '-report', '-nightly'].map((end) =>
    parse(read(`workflows/crossrule${end}.yml`)),
  );
  return { check, report, nightly, file: read('crossrule.yml'), printed: printed.join('\n') };
}

const stepOf = ({ jobs }, action) => Object.values(jobs)[0].steps.find(({ uses }) => uses?.includes(action));

it("runs a change's code with a token that only reads, and publishes from a workflow that builds nothing", async () => {
  const { check, report } = await initIn(folderWith());
  expect(new Set(Object.values(check.permissions))).toEqual(new Set(['read']));
  expect([stepOf(check, 'crossrule@').with.mode, stepOf(report, 'crossrule@').with.mode]).toEqual(['run', 'report']);
  expect(report.on.workflow_run.workflows).toEqual([check.name]);
  expect(stepOf(report, 'download').with.pattern).toBe(stepOf(check, 'upload').with.name);
});

it('gives each pull request, push and merge group a concurrency group of its own', async () => {
  const { check } = await initIn(folderWith());
  expect(Object.keys(check.on)).toEqual(['pull_request', 'merge_group', 'push']);
  expect(check.concurrency.group).toMatch(/event_name.*pull_request\.number \|\| github\.sha/);
});

it("follows the repository's default branch and its submodules", async () => {
  const origin = newOrigin();
  origin.commit({ '.gitmodules': '' });
  git(origin.folder, 'branch', '-m', 'trunk');
  const clone = folderWith();
  git(clone, 'clone', origin.folder, '.');
  const { check } = await initIn(clone);
  expect([check.on.push.branches, stepOf(check, 'checkout').with.submodules]).toEqual([['trunk'], 'recursive']);
});

it.each([
  [{ 'ci/build.sh': 'cmake -B out # not cargo' }, ['~/.cache/ccache']],
  [{ 'CMakeLists.txt': '' }, ['~/.cache/ccache']],
  [{ 'ci/build.sh': 'cargo build', Makefile: '' }, ['~/.cargo/registry', '~/.cargo/git', 'target']],
  [{ 'ci/build.sh': 'go build ./cmd/make-engine' }, undefined],
])('adds the cache that suits %j, which the nightly run saves and the check restores', async (files, folders) => {
  const { check, nightly, file } = await initIn(folderWith(files));
  const paths = [stepOf(check, 'cache/restore'), stepOf(nightly, 'cache/save')].map((step) =>
    step?.with.path.trim().split('\n'),
  );
  expect(paths).toEqual([folders, folders]);
  expect(parse(file)['build-cache']).toEqual(folders?.includes('target') ? ['target'] : undefined);
});

it('needs only the engine for a profile, and names what is missing otherwise', async () => {
  const profile = { 'prolog.yml': readFileSync('examples/profiles/swi-prolog.yml') };
  const { file, printed } = await initIn(folderWith(profile), { engine: 'prolog.yml' });
  expect([parse(file), printed]).toEqual([{ engine: 'prolog.yml' }, expect.stringContaining('no base to compare')]);
  await expect(initIn(folderWith(), { engine: 'z3' })).rejects.toThrow('init needs --build and --engine-path');
  await expect(initIn(folderWith(), { engine: 'none.yml' })).rejects.toThrow('no such file');
});

it('ends with what to do next', async () => {
  const { printed } = await initIn(folderWith());
  expect(printed).toMatch(/Next:\n1\. Write ci\/build.sh.*out\/engine.*replace OWNER.*crossrule try.*Push/s);
});

it.each(['', '~\n', '# Mine.\ntime: 10m\nengine_path: out/engine\n'])('adds to the settings file %j', async (text) => {
  const cwd = folderWith({ '.github/crossrule.yml': text });
  const build = 'a: "b"\nmake # c';
  const { file } = await initIn(cwd, { ...BUILT, build });
  expect(file).toContain(text.replace('~\n', ''));
  expect(await loadSettings([], 'action', cwd)).toMatchObject({
    engine: 'souffle',
    build,
    'engine-path': 'out/engine',
  });
});

it('replaces no workflow and no setting unasked, and then writes nothing at all', async () => {
  const cwd = folderWith({ '.github/crossrule.yml': 'engine: z3' });
  await expect(initIn(cwd)).rejects.toThrow('another value for engine. Pass --force');
  expect(existsSync(join(cwd, '.github/workflows'))).toBe(false);
  expect((await initIn(cwd, BUILT, { force: true })).file).toContain('engine: souffle');
  await expect(initIn(cwd)).rejects.toThrow('exists already. Pass --force');
});

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import type { Job } from '../../src/campaign/job.js';
import type { Context } from '../../src/commands/context.js';
import { startMeter, withCoverage } from '../../src/commands/coverage.js';
import { readLcov } from '../../src/commands/lcov.js';
import { languageFor } from '../../src/engines/souffle/language.js';
import { resolveSettings } from '../../src/settings/settings.js';
import { cleanEnvironment } from '../../src/support/environment.js';
import { SILENT } from '../../src/support/log.js';
import { git, newOrigin } from '../build/history.js';
import { folderWith, writeFiles } from '../folders.js';
import { report } from '../report/samples.js';

const LCOV = 'SF:../src/a.c\r\nDA:1,0\r\nDA:2,1\r\nDA:3,0\r\nend_of_record\r\n';
const { signal } = new AbortController();

/** A repository whose head adds lines 2 and 3 of a file, and an engine that tells where its counters would go. */
function changedRepository(settings) {
  const { folder, commit: add } = newOrigin();
  const baseCommit: string | undefined = add({ 'src/a.c': 'one\n', 'fixture.gcda': '' });
  const commit = add({ 'src/a.c': 'one\ntwo\nthree\n' });
  writeFiles(folder, { 'build/lcov.info': LCOV });
  const profile = { languages: [languageFor(32)], aim: { 'src/*': ['compiled'] } };
  const job = { openEngine: async () => ({ profile, run: async () => cleanEnvironment() }) } as unknown as Job;
  const change = { occasion: 'review', head: commit } as const;
  const context: Context = { settings: resolveSettings(settings, 'cli'), cwd: folder, log: SILENT, signal, change };
  return { context, head: { job, folder, commit, baseCommit }, folder, add };
}

async function measured({ context, head }) {
  const meter = await startMeter(context, head);
  await meter.job.openEngine();
  return meter.addTo(report());
}

function setVariable(name, value) {
  vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

describe('the coverage setting', () => {
  it.each([
    'cat build/lcov.info',
    'echo Writing; echo build/lcov.info',
    'echo "$PWD/build/lcov.info"',
    'build/lcov.info',
  ])('may be %j', async (coverage) => {
    expect((await measured(changedRepository({ coverage }))).coverage).toMatchObject({
      files: [{ file: 'src/a.c', reached: [2], unreached: [3], features: ['compiled'] }],
      off: expect.arrayContaining([{ feature: 'compiled', setting: 'compiled-share' }]),
    });
  });

  it.each([
    ['echo no counters >&2; exit 4', /failed \(exit code 4\). It ends: no counters/],
    ['true', /printed nothing/],
    ['echo Wrote a report', /neither LCOV nor the path of a file. It ends: Wrote a report/],
    ['echo build', /no LCOV file at build/],
    ['missing.info', /no LCOV file at missing.info/],
    ['echo src/a.c', /not LCOV/],
    ['head -n 2 build/lcov.info', /cut short/],
    ['sed s/a.c/b.c/ build/lcov.info', /No path .* Its first is \.\.\/src\/b\.c/],
  ])('gives the cause, and leaves the report whole, if it is %j', async (coverage, cause) => {
    const { coverageError, ...rest } = await measured(changedRepository({ coverage }));
    expect(coverageError).toMatch(cause);
    expect(rest).toEqual({ ...report(), startedAt: rest.startedAt });
  });

  it('is stopped at the time limit of a build', async () => {
    const { coverageError } = await measured(changedRepository({ coverage: 'sleep 600', 'build-timeout': 50 }));
    expect(coverageError).toMatch(/took over 0.05 s/);
  });

  it.each(['yes', 'large.info'])('may not give a huge report, as %j does', async (setting) => {
    const folder = folderWith({ 'large.info': LCOV.repeat(30_000) });
    const options = { folder, timeoutMs: 60_000, log: SILENT, signal, maxBytes: 1024 * 1024 };
    await expect(readLcov(setting, options)).rejects.toThrow('over 1 MiB');
  });

  it('gets no token', async () => {
    setVariable('GITHUB_TOKEN', 'a-token-of-this-test');
    const { coverageError } = await measured(changedRepository({ coverage: 'echo "[$GITHUB_TOKEN]"' }));
    expect(coverageError).toMatch(/It ends: \[\]$/);
  });

  it('is needed for a minimum', () => {
    const { context } = changedRepository({ 'min-coverage': 0.5 });
    expect(() => withCoverage(context, async () => undefined)).toThrow('min-coverage needs the coverage setting');
  });
});

describe('the lines in scope', () => {
  const coverage = 'build/lcov.info';

  it('are all lines in a nightly, and unknown for a pull request whose base is gone', async () => {
    const { context, head } = changedRepository({ coverage });
    const baseless = { ...head, baseCommit: undefined };
    const nightly = await measured({ context: { ...context, change: { occasion: 'nightly' } }, head: baseless });
    expect(nightly.coverage).toMatchObject({ scope: 'all', files: [{ reached: [2], unreached: [1, 3] }] });
    expect((await measured({ context, head: baseless })).coverageError).toMatch(/changed lines are unknown/);
  });

  it('include uncommitted changes on the command line', async () => {
    const { context, head, folder } = changedRepository({ coverage });
    writeFiles(folder, { 'src/a.c': 'first\ntwo\nthree\n' });
    const run = await measured({ context: { ...context, change: { occasion: 'manual' } }, head });
    expect(run.coverage?.files).toMatchObject([{ reached: [2], unreached: [1, 3] }]);
  });

  it("leave out a file that differs in the checkout that was built, where the head's numbers do not hold", async () => {
    const repository = changedRepository({ coverage });
    repository.add({ 'src/a.c': 'merged in\none\ntwo\nthree\n' });
    expect((await measured(repository)).coverage).toMatchObject({ files: [], unmeasured: ['src/a.c'] });
  });
});

describe('counters', () => {
  it("stay where the user put them for the head's runs and the command, and for nothing else", async () => {
    const names = ['GCOV_PREFIX', 'LLVM_PROFILE_FILE', 'COVERAGE_FILE', 'NODE_V8_COVERAGE'];
    const own = folderWith({ 'lcov.info': LCOV });
    for (const name of names) setVariable(name, own);
    const { context, head } = changedRepository({ coverage: 'cat "$COVERAGE_FILE/lcov.info"' });
    await withCoverage(context, async () => {
      const meter = await startMeter(context, head);
      const placesOf = async (job) => {
        const environment = await (await job.openEngine()).run();
        return names.map((name) => environment[name]);
      };
      expect(await placesOf(meter.job)).toEqual(names.map(() => own));
      expect(await placesOf(head.job)).toEqual(names.map(() => expect.not.stringContaining(own)));
      expect((await meter.addTo(report())).coverage?.files).toHaveLength(1);
    });
  });

  it('of earlier runs are removed, unless git tracks them', async () => {
    const { context, head, folder } = changedRepository({ coverage: 'true' });
    const old = ['build/deep/a.gcda', 'build/1.profraw'];
    writeFiles(folder, {
      '.gitignore': 'build',
      'build/a.gcno': '',
      ...Object.fromEntries(old.map((file) => [file, ''])),
    });
    await startMeter(context, head);
    expect([...old, 'build/a.gcno'].filter((file) => existsSync(join(folder, file)))).toEqual(['build/a.gcno']);
    expect(git(folder, 'diff', '--name-only')).toBe('');
  });
});

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { locate, runBuild } from '../../src/build/build.js';
import { SILENT } from '../../src/support/log.js';
import { folderWith, isRunning } from '../folders.js';

const build = (folder, command, options = {}) =>
  runBuild(folder, 'the checkout', { command, timeoutMs: 60_000, log: SILENT, ...options });

it('stops at the first failing line, and shows the end of the log', async () => {
  const { message } = await build(folderWith(), 'seq 100000\n(exit 3) | cat\necho unreached').catch((error) => error);
  expect(message).toMatch(/exit code 3.*\n100000$/s);
  expect(message.split('\n').length).toBeLessThan(40);
});

it('ends a build that passes its time limit', async () => {
  await expect(build(folderWith(), 'trap "" TERM; sleep 600', { timeoutMs: 50 })).rejects.toThrow('build-timeout');
});

async function expectInterruptToEnd(background) {
  const [folder, controller] = [folderWith(), new AbortController()];
  const building = build(folder, `${background} & echo $! > new; mv new pid; wait`, { signal: controller.signal });
  await expect.poll(() => existsSync(join(folder, 'pid')), { timeout: 30_000 }).toBe(true);
  controller.abort();
  await expect(building).rejects.toThrow('interrupted');
  await expect.poll(() => isRunning(join(folder, 'pid'))).toBe(false);
}

it('ends an interrupted build with all that it started', () => expectInterruptToEnd('sleep 600'));

it.skipIf(process.platform !== 'linux')('ends a compiler that has a process group of its own, as under ninja', () =>
  expectInterruptToEnd('set -m; sleep 600'),
);

it('looks for a bare name in the checkout before leaving it to PATH', () => {
  const folder = folderWith({ engine: '' });
  expect(['engine', 'z3', 'bin/z3'].map((path) => locate(folder, path))).toEqual([
    join(folder, 'engine'),
    'z3',
    join(folder, 'bin/z3'),
  ]);
});

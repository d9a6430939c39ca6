import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Launcher } from '../../src/engines/launcher.js';
import { runProcess } from '../../src/engines/process.js';
import { Scratch } from '../../src/engines/scratch.js';
import { SetupError } from '../../src/support/errors.js';
import { folderWith, isRunning } from '../folders.js';

function launcherIn(cwd) {
  const launcher = new Launcher({ cwd });
  onTestFinished(() => launcher.close());
  return launcher;
}

const script = (text, options = {}) => ({ command: 'sh', args: ['-c', text], timeoutMs: 60_000, ...options });
const appears = (path) => expect.poll(() => existsSync(path), { timeout: 30_000 }).toBe(true);
const ends = (pidFile) => expect.poll(() => isRunning(pidFile), { timeout: 30_000 }).toBe(false);

it('gives the exit code and both streams', async () => {
  const answer = await runProcess(script('cat; echo no >&2; exit 3', { input: 'é\n' }));
  expect(answer).toEqual({ kind: 'exited', code: 3, stdout: 'é\n', stderr: 'no\n' });
});

describe('a launcher', () => {
  it('keeps each run apart, after a crash and a timeout too', async () => {
    const launcher = launcherIn();
    const plain = script('cat; printf é; printf no >&2; exit 3');
    for (const other of [plain, script('echo a; kill -ABRT $$'), script('echo a; sleep 600', { timeoutMs: 50 })]) {
      await launcher.run(other);
      expect(await launcher.run(plain)).toEqual({ kind: 'exited', code: 3, stdout: 'é', stderr: 'no' });
    }
  });

  it('passes arguments as they are', async () => {
    const args = ["it's", '$HOME `id` *', 'two\nlines', '', 'é\\'];
    const { stdout } = await launcherIn().run({ command: 'printf', args: ['%s|', ...args], timeoutMs: 60_000 });
    expect(stdout).toBe(`${args.join('|')}|`);
  });

  it('answers for an engine that kills its whole group', async () => {
    expect(await launcherIn().run(script('kill -KILL 0'))).toEqual({ kind: 'crashed', message: 'SIGKILL' });
  });

  it('ends a grandchild that ignores signals when it closes', async () => {
    const cwd = folderWith();
    const launcher = launcherIn(cwd);
    await launcher.run(script('trap "" USR1 TERM; sleep 600 & echo $! > pid'));
    launcher.close();
    await ends(join(cwd, 'pid'));
  });
});

describe.each([
  ['directly', runProcess],
  ['by a launcher', (invocation) => launcherIn(invocation.cwd).run(invocation)],
])('started %s, an engine that', (_, start) => {
  const shell = (text, options) => start(script(text, options));

  it('dies of a signal has crashed', async () => {
    expect(await shell('echo oops >&2; kill -SEGV $$')).toEqual({ kind: 'crashed', message: 'oops\nSIGSEGV' });
  });

  it('says much as it crashes keeps its first and last words', async () => {
    const { message } = await shell('seq 100000 >&2; kill -ABRT $$');
    expect(message).toMatch(/^1\n2\n.{1,5000}\n100000\nSIGABRT$/s);
  });

  it('does not read its input still answers', async () => {
    expect(await shell('exit 0', { input: 'x'.repeat(1 << 20) })).toMatchObject({ kind: 'exited', code: 0 });
  });

  it.each(['yes', 'yes >&2'])('prints without end is stopped: %s', async (script) => {
    expect(await shell(script)).toMatchObject({ kind: 'rejected', reason: 'unreadable' });
  });

  it.skipIf(process.platform !== 'linux')('eats memory, even in a child, is stopped', async () => {
    const eater = 'const meal = Buffer.alloc(200e6, 1); setInterval(() => meal, 1000)';
    const options = { maxMemoryBytes: 100e6, timeoutMs: 3_600_000 };
    expect(await shell(`'${process.execPath}' -e '${eater}'; exit`, options)).toEqual({ kind: 'timedOut' });
  });

  it('ignores SIGTERM is stopped at the time limit', async () => {
    expect(await shell('trap "" TERM INT; sleep 600', { timeoutMs: 100 })).toEqual({ kind: 'timedOut' });
  });

  it('is interrupted ends with its children', async () => {
    const [cwd, controller] = [folderWith(), new AbortController()];
    const running = shell('sleep 600 & echo $! > new; mv new pid; wait', { cwd, signal: controller.signal });
    await appears(join(cwd, 'pid'));
    controller.abort();
    expect(await running).toEqual({ kind: 'timedOut' });
    await ends(join(cwd, 'pid'));
  });

  it('leaves a grandchild answers, and the grandchild is ended', async () => {
    const cwd = folderWith();
    expect(await shell('sleep 600 & echo $! > pid; echo done', { cwd })).toMatchObject({ stdout: 'done\n' });
    await ends(join(cwd, 'pid'));
  });

  it.skipIf(process.platform !== 'linux')('leaves a daemon on its pipes still answers', async () => {
    const cwd = folderWith();
    const daemon = `setsid sh -c 'echo $$ > pid; exec sleep 600' & until [ -s pid ]; do sleep 0.01; done; echo done`;
    const answer = await shell(daemon, { cwd });
    const pid = Number(readFileSync(join(cwd, 'pid'), 'utf8'));
    onTestFinished(() => process.kill(pid));
    expect(answer).toMatchObject({ stdout: 'done\n' });
  });

  it('vanishes mid-run is named', async () => {
    const command = join(folderWith({ engine: '#!/bin/sh\nrm "$0"' }), 'engine');
    const run = () => start({ command, args: [], timeoutMs: 60_000 });
    expect(await run()).toMatchObject({ code: 0 });
    await expect(run()).rejects.toThrow(/engine: it was not found. Set engine-path/);
  });

  it('is not executable is named', async () => {
    const command = join(folderWith({ engine: 'text' }), 'engine');
    await expect(start({ command, args: [], timeoutMs: 60_000 })).rejects.toThrow('not executable');
  });
});

it('leaves no engine and no temporary file when the process exits in the middle of a run', async () => {
  const folder = folderWith();
  const script = `
    import { existsSync } from 'node:fs';
    import { runProcess } from './src/engines/process.ts';
    import { Scratch } from './src/engines/scratch.ts';
    const cwd = process.argv[1];
    const scratch = new Scratch(cwd);
    scratch.write({ 'program.dl': '' });
    console.log(scratch.path);
    runProcess({ command: 'sh', args: ['-c', 'echo $$ > new; mv new pid; exec sleep 600'], cwd, timeoutMs: 600000 });
    setInterval(() => existsSync(cwd + '/pid') && process.exit(), 10);`;
  const { stdout } = await execa(process.execPath, ['--import=tsx', '--input-type=module', '-e', script, folder]);
  expect(stdout).toContain(folder);
  expect(existsSync(stdout)).toBe(false);
  await ends(join(folder, 'pid'));
});

it('gives a clear error for a temporary folder that cannot be written', () => {
  const scratch = new Scratch(folderWith());
  rmSync(scratch.path, { recursive: true });
  expect(() => scratch.write({ a: '' })).toThrow(SetupError);
  expect(() => new Scratch(scratch.path)).toThrow('set TMPDIR');
});

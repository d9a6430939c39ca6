import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { Scratch } from '../../../src/engines/scratch.js';
import { GDB, LLDB } from '../../../src/engines/stack/debuggers.js';
import { stackOfRun } from '../../../src/engines/stack/stack.js';
import { z3 } from '../../../src/engines/z3/driver.js';
import { findEngine } from '../../engines.js';
import { folderWith, isRunning } from '../../folders.js';

const compiler = findEngine('g++');
const builds = new Scratch();
const [toy, withDebugInfo, stripped] = ['the toy', 'debug', 'stripped'].map((name) => join(builds.path, name));

beforeAll(() => {
  if (!compiler) return;
  execFileSync(compiler, ['-g', '-o', withDebugInfo, 'test/engines/stack/toy.cpp']);
  execFileSync('strip', ['--strip-debug', '-o', toy, withDebugInfo]);
  execFileSync('strip', ['-o', stripped, withDebugInfo]);
});
afterAll(() => builds.remove());
afterEach(() => vi.unstubAllEnvs());

function stackWith(debuggers, command, args, more = {}) {
  const folder = new Scratch(folderWith());
  onTestFinished(() => folder.remove());
  return stackOfRun({ command, args, timeoutMs: 600_000, ...more }, folder, debuggers);
}

const script = (text) => join(folderWith({ script: `#!/bin/sh\n${text}` }), 'script');
const CALLERS = ['toy::run', 'main'];
const SEGFAULT = ['toy::Table::operator[]', 'toy::Table::operator<', ...CALLERS];

describe.each([GDB, LLDB])('$command', (tool) => {
  const stackOf = (...rest) => stackWith([tool], ...rest);

  describe.skipIf(!compiler || !findEngine(tool.command))('on a real crash', () => {
    test.each([
      ['a segfault that a handler would hide', 'segfault', SEGFAULT],
      ['a failed assertion', 'assert', ['toy::nameOf', ...CALLERS]],
      ['the throw of an uncaught exception', 'throw', ['toy::lookUp', ...CALLERS]],
      ['a throw that `noexcept` ends', 'noexcept', ['toy::lookUp', 'toy::lookUpStrictly', ...CALLERS]],
      ['a recursion without end', 'overflow', ['toy::even', 'toy::odd']],
    ])('gives the frames of %s', async (_, how, frames) => {
      expect(await stackOf(toy, [how])).toEqual(frames);
    });

    test('gives the same frames with debug information, and through a script', async () => {
      expect(await stackOf(script(`exec '${withDebugInfo}' "$@"`), ['segfault'])).toEqual(SEGFAULT);
    });

    test('gives nothing for a stripped binary, or for a run that ends well', async () => {
      expect(await stackOf(stripped, ['assert'])).toBeUndefined();
      expect(await stackOf(toy, ['well'])).toBeUndefined();
    });

    test('reads no init file', async () => {
      const HOME = folderWith({ '.gdbinit': 'quit', '.lldbinit': 'quit' });
      expect(await stackOf(toy, ['segfault'], { env: { HOME } })).toEqual(SEGFAULT);
    });

    test('ends the engine and its children on the abort signal', async () => {
      const [folder, controller] = [folderWith(), new AbortController()];
      const hang = script('cd "$1"; echo $$ > engine; sleep 600 & echo $! > new; mv new child; wait');
      const stack = stackOf(hang, [folder], { signal: controller.signal });
      await expect.poll(() => existsSync(join(folder, 'child')), { timeout: 60_000 }).toBe(true);
      controller.abort();
      expect(await stack).toBeUndefined();
      const running = () => ['engine', 'child'].filter((name) => isRunning(join(folder, name)));
      await expect.poll(running, { timeout: 60_000 }).toEqual([]);
    });

    test.skipIf(process.platform !== 'linux')('ends an engine that eats memory', async () => {
      expect(await stackOf(toy, ['hog'], { maxMemoryBytes: 100e6 })).toBeUndefined();
    });
  });
});

test('a missing debugger gives nothing, and the next one is tried', async () => {
  const missing = { ...GDB, command: '/no/such/gdb' };
  const standIn = { ...GDB, command: script('echo "Stopped:"; echo "solve(int) + 4 in section .text"') };
  expect(await stackWith([missing], 'engine', [])).toBeUndefined();
  expect(await stackWith([missing, standIn], 'engine', [])).toEqual(['solve']);
});

test('a debugger gets no token, and no server to download symbols from', async () => {
  vi.stubEnv('GITHUB_TOKEN', 'a made-up token');
  const file = join(folderWith(), 'environment');
  const standIn = { ...GDB, command: script(`env > '${file}'`) };
  await stackWith([standIn], 'engine', [], { env: { DEBUGINFOD_URLS: 'http://127.0.0.1:9' } });
  const lines = readFileSync(file, 'utf8').split('\n');
  expect(lines.filter((line) => /^(GITHUB_TOKEN|DEBUGINFOD_URLS)=/.test(line))).toEqual(['DEBUGINFOD_URLS=']);
});

test.skipIf(!compiler || !findEngine('gdb'))("Z3's stack is taken where it reports a broken invariant", async () => {
  const path = script(`[ "$1" = --version ] && exec echo 'Z3 version 4.8.12 - 64 bit'\nTOY=invariant exec '${toy}'`);
  const engine = await z3.open({ path });
  onTestFinished(() => engine.close());
  const [{ name }] = engine.profile.languages;
  const program = { language: name, types: [], relations: [], rules: [], outputs: [], hints: [] };
  expect(await engine.stackOf(program, { timeoutMs: 60_000 })).toEqual(CALLERS);
});

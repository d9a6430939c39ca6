import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { number } from '../../../src/datalog/values.js';
import { cozo } from '../../../src/engines/cozo/driver.js';
import { installedPackage } from '../../../src/engines/cozo/embedded.js';
import { Scratch } from '../../../src/engines/scratch.js';
import { SetupError } from '../../../src/support/errors.js';
import { copyOf } from './programs.js';

const scratch = new Scratch();
const LIMIT = { timeoutMs: 60_000 };
afterAll(() => scratch.remove());
afterEach(() => vi.unstubAllEnvs());

function executable(name, source) {
  const path = join(scratch.path, `${name}.cjs`);
  const version = `if (process.argv[2] === '--version') return console.log('cozo-bin 9.9.9');`;
  writeFileSync(path, `#!${process.execPath}\n${version}\n${source}`, { mode: 0o755 });
  return path;
}

describe('opening Cozo', () => {
  it('takes the folder of the WebAssembly package from anywhere', async () => {
    const path = join(scratch.path, 'cozo é');
    cpSync(installedPackage(), path, { recursive: true });
    const engine = await cozo.open({ path });
    expect(await engine.run(copyOf([number(1)]), LIMIT)).toEqual({ kind: 'rows', rows: { b: [[number(1)]] } });
    await engine.close();
  });

  it.each([
    ['another folder', () => scratch.path, /is not Cozo's WebAssembly package/],
    ['a missing file', () => join(scratch.path, 'missing'), /was not found/],
    ['another program', () => process.execPath, /is not Cozo/],
    ['a server that cannot start', () => executable('broken', `console.error('no storage')`), /It wrote:\nno storage/],
  ])('names the cause for %s', async (_, path, message) => {
    const error = await cozo.open({ path: path() }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(SetupError);
    expect(error.message).toMatch(message);
  });
});

describe('a server that misbehaves', () => {
  const record = join(scratch.path, 'started.json');
  const started = () => JSON.parse(readFileSync(record, 'utf8'));
  const isAlive = (pid) => {
    try {
      return process.kill(pid, 0);
    } catch {
      return false;
    }
  };
  // What it does depends on the fact in the script.
  const server = `
    require('node:fs').writeFileSync(${JSON.stringify(record)}, JSON.stringify({ pid: process.pid, env: process.env }));
    process.on('SIGTERM', () => {});
    require('node:http').createServer((request, response) => request.on('data', (script) => {
      if (script.includes('[[101]]')) process.kill(process.pid, 'SIGSEGV');
      else if (script.includes('[[102]]')) response.end(' '.repeat(9e6));
      else if (script.includes('[[103]]')) response.end('<html>');
      else if (!script.includes('[[104]]')) response.end('{"ok":true,"rows":[[1]]}');
    })).listen(process.argv.at(-1), '127.0.0.1');`;

  it('is kept between runs, replaced after a crash or a hang, and stopped at the end', async () => {
    vi.stubEnv('GITHUB_TOKEN', 'not-for-the-engine');
    const engine = await cozo.open({ path: executable('moody', server) });
    const run = (fact, options = LIMIT) => engine.run(copyOf([number(fact)]), options);
    const first = started();
    expect(first.env).not.toHaveProperty('GITHUB_TOKEN');
    expect(await run(102)).toMatchObject({ reason: 'unreadable', message: expect.stringContaining('passed') });
    expect(await run(103)).toMatchObject({ reason: 'unreadable' });
    expect(started().pid).toBe(first.pid);

    expect(await run(101)).toEqual({ kind: 'crashed', message: 'SIGSEGV' });
    expect(await run(104, { timeoutMs: 50 })).toEqual({ kind: 'timedOut' });
    expect(isAlive(started().pid)).toBe(false);
    expect(await run(1)).toEqual({ kind: 'rows', rows: { b: [[number(1)]] } });

    await engine.close();
    expect(isAlive(started().pid)).toBe(false);
  });
});

import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { number } from '../../../src/datalog/values.js';
import { cozo } from '../../../src/engines/cozo/driver.js';
import { installedPackage } from '../../../src/engines/cozo/embedded.js';
import { SetupError } from '../../../src/support/errors.js';
import { folderWith, isRunning } from '../../folders.js';
import { copyOf } from './programs.js';

const LIMIT = { timeoutMs: 60_000 };
afterEach(() => vi.unstubAllEnvs());

/** A script that passes for a cozo binary. */
function executable(source) {
  const version = `if (process.argv[2] === '--version') return console.log('cozo-bin 9.9.9');`;
  return join(folderWith({ 'cozo.cjs': `#!${process.execPath}\n${version}\n${source}` }), 'cozo.cjs');
}

describe('opening Cozo', () => {
  it('takes the folder of the WebAssembly package from anywhere', async () => {
    const path = folderWith();
    cpSync(installedPackage(), path, { recursive: true });
    const engine = await cozo.open({ path });
    expect(await engine.run(copyOf([number(1)]), LIMIT)).toEqual({ kind: 'rows', rows: { b: [[number(1)]] } });
    await engine.close();
  });

  it.each([
    ['another folder', () => folderWith(), /is not Cozo's WebAssembly package/],
    ['a missing file', () => join(folderWith(), 'missing'), /was not found/],
    ['another program', () => process.execPath, /is not Cozo/],
    ['a server that cannot start', () => executable(`console.error('no storage')`), /It wrote:\nno storage/],
  ])('names the cause for %s', async (_, path, message) => {
    const error = await cozo.open({ path: path() }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(SetupError);
    expect(error.message).toMatch(message);
  });
});

describe('a server that misbehaves', () => {
  // What it does depends on the fact in the script.
  const server = `
    require('node:fs').writeFileSync(__filename + '.pid', String(process.pid));
    require('node:fs').writeFileSync(__filename + '.env', JSON.stringify(process.env));
    process.on('SIGTERM', () => {});
    require('node:http').createServer((request, response) => request.on('data', (script) => {
      if (script.includes('[[101]]')) process.kill(process.pid, 'SIGSEGV');
      else if (script.includes('[[102]]')) response.end(' '.repeat(9e6));
      else if (script.includes('[[103]]')) response.end('<html>');
      else if (!script.includes('[[104]]')) response.end('{"ok":true,"rows":[[1]]}');
    })).listen(process.argv.at(-1), '127.0.0.1');`;

  it('is kept between runs, replaced after a crash or a hang, and stopped at the end', async () => {
    vi.stubEnv('GITHUB_TOKEN', 'not-for-the-engine');
    const path = executable(server);
    const recorded = (what) => readFileSync(`${path}.${what}`, 'utf8');
    const engine = await cozo.open({ path });
    const run = (fact, options = LIMIT) => engine.run(copyOf([number(fact)]), options);
    const first = recorded('pid');
    expect(recorded('env')).not.toContain('GITHUB_TOKEN');
    expect(await run(102)).toMatchObject({ reason: 'unreadable', message: expect.stringContaining('passed') });
    expect(await run(103)).toMatchObject({ reason: 'unreadable' });
    expect(recorded('pid')).toBe(first);

    expect(await run(101)).toEqual({ kind: 'crashed', message: 'SIGSEGV' });
    expect(await run(104, { timeoutMs: 50 })).toEqual({ kind: 'timedOut' });
    expect(isRunning(`${path}.pid`)).toBe(false);
    expect(await run(1)).toEqual({ kind: 'rows', rows: { b: [[number(1)]] } });

    await engine.close();
    expect(isRunning(`${path}.pid`)).toBe(false);
  });
});

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scaffold } from '../../src/commands/scaffold.js';
import { loadProfile } from '../../src/engines/profile/driver.js';
import { WORKER_KITS } from '../../src/engines/profile/scaffold/workers.js';
import { readSource } from '../../src/engines/profile/source.js';
import { findEngine } from '../engines.js';
import { copying, rowsOf, runOnce } from '../engines/profile/fixtures.js';
import { folderWith, writeFiles } from '../folders.js';

const write = (cwd, target, options) => scaffold({ cwd, log: { info() {} } }, target, { worker: 'python', ...options });
const read = (...path) => readFileSync(join(...path), 'utf8');

describe.each([
  ['python', findEngine('python3'), /raise .*/, 'print("noise"); return "b(%d)" % len(options)'],
  ['node', process.execPath, /throw .*/, 'console.log("noise"); return `b(${options.length})`;'],
])('the scaffold in %s', (worker, path, gap, filling) => {
  const { extension, serve } = WORKER_KITS[worker];

  it.skipIf(!path).each([false, true])('says what is missing, then works (isolated: %s)', async (isolated) => {
    const cwd = folderWith();
    await write(cwd, 'tools/My Engine', { worker });
    const driver = await loadProfile(join(cwd, 'tools/My Engine.yml'));
    const run = () => runOnce(driver, copying(['number']), { path, isolated, args: ['-a', '-b'] });
    expect((await run()).message).toContain('Call your engine in the function');
    const file = `tools/my-engine-worker.${extension}`;
    writeFiles(cwd, { [file]: read(cwd, file).replace(gap, filling) });
    expect(await run()).toEqual({ kind: 'rows', rows: { b: rowsOf([2]) } });
  });

  it('shares its protocol file with the examples (vitest --update rewrites it)', async () => {
    await expect(serve).toMatchFileSnapshot(`../../examples/profiles/serve.${extension}`);
  });
});

it.each(['python', 'node', 'none'])('with the worker %s, every key in a comment is valid too', async (worker) => {
  const cwd = folderWith();
  await write(cwd, 'toy.yml', { worker });
  const { definition } = readSource(read(cwd, 'toy.yml').replace(/^( *)# (?=[a-z-]+: )/gm, '$1'), 'toy.yml');
  expect(definition).toMatchObject({ name: 'toy', version: expect.any(String), syntax: { negation: 'not {atom}' } });
});

it('replaces no file unless forced, and writes none if one is in the way', async () => {
  const cwd = folderWith({ 'toy-worker.py': 'mine' });
  await expect(write(cwd, 'toy')).rejects.toThrow('toy-worker.py exists already');
  expect(readdirSync(cwd)).toEqual(['toy-worker.py']);
  await write(cwd, 'toy', { force: true });
  await write(cwd, 'other');
  expect(readdirSync(cwd)).toEqual(['other-worker.py', 'other.yml', 'serve.py', 'toy-worker.py', 'toy.yml']);
});

it.each([
  ["it's", 'cannot name an engine'],
  ['z3', 'z3 is a built-in engine'],
])('refuses the name %j', async (name, cause) => {
  await expect(write(folderWith(), name)).rejects.toThrow(cause);
});

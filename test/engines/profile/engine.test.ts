import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { atom, derive } from '../../../src/datalog/program.js';
import { loadDriver } from '../../../src/engines/index.js';
import { loadProfile } from '../../../src/engines/profile/driver.js';
import { folderWith } from '../../folders.js';
import { copying, profileText, relation, rowsOf, runOnce, x, y } from './fixtures.js';

const program = copying(['number'], [7]);
const seven = { kind: 'rows', rows: { b: rowsOf([7]) } };

/** An engine that is a shell script beside its profile. */
async function scripted(script, keys = {}) {
  const folder = folderWith({
    'toy.yml': profileText({ command: '{engine} ./toy.sh {program}', ...keys }),
    'toy.sh': script,
  });
  return { ...(await loadProfile(join(folder, 'toy.yml'))), folder };
}

describe('the command', () => {
  it('gets the program as a file', async () => {
    expect(await runOnce(await scripted('head -1 "$1" | tr a b'), program)).toEqual(seven);
  });

  it('gets the program on standard input if it names no file', async () => {
    const driver = await scripted('head -1 | tr a b', { command: '{engine} ./toy.sh' });
    expect(await runOnce(driver, program)).toEqual(seven);
    expect(driver.syntax.command('my file.dl', ['-O'])).toBe("sh ./toy.sh -O < 'my file.dl'");
  });

  it('gets hints, then engine-args, then the switch, which replaces its hint', async () => {
    const keys = {
      command: '{engine} ./toy.sh {options} {program}',
      hints: { fast: '-O', magic: '-m' },
      switches: { magic: '-m no' },
    };
    const driver = await scripted('printf "<%s>" "$@" >&2; exit 1', keys);
    const hinted = { ...program, hints: [{ name: 'fast' }, { name: 'magic' }] };
    const { message } = await runOnce(driver, hinted, { args: ['a $b'], switchOff: 'magic' });
    expect(message).toContain('<-O><a $b><-m><no><program.dl>');
  });

  it('runs engine-path in place of the default', async () => {
    const driver = await scripted('#!/bin/sh\necho "b(7)"', { 'engine-path': 'absent-engine', command: '{engine}' });
    expect(await runOnce(driver, program, { path: join(driver.folder, 'toy.sh') })).toEqual(seven);
  });

  it('is not run by loading or printing', async () => {
    const driver = await scripted('touch "$0.ran"; echo Toy 1.2.3-rc1 built today', { version: '{engine} ./toy.sh' });
    driver.syntax.print(program);
    expect(existsSync(join(driver.folder, 'toy.sh.ran'))).toBe(false);
    const engine = await driver.open({});
    await engine.close();
    expect(engine.profile.version).toBe('1.2.3-rc1');
  });

  it.each([
    ['Toy 2.1', '2.1'],
    ['Version:', 'unknown'],
  ])('takes no ruled line for the version, above %j', async (line, version) => {
    const engine = await (await scripted(`echo ----; echo ${line}`, { version: '{engine} ./toy.sh' })).open({});
    await engine.close();
    expect(engine.profile.version).toBe(version);
  });

  it('is shown to a reader with no path of this machine', async () => {
    const driver = await scripted('echo "File $0" >&2; exit 1', { 'engine-path': '/bin/sh' });
    expect(driver.syntax.command('bug.dl', [])).toBe('sh ./toy.sh bug.dl');
    expect((await runOnce(driver, program)).message).toBe('exit code 1: File ./toy.sh');
  });

  it("finds this program's fact files, and none of an earlier one", async () => {
    const keys = { 'fact-files': { file: '{relation}.facts', format: 'delimited' } };
    const engine = await (await scripted('for n in $(cat *.facts); do echo "b($n)"; done', keys)).open({});
    const earlier = { ...program, relations: [...program.relations, relation('c', ['number'], [8])] };
    expect((await engine.run(earlier, { timeoutMs: 60_000 })).rows).toEqual({ b: rowsOf([7], [8]) });
    expect(await engine.run(program, { timeoutMs: 60_000 })).toEqual(seven);
    await engine.close();
  });

  it.each([
    [{ 'repeated-variable': false }, derive(atom('b', [x, y]), [atom('a', [x, y]), atom('a', [x, x])])],
    [{ 'distinct-head-variables': true }, derive(atom('b', [x, x]), [atom('a', [x, y])])],
  ])('never gets a rule that %j rules out', async (features, rule) => {
    const repeating = { ...copying(['number', 'number']), rules: [rule] };
    expect(await runOnce(await scripted('', { features }), repeating)).toMatchObject({ reason: 'invalid' });
    expect(await runOnce(await scripted(''), repeating)).toMatchObject({ kind: 'rows' });
  });

  it('never has the answer file of an earlier run taken for its own', async () => {
    const answer = { format: 'delimited', file: '{relation}.csv' };
    const engine = await (await scripted('[ -e ran ] || echo 7 > b.csv; touch ran', { answer })).open({});
    expect(await engine.run(program, { timeoutMs: 60_000 })).toEqual(seven);
    expect(await engine.run(program, { timeoutMs: 60_000 })).toMatchObject({ reason: 'unreadable' });
    await engine.close();
  });
});

it.each([
  ['', { 'engine-path': 'absent-engine' }, /toy.yml:2: Cannot run absent-engine: it was not found/],
  ['', { command: '{engine} ./absent.py' }, /toy.yml:3: command: there is no .\/absent.py beside the profile/],
  ['absent-engine', {}, /toy.yml:3: the command could not be run: .*absent-engine/],
  [
    'echo no module >&2; exit 1',
    { version: '{engine} ./toy.sh' },
    /toy.yml:6: Toy did not tell its version[^]*no module/,
  ],
])('a missing command stops the run and is named: %j %j', async (script, keys, message) => {
  await expect(runOnce(await scripted(script, keys), program)).rejects.toThrow(message);
});

describe('the name of a profile', () => {
  it('is its path unless it gives itself one, and then the path is a former name', async () => {
    const [plain, named] = [await scripted(''), await scripted('', { name: 'toy', formerly: './old/toy.yml' })];
    expect(plain).toMatchObject({ name: join(plain.folder, 'toy.yml'), formerNames: [] });
    expect(named).toMatchObject({ name: 'toy', formerNames: [join(named.folder, 'toy.yml'), 'old/toy.yml'] });
  });

  it("cannot be a built-in engine's", async () => {
    const { folder } = await scripted('', { name: 'souffle' });
    await expect(loadDriver(join(folder, 'toy.yml'))).rejects.toThrow('souffle is a built-in engine');
  });
});

describe('a failure', () => {
  const errors = { expected: 'by zero', ambiguous: 20, invalid: [2, '^syntax'], crash: 'panic' };

  it.each([
    ['echo division by zero >&2; exit 1', 'expected'],
    ['exit 20', 'ambiguous'],
    ['exit 2', 'invalid'],
    ['echo syntax error', 'invalid'],
    ['echo panic >&2; exit 101', 'crashed'],
    ['kill -SEGV $$', 'crashed'],
    ['exit 139', 'crashed'],
    ['echo broken invariant >&2; exit 1', 'internal'],
    ['echo hello', 'unreadable'],
  ])('%j is %s', async (script, outcome) => {
    const answer = await runOnce(await scripted(script, { errors }), program);
    expect(answer.reason ?? answer.kind).toBe(outcome);
  });

  it("is not the engine's fault while the profile cannot tell a syntax error", async () => {
    expect(await runOnce(await scripted('exit 1'), program)).toMatchObject({ reason: 'invalid' });
  });

  it('keeps the cause that comes before a long backtrace', async () => {
    const { message } = await runOnce(await scripted('echo panic in join; seq 9999; exit 1', { errors }), program);
    expect(message).toMatch(/^panic in join[^]{0,5000}9999$/);
  });

  it('to end is a timeout', async () => {
    expect(await runOnce(await scripted('sleep 60'), program, { timeoutMs: 20 })).toEqual({ kind: 'timedOut' });
  });
});

import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { atom } from '../../../src/datalog/program.js';
import { ddlog } from '../../../src/engines/ddlog/driver.js';
import { Scratch } from '../../../src/engines/scratch.js';
import { int, program, rowsOf, rule, table } from './programs.js';

// Stand-ins for the two compilers. What they make prints the constant in the head of the program's rule.
const tools = new Scratch();
const file = (name) => join(tools.path, name);
tools.write({
  ddlog: `#!/bin/sh
[ "$1" = --version ] && echo 'DDlog v1.2.3 (abc)' && exit
mkdir -p program_ddlog && sed -n 's/^R_b(\\([0-9]*\\)) :-.*/\\1/p' program.dl > program_ddlog/constant
`,
  cargo: `#!/bin/sh
[ "$1" = --version ] && echo cargo && exit
echo >> '${file('compiles')}'
sleep "$(cat '${file('compile-seconds')}' 2>/dev/null || echo 0)"
echo "#!/bin/sh
[ -e '${file('hang')}' ] && sleep 600
echo 'R_b: R_b{.c0 = $(cat constant)}'" > cli && chmod +x cli
echo "{\\"executable\\":\\"$PWD/cli\\",\\"fresh\\":false}"
`,
});
for (const name of ['ddlog', 'cargo']) chmodSync(file(name), 0o755);
vi.stubEnv('PATH', tools.path + delimiter + process.env.PATH);
vi.stubEnv('XDG_CACHE_HOME', tools.path);

const engines = [];
async function open() {
  const engine = await ddlog.open({});
  engines.push(engine);
  return engine;
}
const compiles = () => (existsSync(file('compiles')) ? readFileSync(file('compiles')).length : 0);
const giving = (n, facts = [], hints = []) =>
  program([table('a', 1, ...facts), table('b', 1)], [rule('b', [int(n)], atom('a', [int(0)]))], ['b'], hints);
const answerOf = (n) => ({ kind: 'rows', rows: { b: rowsOf([n]) } });
const PATIENT = { timeoutMs: 60_000 };

afterEach(async () => {
  await Promise.all(engines.splice(0).map((engine) => engine.close()));
  for (const name of ['compiles', 'compile-seconds', 'hang']) rmSync(file(name), { force: true });
});
afterAll(() => tools.remove());

describe('the DDlog engine', () => {
  it('reads its version, and refuses another program', async () => {
    expect((await open()).profile.version).toBe('1.2.3');
    await expect(ddlog.open({ path: file('cargo') })).rejects.toThrow(/is not DDlog/);
  });

  it('compiles the same rules once, whatever the facts and the number of workers', async () => {
    const engine = await open();
    expect(await engine.run(giving(1), PATIENT)).toEqual(answerOf(1));
    expect(await engine.run(giving(2), PATIENT)).toEqual(answerOf(2));
    expect(await engine.run(giving(1, [[5]], [{ name: 'workers', value: '2' }]), PATIENT)).toEqual(answerOf(1));
    expect(compiles()).toBe(2);
  });

  it('gives each of several instances its own program', async () => {
    tools.write({ 'compile-seconds': '0.1' });
    const answers = await Promise.all([1, 2, 3].map(async (n) => (await open()).run(giving(n), PATIENT)));
    expect(answers).toEqual([1, 2, 3].map(answerOf));
  });

  it('does not count compiling against the time limit', async () => {
    tools.write({ 'compile-seconds': '2.1' });
    expect(await (await open()).run(giving(1), { timeoutMs: 2000 })).toEqual(answerOf(1));
  });

  it('ends a compile, and the wait for one, on a signal, and then works again', async () => {
    tools.write({ 'compile-seconds': '600' });
    const [first, second] = [await open(), await open()];
    const controller = new AbortController();
    const runs = [first, second].map((engine) => engine.run(giving(1), { ...PATIENT, signal: controller.signal }));
    await vi.waitUntil(compiles, { timeout: 60_000 });
    controller.abort();
    expect(await Promise.all(runs)).toEqual([{ kind: 'timedOut' }, { kind: 'timedOut' }]);
    tools.write({ 'compile-seconds': '0' });
    expect(await first.run(giving(1), PATIENT)).toEqual(answerOf(1));
  });

  it('times out only where the facts come in one transaction', async () => {
    tools.write({ hang: '' });
    const engine = await open();
    expect(await engine.run(giving(1), { timeoutMs: 50 })).toEqual({ kind: 'timedOut' });
    const stepwise = giving(1, [[1], [2]], [{ name: 'transactions', value: '2' }]);
    expect(await engine.run(stepwise, { timeoutMs: 50 })).toMatchObject({ reason: 'expected' });
  });
});

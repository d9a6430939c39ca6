import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { loadProfile } from '../../../src/engines/profile/driver.js';
import { PersistentWorker } from '../../../src/engines/profile/persistent-worker.js';
import { folderWith, isRunning } from '../../folders.js';
import { copying, profileText, rowsOf } from './fixtures.js';

const READY = `echo '{"ready": true}'`;
/** Answers with the number of programs that this process has seen. */
const ANSWER = `echo "{\\"id\\": $id, \\"output\\": \\"b($seen)\\"}"`;
const seen = (count) => ({ kind: 'rows', rows: { b: rowsOf([count]) } });

/**
 * A worker in shell, which does `fault` in place of answering when the request has the option `--fault`.
 * Each one starts a child, which must end with it.
 */
async function open(fault = ANSWER, start = READY) {
  const script = `cd "$(dirname "$0")"; sleep 600 >/dev/null 2>&1 & echo $! > child.pid; echo $$ > worker.pid
    ${start}
    seen=0
    while read -r line; do
      printf '%s' "$line" > request.json; id=\${line#*:}; id=\${id%%,*}; seen=$((seen + 1))
      case $line in *--fault*) ${fault};; *) ${ANSWER};; esac
    done`;
  const errors = { invalid: 'syntax', expected: 3, crash: 'panic' };
  const keys = { command: '{engine} -c "echo b\\(0\\)"', worker: '{engine} ./toy.sh', errors };
  const folder = folderWith({ 'toy.yml': profileText(keys), 'toy.sh': script });
  const engine = await (await loadProfile(join(folder, 'toy.yml'))).open({});
  onTestFinished(() => engine.close());
  const run = (options) => engine.run(copying(['number'], [7]), { timeoutMs: 60_000, ...options });
  const alive = () => ['worker.pid', 'child.pid'].filter((file) => isRunning(join(folder, file)));
  return {
    engine,
    folder,
    run,
    provoke: (options) => run({ args: ['--fault'], ...options }),
    expectEnded: () => expect.poll(alive, { timeout: 20_000 }).toEqual([]),
  };
}

const reply = (fields) => `printf '{"id": %s, ${fields}}\\n' $id`;

it('answers one program after another in one process, which ends with the engine', async () => {
  const { engine, folder, run, expectEnded } = await open();
  expect([await run(), await run({ args: ['-O'] })]).toEqual([seen(1), seen(2)]);
  const request = JSON.parse(readFileSync(join(folder, 'request.json'), 'utf8'));
  expect(request).toEqual({ id: 2, program: 'a(7).\nb(X) :- a(X).\n', options: ['-O'] });
  await engine.close();
  await expectEnded();
});

it.each([
  ['exits', ''],
  ['stays', 'sleep 600'],
])('may write its counters when its input closes, and has ended afterwards if it then %s', async (_, then) => {
  const { engine, folder, run, expectEnded } = await open(
    ANSWER,
    `trap 'echo bye; echo $seen > counters; ${then}' EXIT; ${READY}`,
  );
  await run();
  await engine.close();
  expect(readFileSync(join(folder, 'counters'), 'utf8')).toBe('1\n');
  await expectEnded();
});

it('leaves an isolated run to the command', async () => {
  const { engine, run } = await open();
  expect(engine.profile.sharesProcess).toBe(true);
  expect([await run({ isolated: true }), await run()]).toEqual([seen(0), seen(1)]);
});

it('may end its lines as Windows does, and print blank ones', async () => {
  const { provoke, run } = await open(`printf '\\r\\n{"id": %s, "output": "b(9)", "error": null}\\r\\n\\n' $id`);
  expect([await provoke(), await run()]).toEqual([seen(9), seen(2)]);
});

it.each([
  [reply('"error": "syntax error"'), 'invalid'],
  [reply('"error": "too big", "code": 3'), 'expected'],
  [reply('"error": "lost a row"'), 'internal'],
])('goes on after %s, which is %s', async (fault, reason) => {
  const { provoke, run } = await open(fault);
  expect([await provoke(), await run()]).toMatchObject([{ reason }, seen(2)]);
});

describe('is ended with all that it started, and replaced, when it', () => {
  const flooded = { reason: 'unreadable', message: expect.stringContaining('printed more than') };

  it.each([
    ['reports a panic', reply('"error": "panic"'), { kind: 'crashed', message: 'panic' }],
    [
      'logs a panic, and reports it',
      `echo panic >&2; ${reply('"error": "lost"')}`,
      { kind: 'crashed', message: 'panic\nlost' },
    ],
    ['dies of a signal mid-answer', `printf '{"id"'; kill -SEGV $$`, { kind: 'crashed', message: 'SIGSEGV' }],
    [
      'exits mid-answer',
      `printf '{"id"'; exit 1`,
      { message: 'exit code 1: the worker ended in the middle of its answer' },
    ],
    ['exits with a message', 'echo panic in join >&2; exit 101', { kind: 'crashed', message: 'panic in join' }],
    ['floods standard output', 'yes | tr -d "\\n"', flooded],
    ['floods standard error', 'yes >&2', flooded],
    ['hangs', 'sleep 600', { kind: 'timedOut' }, { timeoutMs: 20 }],
  ])('%s', async (_, fault, answer, options) => {
    const { provoke, run, expectEnded } = await open(fault);
    expect(await provoke(options)).toMatchObject(answer);
    await expectEnded();
    expect(await run()).toEqual(seen(1));
  });

  it('is at work as the run is aborted', async () => {
    const { provoke, run, expectEnded } = await open('sleep 600');
    await run();
    expect(await provoke({ signal: AbortSignal.timeout(10) })).toEqual({ kind: 'timedOut' });
    await expectEnded();
  });
});

describe.each([
  ['prints text of its own', `echo Loading; ${ANSWER}`, /printed "Loading", which is not one line of JSON/],
  ['prints lines without end', 'yes', /printed "y", which is not/],
  ['answers twice', `${ANSWER}; ${ANSWER}`, /out of turn/],
  ['answers with another id', `id=99; ${ANSWER}`, /out of turn, with the id 99 in place of \d/],
  ['answers with rows in place of text', reply('"output": [[1]]'), /the text "output" or "error"/],
  ['ends after an answer', `${ANSWER}; exit 0`, /ended before its input did/],
  ['leaves out the line break', `printf '{}'; exit 0`, /End each answer with a line break/],
])('a worker that %s', (_, fault, cause) => {
  it('from the outset stops the run, with the line of the profile', async () => {
    const { provoke, run, expectEnded } = await open(fault);
    const failing = provoke().then(run);
    await expect(failing).rejects.toThrow(cause);
    await expect(failing).rejects.toThrow(/toy.yml:6: the worker /);
    await expectEnded();
  });

  it('later on loses one answer, and is replaced', async () => {
    const { provoke, run } = await open(fault);
    for (let count = 0; count < 3; count++) await run();
    const lost = [await provoke(), await run()].filter(({ kind }) => kind !== 'rows');
    expect(lost).toMatchObject([{ reason: 'unreadable', message: expect.stringMatching(cause) }]);
    expect((await run()).kind).toBe('rows');
  });
});

describe('a worker that does not get ready stops the run', () => {
  it.each([
    [`echo Welcome to Toy; ${READY}`, /printed "Welcome to Toy", but its first line must be {"ready": true}/],
    ['echo no module toy >&2; exit 1', /ended with exit code 1 before it printed[^]*\nno module toy/],
    ['yes >&2', /printed more than \d+ bytes/],
  ])('after %j', async (start, cause) => {
    const { run, expectEnded } = await open(ANSWER, start);
    await expect(run()).rejects.toThrow(cause);
    await expectEnded();
  });

  it.each([
    [['sleep', '600'], 20, 'did not print the line {"ready": true} within 0.02 s'],
    [['absent-engine'], 60_000, 'Cannot run absent-engine: it was not found'],
  ])('as %j', async (words, startTimeoutMs, cause) => {
    const worker = new PersistentWorker({ words, cwd: '.', place: 'toy.yml:6', successCodes: [0], startTimeoutMs });
    await expect(worker.ask({ program: '', options: [] }, { timeoutMs: 1 })).rejects.toThrow(cause);
  });
});

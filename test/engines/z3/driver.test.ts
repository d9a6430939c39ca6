import { execSync } from 'node:child_process';
import { dirname } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { symbol } from '../../../src/datalog/values.js';
import { z3 } from '../../../src/engines/z3/driver.js';
import { failureOf } from '../../../src/engines/z3/failure.js';
import { SMTLIB_HINTS } from '../../../src/engines/z3/hints.js';
import { SetupError } from '../../../src/support/errors.js';
import { path, programOf, readsDatalog, save, shown } from './source.js';

const LIMIT = { timeoutMs: 60_000 };

const PATHS = {
  datalog: `N 8

edge(a:N, b:N)
path(a:N, b:N) printtuples
edge(1, 2). edge(2, 7).
path(x, y) :- edge(x, y).
path(x, z) :- path(x, y), edge(y, z).
`,
  smtlib: `(define-sort N () (_ BitVec 4))
(declare-rel edge (N N)) (declare-rel path (N N))
(declare-var x N) (declare-var y N) (declare-var z N)
(rule (edge #x1 #x2)) (rule (edge #x2 #x7))
(rule (=> (edge x y) (path x y)))
(rule (=> (and (path x y) (edge y z)) (path x z)))
(query path)`,
};

describe.skipIf(!path)('µZ', () => {
  let engine;
  beforeAll(async () => void (engine = await z3.open({ path })));
  afterAll(() => engine.close());

  const rowsOf = async (program, options = {}) => {
    const answer = await engine.run(program, { ...LIMIT, ...options });
    expect(answer).toMatchObject({ kind: 'rows' });
    return answer.rows;
  };

  describe.each(Object.keys(PATHS))('in %s', (name) => {
    beforeEach(({ skip }) => skip(name === 'datalog' && !readsDatalog));

    it('gives the same answer under each hint and with each switch off', async () => {
      const program = await programOf(PATHS[name]);
      const { hints } = engine.profile.languages.find((language) => language.name === name);
      const runs = [
        ...hints.map(({ name, value }) => [{ ...program, hints: [{ name, ...(value && { value: '2' }) }] }]),
        ...engine.profile.switches.map((switchOff) => [program, { switchOff }]),
      ];
      for (const run of runs) expect(shown((await rowsOf(...run)).path)).toEqual(['1 2', '1 7', '2 7']);
    });

    it('prints a listing that runs by hand', async () => {
      const { text, extension, options } = z3.syntax.print({
        ...(await programOf(PATHS[name])),
        hints: [{ name: 'hashtable' }],
      });
      const command = z3.syntax.command(save(`by hand.${extension}`, text), options);
      const env = { PATH: `${dirname(path)}:${process.env.PATH}` };
      expect(command + text).toContain('hashtable');
      expect(execSync(command, { env, encoding: 'utf8' }).match(/7\(7\)|#x7/g)).toHaveLength(2);
    });

    it('takes an unknown option for a fault of ours', async () => {
      const answer = await engine.run(await programOf(PATHS[name]), { ...LIMIT, args: ['fp.absent=true'] });
      expect(answer).toMatchObject({ kind: 'rejected', reason: 'invalid' });
    });
  });

  it.skipIf(!readsDatalog)('reads back every string that its language admits', async () => {
    const texts = ['', ' ', '7', '_', 'a,c2=b', 'f(1)', '(0))', '\\', '# é😀', 'Time: 1ms', '"', '\n', 'a(1),c2=b'];
    const values = texts.map(symbol).filter(engine.profile.languages[0].roundTrips);
    const facts = values.map((value) => [value, value]);
    const relations = [{ name: 'r', columns: ['symbol', 'symbol'], facts }];
    const { r } = await rowsOf({ language: 'datalog', types: [], relations, rules: [], outputs: ['r'], hints: [] });
    expect(values).toHaveLength(10);
    expect(shown(r)).toEqual(shown(facts));
  });

  it('takes a timeout for a hang only if inlining cannot explain it', async () => {
    const chain = (length) =>
      Array.from(
        { length },
        (_, n) => `(declare-rel r${n + 1} (N)) (rule (=> (r${n} x) (r${n + 1} (bvmul x x))))`,
      ).join('');
    const start = '(define-sort N () (_ BitVec 3)) (declare-var x N) (declare-rel r0 (N))';
    const stuck = await z3.open({
      path: save('stuck', `#!/bin/sh\n[ "$1" = --version ] && exec '${path}' "$1"\nsleep 60\n`, 0o755),
    });
    const answerTo = async (length) => stuck.run(await programOf(start + chain(length)), { timeoutMs: 20 });
    expect(await answerTo(2)).toEqual({ kind: 'timedOut' });
    expect(await answerTo(8)).toMatchObject({ kind: 'rejected', reason: 'expected' });
    await stuck.close();
  });

  it('wraps arithmetic at the width of its language, and uses one name at two sorts', async () => {
    const { sum, both } = await rowsOf(
      await programOf(`(declare-rel sum ((_ BitVec 3))) (declare-rel both (Bool))
        (rule (forall ((x (_ BitVec 3))) (=> (= x #b111) (sum (bvadd x #b011)))))
        (rule (forall ((x Bool) (y Bool)) (=> (and (not x) y) (both x))))
        (query sum) (query both)`),
    );
    expect([shown(sum), shown(both)]).toEqual([['2'], ['false']]);
  });

  it.each(['N 8\n\np(x:N) printtuples\np(1) :- !p(1).', '(declare-rel p ()) (rule (=> (not p) p)) (query p)'])(
    'takes a cycle through negation for a fault of ours: %j',
    async (text) => {
      expect(await engine.run(await programOf(text), LIMIT)).toMatchObject({ kind: 'rejected', reason: 'invalid' });
    },
  );
});

describe('opening µZ', () => {
  it('refuses a program that is not Z3', async () => {
    const opening = z3.open({ path: save('other', '#!/bin/sh\necho other 1.0\n', 0o755) });
    await expect(opening).rejects.toThrow(/other is not Z3.*engine-path/);
  });

  it('refuses a path with nothing there', () => expect(z3.open({ path: '/absent/z3' })).rejects.toThrow(SetupError));
});

describe("µZ's failures", () => {
  const failure = (code, stdout, stderr = '') => failureOf({ kind: 'exited', code, stdout, stderr });

  it('include a refusal that exits with 0', () => {
    expect(failure(0, '', 'ERROR: failed to parse file\n')).toMatchObject({ reason: 'invalid' });
  });

  it('name the cause when a release cannot read the Datalog format', () => {
    const stderr = "domain name at line 1 '90' found '<id>'\n\nERROR: failed to parse file\n";
    expect(failure(0, '', stderr).message).toMatch(/^This Z3 cannot read its Datalog format/);
  });

  it('count a broken invariant as a crash, whatever the release', () => {
    const stderr =
      'ASSERTION VIOLATION\nFile: a.cpp\nLine: 3\nFailed to verify: ok\n\n4.8.12.0\nPlease file an issue\n';
    expect(failure(114, 'sat\n', stderr)).toEqual({
      kind: 'crashed',
      message: 'ASSERTION VIOLATION\nFile: a.cpp\nLine: 3\nFailed to verify: ok',
    });
  });

  it.each([
    ['(error "line 4 column 9: unknown constant y")\nunsat\n', 'invalid'],
    [
      '(error "query failed: trying to perform unsupported join on relations of kinds tr_sparse and doc")\n',
      'expected',
    ],
    ['(error "query failed: Guard expression is not handled(bvule a\n b)")\nunknown\n', 'expected'],
    ['(error "query failed: no suitable plugin found")\nunknown\n', 'internal'],
    ['unknown\napproximated relations\n', 'internal'],
  ])('tell %j for %s', (stdout, reason) => expect(failure(0, stdout)).toMatchObject({ reason }));
});

describe("µZ's hints", () => {
  const allows = async (hint, text, hints = []) =>
    SMTLIB_HINTS.find(({ name }) => name === hint.name).allows(hint, { ...(await programOf(text)), hints });

  it('take only the values that they know', async () => {
    expect(await allows({ name: 'similarity-threshold', value: '2' }, PATHS.smtlib)).toBe(true);
    expect(await allows({ name: 'similarity-threshold', value: '2) (exit' }, PATHS.smtlib)).toBe(false);
    expect(await allows({ name: 'hashtable', value: 'interval' }, PATHS.smtlib)).toBe(false);
  });

  it('set each parameter once', async () => {
    expect(await allows({ name: 'bitvector-table' }, PATHS.smtlib, [{ name: 'hashtable' }])).toBe(false);
  });

  it('keep a representation to the programs that it can run', async () => {
    expect(await allows({ name: 'doc' }, PATHS.smtlib)).toBe(true);
    expect(await allows({ name: 'doc' }, PATHS.smtlib.replace('(path x z)', '(path x (bvnot z))'))).toBe(false);
    expect(await allows({ name: 'bitvector-table' }, PATHS.smtlib)).toBe(true);
    expect(
      await allows({ name: 'bitvector-table' }, PATHS.smtlib.replace(/\(rule \(edge.*/, '').replace('4', '8')),
    ).toBe(false);
  });
});

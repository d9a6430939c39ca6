import { execaSync } from 'execa';
import { describe, expect, it } from 'vitest';
import { atom, call, compare, constant, derive, WILDCARD } from '../../../src/datalog/program.js';
import { number, sameTuples } from '../../../src/datalog/values.js';
import { clingo } from '../../../src/engines/clingo/driver.js';
import { findEngine } from '../../engines.js';
import { folderWith } from '../../folders.js';
import { copying, programOf, relation, rowsOf, runOnce, x, y } from '../profile/fixtures.js';

const path = findEngine('clingo');
const run = (program, options = {}) => runOnce(clingo, program, { path, ...options });
const int = (n) => constant(number(n));

/** A position is won if a move leads to one that is not. */
const game = (...moves) =>
  programOf(
    [relation('move', ['number', 'number'], ...moves), relation('won', ['number'])],
    [derive(atom('won', [x]), [atom('move', [x, y]), atom('won', [y], true)])],
    ['won'],
  );

describe.skipIf(!path)('clingo', () => {
  it('reads back extreme integers and odd strings', async () => {
    const rows = [
      [-(2 ** 31), ''],
      [2 ** 31 - 1, 'a") b("\\n\n\\'],
      [0, 'é😀 %{body}'],
      [1, 'Answer: 2'],
    ];
    const answer = await run(copying(['number', 'symbol'], ...rows));
    expect(sameTuples(answer.rows.b, rowsOf(...rows))).toBe(true);
  });

  it.each(['hexadecimal', 'octal', 'binary'])('reads integers that are written in %s', async (name) => {
    const rows = [-(2 ** 31), -26, 0, 8, 9, 2 ** 31 - 1].map((n) => [n]);
    const program = { ...copying(['number'], ...rows), hints: [{ name }] };
    expect(clingo.syntax.print(program).text).toMatch(/a\(-0[xob]/);
    expect(sameTuples((await run(program)).rows.b, rowsOf(...rows))).toBe(true);
  });

  it('answers a cycle through negation that has one answer set', async () => {
    expect(await run(game([1, 2], [2, 3]))).toEqual({ kind: 'rows', rows: { won: rowsOf([2]) } });
  });

  it.each([
    ['no answer set', [[1, 1]]],
    [
      'two answer sets',
      [
        [1, 2],
        [2, 1],
      ],
    ],
    [
      'four answer sets',
      [
        [1, 2],
        [2, 1],
        [3, 4],
        [4, 3],
      ],
    ],
  ])('calls a program with %s ambiguous', async (_, moves) => {
    expect(await run(game(...moves))).toMatchObject({ kind: 'rejected', reason: 'ambiguous' });
  });

  it('does not call endless grounding behind a cycle through negation a hang', async () => {
    const base = game([1, 2], [2, 1]);
    const count = derive(atom('n', [call('add', x, int(1))]), [atom('n', [x]), atom('won', [int(1)])]);
    const program = { ...base, relations: [...base.relations, relation('n', ['number'], [0])] };
    const answer = await run({ ...program, rules: [...base.rules, count] }, { timeoutMs: 100 });
    expect(answer).toMatchObject({ kind: 'rejected', reason: 'expected' });
  });

  it.each([
    ['count', [], 1, [[2]]],
    ['sum', [y], 1, [[10]]],
    ['min', [y], 1, [[5]]],
    ['count', [], 9, [[0]]],
    ['min', [y], 9, []],
    ['max', [y], 9, []],
  ])('takes the %s over every row that matches, or none', async (name, args, key, expected) => {
    const aggregate = { kind: 'aggregate', name, args, body: [atom('a', [int(key), y, WILDCARD])] };
    const relations = [relation('a', ['number', 'number', 'number'], [1, 5, 0], [1, 5, 1]), relation('b', ['number'])];
    const answer = await run(programOf(relations, [derive(atom('b', [x]), [compare(x, '=', aggregate)])], ['b']));
    expect(answer.rows.b).toEqual(rowsOf(...expected));
  });

  it('calls an unsafe rule invalid', async () => {
    const program = { ...copying(['number']), rules: [derive(atom('b', [x]), [atom('a', [y])])] };
    expect(await run(program)).toMatchObject({ reason: 'invalid', message: expect.stringContaining('unsafe') });
  });

  it('takes all its hints together, with each switch', async () => {
    const engine = await clingo.open({ path });
    const { languages, switches } = engine.profile;
    const program = game([1, 2], [2, 3]);
    for (const [round, switchOff] of [undefined, undefined, ...switches].entries()) {
      const random = { pick: (values) => values[round % values.length] };
      const hints = languages[0].hints.map((rule) => ({ name: rule.name, value: rule.value?.({}, program, random) }));
      const answer = await engine.run({ ...program, hints }, { timeoutMs: 60_000, switchOff });
      expect(answer).toEqual({ kind: 'rows', rows: { won: rowsOf([2]) } });
    }
    await engine.close();
  });

  it('gives the same answer by hand', () => {
    const { text, options } = clingo.syntax.print({ ...game([1, 2], [2, 3]), hints: [{ name: 'eq', value: '0' }] });
    const command = clingo.syntax.command('optimized.lp', options);
    expect(command).toBe('clingo --models=2 --eq=0 optimized.lp');
    const cwd = folderWith({ 'optimized.lp': text });
    expect(execaSync(path, command.split(' ').slice(1), { cwd, reject: false }).stdout).toContain('\nwon(2)\n');
  });
});

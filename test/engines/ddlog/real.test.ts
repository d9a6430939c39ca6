import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { atom, call, compare, constant, WILDCARD } from '../../../src/datalog/program.js';
import { bool, float, list, number, symbol, tupleKey, unsigned } from '../../../src/datalog/values.js';
import { ddlog } from '../../../src/engines/ddlog/driver.js';
import { language } from '../../../src/engines/ddlog/profile.js';
import { findEngine } from '../../engines.js';
import { branch, closureOf, fold, int, pack, program, rowsOf, rule, table, x, y, z } from './programs.js';

const path = findEngine('ddlog');
const keysOf = (rows) =>
  Object.fromEntries(Object.entries(rows).map(([name, all]) => [name, all.map(tupleKey).sort()]));

// The first compile builds all of DDlog's dependencies.
describe.skipIf(!path)('a real DDlog', { timeout: 30 * 60_000 }, () => {
  let engine;
  beforeAll(async () => {
    engine = await ddlog.open({ path });
  });
  afterAll(() => engine.close());

  const run = (given) => engine.run(given, { timeoutMs: 60_000 });
  async function expectRows(given, rows) {
    const answer = await run(given);
    expect(answer).toEqual({ kind: 'rows', rows: expect.anything() });
    expect(keysOf(answer.rows)).toEqual(keysOf(rows));
  }

  it('gives back every value, from a fact and from a constant', async () => {
    const texts = [
      '',
      ' ',
      'a"b',
      '\\',
      '\\"',
      "it's",
      'a\nb',
      '\t',
      'é😀',
      'e\u0301',
      '$',
      '{;},',
      '"#',
      '#',
      '\u2028',
    ];
    const values = {
      number: [-(2n ** 63n), 2n ** 63n - 1n, -1, 0].map(number),
      unsigned: [2n ** 64n - 1n, 0].map(unsigned),
      float: [0, 1, -1.5, 0.1, 1e300, 5e-324, 2 ** 53 + 2, 0.1 + 0.2].map((n) => float(n)),
      symbol: texts.map(symbol),
      bool: [true, false].map(bool),
      'type:pair': [list([number(-1), symbol('", ')])],
      'type:shape': [branch('Empty'), branch('Dot', number(1)), branch('Line', number(2), symbol('}'))],
    };
    const cases = Object.entries(values).flatMap(([type, all], index) =>
      ['fact', 'constant'].map((way) => ({ name: `${way}${index}`, columns: [type], way, all })),
    );
    const tuplesOf = ({ all }) => all.map((value) => [value]);
    const relations = cases.map((one) => ({ ...one, facts: one.way === 'fact' ? tuplesOf(one) : [] }));
    const rules = cases.flatMap(({ name, way, all }) =>
      way === 'constant' ? all.map((value) => rule(name, [constant(value)])) : [],
    );
    const expected = Object.fromEntries(cases.map((one) => [one.name, tuplesOf(one)]));
    await expectRows(program(relations, rules, Object.keys(expected)), expected);
  });

  it('takes every functor and predicate', async () => {
    const sample = { number: number(2), unsigned: unsigned(2), float: float(2), symbol: symbol('a'), bool: bool(true) };
    const functors = [...language.functors, ...language.predicates];
    const calls = functors.map(({ name, args }) => call(name, ...args.map((type) => constant(sample[type]))));
    const relations = Object.keys(sample).map((type) => ({ name: type, columns: [type], facts: [] }));
    const rules = functors.map(({ result }, index) => rule(result, [x], atom('a', []), compare(x, '=', calls[index])));
    await expectRows(program([table('a', 0, []), ...relations], rules, ['number', 'float']), {
      number: rowsOf([-3], [-2], [0], [1], [2], [4], [8]),
      float: [0, 2, 4].map((n) => [float(n)]),
    });
  });

  it('joins, negates, matches and groups', async () => {
    const edge = atom('a', [x, y]);
    const rules = [
      rule('loop', [x], atom('a', [x, x])),
      rule('next', [x], atom('a', [x, call('add', x, int(1))])),
      rule('sink', [y], edge, atom('a', [y, WILDCARD], true)),
      rule('member', [z], atom('a', [x, int(5)]), { kind: 'member', item: z, list: pack(undefined, int(7), x) }),
      rule('match', [y], edge, compare(z, '=', pack('Dot', x)), compare(pack('Dot', int(3)), '=', z)),
      rule('least', [x, fold('min', y)], edge),
      rule('both', [fold('count_distinct', x), fold('max', y)], edge),
      rule('both', [fold('count_distinct', int(9)), fold('max', y)], edge),
    ];
    const expected = {
      loop: rowsOf([3]),
      next: rowsOf([1]),
      sink: rowsOf([2], [5]),
      member: rowsOf([7], [1], [3]),
      match: rowsOf([3], [5]),
      least: rowsOf([1, 2], [3, 3]),
      both: rowsOf([3, 5]),
    };
    const outputs = Object.entries(expected).map(([name, [row]]) => table(name, row.length));
    const edges = table('a', 2, [1, 2], [1, 5], [3, 3], [3, 5]);
    await expectRows(program([edges, ...outputs], rules, Object.keys(expected)), expected);
  });

  it('gives the same closure with all hints as with none', async () => {
    const edges = [
      [1, 2],
      [2, 3],
    ];
    const hints = language.hints.map(({ name, scope, value }) => ({
      name,
      relation: scope === 'relation' ? 'a' : undefined,
      value: value && (name === 'index' ? '1' : '2'),
    }));
    for (const some of [[], hints]) await expectRows(closureOf(edges, some), { b: rowsOf(...edges, [1, 3]) });
  });

  it('takes a division by zero for an expected error, with several workers too', async () => {
    const rules = [rule('b', [call('div', int(1), x)], atom('a', [x]))];
    const given = program([table('a', 1, [0]), table('b', 1)], rules, ['b'], [{ name: 'workers', value: '3' }]);
    expect(await run(given)).toMatchObject({ kind: 'rejected', reason: 'expected' });
  });

  it('takes a type error for an invalid program', async () => {
    const given = program([table('b', 1)], [rule('b', [constant(symbol('a'))])], ['b']);
    expect(await run(given)).toMatchObject({ kind: 'rejected', reason: 'invalid' });
  });
});

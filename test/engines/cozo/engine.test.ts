import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { atom, call, compare, constant } from '../../../src/datalog/program.js';
import { bool, float, list, NEGATIVE_NAN, NULL, number, symbol, tupleKey } from '../../../src/datalog/values.js';
import { cozo } from '../../../src/engines/cozo/driver.js';
import { FOLDS, FUNCTORS, PREDICATES } from '../../../src/engines/cozo/functions.js';
import { findEngine } from '../../engines.js';
import { copyOf, program, relation, rule, x, y } from './programs.js';

const binary = findEngine('cozo');
const LIMIT = { timeoutMs: 60_000 };
const keys = (tuples) => [...new Set(tuples.map(tupleKey))].sort();
const numbers = (...rows) => rows.map((row) => row.map(number));
const term = (n) => constant(number(n));
const computing = (value) => program([relation('a', 1)], [rule('a', [x], compare(x, '=', value))], ['a']);

const AWKWARD = [
  ...[1, 2n ** 53n, 2n ** 53n + 1n, 2n ** 63n - 1n, -(2n ** 63n)].map(number),
  ...[1, 0, -0, 1e21, 5e-324, NaN, Infinity, -Infinity].map((n) => float(n)),
  ...['', ' a ', 'INFINITY', 'NEGATIVE_INFINITY', `'"\\\n#/*`, '\0é😀'].map(symbol),
  NEGATIVE_NAN,
  NULL,
  bool(true),
];

const ENDLESS = program(
  [relation('a', 1, numbers([0]))],
  [rule('a', [y], atom('a', [x]), compare(y, '=', call('add', x, term(1))))],
  ['a'],
);

describe('the embedded build', () => behavesLikeCozo('wasm', undefined));
describe.skipIf(!binary)('a native build', () => behavesLikeCozo('native', binary));

function behavesLikeCozo(build, path) {
  let engine;
  beforeAll(async () => {
    engine = await cozo.open({ path });
  });
  afterAll(() => engine.close());

  async function rowsOf(subject, options = {}) {
    const answer = await engine.run(subject, { ...LIMIT, ...options });
    expect(answer, cozo.syntax.print(subject).text).toMatchObject({ kind: 'rows' });
    return answer.rows;
  }

  it('names its version and kind', () => {
    expect(engine.profile).toMatchObject({ build, version: expect.stringMatching(/^\d+\.\d+/) });
  });

  it.each([[[]], [[{ name: 'stored', relation: 'a', value: '1' }]], [[{ name: 'facts-as-rules', relation: 'a' }]]])(
    'reads back the values that JSON confuses, with hints %j',
    async (hints) => {
      const values = [...AWKWARD, ...AWKWARD.map((value) => list([number(1), list([value])]))];
      expect(keys((await rowsOf(copyOf(values, hints))).b)).toEqual(keys(values.map((value) => [value])));
    },
  );

  it('reads back random nested values', async () => {
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 2 },
        fc.double().map((n) => float(n)),
        fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(number),
        fc.string({ unit: 'binary' }).map(symbol),
        fc.constantFrom(...AWKWARD),
        fc.array(tie('value'), { maxLength: 3 }).map(list),
      ),
    }));
    const property = fc.asyncProperty(fc.array(value), async (values) => {
      expect(keys((await rowsOf(copyOf(values))).b)).toEqual(keys(values.map((one) => [one])));
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });

  it('answers for several outputs: with facts and rules, with only facts, and with nothing', async () => {
    const relations = [relation('a', 1, [[float(NaN)]]), relation('b', 1, numbers([2])), relation('c', 2)];
    const rows = await rowsOf(program(relations, [rule('b', [x], atom('a', [x]))], ['a', 'b', 'c']));
    expect(rows).toEqual({ a: [[float(NaN)]], b: [[number(2)], [float(NaN)]], c: [] });
  });

  it('aggregates a bag over the facts and all rules of a relation', async () => {
    const count = rule('b', [{ kind: 'fold', name: 'count', args: [x] }], atom('a', [x, y]));
    const relations = [relation('a', 2, numbers([1, 1], [1, 2])), relation('b', 1, numbers([7]))];
    expect(await rowsOf(program(relations, [count, count], ['b']))).toEqual({ b: numbers([5]) });
  });

  it('leaves no stored relation or index behind', async () => {
    const hints = [
      { name: 'stored', relation: 'a', value: '1' },
      { name: 'index', relation: 'a', value: '1' },
    ];
    for (const key of [1, 2]) {
      const relations = [relation('a', 2, numbers([key, 5])), relation('b', 1)];
      const subject = program(relations, [rule('b', [x], atom('a', [x, term(5)]))], ['b'], hints);
      expect(await rowsOf(subject)).toEqual({ b: numbers([key]) });
    }
  });

  it('accepts names that Cozo would misread', async () => {
    const variable = { kind: 'variable', name: 'nullable' };
    const relations = [relation('_a', 1, numbers([1])), relation('not', 1), relation('b', 1)];
    const rules = [rule('not', [variable], atom('_a', [variable])), rule('b', [x], atom('not', [x]))];
    expect(await rowsOf(program(relations, rules, ['b']))).toEqual({ b: numbers([1]) });
  });

  it('has every function and aggregation of the language, with its type', async () => {
    const sample = { number: number(2), float: float(1.25), symbol: symbol('a'), bool: bool(true), any: number(3) };
    const argument = (type) => constant(sample[type] ?? list([number(1)]));
    const folding = ({ name, args }) =>
      rule('a', [{ kind: 'fold', name, args: [x] }], compare(x, '=', argument(args[0])));
    for (const { name, args, result } of FUNCTORS) {
      const { a } = await rowsOf(computing(call(name, ...args.map(argument))));
      if (result !== 'any') expect(a[0][0].kind, name).toBe(result);
    }
    for (const fold of FOLDS) {
      const { a } = await rowsOf(program([relation('a', 1)], [folding(fold)], ['a']));
      expect(a[0][0].kind, fold.name).toBe(fold.result);
    }
    for (const { name, args } of PREDICATES) {
      const test = (negated) => ({ kind: 'test', name, args: args.map(argument), negated });
      const either = { kind: 'or', branches: [[test(true)], [test(false)]] };
      const { a } = await rowsOf(
        program([relation('a', 1)], [rule('a', [x], compare(x, '=', term(1)), either)], ['a']),
      );
      expect(a, name).toEqual(numbers([1]));
    }
  });

  it('tells an evaluation error from an ill-formed program', async () => {
    const reasonFor = async (value) => (await engine.run(computing(value), LIMIT)).reason;
    expect(await reasonFor(call('mod', term(1), term(0)))).toBe('expected');
    expect(await reasonFor(call('add', term(1), constant(NULL)))).toBe('expected');
    expect(await reasonFor(call('mod', term(-(2n ** 63n)), term(-1)))).toBe('expected');
    expect(await reasonFor(y)).toBe('invalid');
    expect(await reasonFor(call('abs'))).toBe('invalid');
  });

  it('switches the magic rewrite off for blame', async () => {
    const rules = [
      rule('a', [x], compare(x, '=', term(1))),
      rule('b', [x], compare(x, '=', constant(float(1))), atom('a', [x])),
    ];
    const subject = program([relation('a', 1), relation('b', 1)], rules, ['b']);
    expect(await rowsOf(subject, { switchOff: engine.profile.switches[0] })).toEqual({ b: [] });
  });

  it('reports a panic with its message, and then runs again', async () => {
    const backwards = call('slice', constant(list(numbers([1, 2, 3])[0])), term(2), term(1));
    expect(await engine.run(computing(backwards), LIMIT)).toEqual({
      kind: 'crashed',
      message: expect.stringMatching(/^panicked at .*functions\.rs.*\nslice index starts at 2 but ends at 1$/),
    });
    expect(await rowsOf(computing(term(1)))).toEqual({ a: numbers([1]) });
  });

  it('ends a run at its time limit or on a signal, and then runs again', async () => {
    expect(await engine.run(ENDLESS, { timeoutMs: 50 })).toEqual({ kind: 'timedOut' });
    expect(await engine.run(ENDLESS, { ...LIMIT, signal: AbortSignal.timeout(50) })).toEqual({ kind: 'timedOut' });
    expect(await rowsOf(computing(term(1)))).toEqual({ a: numbers([1]) });
  });

  it('refuses engine-args', async () => {
    await expect(engine.run(ENDLESS, { ...LIMIT, args: ['-j2'] })).rejects.toThrow(/Remove engine-args/);
  });
}

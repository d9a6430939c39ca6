import { afterAll, beforeAll, expect, it } from 'vitest';
import { ERROR } from '../../../src/datalog/builtins.js';
import { atom, call, compare, constant, WILDCARD } from '../../../src/datalog/program.js';
import { bool, float, list, NULL, number, symbol, tupleKey } from '../../../src/datalog/values.js';
import { FUNCTIONS } from '../../../src/engines/cozo/builtins/functions.js';
import { cozo } from '../../../src/engines/cozo/driver.js';
import { FOLDS, FUNCTORS, PREDICATES } from '../../../src/engines/cozo/functions.js';
import { COZOSCRIPT } from '../../../src/engines/cozo/profile.js';
import { disputeOf, predict, predictAnswer } from '../../../src/oracle/prediction.js';
import { apply } from '../../../src/semantics/functors.js';
import { program, relation, rule, x, y, z } from './programs.js';

let engine;
beforeAll(async () => {
  engine = await cozo.open({});
});
afterAll(() => engine.close());

const run = (subject) => engine.run(subject, { timeoutMs: 60_000 });
const keys = (tuples) => tuples.map(tupleKey).sort();
const screen = (subject) => predictAnswer(subject, COZOSCRIPT)?.rows.b;

const SAMPLES = {
  number: [-3, 0, 1, 2].map(number),
  float: [-2.5, -0.4, -0, 0, 0.5, 1, 2, 2.5, Infinity, NaN].map((n) => float(n)),
  symbol: ['', 'a', ' aB1 c\t', 'ab\n', 'é', '\uFF5E', '😀'].map(symbol),
  bool: [true, false].map(bool),
  list: [
    [],
    [number(1)],
    [float(1), number(1), NULL, number(1)],
    [symbol('b'), list([]), bool(true), float(-0), number(0)],
  ].map(list),
};
SAMPLES.any = [NULL, ...Object.values(SAMPLES).flat()];

const combinations = ([first, ...rest]) =>
  first ? combinations(rest).flatMap((tail) => first.map((value) => [value, ...tail])) : [[]];

/** A float column can hold integers too, since Cozo's sums and products may give one. */
const samplesOf = (type) => (type === 'float' ? [...SAMPLES.float, ...SAMPLES.number] : SAMPLES[type]);

const ORDERS = ['float', 'symbol', 'bool', 'list'].map((type) => ({ name: 'lt', args: [type, type] }));
const COMPUTED = [...FUNCTORS, ...PREDICATES, ...ORDERS].filter(({ name }) => FUNCTIONS.has(name) && name !== 'holds');

it.each(COMPUTED)('computes $name of $args as Cozo does', async ({ name, args, constants = {} }) => {
  const inputs = combinations(args.map((type, at) => constants[at] ?? samplesOf(type)));
  const known = inputs
    .map((values) => [list(values), apply(name, values, COZOSCRIPT)])
    .filter(([, result]) => result && result !== ERROR && result.text !== 'NaN');
  expect(known.length).toBeGreaterThan(0);
  const terms = args.map((_, at) => call('get', x, constant(number(at))));
  const facts = known.map(([values]) => [values]);
  const computing = rule('b', [x, y], atom('a', [x]), compare(y, '=', call(name, ...terms)));
  const answer = await run(program([relation('a', 1, facts), relation('b', 2)], [computing], ['b']));
  expect(keys(answer.rows.b)).toEqual(keys(known));
});

const fold = (name, term) => ({ kind: 'fold', name, args: [term] });

/** Each value occurs twice in its group, and the relation's own fact joins one of the groups. */
function folding(name, values, keyColumns) {
  const facts = combinations([[number(0), number(1)], values, SAMPLES.bool]);
  const own = values.slice(0, 1).map((value) => [...keyColumns.map(() => number(0)), value]);
  return program(
    [relation('a', 3, facts), relation('b', keyColumns.length + 1, own)],
    [rule('b', [...keyColumns, fold(name, y)], atom('a', [x, y, WILDCARD]))],
    ['b'],
  );
}

it.each(FOLDS)('predicts $name of $args by key, in all, and over nothing', async ({ name, args: [type] }) => {
  const values = type === 'float' ? [float(-2.5), float(0.5), number(3)] : SAMPLES[type];
  for (const subject of [
    folding(name, values, [x]),
    folding(name, values, []),
    folding(name, [], []),
    folding(name, [], [x]),
  ])
    expect(keys(screen(subject))).toEqual(keys((await run(subject)).rows.b));
});

it.each([
  ['sum', [float(0.1), float(0.2)]],
  ['sum', [number(2n ** 53n), number(1)]],
  ['min', [number(1), float(1)]],
  ['max', [number(2n ** 53n), number(2n ** 53n + 1n)]],
  ['min', [symbol('a'), symbol('b')]],
  ['and', [number(1)]],
])('leaves to the engine the %s of %j', (name, values) => {
  expect(screen(folding(name, values, [x]))).toBeUndefined();
});

const onValues = (values, ...body) =>
  program(
    [
      relation(
        'a',
        1,
        values.map((value) => [value]),
      ),
      relation('b', 2),
    ],
    [rule('b', [x, y], atom('a', [x]), ...body)],
    ['b'],
  );

it.each(['==', '!=', '<', '>='])('screens %s between integers, floats, -0 and NaN', async (op) => {
  const subject = onValues(samplesOf('float'), atom('a', [y]), compare(x, op, y));
  expect(keys(screen(subject))).toEqual(keys((await run(subject)).rows.b));
});

it.each([
  ['a NaN that is computed', float(-1), call('sqrt', x)],
  ['a function whose last digit may vary', float(1), call('sin', x)],
  ['the case of a letter beyond ASCII', symbol('ß'), call('uppercase', x)],
  ['an evaluation error', number(1), call('first', x)],
])('does not screen %s', (_, value, term) => {
  expect(screen(onValues([value], compare(y, '=', term)))).toBeUndefined();
});

it('raises no dispute over a head that aggregates, or an integer beside its float', () => {
  const odd = onValues([number(1), float(1)], atom('a', [z]), compare(x, '==', z), compare(y, '=', z));
  for (const subject of [folding('count', SAMPLES.number, [x]), odd]) {
    expect(screen(subject)).toBeDefined();
    expect(predict(subject, COZOSCRIPT)).toBeUndefined();
    expect(disputeOf({ program: subject, answer: { kind: 'rows', rows: { b: [] } } }, COZOSCRIPT)).toBeUndefined();
  }
});

it('gives these meanings to no other language', () => {
  const subject = onValues([symbol('ab')], compare(y, '=', call('length', x)));
  expect(predict(subject, COZOSCRIPT)).toEqual([[symbol('ab'), number(2)]]);
  expect(predict(subject, { ...COZOSCRIPT, builtins: undefined })).toBeUndefined();
});

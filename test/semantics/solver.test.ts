import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { atom, call, compare, constant, derive, variable, WILDCARD } from '../../src/datalog/program.js';
import { list, number, symbol } from '../../src/datalog/values.js';
import { preview, previewInto } from '../../src/semantics/preview.js';
import { Solver } from '../../src/semantics/solver.js';
import { Unsound } from '../../src/semantics/unsound.js';
import { naiveEngine } from '../naive.js';
import { factsOf, rowText, written } from '../written.js';

const FACTS = 'a(1). a(2). a(3). b(2). b(3). b(4). p(1, 2). p(1, 3). p(2, 2). p(3, 1).';
const [x, y] = [variable('x'), variable('y')];

const solverOn = (facts, bounds = {}) =>
  new Solver({ integerBits: 32, floatBits: 32 }, facts, { maxRows: 5000, admits: () => true, ...bounds });

function solveRule(rule, facts = new Map(), bounds = {}) {
  const solver = solverOn(facts, bounds);
  const rows = [...new Set(preview(rule, solver).map((heads) => heads.map(rowText).join('>')))].sort();
  return { rows: rows.join(' '), guessed: solver.guessed, metError: solver.metError };
}

/** What the text's one rule derives from {@link FACTS} and its own facts. */
async function solve(text, bounds = {}) {
  const program = await written(`${FACTS} ${text}`);
  return solveRule(program.rules.at(-1), factsOf(program), bounds);
}

const exactly = (rows) => ({ rows, guessed: false, metError: false });

test.each([
  ['its own result', 'o(y) :- y = min z + y : { a(z), b(y) }.', '3'],
  ['a later aggregate', 'o(m) :- m = max y : { p(x, y) }, x = count : { b(z), z > 2 }.', '2'],
  ['an aggregate after its disjunction', 'o(n) :- (n = count : p(x, _); n = 9), x = min y : a(y).', '2 9'],
])('a variable that %s binds is no witness', async (_, text, rows) => {
  expect(await solve(text)).toEqual(exactly(rows));
});

test('atoms that bind nothing do not multiply the rows of a rule', async () => {
  expect(await solve('o(x) :- p(_, _), p(_, _), b(_), a(x), p(x, _).', { maxRows: 20 })).toEqual(exactly('1 2 3'));
});

const PAIRS = '.type P = [x: number, y: number] .decl s(p: P) s([1, 2]). s([3, 3]). s(nil).';
const SHAPES = '.type T = Leaf { n: number } | Twig { n: number } .decl t(x: T) t($Leaf(1)). t($Twig(2)).';

describe.each([
  [
    'joins',
    [
      ['o(x) :- a(x), b(x).', '2 3'],
      ['r(x, z) :- p(x, y), p(y, z).', '1,1 1,2 2,2 3,2 3,3'],
      ['r(x, y) :- a(x), b(y), x > y.', '3,2'],
      ['o(y) :- p(1, y).', '2 3'],
      ['o(x) :- p(x, x).', '2'],
      ['o(x) :- p(_, x), p(x, _).', '1 2 3'],
      ['o(x) :- a(x), c(_).', ''],
      ['o(x) :- b(x + 2), a(x).', '1 2'],
      ['o(x) :- p(x, x + 1).', '1'],
      ['o(z) :- z = y * 2, x + 1 = y, a(x).', '4 6 8'],
      ['o(x) :- a(x), (x = 1 ; b(x), x > 2).', '1 3'],
      ['o(x) :- (a(x) ; b(x)), x != 2.', '1 3 4'],
      ['o(x), c(x + 1) :- p(x, x).', '2>3'],
      [`${PAIRS} r(x, y) :- s([x, y]).`, '1,2 3,3'],
      [`${PAIRS} o(x) :- s(v), v = [x, x].`, '3'],
      [`${SHAPES} o(n) :- t($Twig(n)).`, '2'],
      ['a(x) <= a(y) :- x < y.', '1>2 1>3 2>3'],
      ['p(x, _) <= p(x, 3) :- x > 0.', '1,2>1,3 1,3>1,3'],
    ],
  ],
  [
    'negation',
    [
      ['o(x) :- !b(x), a(x).', '1'],
      ['o(x) :- b(x), !p(x, _).', '4'],
      ['o(x) :- a(x), !p(x, x).', '1 3'],
      ['o(x) :- a(x), !a(x + 1).', '3'],
      ['o(x) :- a(x), !c(_).', '1 2 3'],
      ['o(x) :- a(x), !b(_).', ''],
      [`${PAIRS} o(x) :- a(x), !s([x, x]).`, '1 2'],
    ],
  ],
  [
    'aggregates',
    [
      ['o(n) :- n = count : { p(_, _) }.', '4'],
      ['r(x, n) :- b(x), n = count : { p(x, _) }.', '2,1 3,1 4,0'],
      ['o(n) :- n = sum y : { p(_, y) }.', '8'],
      ['o(n) :- n = sum 1 : { a(_), b(_) }.', '9'],
      ['r(x, n) :- b(x), n = min y : { p(x, y) }.', '2,2 3,1'],
      ['o(n) :- n = max y * 2 : { p(_, y), !b(y) }.', '2'],
      ['r(x, n) :- n = min x : { b(x) }, p(x, x).', '2,2'],
      ['r(y, n) :- n = min x : { p(x, y) }.', '2,1 3,1'],
      ['o(x) :- a(x), x = count : { p(x, _), a(_) }.', '3'],
      ['o(n) :- n = count : { a(x), 1 = count : { p(x, _) } }.', '2'],
      ['o(n) :- m = max x : { a(x) }, n = count : { b(y), y < m }.', '1'],
      ['o(n) :- n = count : { b(y), y < m }, m = max x : { a(x) }.', '1'],
    ],
  ],
  [
    'functors',
    [
      ['o(x) :- x = range(1, 4).', '1 2 3'],
      ['o(x) :- b(x), x = range(0, 5, 2).', '2 4'],
      ['o(x) :- a(x), contains("2", to_string(x * 11)).', '2'],
      ['o(x) :- a(x), !contains("2", to_string(x)).', '1 3'],
      ['o(6 / (x - 1)) :- a(x), x != 1.', '3 6'],
    ],
  ],
])('%s', (_, cases) => {
  test.each(cases)('%s derives "%s"', async (text, rows) => {
    expect(await solve(text)).toEqual(exactly(rows));
  });
});

test('membership binds each item, and anything but a list is an evaluation error', () => {
  const member = (value) => derive(atom('o', [x]), [{ kind: 'member', item: x, list: constant(value) }]);
  expect(solveRule(member(list([number(2), symbol('a')])))).toEqual(exactly('2 a'));
  expect(solveRule(member(number(2)))).toMatchObject({ rows: '', metError: true });
});

test('previewInto adds to the facts, and says whether any tuple was new', async () => {
  const program = await written('p(1, 2). p(2, 3). p(x, z) :- p(x, y), p(y, z).');
  const facts = factsOf(program);
  const step = () => previewInto(facts, program.rules[0], solverOn(facts));
  expect([step(), step()]).toEqual([true, false]);
  expect(facts.get('p').map(rowText)).toEqual(['1,2', '2,3', '1,3']);
});

describe('what only the engine can compute', () => {
  const opaque = call('hash', x);
  const facts = new Map([['a', [[number(1)]]]]);

  test.each([
    ['a head', atom('r', [x, opaque]), [], '1,?'],
    ['a comparison', atom('o', [x]), [compare(opaque, '<', x)], '1'],
    ['a join', atom('o', [x]), [atom('a', [opaque])], '1'],
    ['a negation', atom('o', [x]), [atom('a', [opaque], true)], '1'],
    ['a predicate', atom('o', [x]), [{ kind: 'test', name: 'match', args: [x, x], negated: true }], '1'],
  ])('in %s keeps the row, and is marked as a guess', (_, head, body, rows) => {
    expect(solveRule(derive(head, [atom('a', [x]), ...body]), facts)).toMatchObject({ rows, guessed: true });
  });
});

describe('hazards', () => {
  test('an evaluation error drops its row, and is noted', async () => {
    expect(await solve('o(y) :- a(x), y = 6 / (x - 1).')).toEqual({ rows: '3 6', guessed: false, metError: true });
  });

  test.each([
    ['signed overflow', 'o(x + 2147483646) :- a(x).', {}],
    ['too large a join', 'o(x) :- a(x), a(y), a(z).', { maxRows: 20 }],
    ['too large a join', 'o(x) :- x = range(0, 2000000000).', {}],
    ['a value that is left out', 'o(x + 10) :- a(x).', { admits: ({ text }) => text !== '12' }],
  ])('%s is unsound: %s', async (reason, text, bounds) => {
    await expect(solve(text, bounds)).rejects.toEqual(new Unsound(reason));
  });

  test.each([
    ['a head', []],
    ['a comparison', [compare(y, '<', x)]],
    ['a negation', [atom('a', [y], true)]],
    ['one branch of two', [{ kind: 'or', branches: [[atom('a', [y])], [atom('a', [x])]] }]],
  ])('a variable that stands only in %s is unsound', (_, body) => {
    expect(() => solveRule(derive(atom('o', [y]), [atom('a', [x]), ...body]))).toThrow('a variable that nothing binds');
  });
});

test('a random rule derives what naive evaluation does, whatever the order of its literals', async () => {
  const small = fc.integer({ min: -1, max: 2 }).map(number);
  const tuples = fc.uniqueArray(fc.tuple(small, small), { maxLength: 12, size: 'max', selector: rowText });
  const z = variable('z');
  const plain = fc.oneof(fc.constantFrom(x, y, z), small.map(constant));
  const term = fc.oneof(
    plain,
    fc.tuple(fc.constantFrom('add', 'sub'), plain, plain).map((parts) => call(...parts)),
  );
  const argument = fc.oneof(plain, fc.constant(WILDCARD));
  const literal = fc.oneof(
    fc.tuple(fc.constantFrom('p', 'q'), fc.tuple(argument, argument), fc.boolean()).map((parts) => atom(...parts)),
    fc.tuple(term, fc.constantFrom('=', '!=', '<', '<=', '>', '>='), term).map((parts) => compare(...parts)),
  );
  const bodies = fc.array(literal, { maxLength: 3 }).chain((more) => {
    const body = [atom('p', [x, y]), atom('q', [y, z]), ...more];
    return fc.tuple(fc.constant(body), fc.shuffledSubarray(body, { minLength: body.length }));
  });

  let derived = 0;
  const property = fc.asyncProperty(tuples, tuples, term, bodies, async (p, q, column, [body, shuffled]) => {
    const relations = Object.entries({ p, q, r: [] }).map(([name, facts]) => ({ name, facts }));
    const head = atom('r', [x, column]);
    const { rows } = await naiveEngine().run({ relations, rules: [derive(head, body)], outputs: ['r'], hints: [] }, {});
    expect(solveRule(derive(head, shuffled), factsOf({ relations }))).toEqual(
      exactly(rows.r.map(rowText).sort().join(' ')),
    );
    derived += Math.sign(rows.r.length);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
  expect(derived).toBeGreaterThan(50);
});

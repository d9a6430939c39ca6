import { describe, expect, it } from 'vitest';
import { atom, call, compare, constant, variable, WILDCARD } from '../../../src/datalog/program.js';
import { float, NULL, symbol } from '../../../src/datalog/values.js';
import { ddlog } from '../../../src/engines/ddlog/driver.js';
import { language } from '../../../src/engines/ddlog/profile.js';
import { roundTrips } from '../../../src/engines/ddlog/spelling.js';
import { sampleProgram } from '../../programs.js';
import { closureOf, fold, int, pack, program, rowsOf, rule, table, x, y, z } from './programs.js';

const { print, printFacts, command } = ddlog.syntax;
const edge = atom('a', [x, y]);
const linesOf = (given) => print(given).text.trim().split('\n');
const rulesOf = (...rules) =>
  linesOf(program([table('a', 2), table('b', rules[0].heads[0].args.length)], rules, ['b'])).filter((line) =>
    line.endsWith('.'),
  );
const clausesAfterEdge = (...body) =>
  rulesOf(rule('b', [x], edge, ...body))[0].slice('R_b(x) :- R_a(x, y), '.length, -1);

describe('a DDlog listing', () => {
  it('has the rules in its text and the facts in its commands', () => {
    const { text, files } = print(closureOf([[1, -2]]));
    expect(text).toBe(
      'input relation R_a(c0: s64, c1: s64)\noutput relation R_b(c0: s64, c1: s64)\n\n' +
        'R_b(x, y) :- R_a(x, y).\nR_b(x, z) :- R_b(x, y), R_a(y, z).\n',
    );
    expect(files).toEqual({ 'commands.dat': 'start;\ninsert R_a(1, -2);\ncommit;\necho R_b:;\ndump R_b;\n' });
  });

  it('has the same text for other facts, or none', () => {
    expect(print(closureOf([])).text).toBe(print(closureOf([[1, 2]])).text);
  });

  it('feeds the facts of an output through an input of their own', () => {
    const given = program([table('a', 1, [1]), table('unused', 1, [2])], [], ['a']);
    expect(linesOf(given)).toEqual([
      'input relation In_a(c0: s64)',
      'output relation R_a(c0: s64)',
      '',
      'R_a(c0) :- In_a(c0).',
    ]);
    expect(print(given).files['commands.dat']).toContain('insert In_a(1);');
  });

  it('declares only the types in use', () => {
    const given = program([{ name: 'a', columns: ['type:shape'], facts: [] }], [], ['a']);
    expect(linesOf(given).filter((line) => line.startsWith('typedef'))).toEqual([
      'typedef T_shape = C_Empty{} | C_Dot{f1_0: s64} | C_Line{f2_0: s64, f2_1: string}',
    ]);
  });

  it.each([
    ['a test of two bound terms', compare(x, '=', y), 'x == y'],
    ['a binding, from either side', compare(call('add', int(1), x), '=', z), 'var z = 1 + x'],
    ['an integer with no other source of its type', compare(z, '=', int(-1)), 'var z = (-1: s64)'],
    ['a variable that is a keyword', compare(variable('type'), '=', x), 'var v_type = x'],
    ['a variable repeated in its first atom', atom('a', [z, z]), 'R_a(z, t_0), t_0 == z'],
    ['a pattern that also tests', compare(pack(undefined, z, x), '=', y), '(var z, var t_0) = y, t_0 == x'],
    ['a negation', atom('a', [y, WILDCARD], true), 'not R_a(y, _)'],
    ['a negated predicate', { kind: 'test', name: 'contains', args: [x, y], negated: true }, 'not contains(y, x)'],
    ['a new member', { kind: 'member', item: z, list: pack(undefined, x, int(2)) }, 'var z = FlatMap([x, 2])'],
    ['a bound member', { kind: 'member', item: y, list: pack(undefined, x) }, 'contains([x], y)'],
    ['a right operand of its own level', compare(x, '<', call('sub', y, call('sub', x, y))), 'x < y - (x - y)'],
    ['an operator looser than a comparison', compare(call('band', x, y), '!=', x), '(x & y) != x'],
    ['two signs', compare(x, '>', call('neg', int(-1))), 'x > -(-1)'],
    ['a cast before an angle bracket', compare(call('as_signed', x), '<', y), '(x as s64) < y'],
    ['a shift by a variable', compare(x, '<', call('shl', x, y)), 'x < x << (y as u64 as u32)'],
  ])('spells %s', (_, literal, expected) => {
    expect(clausesAfterEdge(literal)).toBe(expected);
  });

  it('groups a single rule in place', () => {
    expect(rulesOf(rule('b', [x, fold('min', y)], edge))).toEqual([
      'R_b(x, g_1) :- R_a(x, y), var g_1 = y.group_by(x).min().',
    ]);
  });

  it('groups all rules of a relation together, one fold after another', () => {
    const folding = (a, b) => rule('b', [fold('min', a), fold('max', b)], edge);
    expect(rulesOf(folding(x, y), folding(y, x))).toEqual([
      'R_b(g_0, g_1) :- All_b(c0, _), var g_0 = c0.group_by(()).min(), All_b(_, c1), var g_1 = c1.group_by(g_0).max().',
      'All_b(x, y) :- R_a(x, y).',
      'All_b(y, x) :- R_a(x, y).',
    ]);
  });

  it('keeps facts out of the text of every generated program', () => {
    for (let seed = 0; seed < 20; seed++) {
      const given = sampleProgram(language, seed);
      const relations = given.relations.map((relation) => ({ ...relation, facts: relation.facts.slice(0, 1) }));
      expect(print({ ...given, relations }).text).toBe(print(given).text);
    }
  });

  it('refuses what the language lacks', () => {
    expect(() => clausesAfterEdge({ kind: 'or', branches: [] })).toThrow('DDlog has no disjunction');
    expect(() => clausesAfterEdge(compare(x, '=', call('ord', y)))).toThrow('DDlog has no functor ord');
    expect(() => clausesAfterEdge(compare(x, '=', constant(NULL)))).toThrow('DDlog has no null');
    expect(() => print(closureOf([], [{ name: 'magic' }]))).toThrow('DDlog has no hint magic');
  });

  it('leaves out the values that DDlog cannot take or keep apart', () => {
    const odd = [...['${x}', '"###', '\r', '\0'].map(symbol), ...[-0, NaN, Infinity].map((n) => float(n))];
    expect(odd.filter(roundTrips)).toEqual([]);
    expect([symbol('"\\\n'), float(0)].every(roundTrips)).toBe(true);
  });

  it('shows tuples as facts', () => {
    expect(printFacts(closureOf([]), 'b', rowsOf([1, 2], [3, 4]))).toBe('R_b(1, 2).\nR_b(3, 4).');
  });

  it('runs by hand under a name that suits a crate, with each option in its place', () => {
    expect(command('bug.dl', ['--workers=2', '--output-internal-relations'])).toBe(
      'ddlog -i bug.dl --output-internal-relations && (cd bug_ddlog && cargo build --release) && ' +
        'bug_ddlog/target/release/bug_cli --no-init-snapshot --workers=2 < commands.dat',
    );
    expect(command('my bug.dl', [])).toMatch(/^cp 'my bug.dl' program.dl && ddlog -i program.dl && /);
  });
});

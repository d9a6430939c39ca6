import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { atom, call, compare, constant } from '../../../src/datalog/program.js';
import { rewriteRule } from '../../../src/datalog/traverse.js';
import { float, list, number, symbol } from '../../../src/datalog/values.js';
import { HINTS } from '../../../src/engines/cozo/hints.js';
import { lower } from '../../../src/engines/cozo/lower.js';
import { parseScript } from '../../../src/engines/cozo/parse/script.js';
import { syntax } from '../../../src/engines/cozo/print.js';
import { COZOSCRIPT } from '../../../src/engines/cozo/profile.js';
import { sampleProgram } from '../../programs.js';
import { copyOf, program, relation, rule, x, y } from './programs.js';

const linesOf = (subject) => syntax.print(subject).text.trimEnd().split('\n');

describe('printing CozoScript', () => {
  it('makes the output the entry when nothing reads it', () => {
    expect(linesOf(copyOf([number(1), float(1), symbol("it's")]))).toEqual([
      String.raw`a[c0] <- [[1], [1.0], ['it\'s']]`,
      '?[x] := a[x]',
    ]);
  });

  it('queries an output that is read, and keeps its facts apart from its rules', () => {
    const step = rule('a', [y], atom('a', [x]), compare(y, '=', call('neg', x)));
    expect(linesOf(program([relation('a', 1, [[number(1)]])], [step], ['a']))).toEqual([
      'a_facts[c0] <- [[1]]',
      'a[c0] := a_facts[c0]',
      'a[y] := a[x], y = -x',
      '?[c0] := a[c0]',
    ]);
  });

  it('writes hints into the script', () => {
    const hints = [{ name: 'facts-as-rules', relation: 'a' }, { name: 'no-magic' }];
    expect(linesOf(copyOf([number(1)], hints))).toEqual([
      'a[c0] := c0 = 1',
      '?[x] := a[x]',
      ':disable_magic_rewrite true',
    ]);
  });

  it('refuses what the language lacks', () => {
    const computing = (head, value) => program([relation('a', 1)], [rule('a', [head], compare(x, '=', value))], ['a']);
    expect(() => syntax.print(computing(x, call('bxor', x, x)))).toThrow(/no function bxor/);
    expect(() => syntax.print(computing(constant(number(1)), x))).toThrow(/no constant in a head/);
    expect(() => syntax.print(copyOf([], [{ name: 'inline' }]))).toThrow(/no hint inline/);
  });

  it('leaves out the values that Cozo could not read, or not in time', () => {
    const nested = (depth) => (depth === 0 ? number(1) : list([nested(depth - 1)]));
    const values = [nested(10), nested(11), list([symbol('\ud800')]), number(2n ** 63n)];
    expect(values.map((value) => COZOSCRIPT.roundTrips(value))).toEqual([true, false, false, false]);
  });

  it('gives a generated program back when it is parsed', () => {
    const property = fc.property(fc.nat(), (seed) => {
      const generated = sampleProgram(COZOSCRIPT, seed);
      const { text } = syntax.print(generated);
      const parsed = parseScript(text).program;
      // A spelling leaves no trace in what is parsed.
      const lowered = lower(generated);
      const hints = lowered.hints.filter((hint) => !HINTS.find(({ name }) => name === hint.name).spelling);
      expect(essenceOf(parsed), text).toEqual(essenceOf({ ...lowered, hints }));
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });
});

/** All that the text can hold: it has no types and no name for the entry, and spells some literals alike. */
function essenceOf({ relations, rules, outputs: [entry], hints }) {
  const rename = (name) => (name === entry ? '?' : name);
  const comparisons = { eq: '==', neq: '!=', lt: '<', le: '<=', gt: '>', ge: '>=' };
  const spell = (literal) => {
    const { kind, name, args, negated, op, left, right } = literal;
    if (kind === 'compare' && op === '=' && left.kind !== 'variable')
      return right.kind === 'variable' ? compare(right, op, left) : compare(left, '==', right);
    if (kind === 'member' && literal.item.kind !== 'variable')
      return { kind: 'test', name: 'is_in', args: [literal.item, literal.list], negated: false };
    if (kind !== 'test' || name !== 'holds') return literal;
    if (args[0].kind === 'constant') return { ...literal, name: args[0].value.text, args: [] };
    const comparison = !negated && args[0].kind === 'call' && comparisons[args[0].name];
    return comparison ? compare(args[0].args[0], comparison, args[0].args[1]) : literal;
  };
  const rewriter = { atom: (one) => ({ ...one, relation: rename(one.relation) }), body: (body) => body.map(spell) };
  return {
    relations: new Map(relations.map(({ name, columns, facts }) => [rename(name), [columns.length, facts]])),
    rules: rules.map((one) => rewriteRule(one, rewriter)),
    hints: new Set(hints),
  };
}

describe("Cozo's hints", () => {
  const pairs = [1, 2].map((n) => [number(0), number(n)]);
  const reading = (head, hints) =>
    program([relation('a', 2, pairs), relation('b', 1)], [rule('b', [head], atom('a', [x, y]))], ['b'], hints);
  const allows = (name, value, subject, target = 'a') =>
    HINTS.find((hint) => hint.name === name).allows({ name, relation: target, value }, subject);
  const stored = [{ name: 'stored', relation: 'a', value: '2' }];

  it('stores only an input, and only under a key that loses no fact', () => {
    const values = ['0', '1', '2', '3', '2}', undefined];
    expect(values.filter((value) => allows('stored', value, reading(x, [])))).toEqual(['2']);
    expect(allows('stored', '1', reading(x, []), 'b')).toBe(false);
  });

  it('indexes only columns that exist, and only once', () => {
    const values = ['1', '1,0', '1,1', '2', '', '1}'];
    expect(values.filter((value) => allows('index', value, reading(x, stored)))).toEqual(['1', '1,0']);
    expect(allows('index', '1', reading(x, [{ name: 'index', relation: 'a', value: '1' }]))).toBe(false);
  });

  it('does not reorder the rows of a sum', () => {
    expect(allows('index', '1', reading({ kind: 'fold', name: 'sum', args: [x] }, stored))).toBe(false);
    expect(allows('index', '1', reading({ kind: 'fold', name: 'count', args: [x] }, stored))).toBe(true);
  });
});

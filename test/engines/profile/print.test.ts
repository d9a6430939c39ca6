import { expect, it } from 'vitest';
import { atom, call, compare, constant, derive, variable, WILDCARD } from '../../../src/datalog/program.js';
import { number, symbol } from '../../../src/datalog/values.js';
import { languageOf } from '../../../src/engines/profile/language.js';
import { print } from '../../../src/engines/profile/print.js';
import { printRule } from '../../../src/engines/profile/print-rule.js';
import { copying, definitionOf, programOf, relation, x, y, z } from './fixtures.js';

const definition = definitionOf({
  syntax: {
    prelude: '// start\n',
    declaration: '.decl {relation}({columns}){qualifiers}',
    column: 'c{index}: {type}',
    output: '?- {atom}.',
    relation: '{Name}',
    variable: '?{name}',
    wildcard: '_',
    or: '; ',
    negation: '!{atom}',
    comparison: '{left} {operator} {right}',
    operators: { '!=': '<>' },
    binding: '{variable} is {term}',
  },
  types: { number: { name: 'int' }, symbol: { operators: { '!=': 'ne' }, binding: '{variable} := {term}' } },
  functors: {
    add: 'plus({0}, {1}, {result})',
    sub: '{0} - {1}',
    max: 'max({0}, {1})',
    show: { syntax: 'show({0})', types: 'number -> symbol' },
  },
  predicates: { even: 'even({0})', odd: { syntax: 'odd({0})', negated: 'even({0})' } },
  aggregates: { sum: '{result} = sum { {tuple} : {body} }' },
  'head-aggregates': { min: 'min<{0}>' },
  hints: {
    threads: { option: '-j {value}', values: [2] },
    magic: { directive: '.magic {relation}/{arity}', only: 'derived' },
    inline: { qualifier: 'inline', only: ['non-output', 'non-recursive'], excludes: 'magic' },
  },
});
const relations = [relation('a', ['number', 'number']), relation('b', ['number'])];
const spell = (body, head = x) =>
  printRule(derive(atom('b', [head]), [atom('a', [x, WILDCARD]), ...body]), programOf(relations, [], []), definition);
const int = (n) => constant(number(n));

it('writes a whole program, with its hints, from the templates', () => {
  const hints = [
    { name: 'threads', value: '2' },
    { name: 'magic', relation: 'b' },
    { name: 'inline', relation: 'a' },
  ];
  const { text, options } = print({ ...copying(['number', 'symbol'], [1, '{atom}$&']), hints }, definition);
  expect(options).toEqual(['-j', '2']);
  expect(text.split('\n')).toEqual([
    '// start',
    '.decl A(c0: int, c1: symbol) inline',
    '.decl B(c0: int, c1: symbol)',
    '.magic B/2',
    'A(1, "{atom}$&").',
    'B(?x, ?y) :- A(?x, ?y).',
    '?- B(?x0, ?x1).',
    '',
  ]);
});

it('puts parentheses only around the operands of operators', () => {
  const term = call('sub', call('sub', x, int(-1)), call('max', call('sub', x, x), int(-2)));
  expect(spell([], term)).toBe('B((?x - (-1)) - max(?x - ?x, -2)) :- A(?x, _).');
});

it('tells a binding from a comparison, and spells each by its type', () => {
  const body = [
    compare(x, '=', y),
    compare(y, '=', x),
    compare(y, '!=', x),
    compare(z, '=', call('show', y)),
    compare(z, '!=', constant(symbol('s'))),
  ];
  expect(spell(body)).toBe('B(?x) :- A(?x, _), ?y is ?x, ?y = ?x, ?y <> ?x, ?z := show(?y), ?z ne "s".');
});

it('knows a variable that every branch binds', () => {
  const or = { kind: 'or', branches: [[compare(y, '=', x)], [atom('b', [y])]] };
  expect(spell([or, compare(y, '=', x)])).toBe('B(?x) :- A(?x, _), (?y is ?x; B(?y)), ?y = ?x.');
});

it('negates a predicate as an atom, unless it has a form of its own', () => {
  const tests = ['even', 'odd'].map((name) => ({ kind: 'test', name, args: [x], negated: true }));
  expect(spell(tests, { kind: 'fold', name: 'min', args: [x] })).toBe('B(min<?x>) :- A(?x, _), !even(?x), even(?x).');
});

it('lifts an aggregate out of a term, with names that the rule does not use', () => {
  const t1 = variable('t1');
  const sum = { kind: 'aggregate', name: 'sum', args: [t1], body: [atom('a', [t1, WILDCARD])] };
  expect(spell([compare(x, '<', sum)])).toBe('B(?x) :- A(?x, _), ?t2 = sum { ?t1, ?t3 : A(?t1, ?t3) }, ?x < ?t2.');
});

it('refuses a functor that the profile lacks', () => {
  expect(() => spell([], call('mul', x, x))).toThrow('no syntax for mul');
});

it('generates only what the profile describes', () => {
  expect(languageOf(definitionOf()).constructs).toEqual(['constant', 'repeated-variable', 'recursion']);
  expect(languageOf(definition).constructs).toEqual(expect.arrayContaining(['negation', 'disjunction', 'aggregate']));
});

it.each([
  [{ name: 'threads', value: '2' }, [], true],
  [{ name: 'threads', value: '2 --evil' }, [], false],
  [{ name: 'threads' }, [], false],
  [{ name: 'threads', value: '2' }, [{ name: 'threads', value: '2' }], false],
  [{ name: 'magic', relation: 'b' }, [], true],
  [{ name: 'magic', relation: 'a' }, [], false],
  [{ name: 'magic', relation: 'absent' }, [], false],
  [{ name: 'magic', relation: 'b' }, [{ name: 'inline', relation: 'a' }], true],
  [{ name: 'magic', relation: 'b' }, [{ name: 'inline', relation: 'b' }], false],
  [{ name: 'inline', relation: 'a' }, [], true],
  [{ name: 'inline', relation: 'b' }, [], false],
])('the hint %j beside %j is allowed: %s', (hint, hints, allowed) => {
  const rule = languageOf(definition).hints.find(({ name }) => name === hint.name);
  expect(rule.allows(hint, { ...copying(['number']), hints })).toBe(allowed);
});

it('writes a function with {result} as a literal ahead of its use', () => {
  const next = (term) => call('add', term, int(1));
  expect(spell([compare(y, '=', next(next(x)))], y)).toBe('B(?y) :- A(?x, _), plus(?x, 1, ?t1), plus(?t1, 1, ?y).');
  expect(spell([], call('sub', next(x), x))).toBe('B(?t1 - ?x) :- A(?x, _), plus(?x, 1, ?t1).');
  const sum = { kind: 'aggregate', name: 'sum', args: [next(z)], body: [atom('b', [z])] };
  expect(spell([compare(y, '=', sum)])).toContain('?y = sum { ?t1, ?z : B(?z), plus(?z, 1, ?t1) }');
});

it('refuses a function with {result} where atoms may hold expressions', () => {
  const keys = { functors: { neg: 'neg({0}, {result})' }, features: { 'atom-terms': 'expressions' } };
  expect(() => definitionOf(keys)).toThrow('features.atom-terms: it cannot be expressions');
});

import { describe, expect, it } from 'vitest';
import { atom, call, constant, derive } from '../../../src/datalog/program.js';
import { bool, float, number, symbol } from '../../../src/datalog/values.js';
import { print } from '../../../src/engines/profile/print.js';
import { roundTrips, writeScalar } from '../../../src/engines/profile/scalars.js';
import { copying, definitionOf, programOf, relation, x, y } from './fixtures.js';

const linesOf = (program, keys) => print(program, definitionOf(keys)).text.trimEnd().split('\n');
const pairs = copying(['number', 'number'], [1, 2], [3, -4]);

it('writes s-expressions, with text between the rules and the outputs', () => {
  const nested = call('sub', call('sub', x, y), constant(number(-1)));
  const either = { kind: 'or', branches: [[atom('a', [x, y]), atom('a', [y, x])], [atom('a', [x, y])]] };
  const rule = { kind: 'derive', heads: [atom('b', [x, nested]), atom('b', [y, x])], body: [either] };
  const syntax = {
    program: '{declarations}\n{directives}\n{facts}\n{rules}\n(run)\n{outputs}\n',
    separator: ' ',
    declaration: '(relation {relation} ({columns}))',
    atom: '({relation} {arguments})',
    fact: '{atom}',
    rule: '(rule r{index} ({body}) ({head}))',
    and: ' ',
    or: ' ',
    disjunction: '(or {branches})',
    branch: '(and {body})',
    output: '(show {relation} {variables})',
    parentheses: '{term}',
  };
  expect(linesOf({ ...pairs, rules: [rule] }, { syntax, functors: { sub: '(- {0} {1})' } })).toEqual([
    '(relation a (number number))',
    '(relation b (number number))',
    '(a 1 2)',
    '(a 3 -4)',
    '(rule r0 ((or (and (a X Y) (a Y X)) (and (a X Y)))) ((b X (- (- X Y) -1)) (b Y X)))',
    '(run)',
    '(show b X0 X1)',
  ]);
});

it('leaves the parentheses off a function that says it is enclosed', () => {
  const functors = { sub: '{0} - {1}', abs: { syntax: '|{0}|', enclosed: true } };
  const rules = [derive(atom('b', [call('sub', call('abs', call('sub', x, y)), y), y]), [atom('a', [x, y])])];
  expect(linesOf({ ...pairs, rules }, { functors }).at(-1)).toBe('b(|X - Y| - Y, Y) :- a(X, Y).');
});

it('gives heads, stored and derived relations templates of their own', () => {
  const syntax = {
    separator: { columns: '; ', facts: ' | ' },
    column: 'c{index}',
    argument: 'c{index}: {term}',
    head: '{relation}[{arguments}]',
    stored: { atom: '*{relation}({arguments})', declaration: 'table {relation}({columns})' },
    derived: { declaration: 'view {relation}' },
    facts: 'put {relation} {rows}',
    row: '<{arguments}>',
    'no-facts': 'clear {relation}',
  };
  const rules = [derive(atom('c', [x]), [atom('a', [x]), atom('b', [x]), atom('c', [x])])];
  const relations = [relation('a', ['number'], [1], [2]), relation('b', ['number']), relation('c', ['number'])];
  expect(linesOf(programOf(relations, rules, ['c']), { syntax })).toEqual([
    'table a(c0)',
    'table b(c0)',
    'view c',
    'put a <c0: 1> | <c0: 2>',
    'clear b',
    'c[c0: X] :- *a(c0: X), *b(c0: X), c(c0: X).',
  ]);
});

it('moves facts away from a relation that has rules, and keeps its aggregate', () => {
  const rules = [derive(atom('b', [{ kind: 'fold', name: 'min', args: [x] }]), [atom('b_facts', [x])])];
  const program = programOf([relation('b_facts', ['number']), relation('b', ['number'], [1])], rules, ['b']);
  expect(linesOf(program, { features: { 'separate-facts': true }, 'head-aggregates': { min: 'min({0})' } })).toEqual([
    'b_facts_2(1).',
    'b(min(X0)) :- b_facts_2(X0).',
    'b(min(X)) :- b_facts(X).',
  ]);
});

it.each([
  [number(3), '3i64'],
  [number(-3), '(0 - 3i64)'],
  [float(-0.5), '-0.5f'],
  [symbol('a'), 's"a"'],
  [bool(true), 'True'],
])('writes %j as %s', (value, text) => {
  const types = {
    number: { literal: '{value}i64', negative: '(0 - {magnitude}i64)' },
    float: { literal: '{value}f' },
    symbol: { literal: 's{value}' },
    bool: { true: 'True', false: 'False' },
  };
  expect(writeScalar(value, definitionOf({ types }).types)).toBe(text);
});

describe('fact files', () => {
  const types = { number: { bits: 64 }, symbol: {} };
  const copy = copying(['number', 'symbol'], [9007199254740993n, 'x, y'], [-1, 'z']);
  const program = { ...copy, relations: [...copy.relations, relation('e', ['number'])] };
  const listingOf = (layout) => print(program, definitionOf({ types, 'fact-files': layout }));

  it.each([
    [
      { file: '{relation}.facts', format: 'delimited' },
      { 'a.facts': '9007199254740993\tx, y\n-1\tz\n', 'e.facts': '' },
    ],
    [
      { file: 'in.csv', format: 'delimited', delimiter: ',', quote: '"' },
      { 'in.csv': 'a,9007199254740993,"x, y"\na,-1,z\n' },
    ],
    [{ file: 'in.json', format: 'json' }, { 'in.json': '{"a": [[9007199254740993, "x, y"], [-1, "z"]], "e": []}\n' }],
    [
      { file: '{relation}', format: 'json' },
      { a: '[[9007199254740993, "x, y"], [-1, "z"]]\n', e: '[]\n' },
    ],
    [{ file: 'in.dl', format: 'facts' }, { 'in.dl': 'a(9007199254740993, "x, y").\na(-1, "z").\n' }],
  ])('are written as %j', (layout, files) => {
    expect(listingOf(layout)).toMatchObject({ text: 'b(X, Y) :- a(X, Y).\n' });
    expect(listingOf(layout).files).toEqual(files);
  });

  it('are loaded by a line for each relation that has one', () => {
    const { text } = listingOf({ file: '{relation}.csv', format: 'delimited', load: 'load {relation} "{file}"' });
    expect(text).toBe('load a "a.csv"\nload e "e.csv"\nb(X, Y) :- a(X, Y).\n');
  });

  it('keep out the strings that they would garble', () => {
    const definition = definitionOf({ types, 'fact-files': { file: 'in', format: 'delimited', delimiter: ',' } });
    expect(['a b', 'a,b', ''].filter((text) => roundTrips(symbol(text), definition))).toEqual(['a b']);
  });
});

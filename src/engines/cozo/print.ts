import { memoized } from '../../datalog/collections.js';
import { type Hint, type Limit, type Relation, relationOf, type Rule } from '../../datalog/program.js';
import { headsOf, readsOf } from '../../datalog/traverse.js';
import type { Tuple } from '../../datalog/values.js';
import { shellCommand } from '../../support/shell.js';
import type { Syntax } from '../engine.js';
import { HINTS, indexColumns, NO_MAGIC, NO_MAGIC_OPTION } from './hints.js';
import { lower, type Query } from './lower.js';
import { respell } from './numerals.js';
import { printRule, type Stored } from './print-rule.js';
import { columnName, printList, printName } from './spelling.js';
import { writtenScript } from './written.js';

export interface Script {
  readonly text: string;
  /** The scripts that remove what this one stores. */
  readonly cleanup: readonly string[];
}

export const syntax: Syntax = {
  print: (program) => ({
    text: (writtenScript(program) ?? printScript(lower(program))).text,
    extension: 'cozo',
    highlight: 'cozo',
    options: [],
    files: {},
  }),
  printFacts: (_program, _relation, tuples) => tuples.map(printList).join('\n'),
  command: (file) => `${shellCommand(['echo', `%run ${file}`])} | cozo repl`,
};

export function printScript(query: Query): Script {
  const unknown = query.hints.find((hint) => !HINTS.some(({ name }) => name === hint.name));
  if (unknown) throw new Error(`Cozo has no hint ${unknown.name}`);
  const hints = (wanted: string) => query.hints.filter(({ name }) => name === wanted);
  const stored: Stored = new Map([
    ...hints('stored').map(({ relation = '' }) => [relation, 'by-position'] as const),
    ...hints('named-fields').map(({ relation = '' }) => [relation, 'by-name'] as const),
  ]);
  const main = printQuery(query, stored);
  const { limit } = relationOf(query, query.outputs[0]);
  if (limit) main.push(...printLimit(limit));
  if (hints(NO_MAGIC.name).length > 0) main.push(NO_MAGIC_OPTION);
  if (stored.size === 0) return { text: respell(`${main.join('\n')}\n`, query.hints), cleanup: [] };

  const indexes = hints('index').map((hint) => {
    const columns = indexColumns(hint).map(columnName);
    return { name: `${printName(hint.relation ?? '')}:by_${columns.join('_')}`, columns };
  });
  const blocks = [
    ...hints('stored').map((hint) => `{ ${printStored(relationOf(query, hint.relation ?? ''), hint)} }`),
    ...indexes.map(({ name, columns }) => `{ ::index create ${name} {${columns.join(', ')}} }`),
    `{\n${main.map((line) => `  ${line}\n`).join('')}}`,
  ];
  return {
    text: respell(`${blocks.join('\n')}\n`, query.hints),
    cleanup: [
      ...indexes.map(({ name }) => `::index drop ${name}`),
      `::remove ${[...stored.keys()].map(printName).join(', ')}`,
    ],
  };
}

function printQuery({ relations, rules, outputs: [entry] }: Query, stored: Stored): string[] {
  const headName = (name: string) => (name === entry ? '?' : printName(name));
  const heads = rules.map((rule) => headsOf(rule)[0]?.relation ?? '');
  const derived = new Set(heads);
  const constants = relations.filter(({ name }) => !derived.has(name) && !stored.has(name));
  return [
    ...constants.map((relation) => headName(relation.name) + printConstantRule(relation)),
    ...rules.map((rule, index) => headName(heads[index] ?? '') + printRuleOnce(rule, stored)),
  ];
}

const printLimit = ({ order, offset, count }: Limit): string[] => [
  `:order ${order.map(({ column, descending }) => (descending ? '-' : '') + columnName(column)).join(', ')}`,
  ...(offset === undefined ? [] : [`:offset ${offset}`]),
  ...(count === undefined ? [] : [`:limit ${count}`]),
];

// A case runs each of its rules and facts again at every iteration.
const printPlainRule = memoized((rule: Rule) => printRule(rule, new Map()));
const printRows = memoized((facts: readonly Tuple[]) => facts.map(printList).join(', '));

function printRuleOnce(rule: Rule, stored: Stored): string {
  return readsOf(rule).some(({ atom }) => stored.has(atom.relation)) ? printRule(rule, stored) : printPlainRule(rule);
}

const columnNames = ({ columns }: Relation): string[] => columns.map((_, position) => columnName(position));

function printConstantRule(relation: Relation): string {
  if (relation.columns.length === 0) throw new Error('Cozo has no nullary relations');
  const rows = printRows(relation.facts);
  return `[${columnNames(relation).join(', ')}] <- [${rows}]`;
}

function printStored(relation: Relation, { value }: Hint): string {
  const names = columnNames(relation);
  const parts = [names.slice(0, Number(value)), names.slice(Number(value))].filter((part) => part.length > 0);
  const schema = parts.map((part) => part.join(', ')).join(' => ');
  return `?${printConstantRule(relation)} :create ${printName(relation.name)} {${schema}}`;
}

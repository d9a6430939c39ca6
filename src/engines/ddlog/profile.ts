import type { Language } from '../../datalog/language.js';
import { declared, type TypeDeclaration } from '../../datalog/types.js';
import type { Profile } from '../engine.js';
import { FOLDS, FUNCTORS, PREDICATES } from './functors.js';
import { HINTS } from './hints.js';
import { roundTrips } from './spelling.js';

const EQUALITY = ['=', '!='] as const;
const ORDER = [...EQUALITY, '<', '<=', '>', '>='] as const;

const TYPES: readonly TypeDeclaration[] = [
  { kind: 'record', name: 'pair', fields: ['number', 'symbol'] },
  {
    kind: 'adt',
    name: 'shape',
    branches: [
      { name: 'Empty', fields: [] },
      { name: 'Dot', fields: ['number'] },
      { name: 'Line', fields: ['number', 'symbol'] },
    ],
  },
];

export const language: Language = {
  name: 'ddlog',
  constructs: [
    'constant',
    'wildcard',
    'repeated-variable',
    'comparison',
    'binding',
    'negation',
    'membership',
    'nullary',
    'multiple-heads',
    'recursion',
    'head-aggregate',
    'record',
    'adt',
  ],
  columnTypes: ['number', 'unsigned', 'symbol', 'bool', 'float', ...TYPES.map(({ name }) => declared(name))],
  types: TYPES,
  integerBits: 64,
  floatBits: 64,
  headTerms: 'expressions',
  atomTerms: 'expressions',
  comparators: { number: ORDER, unsigned: ORDER, float: ORDER, symbol: ORDER, bool: EQUALITY },
  atomFirst: true,
  functors: FUNCTORS,
  predicates: PREDICATES,
  aggregates: [],
  folds: FOLDS,
  hints: HINTS,
  roundTrips,
};

export const profileOf = (version: string): Profile => ({
  version,
  build: 'native',
  languages: [language],
  // The compiler has no switch for any of its optimisations.
  switches: [],
  aim: {
    '**/Optimize.hs': ['multiple-heads', 'negation'],
    '**/{Rule,Relation}.hs': ['recursion', 'output-internal-relations'],
    '**/Index.hs': ['index'],
    '**/ddlog_std.{dl,rs}': ['head-aggregate', 'string'],
    '**/differential_datalog/src/**': ['recursion', 'workers', 'transactions', 'reinsert-facts', 'transient-facts'],
  },
  // For the compiled program alone, which is not optimised.
  timeoutMs: 10_000,
  slow: true,
});

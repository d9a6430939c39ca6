import type { Language } from '../../datalog/language.js';
import { COMPARATORS } from '../../datalog/program.js';
import type { Value } from '../../datalog/values.js';
import type { Profile } from '../engine.js';
import { fold } from './builtins/folds.js';
import { FUNCTIONS } from './builtins/functions.js';
import { compare } from './builtins/order.js';
import { FOLDS, FUNCTORS, PREDICATES } from './functions.js';
import { HINTS } from './hints.js';
import { LANGUAGE_NAME } from './spelling.js';
import { WRITTEN } from './written.js';

/** Cozo's parser takes twice as long for each level of a nested list, which would pass for a hang. */
const MAX_LIST_DEPTH = 10;

function canWrite(value: Value, depth = 0): boolean {
  if (value.kind === 'list') return depth < MAX_LIST_DEPTH && value.items.every((item) => canWrite(item, depth + 1));
  if (value.kind === 'symbol') return !/\p{Surrogate}/u.test(value.text);
  if (value.kind === 'number') return BigInt.asIntN(64, BigInt(value.text)) === BigInt(value.text);
  return value.kind !== 'unsigned' && value.kind !== 'branch';
}

export const COZOSCRIPT: Language = {
  name: LANGUAGE_NAME,
  constructs: [
    'constant',
    'wildcard',
    'repeated-variable',
    'comparison',
    'binding',
    'negation',
    'disjunction',
    'membership',
    'recursion',
    'head-aggregate',
    'recursive-aggregate',
    'wide-relation',
    'long-body',
    'many-rules',
  ],
  sizeShare: 0.5,
  columnTypes: ['number', 'float', 'symbol', 'bool', 'list', 'any'],
  types: [],
  integerBits: 64,
  floatBits: 64,
  headTerms: 'variables',
  atomTerms: 'expressions',
  comparators: {
    number: COMPARATORS,
    float: COMPARATORS,
    symbol: COMPARATORS,
    bool: COMPARATORS,
    list: COMPARATORS,
    // To order values of different kinds is an error.
    any: ['=', '==', '!='],
  },
  mixesNumbers: true,
  anchoredNegation: true,
  functors: FUNCTORS,
  predicates: PREDICATES,
  aggregates: [],
  folds: FOLDS,
  builtins: { functions: FUNCTIONS, compare, fold },
  hints: [...HINTS, WRITTEN],
  roundTrips: (value) => canWrite(value),
};

export const MAGIC_REWRITE = 'magic-rewrite';

export const AIM: Profile['aim'] = {
  '**/query/magic.rs': ['constant', 'binding', 'recursion', 'facts-as-rules', 'no-magic'],
  '**/query/{stratify,graph}.rs': ['negation', 'recursion', 'head-aggregate'],
  '**/query/eval.rs': ['recursion', 'head-aggregate', 'recursive-aggregate', 'facts-as-rules', 'many-rules'],
  '**/query/{compile,ra}.rs': ['comparison', 'negation', 'wildcard', 'membership', 'stored', 'index', 'wide-relation'],
  '**/query/{logical,reorder}.rs': [
    'disjunction',
    'negation',
    'binding',
    'repeated-variable',
    'named-fields',
    'long-body',
  ],
  '**/query/stored.rs': ['stored', 'index'],
  '**/runtime/relation.rs': ['stored', 'index'],
  '**/runtime/temp_store.rs': ['recursion', 'recursive-aggregate', 'comparison'],
  '**/storage/*.rs': ['stored', 'index'],
  '**/data/{memcmp,tuple}.rs': ['stored', 'index'],
  '**/{cozoscript.pest,parse/expr.rs,parse/query.rs}': ['numerals', 'named-fields'],
  '**/data/aggr.rs': ['head-aggregate', 'recursive-aggregate'],
  '**/data/{expr,value}.rs': ['comparison', 'binding', 'string-function'],
  '**/data/functions.rs': [...new Set([...FUNCTORS, ...PREDICATES].map(({ feature }) => feature))],
};

import type { Language } from '../../../datalog/language.js';
import { declared, type TypeDeclaration } from '../../../datalog/types.js';
import type { Value } from '../../../datalog/values.js';
import { DATALOG_HINTS } from '../hints.js';

/**
 * Tables pack a column into the bits that its size needs, and some take only powers of two. All are small, since µZ
 * evaluates a negated atom with a wildcard over every row that its domains allow.
 */
const DOMAINS: readonly TypeDeclaration[] = [
  { kind: 'domain', name: 'Z', size: 16 },
  { kind: 'domain', name: 'Tiny', size: 4 },
  { kind: 'domain', name: 'Odd', size: 11 },
];

/** A string has no escapes, and is printed bare and followed by its number in brackets. */
const UNWRITABLE = /["\p{Cc}\p{Cs}]|\(\d+\),/u;

export const roundTrips = (value: Value): boolean =>
  value.kind === 'unsigned' || (value.kind === 'symbol' && !UNWRITABLE.test(value.text));

/**
 * A numeral stands for the element with that number, but a string for the next number not yet given to a string. So
 * a domain holds numerals or strings, never both, and strings have no order that survives a change to the program.
 */
export const language: Language = {
  name: 'datalog',
  constructs: [
    'constant',
    'wildcard',
    'repeated-variable',
    'comparison',
    'negation',
    'nullary',
    'recursion',
    'many-rules',
  ],
  columnTypes: [...DOMAINS.map(({ name }) => declared(name)), 'symbol'],
  types: DOMAINS,
  integerBits: 32,
  floatBits: 64,
  headTerms: 'constants',
  atomTerms: 'constants',
  comparators: { unsigned: ['=', '!=', '<', '<=', '>', '>='], symbol: ['=', '!='] },
  functors: [],
  predicates: [],
  aggregates: [],
  folds: [],
  hints: DATALOG_HINTS,
  roundTrips,
};

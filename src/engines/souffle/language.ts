import { type Language, SIZES } from '../../datalog/language.js';
import { declared, type TypeDeclaration } from '../../datalog/types.js';
import type { FloatBits, Value } from '../../datalog/values.js';
import { LIMITS_OF_HINTS } from './errors.js';
import { AGGREGATE_SIGNATURES, functorsFor, PREDICATE_SIGNATURES } from './functors.js';
import { HINTS } from './hints.js';
import { DIRECTIVES, KEYWORDS } from './operators.js';
import { spellingHints } from './spelling/hints.js';

const LANGUAGE_NAME = 'souffle';

const TYPES: readonly TypeDeclaration[] = [
  { kind: 'subtype', name: 'Id', of: 'number' },
  { kind: 'subtype', name: 'Name', of: 'symbol' },
  { kind: 'subtype', name: 'Code', of: 'symbol' },
  { kind: 'union', name: 'Label', members: [declared('Name'), declared('Code')] },
  { kind: 'union', name: 'Count', members: ['number'] },
  { kind: 'record', name: 'Pair', fields: ['number', 'symbol'] },
  { kind: 'record', name: 'Reading', fields: ['unsigned', 'float'] },
  { kind: 'record', name: 'Chain', fields: ['number', declared('Chain')] },
  {
    kind: 'adt',
    name: 'Colour',
    branches: ['Red', 'Green', 'Blue'].map((name) => ({ name, fields: [] })),
  },
  {
    // Soufflé encodes a branch with no field, with one and with several in three different ways.
    kind: 'adt',
    name: 'Tree',
    branches: [
      { name: 'Empty', fields: [] },
      { name: 'Leaf', fields: ['number'] },
      { name: 'Node', fields: ['symbol', declared('Tree')] },
    ],
  },
];

const ORDERED = ['=', '!=', '<', '<=', '>', '>='] as const;

/** @param bits The build's word size, which integers and floats share. */
export function languageFor(bits: FloatBits): Language {
  return {
    name: LANGUAGE_NAME,
    constructs: [
      'constant',
      'wildcard',
      'repeated-variable',
      'comparison',
      'binding',
      'negation',
      'disjunction',
      'nullary',
      'multiple-heads',
      'recursion',
      'aggregate',
      'nested-aggregate',
      'aggregate-term',
      'witness',
      'eqrel',
      'subsumption',
      'choice',
      'subtype',
      'union',
      'alias',
      'cast',
      'record',
      'adt',
      'declared-types',
      'unpacking',
      'record-comparison',
      ...SIZES,
    ],
    columnTypes: ['number', 'unsigned', 'float', 'symbol', ...TYPES.map(({ name }) => declared(name))],
    types: TYPES,
    integerBits: bits,
    floatBits: bits,
    headTerms: 'expressions',
    atomTerms: 'expressions',
    comparators: { number: ORDERED, unsigned: ORDERED, float: ORDERED, symbol: ORDERED },
    freeComparisons: true,
    keywords: [...KEYWORDS, ...DIRECTIVES].filter((word) => /^[a-z]/.test(word)),
    functors: functorsFor(bits),
    predicates: PREDICATE_SIGNATURES,
    aggregates: AGGREGATE_SIGNATURES,
    folds: [],
    hints: [...HINTS, ...spellingHints(bits)],
    limitsOfHints: LIMITS_OF_HINTS,
    roundTrips: (value) => roundTrips(value, bits),
  };
}

/** NUL ends Soufflé's input, and U+FFFD is how a byte that is not UTF-8 would be read. */
const UNWRITABLE = /[\0\uFFFD\p{Surrogate}]/u;
/** Within a record, Soufflé's output escapes a quote but not a backslash, so these read two ways. */
const AMBIGUOUS_WHEN_NESTED = /\\$|"[,\])]/;

function roundTrips(value: Value, bits: FloatBits, nested = false): boolean {
  switch (value.kind) {
    case 'number':
      return BigInt.asIntN(bits, BigInt(value.text)) === BigInt(value.text);
    case 'unsigned':
      return BigInt.asUintN(bits, BigInt(value.text)) === BigInt(value.text);
    case 'float': {
      // Soufflé can compute and print a subnormal float, but refuses to read one.
      const size = Math.abs(Number(value.text));
      return !(size > 0 && size < 2 ** (bits === 32 ? -126 : -1022));
    }
    case 'symbol':
      return !UNWRITABLE.test(value.text) && !(nested && AMBIGUOUS_WHEN_NESTED.test(value.text));
    case 'list':
    case 'branch':
      return value.items.every((item) => roundTrips(item, bits, true));
    case 'null':
      return true;
    case 'bool':
      return false;
  }
}

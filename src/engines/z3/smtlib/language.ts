import type { Functor, Language } from '../../../datalog/language.js';
import type { Primitive } from '../../../datalog/types.js';
import { SMTLIB_HINTS } from '../hints.js';
import { COMPARISONS, SIGNED_COMPARISONS } from './operators.js';
import { DEFAULT_BITS } from './sorts.js';

const ONE: Primitive[] = ['unsigned'];
const TWO: Primitive[] = ['unsigned', 'unsigned'];

const group = (feature: string, args: Primitive[], result: Primitive, names: readonly string[]): Functor[] =>
  names.map((name) => ({ name, args, result, feature }));

/** SMT-LIB defines every function on every argument, division by zero and overlong shifts included. */
export const language: Language = {
  name: 'smtlib',
  constructs: [
    'constant',
    'repeated-variable',
    'comparison',
    'binding',
    'negation',
    'disjunction',
    'nullary',
    'recursion',
    'many-rules',
  ],
  columnTypes: ['unsigned', 'bool'],
  types: [],
  integerBits: DEFAULT_BITS,
  floatBits: 64,
  headTerms: 'expressions',
  atomTerms: 'expressions',
  comparators: { unsigned: [...COMPARISONS.keys()], bool: ['=', '!='] },
  // Logic reads a variable that only a negated atom has as "for some value", and µZ as "for every value".
  groundNegation: true,
  functors: [
    ...group('arithmetic', TWO, 'unsigned', ['add', 'sub', 'mul', 'bvudiv', 'bvurem']),
    ...group('arithmetic', ONE, 'unsigned', ['bvneg']),
    ...group('signed', TWO, 'unsigned', ['bvsdiv', 'bvsrem', 'bvsmod', 'bvashr']),
    ...group('bitwise', TWO, 'unsigned', ['band', 'bor', 'bxor', 'bvnand', 'bvnor', 'bvxnor', 'bvshl', 'bvlshr']),
    ...group('bitwise', ONE, 'unsigned', ['bnot', 'rotate_left_1', 'rotate_right_1']),
    ...group('logical', ['bool', 'bool'], 'bool', ['land', 'lor', 'lxor']),
    ...group('logical', ['bool'], 'bool', ['lnot']),
    ...group('logical', TWO, 'bool', ['bvult', 'bvule', 'distinct']),
    ...group('conditional', ['bool', ...TWO], 'unsigned', ['ite']),
  ],
  predicates: group('signed', TWO, 'bool', SIGNED_COMPARISONS),
  aggregates: [],
  folds: [],
  hints: SMTLIB_HINTS,
  roundTrips: ({ kind }) => kind === 'unsigned' || kind === 'bool',
};

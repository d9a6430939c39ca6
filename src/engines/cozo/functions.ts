import type { Functor, Signature } from '../../datalog/language.js';
import type { Primitive } from '../../datalog/types.js';
import { number, symbol } from '../../datalog/values.js';

function group(feature: string) {
  return (names: string, args: readonly Primitive[], result: Primitive, constants?: Functor['constants']): Functor[] =>
    names.split(' ').map((name) => ({ name, args, result, feature, ...(constants && { constants }) }));
}

const arithmetic = group('arithmetic');
const math = group('math');
const logical = group('logical');
const string = group('string-function');
const regex = group('regex');
const list = group('list-function');
const conversion = group('conversion');
const typeTest = group('type-test');

const PATTERNS = ['a', '^.$', '[a-c]+', '\\d', '^$', '.*'].map(symbol);
const POSITIONS = [0, 1, 2, -1].map(number);
const SIZES = [1, 2, 3].map(number);

/** A name is Cozo's own, unless `spelling.ts` has it. */
export const FUNCTORS: readonly Functor[] = [
  ...arithmetic('add sub mul mod min max', ['number', 'number'], 'number'),
  ...arithmetic('add sub mul ratio mod min max', ['float', 'float'], 'float'),
  ...arithmetic('ratio', ['number', 'number'], 'float'),
  ...arithmetic('neg abs signum', ['number'], 'number'),
  ...arithmetic('neg abs', ['float'], 'float'),
  ...math('floor ceil round sqrt exp ln log2 sin cos atan', ['float'], 'float'),
  ...math('power atan2', ['float', 'float'], 'float'),
  ...logical('land lor', ['bool', 'bool'], 'bool'),
  ...logical('lnot', ['bool'], 'bool'),
  ...logical('eq neq', ['any', 'any'], 'bool'),
  ...logical('lt le gt ge', ['number', 'number'], 'bool'),
  ...logical('if', ['bool', 'number', 'number'], 'number'),
  ...logical('if', ['bool', 'any', 'any'], 'any'),
  ...logical('coalesce', ['any', 'any'], 'any'),
  ...string('cat', ['symbol', 'symbol'], 'symbol'),
  ...string('lowercase uppercase trim trim_start trim_end', ['symbol'], 'symbol'),
  ...string('length', ['symbol'], 'number'),
  ...string('chars', ['symbol'], 'list'),
  ...regex('regex_replace regex_replace_all', ['symbol', 'symbol', 'symbol'], 'symbol', { 1: PATTERNS }),
  ...regex('regex_extract', ['symbol', 'symbol'], 'list', { 1: PATTERNS }),
  ...list('concat union intersection difference', ['list', 'list'], 'list'),
  ...list('append prepend', ['list', 'any'], 'list'),
  ...list('reverse sorted', ['list'], 'list'),
  ...list('first last', ['list'], 'any'),
  ...list('length', ['list'], 'number'),
  ...list('maybe_get', ['list', 'number'], 'any', { 1: POSITIONS }),
  ...list('chunks windows', ['list', 'number'], 'list', { 1: SIZES }),
  ...list('int_range', ['number'], 'list', { 0: SIZES }),
  ...conversion('to_float', ['number'], 'float'),
  ...conversion('to_int', ['float'], 'number'),
  ...conversion('to_string', ['number'], 'symbol'),
  ...conversion('to_bool', ['any'], 'bool'),
  ...conversion('to_unity', ['any'], 'number'),
];

export const PREDICATES: readonly Functor[] = [
  ...string('contains starts_with ends_with', ['symbol', 'symbol'], 'bool'),
  ...regex('regex_matches', ['symbol', 'symbol'], 'bool', { 1: PATTERNS }),
  ...list('is_in', ['any', 'list'], 'bool'),
  ...typeTest('is_null is_int is_float is_num is_string is_list', ['any'], 'bool'),
  ...typeTest('is_finite is_infinite is_nan', ['float'], 'bool'),
  ...logical('holds', ['bool'], 'bool'),
];

const fold = (names: string, arg: Primitive, result: Primitive): Signature[] =>
  names.split(' ').map((name) => ({ name, args: [arg], result }));

export const FOLDS: readonly Signature[] = [
  ...fold('count count_unique min max', 'number', 'number'),
  ...fold('count count_unique', 'any', 'number'),
  ...fold('min max', 'float', 'float'),
  ...fold('sum', 'number', 'float'),
  ...fold('and or', 'bool', 'bool'),
  ...fold('unique group_count', 'any', 'list'),
];

/** Cozo computes these in floating point, so rounding and ties follow the order of the rows. */
export const ROUNDING_FOLDS: ReadonlySet<string> = new Set([
  'sum',
  'min',
  'max',
  'mean',
  'product',
  'variance',
  'std_dev',
]);

/** Every aggregation that a program may have. */
export const KNOWN_FOLDS: ReadonlySet<string> = new Set([...FOLDS.map(({ name }) => name), ...ROUNDING_FOLDS]);

/** Deterministic too, but not generated: like one that is, or mostly an error on random arguments. */
const ONLY_IN_FILES = `exp2 log10 tan asin acos sinh cosh tanh asinh acosh atanh deg_to_rad rad_to_deg haversine
  haversine_deg_input cond get slice slice_string chunks_exact from_substrings unicode_normalize regex_extract_first`;

/** Every function that a program may call. */
export const KNOWN_FUNCTIONS: ReadonlySet<string> = new Set([
  ...[...FUNCTORS, ...PREDICATES].map(({ name }) => name),
  ...ONLY_IN_FILES.split(/\s+/),
]);

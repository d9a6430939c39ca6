// The functions of Cozo whose result is the same on every build. `exp`, `sin` and their kin are not among them,
// since their last digit depends on the platform's library.
import { ERROR, type Meaning, type Result } from '../../../datalog/builtins.js';
import type { Comparator } from '../../../datalog/program.js';
import { bool, float, isNumeric, list, NULL, number, sameValue, symbol, type Value } from '../../../datalog/values.js';
import { compare, sortedSet, totalOrder } from './order.js';

type Items = readonly Value[];

/** A longer range is left to the engine. */
const MAX_RANGE = 1000;

const unary =
  (meaning: (a: Value) => Result): Meaning =>
  ([a, ...rest]) =>
    a && rest.length === 0 ? meaning(a) : undefined;

const binary =
  (meaning: (a: Value, b: Value) => Result): Meaning =>
  ([a, b, ...rest]) =>
    a && b && rest.length === 0 ? meaning(a, b) : undefined;

const onString = (meaning: (text: string) => Result) => unary((a) => (a.kind === 'symbol' ? meaning(a.text) : ERROR));
const onStrings = (meaning: (a: string, b: string) => Result) =>
  binary((a, b) => (a.kind === 'symbol' && b.kind === 'symbol' ? meaning(a.text, b.text) : ERROR));
const onList = (meaning: (items: Items) => Result) => unary((a) => (a.kind === 'list' ? meaning(a.items) : ERROR));
const onLists = (meaning: (a: Items, b: Items) => Items) =>
  binary((a, b) => (a.kind === 'list' && b.kind === 'list' ? list(meaning(a.items, b.items)) : ERROR));
const onListAnd = (meaning: (items: Items, other: Value) => Result) =>
  binary((a, b) => (a.kind === 'list' ? meaning(a.items, b) : ERROR));

const test = (holds: (a: Value) => boolean) => unary((a) => bool(holds(a)));
const has = (items: Items, value: Value) => items.some((item) => sameValue(item, value));

const comparison = (op: Comparator) =>
  binary((a, b) => {
    const verdict = compare(a, op, b);
    return verdict === ERROR ? ERROR : bool(verdict);
  });

/** Cozo gathers floats apart from integers, and gives an integer if the floats come to the neutral element. */
const gathering =
  (name: 'add' | 'mul', neutral: number): Meaning =>
  (args, shared) => {
    if (args.length !== 2 || !args.every(isNumeric)) return shared();
    const floats = args.filter(({ kind }) => kind === 'float').map(({ text }) => Number(text));
    const gathered = floats.reduce((total, n) => (name === 'add' ? total + n : total * n), neutral);
    if (floats.length === 0 || gathered !== neutral) return shared();
    return args.find(({ kind }) => kind !== 'float') ?? number(neutral);
  };

const extreme = (sign: number) =>
  binary((a, b) => (isNumeric(a) && isNumeric(b) ? (sign * totalOrder(a, b) > 0 ? a : b) : ERROR));

const rounding = (round: (n: number) => number) =>
  unary((a) => (a.kind === 'float' ? float(round(Number(a.text))) : isNumeric(a) ? a : ERROR));

function toInt(a: Value): Result {
  if (!isNumeric(a)) return undefined;
  const whole = Math.trunc(Number(a.text));
  return a.kind !== 'float' ? a : Math.abs(whole) < 2 ** 63 ? number(whole) : undefined;
}

function isTruthy(a: Value): boolean {
  if (isNumeric(a)) return Number(a.text) !== 0;
  if ('items' in a) return a.items.length > 0;
  return a.kind !== 'null' && a.text !== (a.kind === 'bool' ? 'false' : '');
}

/** Cozo takes some floats for integers here, which is left to it. */
const withInteger = (value: Value, meaning: (n: number) => Result) =>
  value.kind === 'number' ? meaning(Number(value.text)) : undefined;

const slices = (cut: (items: Items, size: number) => Items[]) =>
  onListAnd((items, size) => withInteger(size, (n) => (n > 0 ? list(cut(items, n).map(list)) : ERROR)));

const concatenation = binary((a, b) => {
  if (a.kind === 'symbol' && b.kind === 'symbol') return symbol(a.text + b.text);
  return a.kind === 'list' && b.kind === 'list' ? list([...a.items, ...b.items]) : ERROR;
});

/** Beyond ASCII, letter case, spaces and classes of characters follow a build's version of Unicode. */
const isAscii = (text: string) => /^[ -~\t\n]*$/.test(text);
const onAscii = (change: (text: string) => string) =>
  onString((text) => (isAscii(text) ? symbol(change(text)) : undefined));

/** Single characters, `.`, `\d` and ranges, each perhaps with `+`, mean the same to JavaScript as to Cozo. */
const PLAIN_PATTERN = /^\^?(([a-z.]|\\d|\[[a-z]-[a-z]\])\+?)+\$?$|^\^\$$/;

function matching(meaning: (text: string, pattern: RegExp, replacement: string) => Result, flags = ''): Meaning {
  return (args) => {
    const [text = '', pattern = '', replacement = ''] = args.map((arg) => (arg.kind === 'symbol' ? arg.text : '\0'));
    const isPlain = isAscii(text) && PLAIN_PATTERN.test(pattern) && isAscii(replacement) && !replacement.includes('$');
    return isPlain ? meaning(text, new RegExp(pattern, flags), replacement) : undefined;
  };
}

const replacing = (flags: string) => matching((text, pattern, other) => symbol(text.replace(pattern, other)), flags);

const NUMBERS: Record<string, Meaning> = {
  add: gathering('add', 0),
  mul: gathering('mul', 1),
  min: extreme(-1),
  max: extreme(1),
  signum: unary((a) => withInteger(a, (n) => number(Math.sign(n)))),
  floor: rounding(Math.floor),
  ceil: rounding(Math.ceil),
  // A half goes away from zero.
  round: rounding((n) => Math.sign(n) * Math.round(Math.abs(n))),
  sqrt: unary((a) => (isNumeric(a) ? float(Math.sqrt(Number(a.text))) : ERROR)),
  to_int: unary(toInt),
};

const LOGIC: Record<string, Meaning> = {
  eq: comparison('=='),
  neq: comparison('!='),
  lt: comparison('<'),
  le: comparison('<='),
  gt: comparison('>'),
  ge: comparison('>='),
  holds: unary((a) => (a.kind === 'bool' ? a : ERROR)),
  if: ([condition, yes, no = NULL]) => (condition?.kind === 'bool' ? (isTruthy(condition) ? yes : no) : ERROR),
  coalesce: (args) => args.find(({ kind }) => kind !== 'null') ?? NULL,
  to_bool: test(isTruthy),
  to_unity: unary((a) => number(Number(isTruthy(a)))),
  is_null: test(({ kind }) => kind === 'null'),
  is_int: test(({ kind }) => kind === 'number'),
  is_float: test(({ kind }) => kind === 'float'),
  is_num: test(isNumeric),
  is_string: test(({ kind }) => kind === 'symbol'),
  is_list: test(({ kind }) => kind === 'list'),
  is_finite: test((a) => isNumeric(a) && Number.isFinite(Number(a.text))),
  is_infinite: test((a) => isNumeric(a) && a.text.endsWith('Infinity')),
  is_nan: test((a) => isNumeric(a) && a.text.endsWith('NaN')),
};

const STRINGS: Record<string, Meaning> = {
  cat: concatenation,
  lowercase: onAscii((text) => text.toLowerCase()),
  uppercase: onAscii((text) => text.toUpperCase()),
  trim: onAscii((text) => text.trim()),
  trim_start: onAscii((text) => text.trimStart()),
  trim_end: onAscii((text) => text.trimEnd()),
  chars: onString((text) => list(Array.from(text, symbol))),
  starts_with: onStrings((a, b) => bool(a.startsWith(b))),
  ends_with: onStrings((a, b) => bool(a.endsWith(b))),
  regex_matches: matching((text, pattern) => bool(pattern.test(text))),
  regex_extract: matching((text, pattern) => list((text.match(pattern) ?? []).map(symbol)), 'g'),
  regex_replace: replacing(''),
  regex_replace_all: replacing('g'),
};

const LISTS: Record<string, Meaning> = {
  concat: concatenation,
  length: unary((a) =>
    a.kind === 'list' ? number(a.items.length) : a.kind === 'symbol' ? number(Array.from(a.text).length) : ERROR,
  ),
  union: onLists((a, b) => sortedSet([...a, ...b])),
  intersection: onLists((a, b) => sortedSet(a).filter((item) => has(b, item))),
  difference: onLists((a, b) => sortedSet(a).filter((item) => !has(b, item))),
  append: onListAnd((items, item) => list([...items, item])),
  prepend: onListAnd((items, item) => list([item, ...items])),
  reverse: onList((items) => list(items.toReversed())),
  sorted: onList((items) => list(items.toSorted(totalOrder))),
  first: onList((items) => items[0] ?? NULL),
  last: onList((items) => items.at(-1) ?? NULL),
  maybe_get: binary((a, b) => (a.kind === 'list' ? withInteger(b, (at) => a.items.at(at) ?? NULL) : undefined)),
  is_in: binary((a, b) => (b.kind === 'list' ? bool(has(b.items, a)) : ERROR)),
  chunks: slices((items, size) => items.flatMap((_, at) => (at % size === 0 ? [items.slice(at, at + size)] : []))),
  windows: slices((items, size) => items.slice(size - 1).map((_, at) => items.slice(at, at + size))),
  int_range: unary((a) =>
    withInteger(a, (length) => (length > MAX_RANGE ? undefined : list(Array.from({ length }, (_, n) => number(n))))),
  ),
};

export const FUNCTIONS: ReadonlyMap<string, Meaning> = new Map(
  [NUMBERS, LOGIC, STRINGS, LISTS].flatMap((group) => Object.entries(group)),
);

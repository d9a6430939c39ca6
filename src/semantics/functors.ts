import { ERROR, type Result } from '../datalog/builtins.js';
import type { Language } from '../datalog/language.js';
import { bool, float, isNumeric, number, type Scalar, symbol, unsigned, type Value } from '../datalog/values.js';
import { Unsound } from './unsound.js';

export type Widths = Pick<Language, 'integerBits' | 'floatBits' | 'risingRanges' | 'builtins'>;

/** `undefined` is a value that only the engine can compute. */
export type Maybe = Value | undefined;

export { ERROR };

const truth = (condition: boolean) => (condition ? 1n : 0n);

function shift(count: bigint, bits: number): bigint {
  if (count < 0n || count >= bits) throw new Unsound('a shift by more than the word size');
  return count;
}

/** Engines take integer powers through floats, so not even an unsigned one wraps. */
function power(base: bigint, exponent: bigint, bits: number): bigint {
  const result = Math.trunc(Number(base) ** Number(exponent));
  if (!(Math.abs(result) < 2 ** Math.min(bits, 53))) throw new Unsound('a power out of range');
  return BigInt(result);
}

const ON_INTEGERS = new Map<string, (a: bigint, b: bigint, bits: number) => bigint | typeof ERROR>([
  ['add', (a, b) => a + b],
  ['sub', (a, b) => a - b],
  ['mul', (a, b) => a * b],
  ['div', (a, b) => (b === 0n ? ERROR : a / b)],
  // The least integer modulo -1 traps like its quotient, which is what this then gives.
  ['mod', (a, b, bits) => (b === 0n ? ERROR : b === -1n && a === -(2n ** BigInt(bits - 1)) ? -a : a % b)],
  ['pow', power],
  ['neg', (a) => -a],
  ['abs', (a) => (a < 0n ? -a : a)],
  ['band', (a, b) => a & b],
  ['bor', (a, b) => a | b],
  ['bxor', (a, b) => a ^ b],
  ['bnot', (a) => ~a],
  ['shl', (a, b, bits) => BigInt.asIntN(bits, a << shift(b, bits))],
  ['shr', (a, b, bits) => a >> shift(b, bits)],
  ['shru', (a, b, bits) => BigInt.asIntN(bits, BigInt.asUintN(bits, a) >> shift(b, bits))],
  ['land', (a, b) => truth(a !== 0n && b !== 0n)],
  ['lor', (a, b) => truth(a !== 0n || b !== 0n)],
  ['lxor', (a, b) => truth((a !== 0n) !== (b !== 0n))],
  ['lnot', (a) => truth(a === 0n)],
]);

const ON_FLOATS = new Map<string, (a: number, b: number) => number>([
  ['add', (a, b) => a + b],
  ['sub', (a, b) => a - b],
  ['mul', (a, b) => a * b],
  ['div', (a, b) => a / b],
  ['ratio', (a, b) => a / b],
  ['mod', (a, b) => a % b],
  ['pow', (a, b) => a ** b],
  ['neg', (a) => -a],
  ['abs', Math.abs],
]);

const concatenation = (args: readonly Scalar[]) => symbol(args.map(({ text }) => text).join(''));

const OTHERS = new Map<string, (args: readonly [Scalar, ...Scalar[]], widths: Widths) => Result>([
  ['min', (args) => args.reduce((a, b) => (order(b, a) < 0 ? b : a))],
  ['max', (args) => args.reduce((a, b) => (order(b, a) > 0 ? b : a))],
  ['cat', concatenation],
  ['append', concatenation],
  ['strlen', ([{ text }]) => number(Buffer.byteLength(text))],
  ['substr', substring],
  ['to_string', ([value]) => (value.kind === 'float' ? undefined : symbol(value.text))],
  ['to_number', ([value], widths) => toInteger('number', value, widths)],
  ['to_unsigned', ([value], widths) => toInteger('unsigned', value, widths)],
  ['to_float', ([value], widths) => toFloat(value, widths)],
]);

/** Whether crossrule computes this functor itself. Any other is opaque, and trusted to be deterministic. */
const isShared = (name: string): boolean =>
  ON_INTEGERS.has(name) || ON_FLOATS.has(name) || OTHERS.has(name) || name === 'range';

/** @throws Unsound where engines may differ among themselves, as on signed overflow. */
export function apply(name: string, args: readonly Maybe[], widths: Widths): Result {
  const own = widths.builtins?.functions.get(name);
  if (!own) return applyShared(name, args, widths);
  return args.every((arg) => arg !== undefined) ? own(args, () => applyShared(name, args, widths)) : undefined;
}

function applyShared(name: string, args: readonly Maybe[], widths: Widths): Result {
  if (!isScalars(args)) return undefined;
  const [a, b = a] = args;
  const other = OTHERS.get(name);
  if (other) return other(args, widths);
  if (args.length > 2) return undefined;
  if (a.kind === 'bool' && b.kind === 'bool') {
    const result = ON_INTEGERS.get(name)?.(truth(a.text === 'true'), truth(b.text === 'true'), widths.integerBits);
    return result === undefined ? undefined : bool(result === 1n);
  }
  if (!isNumeric(a) || !isNumeric(b)) return isShared(name) ? ERROR : undefined;
  if (a.kind === 'float' || b.kind === 'float' || name === 'ratio') {
    const result = ON_FLOATS.get(name)?.(Number(a.text), Number(b.text));
    return result === undefined ? undefined : float(result, widths.floatBits);
  }
  const result = ON_INTEGERS.get(name)?.(BigInt(a.text), BigInt(b.text), widths.integerBits);
  return typeof result === 'bigint' ? integer(a.kind, result, widths) : result;
}

const isScalars = (args: readonly Maybe[]): args is readonly [Scalar, ...Scalar[]] =>
  args.length > 0 && args.every((arg) => arg !== undefined && 'text' in arg);

/** An unsigned integer wraps. A signed one must fit. */
export function integer(kind: Scalar['kind'], n: bigint, { integerBits }: Widths): Scalar {
  if (kind === 'unsigned') return unsigned(BigInt.asUintN(integerBits, n));
  if (BigInt.asIntN(integerBits, n) !== n) throw new Unsound('signed overflow');
  return number(n);
}

function toInteger(kind: 'number' | 'unsigned', value: Scalar, { integerBits }: Widths): Result {
  const wrap = (n: bigint) => (kind === 'number' ? BigInt.asIntN(integerBits, n) : BigInt.asUintN(integerBits, n));
  if (value.kind === 'float') {
    const n = Math.trunc(Number(value.text));
    if (!Number.isFinite(n) || wrap(BigInt(n)) !== BigInt(n)) throw new Unsound('a conversion out of range');
    return { kind, text: BigInt(n).toString() };
  }
  const [, sign, digits] = /^(-?)(\d+|0x[\da-fA-F]+|0b[01]+)$/.exec(value.text) ?? [];
  if (digits === undefined) return ERROR;
  const n = sign ? -BigInt(digits) : BigInt(digits);
  return value.kind === 'symbol' && wrap(n) !== n ? ERROR : { kind, text: wrap(n).toString() };
}

function toFloat(value: Scalar, { floatBits }: Widths): Result {
  if (value.kind === 'symbol' && !/^-?(\d+(\.\d+)?(e-?\d)?|nan|inf)$/.test(value.text)) return ERROR;
  return float(Number(value.text.replace('inf', 'Infinity')), floatBits);
}

function substring([whole, from, length]: readonly [Scalar, ...Scalar[]]): Result {
  const [start, count] = [Number(from?.text), Number(length?.text)];
  const bytes = Buffer.from(whole.text);
  if (!(start >= 0 && start <= bytes.length && count >= 0)) return ERROR;
  const text = bytes.subarray(start, start + count).toString();
  if (text.includes('\uFFFD')) throw new Unsound('a substring that splits a character');
  return symbol(text);
}

/** Negative, zero or positive, or NaN for two values that have no order. */
export function order(a: Value, b: Value): number {
  if (!('text' in a && 'text' in b)) return NaN;
  const compare = <T>(x: T, y: T) => (x < y ? -1 : x > y ? 1 : x === y ? 0 : NaN);
  if (!isNumeric(a) || !isNumeric(b)) return a.kind === b.kind ? compare(a.text, b.text) : NaN;
  const exact = a.kind !== 'float' && b.kind !== 'float' && a.text.length > 15;
  return exact ? compare(BigInt(a.text), BigInt(b.text)) : compare(Number(a.text), Number(b.text));
}

/** The values of `range(from, to, step)`, without end. */
export function* range([from, to, step]: readonly Maybe[], widths: Widths): Generator<Maybe> {
  if (!from || !to || !isNumeric(from)) {
    yield undefined;
    return;
  }
  const rising = step && 'text' in step ? Number(step.text) >= 0 : (widths.risingRanges ?? order(from, to) <= 0);
  const stride = step ?? number(rising ? 1 : -1);
  for (let value: Result = from; value && value !== ERROR; value = apply('add', [value, stride], widths)) {
    if (!(rising ? order(value, to) < 0 : order(value, to) > 0)) return;
    yield value;
    if (order(stride, number(0)) === 0) return;
  }
}

/** Whether a predicate holds, or `undefined` if only the engine can tell. */
export function holds(name: string, [a, b]: readonly Maybe[]): boolean | undefined | typeof ERROR {
  if (name === 'true' || name === 'false') return name === 'true';
  if (a?.kind !== 'symbol' || b?.kind !== 'symbol') return undefined;
  if (name === 'match') return matches(a.text, b.text);
  return name === 'contains' ? b.text.includes(a.text) : undefined;
}

/** Patterns that every dialect reads alike, and that cannot take long: a few characters, classes and plain choices. */
const PLAIN_PATTERN = /^(([\w .]|\[\^?(\w(-\w)?)+\]|\(\w\|\w\))[*+?]?){0,5}$/;

/** Whether the whole text fits the pattern. Engines differ on what `.` makes of other characters than plain ASCII. */
function matches(pattern: string, text: string): boolean | undefined | typeof ERROR {
  try {
    RegExp(pattern);
  } catch {
    return ERROR;
  }
  const isPlain = pattern.length <= 30 && PLAIN_PATTERN.test(pattern) && /^[ -~]{0,60}$/.test(text);
  return isPlain ? new RegExp(`^(?:${pattern})$`).test(text) : undefined;
}

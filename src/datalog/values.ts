/**
 * A typed value. A scalar holds canonical text, so that 64-bit integers, `-0` and NaN survive
 * JSON and two values are the same exactly when their kinds and texts are.
 */
export type Value = Scalar | Null | List | Branch;

export interface Scalar {
  readonly kind: 'number' | 'unsigned' | 'float' | 'symbol' | 'bool';
  /** Decimal for integers. For floats, see {@link float}. `true` or `false` for booleans. */
  readonly text: string;
}

/** Cozo's `null`, or Soufflé's `nil`. */
export interface Null {
  readonly kind: 'null';
}

/** A list, or a record. */
export interface List {
  readonly kind: 'list';
  readonly items: readonly Value[];
}

/** A value of an algebraic data type. */
export interface Branch {
  readonly kind: 'branch';
  readonly name: string;
  readonly items: readonly Value[];
}

export type Tuple = readonly Value[];
export type FloatBits = 32 | 64;

export const NULL: Null = { kind: 'null' };
export const NEGATIVE_NAN: Scalar = { kind: 'float', text: '-NaN' };

export const number = (n: bigint | number): Scalar => ({ kind: 'number', text: BigInt(n).toString() });
export const unsigned = (n: bigint | number): Scalar => ({ kind: 'unsigned', text: BigInt(n).toString() });
export const symbol = (text: string): Scalar => ({ kind: 'symbol', text });
export const bool = (truth: boolean): Scalar => ({ kind: 'bool', text: String(truth) });
export const list = (items: readonly Value[]): List => ({ kind: 'list', items });

/**
 * A float's text is the shortest JavaScript spelling that reads back as the same value at the
 * engine's width: `0.1`, `1`, `1e-10`, `-0`, `NaN`, `Infinity` or `-Infinity`.
 */
export function float(n: number, bits: FloatBits = 64): Scalar {
  const exact = bits === 32 ? Math.fround(n) : n;
  if (Object.is(exact, -0)) return { kind: 'float', text: '-0' };
  if (bits === 32 && Number.isFinite(exact)) {
    for (let digits = 1; digits <= 9; digits++) {
      const short = Number(exact.toPrecision(digits));
      if (Math.fround(short) === exact) return { kind: 'float', text: String(short) };
    }
  }
  return { kind: 'float', text: String(exact) };
}

/** A finite float in positional notation with a point, for languages that have no exponent. */
export function positional({ text }: Scalar): string {
  const [, sign = '', whole = '', fraction = '', exponent = '0'] =
    /^(-?)(\d+)(?:\.(\d+))?(?:e([-+]\d+))?$/.exec(text) ?? [];
  const digits = whole + fraction;
  const point = whole.length + Number(exponent);
  if (point <= 0) return `${sign}0.${'0'.repeat(-point)}${digits}`;
  return `${sign}${digits.slice(0, point).padEnd(point, '0')}.${digits.slice(point) || '0'}`;
}

export const isInteger = (value: Value): value is Scalar & { kind: 'number' | 'unsigned' } =>
  value.kind === 'number' || value.kind === 'unsigned';

export const isNumeric = (value: Value): value is Scalar & { kind: 'number' | 'unsigned' | 'float' } =>
  isInteger(value) || value.kind === 'float';

/** Text that is equal exactly for equal values. */
export function valueKey(value: Value): string {
  switch (value.kind) {
    case 'null':
      return 'nil';
    case 'list':
      return `[${tupleKey(value.items)}]`;
    case 'branch':
      return `$${value.name}(${tupleKey(value.items)})`;
    case 'symbol':
      return `s${value.text.length}:${value.text}`;
    default:
      return value.kind.charAt(0) + value.text;
  }
}

export function tupleKey(tuple: Tuple): string {
  let key = '';
  for (const value of tuple) key += key ? `,${valueKey(value)}` : valueKey(value);
  return key;
}

export function sameValue(a: Value, b: Value): boolean {
  if (a.kind !== b.kind) return false;
  return 'text' in a && 'text' in b ? a.text === b.text : valueKey(a) === valueKey(b);
}

/** The value and everything nested in it. */
export const partsOf = (value: Value): Value[] => partsIn([value]);

/** The values and everything nested in them, added to `parts`. */
export function partsIn(values: readonly Value[], parts: Value[] = []): Value[] {
  for (const value of values) {
    parts.push(value);
    if ('items' in value) partsIn(value.items, parts);
  }
  return parts;
}

/** The values of the tuples, in order. `flat` takes many times as long. */
export function valuesIn(tuples: readonly Tuple[]): Value[] {
  const values: Value[] = [];
  for (const tuple of tuples) for (const value of tuple) values.push(value);
  return values;
}

/** Each tuple once, in order of first appearance. */
export function distinct(tuples: readonly Tuple[]): Tuple[] {
  const byKey = new Map<string, Tuple>();
  for (const tuple of tuples) byKey.set(tupleKey(tuple), tuple);
  return [...byKey.values()];
}

/** The tuples of `a` that `b` lacks. */
export function difference(a: readonly Tuple[], b: readonly Tuple[]): Tuple[] {
  const keys = new Set(b.map(tupleKey));
  return a.filter((tuple) => !keys.has(tupleKey(tuple)));
}

export function sameTuples(a: readonly Tuple[], b: readonly Tuple[]): boolean {
  if (a === b) return true;
  const keys = new Set(a.map(tupleKey));
  const others = new Set(b.map(tupleKey));
  return keys.size === others.size && [...keys].every((key) => others.has(key));
}

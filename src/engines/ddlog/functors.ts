import type { Functor, Signature } from '../../datalog/language.js';
import type { Primitive } from '../../datalog/types.js';
import { number, unsigned } from '../../datalog/values.js';

const INTEGERS = ['number', 'unsigned'] as const;
const NUMBERS = [...INTEGERS, 'float'] as const;
const ORDERED = [...NUMBERS, 'symbol'] as const;

/** Functors whose arguments and result all have one type. */
function uniform(feature: string, names: readonly string[], arity: number, types: readonly Primitive[]): Functor[] {
  return names.flatMap((name) =>
    types.map((type) => ({ name, feature, args: Array<Primitive>(arity).fill(type), result: type })),
  );
}

/** Integer functors whose second argument is a small count. */
function counted(feature: string, names: readonly string[], counts: readonly number[]): Functor[] {
  return uniform(feature, names, 2, INTEGERS).map((functor) => ({
    ...functor,
    constants: { 1: counts.map(functor.result === 'number' ? number : unsigned) },
  }));
}

function unary(feature: string, name: string, from: readonly Primitive[], result: Primitive): Functor[] {
  return from.map((type) => ({ name, feature, args: [type], result }));
}

/** Floats have no operation that could make `-0` or NaN, which have no one right answer in DDlog. */
export const FUNCTORS: readonly Functor[] = [
  ...uniform('arithmetic', ['add', 'sub'], 2, NUMBERS),
  ...uniform('arithmetic', ['mul', 'div', 'mod'], 2, INTEGERS),
  ...uniform('arithmetic', ['neg'], 1, ['number']),
  ...uniform('arithmetic', ['min', 'max'], 2, NUMBERS),
  ...counted('arithmetic', ['pow'], [0, 1, 2, 3]),
  ...uniform('bitwise', ['band', 'bor', 'bxor'], 2, INTEGERS),
  ...uniform('bitwise', ['bnot'], 1, INTEGERS),
  ...counted('bitwise', ['shl', 'shr'], [0, 1, 2, 7, 31, 32, 63]),
  ...uniform('logical', ['land', 'lor'], 2, ['bool']),
  ...uniform('logical', ['lnot'], 1, ['bool']),
  ...uniform('string', ['cat'], 2, ['symbol']),
  ...uniform('string', ['trim', 'reverse', 'to_uppercase'], 1, ['symbol']),
  ...unary('string', 'len', ['symbol'], 'unsigned'),
  ...unary('conversion', 'to_string', INTEGERS, 'symbol'),
  ...unary('conversion', 'as_signed', ['unsigned'], 'number'),
  ...unary('conversion', 'as_unsigned', ['number'], 'unsigned'),
  ...unary('conversion', 'as_double', INTEGERS, 'float'),
];

export const PREDICATES: readonly Functor[] = ['contains', 'starts_with', 'ends_with'].map((name) => ({
  name,
  feature: 'string',
  args: ['symbol', 'symbol'],
  result: 'bool',
}));

/**
 * How often a group holds a value depends on the shape of the body, so no fold here depends on that.
 * Every fold keeps its type, so the rows before grouping have the columns of the result.
 */
export const FOLDS: readonly Signature[] = [
  ...uniform('head-aggregate', ['min', 'max'], 1, ORDERED),
  ...uniform('head-aggregate', ['count_distinct'], 1, INTEGERS),
];

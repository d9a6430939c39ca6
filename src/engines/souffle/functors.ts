import type { Functor, Signature } from '../../datalog/language.js';
import type { Primitive } from '../../datalog/types.js';
import { float, type FloatBits, number, symbol, unsigned, type Value } from '../../datalog/values.js';

const INTEGERS = ['number', 'unsigned'] as const;
const NUMERIC = [...INTEGERS, 'float'] as const;
type Numeric = (typeof NUMERIC)[number];

/** What only some of the types can be read from. */
const NUMERALS = {
  number: ['-3', '0x1F', '-0x10', '0b101', '-0b11', '2147483647', '-2147483648'],
  unsigned: ['0x1F', '0b101', '2147483648', '4294967295'],
  float: ['-3', '0.5', '-1.25', '1e2', '25e-2'],
};

const PATTERNS = ['.*', '.+', '', 'a.*', '.*b', '[a-z]+', '[^a]*', '.', '..?', '(a|b)+', '.*[0-9].*', '.* .*'];

/** Functors whose arguments and result all have one type. */
function uniform(feature: string, names: string, types: readonly Primitive[], arity: number): Functor[] {
  return names
    .split(' ')
    .flatMap((name) =>
      types.map((type) => ({ feature, name, args: Array<Primitive>(arity).fill(type), result: type })),
    );
}

export function functorsFor(bits: FloatBits): Functor[] {
  const values = (type: Numeric, ...items: number[]): Value[] =>
    items.flatMap((item) => {
      if (type === 'float') return [float(item, bits)];
      if (!Number.isInteger(item) || (type === 'unsigned' && item < 0)) return [];
      return [type === 'number' ? number(item) : unsigned(item)];
    });
  const limited = (functors: Functor[], constants: Functor['constants'] & {}) =>
    functors.map((functor) => ({ ...functor, constants }));

  return [
    ...uniform('arithmetic', 'add sub mul div min max', NUMERIC, 2),
    ...uniform('arithmetic', 'min max', ['number'], 3),
    ...uniform('arithmetic', 'mod', INTEGERS, 2),
    ...uniform('arithmetic', 'neg', ['number', 'float'], 1),
    ...NUMERIC.flatMap((type) =>
      limited(uniform('arithmetic', 'pow', [type], 2), { 1: values(type, 0, 0.5, 1, 2, 3) }),
    ),

    ...uniform('bitwise', 'band bor bxor', INTEGERS, 2),
    ...uniform('bitwise', 'bnot', INTEGERS, 1),
    ...INTEGERS.flatMap((type) =>
      limited(uniform('bitwise', 'shl shr shru', [type], 2), { 1: values(type, 0, 1, 2, 3, 8, bits - 1) }),
    ),

    ...uniform('logical', 'land lor lxor', INTEGERS, 2),
    ...uniform('logical', 'lnot', INTEGERS, 1),

    ...uniform('string', 'cat min max', ['symbol'], 2),
    ...uniform('string', 'append', ['symbol'], 2),
    ...uniform('string', 'cat', ['symbol'], 3),
    { feature: 'string', name: 'strlen', args: ['symbol'], result: 'number' },
    {
      feature: 'string',
      name: 'substr',
      args: ['symbol', 'number', 'number'],
      result: 'symbol',
      constants: { 1: values('number', 0, 0, 1, 1, 2), 2: values('number', 0, 1, 2, 5) },
    },

    ...NUMERIC.flatMap((type): Functor[] => {
      const parse = { feature: 'conversion', name: `to_${type}`, result: type };
      const numerals = ['0', '1', '42', '010', ...NUMERALS[type]];
      return [
        ...NUMERIC.map((from) => ({ ...parse, args: [from] })),
        { ...parse, args: ['symbol'], constants: { 0: numerals.map(symbol) } },
        { feature: 'conversion', name: 'to_string', args: [type], result: 'symbol' },
      ];
    }),

    ...NUMERIC.flatMap((type) => {
      const ends = values(type, -2, 0, 1, 2, 3, 5);
      // A step too small to change a large float would never end.
      const bounds: Functor['constants'] & {} = type === 'float' ? { 0: ends, 1: ends } : {};
      return [
        ...limited(uniform('range', 'range', [type], 2), bounds),
        ...limited(uniform('range', 'range', [type], 3), { ...bounds, 2: values(type, -2, -1, 0, 0.5, 1, 2, 3) }),
      ];
    }),
  ];
}

const stringTest = { feature: 'string', args: ['symbol', 'symbol'], result: 'bool' } as const;

export const PREDICATE_SIGNATURES: readonly Functor[] = [
  { ...stringTest, name: 'contains' },
  { ...stringTest, name: 'match', constants: { 0: PATTERNS.map(symbol) } },
  { ...stringTest, name: 'match' },
  { feature: 'logical', name: 'true', args: [], result: 'bool' },
  { feature: 'logical', name: 'false', args: [], result: 'bool' },
];

/** The oracle accepts a `mean` or a float `sum` only over values that add up without rounding. */
export const AGGREGATE_SIGNATURES: readonly Signature[] = [
  { name: 'count', args: [], result: 'number' },
  { name: 'mean', args: ['float'], result: 'float' },
  ...['sum', 'min', 'max'].flatMap((name) => NUMERIC.map((type) => ({ name, args: [type], result: type }))),
];

// The values at the edges of each type, which make up the feature `boundary`.
import type { Language } from '../datalog/language.js';
import type { Primitive } from '../datalog/types.js';
import { float, number, symbol, unsigned, type Value } from '../datalog/values.js';

export const ODD_WORDS = [
  '',
  '',
  ' ',
  'a b',
  'a,b',
  '"',
  "'",
  '\\',
  'é',
  '日本',
  '[a]',
  '-1',
  'a\tb',
  'a\nb',
  '%',
  '$A',
];

export function integerEdges({ integerBits }: Language): bigint[] {
  const max = 2n ** BigInt(integerBits - 1) - 1n;
  const edges = [max, max - 1n, -max, -max - 1n, 255n, 256n, 65536n, 2n ** 24n + 1n, 2n ** 31n, 2n ** 53n + 1n];
  return edges.filter((n) => n <= max);
}

/** @param size How many values the type has. */
export const naturalEdges = (size: bigint): bigint[] => [size - 1n, size / 2n, (size - 1n) / 2n];

/** Each stands for its negation too. */
export const floatEdges = ({ floatBits }: Language): number[] => [
  ...(floatBits === 32 ? [3.4028234e38, 1.1754944e-38, 2 ** 24] : [1.7e308, 2.3e-308, 2 ** 53]),
  1e-10,
  1e10,
];

/** Every boundary value of a type that the language claims to have, each once. */
export function boundaryValues(language: Language, type: Primitive): Value[] {
  const byType: Partial<Record<Primitive, Value[]>> = {
    number: integerEdges(language).map(number),
    unsigned: naturalEdges(2n ** BigInt(language.integerBits)).map(unsigned),
    float: floatEdges(language).flatMap((n) => [float(n, language.floatBits), float(-n, language.floatBits)]),
    symbol: [...new Set(ODD_WORDS)].map(symbol),
  };
  return (byType[type] ?? []).filter((value) => language.roundTrips(value));
}

import { float, isNumeric, number, sameValue, type Scalar, type Value } from '../datalog/values.js';
import { integer, type Maybe, order, type Widths } from './functors.js';
import { Unsound } from './unsound.js';

export const isExtremum = (name: string): boolean => name === 'min' || name === 'max';

/**
 * An aggregate over a bag of values.
 * @throws Unsound if the result could depend on the order in which they are met.
 */
export function aggregate(name: string, values: readonly Maybe[], widths: Widths): Maybe {
  if (name === 'count') return number(values.length);
  if (!values.every((value) => value !== undefined)) return undefined;
  if (isExtremum(name)) return extremum(values, name === 'min' ? 1 : -1);
  if (name !== 'sum' && name !== 'mean') return undefined;
  const total = values.every(isNumeric) ? sum(values, widths) : undefined;
  if (name === 'sum') return total;
  return total?.kind === 'float' ? float(Number(total.text) / values.length, widths.floatBits) : undefined;
}

function extremum(values: readonly Value[], sign: number): Maybe {
  let best = values[0];
  if (!best) return undefined;
  for (const value of values) if (sign * order(value, best) < 0) best = value;
  for (const value of values) {
    const difference = order(value, best);
    const tied = Number.isNaN(difference) ? value.kind === 'float' : difference === 0 && !sameValue(value, best);
    if (tied) throw new Unsound('a minimum or maximum over NaN, or over values that are equal yet differ');
  }
  return best;
}

function sum(values: readonly Scalar[], widths: Widths): Maybe {
  const [first] = values;
  if (!first) return undefined;
  if (values.some(({ kind }) => kind === 'float')) {
    // Multiples of one power of two add up without rounding, in any order, while their total fits 24 bits.
    const terms = values.map(({ text }) => Number(text));
    const size = terms.reduce((a, n) => a + Math.abs(n), 0);
    const exact = [1, 4, 256].some(
      (scale) => size * scale < 2 ** 23 && terms.every((n) => Number.isInteger(n * scale)),
    );
    if (!exact) throw new Unsound('a sum of floats');
    return float(terms.reduce((a, n) => a + n));
  }
  const terms = values.map(({ text }) => BigInt(text));
  const total = (part: bigint[]) => part.reduce((a, n) => a + n, 0n);
  // These two bound every partial sum.
  for (const negative of [true, false]) integer(first.kind, total(terms.filter((n) => n < 0n === negative)), widths);
  return integer(first.kind, total(terms), widths);
}

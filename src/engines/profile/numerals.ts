// A hint with `numeral` writes the integers of a program in another base.
import type { Hint } from '../../datalog/program.js';
import type { Definition } from './schema.js';
import { fill } from './template.js';

/** Gives the text of an integer, sign included, for its decimal text. */
export type Numerals = (decimal: string) => string;

export const DECIMAL: Numerals = (decimal) => decimal;

/** How a program with these hints writes its integers. */
export function numeralsOf(drawn: readonly Hint[], hints: Definition['hints']): Numerals {
  const { numeral, matching } = drawn.map(({ name }) => hints[name]).find((entry) => entry?.numeral) ?? {};
  if (!numeral) return DECIMAL;
  return (decimal) => {
    const sign = decimal.startsWith('-') ? '-' : '';
    const n = BigInt(decimal.slice(sign.length));
    const hex = n.toString(16);
    const text = fill(numeral, { hex, HEX: hex.toUpperCase(), octal: n.toString(8), binary: n.toString(2) });
    return matching?.test(text) === false ? decimal : sign + text;
  };
}

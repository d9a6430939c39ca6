import type { HintRule } from '../../datalog/language.js';
import type { Hint } from '../../datalog/program.js';

const separated = (digits: string) => digits.replace(/\B/g, '_');

/** The ways to write an integer that has no sign, by the value of the hint. */
const STYLES: ReadonlyMap<string, (n: bigint) => string> = new Map([
  ['hexadecimal', (n: bigint) => `0x${n.toString(16)}`],
  ['capitals', (n) => `0x${n.toString(16).toUpperCase()}`],
  ['octal', (n) => `0o${n.toString(8)}`],
  ['binary', (n) => `0b${n.toString(2)}`],
  ['separated', (n) => separated(n.toString())],
  ['separated_binary', (n) => `0b${separated(n.toString(2))}`],
]);

export const NUMERALS: HintRule = {
  name: 'numerals',
  scope: 'program',
  chance: 0.2,
  spelling: true,
  value: (_hint, _program, random) => random.pick([...STYLES.keys()]),
  allows: ({ name, value = '' }, { hints }) => STYLES.has(value) && !hints.some((hint) => hint.name === name),
};

/** A string, a name or a number, as crossrule prints them. The first two may hold digits that are no numeral. */
const TOKEN = /'(?:[^'\\]|\\.)*'|[A-Za-z_]\w*|\d[\d.]*(?:e[-+]?\d+)?/g;

/** A printed script with its integers in the style that the hints ask for, if any. */
export function respell(text: string, hints: readonly Hint[]): string {
  const style = STYLES.get(hints.find(({ name }) => name === NUMERALS.name)?.value ?? '');
  return style ? text.replace(TOKEN, (token) => (/^\d+$/.test(token) ? style(BigInt(token)) : token)) : text;
}

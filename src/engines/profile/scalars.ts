import { bool, float, number, positional, symbol, unsigned, type Value } from '../../datalog/values.js';
import type { ColumnType, Definition } from './schema.js';

type Types = Definition['types'];
type Strings = NonNullable<Types['symbol']>;

/** A value as it is spelled in a program. */
export function writeScalar(value: Value, types: Types): string {
  if (!('text' in value)) throw new Error(`the profile has no ${value.kind} values`);
  if (value.kind === 'float') return positional(value);
  if (value.kind !== 'symbol') return value.text;
  if (!types.symbol) throw new Error('the profile has no symbol values');
  const { quote, escapes } = types.symbol;
  return quote + value.text.replace(/./gsu, (character) => escapes[character] ?? character) + quote;
}

/** The value of a column's type that unquoted text stands for, if any. */
export function parseScalar(text: string, type: ColumnType, types: Types): Value | undefined {
  switch (type) {
    case 'symbol':
      return symbol(text);
    case 'number':
      return /^-?\d{1,40}$/.test(text) ? number(BigInt(text)) : undefined;
    case 'unsigned':
      return /^\d{1,40}$/.test(text) ? unsigned(BigInt(text)) : undefined;
    case 'float':
      return /^-?\d+(\.\d*)?(e[-+]?\d+)?$/i.test(text) ? float(Number(text), types.float?.bits) : undefined;
    case 'bool':
      return /^(true|false)$/i.test(text) ? bool(text.toLowerCase() === 'true') : undefined;
  }
}

/** Reads the quoted string that opens at `start`. Undefined if it is not closed, or has an unknown escape. */
export function readQuoted(source: string, start: number, strings: Strings): { text: string; end: number } | undefined {
  const escapes = Object.entries(strings.escapes);
  let text = '';
  for (let index = start + 1; index < source.length;) {
    const escape = escapes.find(([, spelling]) => source.startsWith(spelling, index));
    const character = source.charAt(index);
    if (!escape && character === strings.quote) return { text, end: index + 1 };
    if (!escape && character === '\\') break;
    text += escape ? escape[0] : character;
    index += escape ? escape[1].length : 1;
  }
  return undefined;
}

export function roundTrips(value: Value, definition: Definition): boolean {
  const { types } = definition;
  if (!('text' in value) || !types[value.kind]) return false;
  switch (value.kind) {
    case 'number':
      return BigInt.asIntN(types.number.bits, BigInt(value.text)).toString() === value.text;
    case 'unsigned':
      return BigInt.asUintN(types.number.bits, BigInt(value.text)).toString() === value.text;
    case 'float':
      // A profile cannot say how its engine spells or compares NaN, the infinities and -0.
      return Number.isFinite(Number(value.text)) && value.text !== '-0';
    case 'symbol':
      return isWritable(value.text, definition);
    case 'bool':
      return true;
  }
}

function isWritable(text: string, { types: { symbol: strings }, answer }: Definition): boolean {
  if (!strings || strings.pattern?.test(text) === false) return false;
  const needsEscape = (character: string) => character === strings.quote || /[\\\p{C}\p{Zl}\p{Zp}]/u.test(character);
  if (Array.from(text).some((character) => needsEscape(character) && !strings.escapes[character])) return false;
  // An empty field alone on its line could not be told from no row at all.
  if (answer.format !== 'delimited') return true;
  return text !== '' && !/[\r\n]/.test(text) && (answer.quote !== undefined || !text.includes(answer.delimiter));
}

import { bool, float, isInteger, number, positional, symbol, unsigned, type Value } from '../../datalog/values.js';
import { DECIMAL } from './numerals.js';
import type { ColumnType } from './schema-syntax.js';
import type { Definition } from './schema.js';
import { fill, unfill } from './template.js';

type Types = Definition['types'];
type Strings = NonNullable<Types['symbol']>;

/** A value with no quotes or other marks, as a field of delimited text has it. */
export function plainText(value: Value): string {
  if (!('text' in value)) throw new Error(`the profile has no ${value.kind} values`);
  return value.kind === 'float' ? positional(value) : value.text;
}

/** A value as it is spelled in a program. */
export function writeScalar(value: Value, types: Types, numerals = DECIMAL): string {
  const text = isInteger(value) ? numerals(value.text) : plainText(value);
  const type = types[value.kind as ColumnType];
  if (value.kind === 'symbol' && !type) throw new Error('the profile has no symbol values');
  if (!type) return text;
  if ('negative' in type && type.negative && text.startsWith('-'))
    return fill(type.negative, { value: text, magnitude: text.slice(1) });
  if ('true' in type) return fill(type.literal, { value: text === 'true' ? type.true : type.false });
  return fill(type.literal, { value: 'quote' in type ? quoted(text, type) : text });
}

const quoted = (text: string, { quote, escapes }: Strings): string =>
  quote + text.replace(/./gsu, (character) => escapes[character] ?? character) + quote;

/** The value of a column's type that unquoted text stands for, if any. It may be plain, or spelled as in a program. */
export function parseScalar(text: string, type: ColumnType, types: Types): Value | undefined {
  return parsePlain(text, type, types) ?? parsePlain(withoutMarks(text, type, types), type, types);
}

function parsePlain(text: string, type: ColumnType, types: Types): Value | undefined {
  switch (type) {
    case 'symbol':
      return symbol(text);
    case 'number':
    case 'unsigned': {
      const whole = wholeNumber(text);
      if (whole === undefined || (type === 'unsigned' && text.startsWith('-'))) return undefined;
      return type === 'number' ? number(whole) : unsigned(whole);
    }
    case 'float':
      return /^-?\d+(\.\d*)?(e[-+]?\d+)?$/i.test(text) ? float(Number(text), types.float?.bits) : undefined;
    case 'bool':
      return /^(true|false)$/i.test(text) ? bool(text.toLowerCase() === 'true') : undefined;
  }
}

/** An engine that computes in floats prints 10 as `10.0`. Past 2^53, such a number may have been rounded. */
function wholeNumber(text: string): bigint | undefined {
  const [, digits, fraction] = /^(-?\d{1,40})(\.0+)?$/.exec(text) ?? [];
  return digits && (!fraction || Number.isSafeInteger(Number(digits))) ? BigInt(digits) : undefined;
}

/** Undoes the templates of a literal: with `negative: '~{magnitude}'`, `~3` gives `-3`. */
function withoutMarks(text: string, name: ColumnType, types: Types): string {
  const type = types[name];
  if (!type) return text;
  const negative = 'negative' in type && type.negative ? unfill(type.negative, text) : undefined;
  if (negative !== undefined) return negative.replace(/^-?/, '-');
  const inner = unfill(type.literal, text) ?? text;
  if ('true' in type && [type.true, type.false].includes(inner)) return String(inner === type.true);
  return inner;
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

function isWritable(text: string, { types: { symbol: strings }, answer, 'fact-files': files }: Definition): boolean {
  if (!strings || strings.pattern?.test(text) === false) return false;
  const needsEscape = (character: string) => character === strings.quote || /[\\\p{C}\p{Zl}\p{Zp}]/u.test(character);
  if (Array.from(text).some((character) => needsEscape(character) && !strings.escapes[character])) return false;
  // An empty field alone on its line could not be told from no row at all.
  return [answer, files].every(
    (place) =>
      place?.format !== 'delimited' ||
      (text !== '' && !/[\r\n]/.test(text) && (place.quote !== undefined || !text.includes(place.delimiter))),
  );
}

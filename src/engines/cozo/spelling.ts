import { float, NEGATIVE_NAN, number, type Scalar, type Value } from '../../datalog/values.js';

export const LANGUAGE_NAME = 'cozoscript';

export interface Operator {
  readonly sign: string;
  /** A higher level binds tighter. */
  readonly level: number;
}

/** By functor. Unlike most languages, Cozo binds `%` looser than `+`, and `==` tighter than `<`. */
export const INFIX: ReadonlyMap<string, Operator> = new Map(
  [
    { lor: '||' },
    { land: '&&' },
    { lt: '<', le: '<=', gt: '>', ge: '>=' },
    { eq: '==', neq: '!=' },
    { mod: '%' },
    { add: '+', sub: '-', cat: '++' },
    { mul: '*', ratio: '/' },
    { power: '^' },
    { coalesce: '~' },
  ].flatMap((signs: Record<string, string | undefined>, level) =>
    Object.entries(signs).map(([name, sign = '']) => [name, { sign, level }] as const),
  ),
);

export const PREFIX: ReadonlyMap<string, string> = new Map([
  ['neg', '-'],
  ['lnot', '!'],
]);

/** Values that have no literal, with the conversion that makes each from a string. */
export const CONVERTED: readonly { value: Scalar; name: string; text: string }[] = [
  { value: float(NaN), name: 'to_float', text: 'NAN' },
  { value: float(Infinity), name: 'to_float', text: 'INF' },
  { value: float(-Infinity), name: 'to_float', text: 'NEG_INF' },
  { value: number(-(2n ** 63n)), name: 'to_int', text: '-9223372036854775808' },
];

const CONVERSIONS = new Map(CONVERTED.map(({ value, name, text }) => [value.text, `${name}('${text}')`]));
CONVERSIONS.set(NEGATIVE_NAN.text, "-to_float('NAN')");

export function printValue(value: Value): string {
  switch (value.kind) {
    case 'null':
      return 'null';
    case 'bool':
      return value.text;
    case 'number':
      return CONVERSIONS.get(value.text) ?? value.text;
    case 'float':
      return CONVERSIONS.get(value.text) ?? (/[.e]/.test(value.text) ? value.text : `${value.text}.0`);
    case 'symbol':
      return quote(value.text);
    case 'list':
      return printList(value.items);
    default:
      throw new Error(`Cozo has no ${value.kind} values`);
  }
}

export const printList = (items: readonly Value[]): string => `[${items.map(printValue).join(', ')}]`;

/** In single quotes, because Cozo reads double quotes as a raw string and trims it. */
function quote(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  return `'${escaped.replace(/\\.|'/g, (match) => (match === "'" ? "\\'" : match === '\\"' ? '"' : match))}'`;
}

// Cozo reads `nullable` as `null` and `able`. A name that already has the prefix gets another,
// so that no two names become one.
const UNREADABLE_NAME = /^(x_)*(_|null|true|false|(not|or|in)$)/;

export const printName = (name: string): string => (UNREADABLE_NAME.test(name) ? `x_${name}` : name);

/** Names for a relation's columns, where no rule gives any. */
export const columnName = (position: number): string => `c${position}`;

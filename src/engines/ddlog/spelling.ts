import { isPrimitive, type Primitive, type Type, typeName } from '../../datalog/types.js';
import { positional, type Scalar, type Value } from '../../datalog/values.js';

// Relations, types and constructors share one namespace, also with the library's type variables, such as `A`.
export const relationName = (name: string): string => `R_${name}`;
/** Takes the facts of a relation that cannot be an input itself. */
export const inputName = (name: string): string => `In_${name}`;
/** Holds the rows of an aggregating relation before they are grouped. */
export const ungroupedName = (name: string): string => `All_${name}`;
export const branchName = (name: string): string => `C_${name}`;
export const columnName = (position: number): string => `c${position}`;

/** A letter with digits is never a keyword or a library function. */
export const variableName = (name: string): string => (/^[a-z]\d*$/.test(name) ? name : `v_${name}`);
export const temporaryName = (index: number): string => `t_${index}`;

const PRIMITIVE_NAMES: Partial<Record<Primitive, string>> = {
  number: 's64',
  unsigned: 'u64',
  float: 'double',
  symbol: 'string',
  bool: 'bool',
};

export function lacks(what: string): never {
  throw new Error(`DDlog has no ${what}`);
}

export function printType(type: Type): string {
  return isPrimitive(type) ? (PRIMITIVE_NAMES[type] ?? lacks(`type ${type}`)) : `T_${typeName(type)}`;
}

export const printAtom = (relation: string, args: readonly string[]): string => `${relation}(${args.join(', ')})`;

/** A record is a tuple, and a tuple of one is that one. */
export function printPack(items: readonly string[], branch?: string): string {
  const inside = items.join(', ');
  if (branch === undefined) return items.length === 1 ? inside : `(${inside})`;
  return items.length === 0 ? branchName(branch) : `${branchName(branch)}{${inside}}`;
}

/** Rules and commands spell values alike. */
export function printValue(value: Value): string {
  switch (value.kind) {
    case 'null':
      return lacks('null');
    case 'list':
      return printPack(value.items.map(printValue));
    case 'branch':
      return printPack(value.items.map(printValue), value.name);
    case 'symbol':
      return JSON.stringify(value.text);
    case 'float':
      return positional(value);
    default:
      return value.text;
  }
}

/** In a rule, `${` starts an interpolation, and `"###` ends the string in the generated Rust. */
const UNWRITABLE = /(?![\n\t])\p{C}|\$\{|"###/u;

/** Leaves room for sums, since infinity minus infinity would be NaN. */
const LARGEST_FLOAT = 1e300;

/** DDlog takes `0` and `-0` for one value, so which of them it keeps depends on timing. */
const isPlainFloat = ({ text }: Scalar) => text !== '-0' && Math.abs(Number(text)) <= LARGEST_FLOAT;

export function roundTrips(value: Value): boolean {
  switch (value.kind) {
    case 'null':
      return false;
    case 'list':
    case 'branch':
      return value.items.every(roundTrips);
    case 'symbol':
      return !UNWRITABLE.test(value.text);
    case 'float':
      return isPlainFloat(value);
    default:
      return true;
  }
}

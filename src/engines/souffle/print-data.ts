// Prints types and facts.
import type { Program, Relation } from '../../datalog/program.js';
import { isPrimitive, type Type, type TypeDeclaration, unaliased } from '../../datalog/types.js';
import type { Tuple, Value } from '../../datalog/values.js';
import { fieldsOf } from './lookup.js';
import { identifier } from './operators.js';
import { printPack, printType, printValue, SPECIAL_FLOATS } from './print-rule.js';

const LINE_WIDTH = 100;

export const columnName = (index: number, count: number) => (count <= 4 ? 'xyzw'.charAt(index) : `x${index + 1}`);

export const printColumns = (types: readonly Type[]) =>
  types.map((type, index) => `${columnName(index, types.length)}: ${printType(type)}`).join(', ');

export function printDeclaration(type: TypeDeclaration): string {
  const start = `.type ${identifier(type.name)}`;
  switch (type.kind) {
    case 'subtype':
      return `${start} <: ${printType(type.of)}`;
    case 'union':
      return `${start} = ${type.members.map(printType).join(' | ')}`;
    case 'record':
      return `${start} = [${printColumns(type.fields)}]`;
    case 'adt':
      return `${start} = ${type.branches.map(({ name, fields }) => `${identifier(name)} {${printColumns(fields)}}`).join(' | ')}`;
    case 'domain':
    case 'bitvector':
      throw new Error(`Soufflé has no ${type.kind} types`);
  }
}

function printTyped(
  value: Value,
  type: Type,
  types: readonly TypeDeclaration[],
  printScalar: typeof printValue,
): string {
  if ('items' in value) {
    const branch = value.kind === 'branch' ? value.name : undefined;
    const fields = fieldsOf(type, branch, types) ?? [];
    return printPack(
      branch,
      value.items.map((item, index) => printTyped(item, fields[index] ?? 'any', types, printScalar)),
    );
  }
  // A literal fits any subtype, but the call that spells NaN or an infinity does not.
  const needsCast = value.kind === 'float' && SPECIAL_FLOATS.has(value.text) && !isPrimitive(unaliased(type, types));
  return needsCast ? `as(${printValue(value)}, ${printType(type)})` : printScalar(value);
}

export function printTuples(
  { name, columns }: Relation,
  tuples: readonly Tuple[],
  types: Program['types'],
  printScalar = printValue,
): string[] {
  return tuples.map((tuple) => {
    const values = tuple.map((value, index) => printTyped(value, columns[index] ?? 'any', types, printScalar));
    return `${identifier(name)}(${values.join(', ')}).`;
  });
}

export function fillLines(items: readonly string[]): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + item.length < LINE_WIDTH) lines[lines.length - 1] = `${last} ${item}`;
    else lines.push(item);
  }
  return lines;
}

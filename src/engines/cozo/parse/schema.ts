import { float, type Value } from '../../../datalog/values.js';
import type { Cursor } from '../../parsing/cursor.js';
import { readName } from './tokens.js';

export interface Column {
  readonly name: string;
  /** Absent for `Any`. */
  readonly kind?: Value['kind'];
}

/** The columns of a stored relation, of which the first `keys` are its key. */
export interface Schema {
  readonly columns: readonly Column[];
  readonly keys: number;
}

const KINDS = new Map(Object.entries<Value['kind']>({ Int: 'number', Float: 'float', String: 'symbol', Bool: 'bool' }));

export function readSchema(cursor: Cursor): Schema {
  return cursor.enclosed('{', '}', () => {
    const keys = readColumns(cursor);
    return { columns: [...keys, ...(cursor.accept('=>') ? readColumns(cursor) : [])], keys: keys.length };
  });
}

function readColumns(cursor: Cursor): Column[] {
  const columns: Column[] = [];
  do columns.push(readColumn(cursor));
  while (cursor.accept(',') && !cursor.at('=>', '}'));
  return columns;
}

function readColumn(cursor: Cursor): Column {
  const name = readName(cursor, "a column's name");
  const type = cursor.accept(':') ? cursor.next().text : 'Any';
  if (type !== 'Any' && !KINDS.has(type)) cursor.fail(`the type of the column ${name} is not supported`);
  cursor.accept('?');
  if (cursor.at('default', '=')) cursor.fail(`a default or a binding for the column ${name} is not supported`);
  return { name, kind: KINDS.get(type) };
}

/** The value as the column would store it, or nothing if that is not plain. */
export function coerce(value: Value, { kind }: Column): Value | undefined {
  if (kind === 'float' && value.kind === 'number') return float(Number(value.text));
  return kind === undefined || value.kind === kind || value.kind === 'null' ? value : undefined;
}

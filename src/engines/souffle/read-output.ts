import { type Program, relationOf } from '../../datalog/program.js';
import { rootOf, type Type } from '../../datalog/types.js';
import type { FloatBits, Tuple } from '../../datalog/values.js';
import { type Answer, rejected } from '../engine.js';
import { Unreadable } from '../text.js';
import type { Printer } from './print.js';
import { readValue, Scanner, type ValueFormat } from './read-value.js';

/** Plain output prints tabs, newlines and commas within a symbol as they are. This form quotes them. */
export const QUOTED_OUTPUT = '(rfc4180=true)';

/** Lines before a table, as from `--verbose`, are passed over. */
const TABLE_START = /-{15}\n(.*)\n.*\n={15}\n/g;
const TABLE_END = /={15}\n/y;

const unescape = (text: string) => text.replaceAll('\\"', '"');

function nestedSymbol(scanner: Scanner): string {
  const text = scanner.need(/"(.*?)(?<!\\)"/sy, 'a symbol');
  // Backslashes are not escaped, so this could also be a symbol that ends in one.
  if (/\\"[,\])]/.test(text)) throw new Unreadable('a symbol within a record can be read in two ways');
  return unescape(text);
}

export function readOutput(
  stdout: string,
  program: Program,
  bits: FloatBits,
  { spell, branchName }: Pick<Printer, 'spell' | 'branchName'>,
): Answer {
  if (stdout.includes('\uFFFD')) return rejected('unreadable', 'a symbol is not valid UTF-8');
  const format = { types: program.types, bits, nestedSymbol, branchName };
  const outputs = new Map(program.outputs.map((name) => [spell(name), name]));
  const tables = new Map<string, Tuple[]>();
  const scanner = new Scanner(stdout);
  try {
    for (let title; (title = scanner.take(TABLE_START)) !== undefined;) {
      const name = outputs.get(title);
      if (name === undefined) return rejected('internal', 'Soufflé printed a relation that is not an output');
      const { columns } = relationOf(program, name);
      const tuples = tables.get(name) ?? [];
      while (scanner.take(TABLE_END) === undefined) tuples.push(readRow(scanner, columns, format));
      tables.set(name, tuples);
    }
  } catch (error) {
    if (error instanceof Unreadable) return rejected('unreadable', error.message);
    throw error;
  }
  if (tables.size < outputs.size) return rejected('internal', 'Soufflé printed nothing for an output relation');
  return { kind: 'rows', rows: Object.fromEntries(tables) };
}

function readRow(scanner: Scanner, columns: readonly Type[], format: ValueFormat): Tuple {
  if (columns.length === 0) scanner.need(/\(\)/y, 'a nullary fact');
  const tuple = columns.map((type, index) => {
    if (index > 0) scanner.need(/,/y, 'a comma');
    const text = scanner.takeQuoted() ?? scanner.need(/[^,\n]+/y, 'a value');
    return readValue(rootOf(type, format.types) === 'symbol' ? unescape(text) : text, type, format);
  });
  scanner.need(/\n/y, 'the end of a row');
  return tuple;
}

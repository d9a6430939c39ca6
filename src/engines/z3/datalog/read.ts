import { type Program, relationOf } from '../../../datalog/program.js';
import { rootOf } from '../../../datalog/types.js';
import { symbol, type Tuple, unsigned } from '../../../datalog/values.js';
import { Declined } from '../../../support/errors.js';
import { excerpt } from '../../parsing/cursor.js';
import { columnName } from './print.js';

/**
 * A value prints as `name(number)`. A numeral is its number: the name beside it may be that of another constant. A
 * string is its name: its number depends on the rest of the program.
 */
function rowReader(program: Program, relation: string): (line: string) => Tuple {
  const named = relationOf(program, relation).columns.map((type) => rootOf(type, program.types) === 'symbol');
  const fields = named.map((isName, i) => `${columnName(i)}=${isName ? '(.*?)\\(\\d+\\)' : '[^(]*\\((\\d+)\\)'}`);
  const row = new RegExp(`^\\t\\(${fields.join(',')}\\)$`, 's');
  return (line) => {
    const texts = row.exec(line)?.slice(1);
    if (!texts) throw new Declined(`cannot read ${excerpt(line)} as a row of ${relation}`);
    return texts.map((text, i) => (named[i] ? symbol(text) : unsigned(BigInt(text))));
  };
}

export function readRows(stdout: string, program: Program): Record<string, Tuple[]> {
  const tables = new Map<string, string[]>();
  let table: string[] = [];
  for (const line of stdout.split(/\r?\n/)) {
    if (line.startsWith('Time: ')) break;
    const name = /^Tuples in (\w+): $/.exec(line)?.[1];
    if (name !== undefined) tables.set(name, (table = []));
    else if (line) table.push(line);
  }
  const rowsOf = (name: string) => {
    const lines = tables.get(name);
    if (!lines) throw new Declined(`the output lacks ${name}`);
    return lines.map(rowReader(program, name));
  };
  return Object.fromEntries(program.outputs.map((name) => [name, rowsOf(name)]));
}

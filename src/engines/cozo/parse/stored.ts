import type { Hint, Relation } from '../../../datalog/program.js';
import { type Tuple, tupleKey } from '../../../datalog/values.js';
import { Declined } from '../../../support/errors.js';
import type { Cursor } from '../../parsing/cursor.js';
import { type Block, ENTRY, type Write } from './query.js';
import { coerce, type Schema } from './schema.js';
import { readName } from './tokens.js';

interface Table {
  readonly schema: Schema;
  /** By key. */
  readonly rows: Map<string, Tuple>;
  readonly hints: { readonly hint: Hint; readonly line: number }[];
}

/** The stored relations that a script's earlier blocks set up. Each becomes facts and hints. */
export class Store {
  private readonly tables = new Map<string, Table>();
  private readonly removals = new Set<string>();

  /** The scripts that remove what the file stores. An index must go before its relation. */
  get cleanup(): string[] {
    return [...this.removals].reverse();
  }

  get relations(): Relation[] {
    return [...this.tables].map(([name, { schema, rows }]) => ({
      name,
      columns: schema.columns.map(() => 'any'),
      facts: [...rows.values()],
    }));
  }

  get hints(): Table['hints'] {
    return [...this.tables.values()].flatMap(({ hints }) => hints);
  }

  columnsOf(name: string): string[] | undefined {
    return this.tables.get(name)?.schema.columns.map((column) => column.name);
  }

  write({ constants, rules }: Block, { creates, name, written, schema, line }: Write): void {
    const [data, ...others] = constants;
    if (rules.length > 0 || others.length > 0 || (data && data.name !== ENTRY))
      throw new Declined(`storing the result of rules in ${name} is not supported`, line);
    const given = data?.columns ?? [];
    if (creates) {
      this.removals.add(`::remove ${written}`);
      const declared = schema ?? { columns: given.map((column) => ({ name: column })), keys: given.length };
      const hint = { name: 'stored', relation: name, value: String(declared.keys) };
      this.tables.set(name, { schema: declared, rows: new Map(), hints: [{ hint, line }] });
    }
    const table = this.table(name, line);
    const rows = (data?.rows ?? []).map((row) =>
      table.schema.columns.map((column) => {
        const value = row[given.indexOf(column.name)];
        const stored = value && coerce(value, column);
        if (!stored) throw new Declined(`a row has no value of the right type for ${name}.${column.name}`, line);
        return stored;
      }),
    );
    const keyed = new Map(rows.map((row) => [tupleKey(row.slice(0, table.schema.keys)), row]));
    if (keyed.size < rows.length) throw new Declined(`two rows for one key of ${name} have no one right answer`, line);
    for (const [key, row] of keyed) table.rows.set(key, row);
  }

  /** Reads `::index create relation:name {columns}`. */
  readIndex(cursor: Cursor): void {
    const { line } = cursor;
    for (const word of ['::', 'index', 'create']) cursor.expect(word);
    this.removals.add(`::index drop ${cursor.peek().text}:${cursor.peek(2).text}`);
    const relation = readName(cursor, "a relation's name");
    cursor.expect(':');
    readName(cursor, "an index's name");
    const { schema, hints } = this.table(relation, line);
    const readPosition = () => {
      const column = readName(cursor, "a column's name");
      const position = schema.columns.findIndex(({ name }) => name === column);
      return position < 0 ? cursor.fail(`there is no column ${column}`, line) : position;
    };
    const value = cursor.list('{', '}', readPosition, { trailing: true }).join(',');
    hints.push({ hint: { name: 'index', relation, value }, line });
  }

  private table(name: string, line: number): Table {
    const table = this.tables.get(name);
    if (!table?.schema.keys) throw new Declined(`the stored relation ${name} is not created in this file`, line);
    return table;
  }
}

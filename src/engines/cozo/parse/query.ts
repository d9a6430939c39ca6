import { derive, type Derivation, type Term, variable } from '../../../datalog/program.js';
import { distinct, type Tuple } from '../../../datalog/values.js';
import type { Cursor } from '../../parsing/cursor.js';
import { checkFactCount } from '../../parsing/limits.js';
import { KNOWN_FOLDS } from '../functions.js';
import { readBody, type Scope } from './body.js';
import { readSchema, type Schema } from './schema.js';
import { readTerm, valueOf } from './term.js';
import { readName } from './tokens.js';

/** The name of the entry until it gets one of ours. */
export const ENTRY = '?';

export interface ConstantRule {
  readonly name: string;
  /** Empty if the head names no columns. */
  readonly columns: readonly string[];
  readonly arity: number;
  readonly rows: readonly Tuple[];
  readonly line: number;
}

/** The `:create`, `:replace` or `:put` option of a query. */
export interface Write {
  readonly creates: boolean;
  readonly name: string;
  /** The name as Cozo knows it. */
  readonly written: string;
  readonly schema: Schema | undefined;
  readonly line: number;
}

/** One query of a script, as written. */
export interface Block {
  readonly constants: ConstantRule[];
  readonly rules: { readonly rule: Derivation; readonly line: number }[];
  noMagic: boolean;
  readonly order: { readonly name: string; readonly descending: boolean }[];
  /** From `:offset` and `:limit`. */
  window?: { readonly offset?: number; readonly count?: number; readonly line: number };
  write?: Write;
}

/** How an option names a column of the entry: `x`, or `count(x)`. */
export const columnText = (term: Term): string =>
  term.kind === 'fold' ? `${term.name}(${columnText(term.args[0])})` : term.kind === 'variable' ? term.name : '_';

/** Reads up to a closing brace or the end of the file. */
export function readBlock(cursor: Cursor, scope: Scope): Block {
  const block: Block = { constants: [], rules: [], noMagic: false, order: [] };
  scope.endStatement();
  while (!cursor.done && !cursor.at('}')) {
    if (cursor.at('::')) cursor.fail(`the system operation ::${cursor.peek(1).text.slice(0, 40)} is not supported`);
    // The first is written anew from its hint, and the second would cut short a run that has its own time limit.
    if (cursor.at(':') && ['disable_magic_rewrite', 'timeout'].includes(cursor.peek(1).text))
      cursor.omitting(() => readOption(cursor, block));
    else if (cursor.at(':')) readOption(cursor, block);
    else readRule(cursor, scope, block);
    cursor.omitting(() => cursor.accept(';'));
    scope.endStatement();
  }
  return block;
}

function readRule(cursor: Cursor, scope: Scope, block: Block): void {
  const { line } = cursor;
  const name = cursor.accept(ENTRY) ? ENTRY : readName(cursor, 'a rule');
  const args = cursor.list('[', ']', () => readHeadTerm(cursor), { trailing: true });
  if (!cursor.accept('<')) {
    cursor.expect(':=');
    if (args.length === 0) cursor.fail('a rule needs a variable in its head', line);
    block.rules.push({ rule: derive({ relation: name, args }, readBody(cursor, scope)), line });
    return;
  }
  if (cursor.accept('~'))
    cursor.fail(`the fixed rule ${readName(cursor, "a fixed rule's name")} is not supported`, line);
  cursor.expect('-');
  const columns = args.map((arg) =>
    arg.kind === 'variable' ? arg.name : cursor.fail('a constant rule cannot aggregate', line),
  );
  const rows = readRows(cursor);
  const arity = columns.length || (rows[0]?.length ?? 0);
  if (arity === 0) cursor.fail('a constant rule needs a column', line);
  if (rows.some((row) => row.length !== arity)) cursor.fail(`each row of ${name} must have ${arity} values`, line);
  block.constants.push({ name, columns, arity, rows, line });
}

function readHeadTerm(cursor: Cursor): Term {
  const readVariable = () => variable(readName(cursor, 'a variable'));
  if (cursor.at('_')) cursor.fail('a head cannot have a wildcard');
  if (cursor.peek(1).text !== '(') return readVariable();
  const name = readName(cursor, 'an aggregation');
  if (!KNOWN_FOLDS.has(name)) {
    const unordered = /^(collect|choice|choice_rand|shortest|min_cost|latest_by|smallest_by)$/.test(name);
    cursor.fail(`the aggregation ${name} ${unordered ? 'has no one right answer' : 'is not supported'}`);
  }
  return { kind: 'fold', name, args: [cursor.enclosed('(', ')', readVariable)] };
}

function readRows(cursor: Cursor): Tuple[] {
  let count = 0;
  const readRow = () => {
    const { line } = cursor;
    checkFactCount(++count, line);
    const row = valueOf(readTerm(cursor));
    return row?.kind === 'list'
      ? row.items
      : cursor.fail('a row that is not a list of constants is not supported', line);
  };
  if (cursor.at('$')) cursor.fail('a parameter is not supported');
  return distinct(cursor.list('[', ']', readRow, { trailing: true }));
}

function readOption(cursor: Cursor, block: Block): void {
  const { line } = cursor;
  cursor.expect(':');
  const option = readName(cursor, 'an option');
  switch (option) {
    case 'disable_magic_rewrite':
      if (!cursor.at('true', 'false')) cursor.unexpected('true or false');
      block.noMagic = cursor.next().text === 'true';
      return;
    case 'order':
    case 'sort':
      cursor.separated(',', () => {
        const descending = cursor.at('+', '-') && cursor.next().text === '-';
        block.order.push({ name: columnText(readHeadTerm(cursor)), descending });
      });
      return;
    case 'limit':
    case 'offset': {
      const value = valueOf(readTerm(cursor));
      const rows = value?.kind === 'number' ? Number(value.text) : NaN;
      if (!Number.isSafeInteger(rows) || rows < 0) cursor.fail(`:${option} needs a whole number of rows`, line);
      block.window = { ...block.window, [option === 'limit' ? 'count' : 'offset']: rows, line };
      return;
    }
    case 'timeout':
      readTerm(cursor);
      return;
    case 'create':
    case 'replace':
    case 'put': {
      const written = cursor.peek().text;
      const name = readName(cursor, "a relation's name");
      block.write = {
        creates: option !== 'put',
        name,
        written,
        schema: cursor.at('{') ? readSchema(cursor) : undefined,
        line,
      };
      return;
    }
    default:
      cursor.fail(`the option :${option} is not supported`, line);
  }
}

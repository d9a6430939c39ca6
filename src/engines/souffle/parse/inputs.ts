import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { rootOf, type Type } from '../../../datalog/types.js';
import type { Tuple } from '../../../datalog/values.js';
import { Declined } from '../../../support/errors.js';
import { checkFactCount } from '../../parsing/limits.js';
import { Unreadable } from '../../text.js';
import { readValue, Scanner, type ValueFormat } from '../read-value.js';
import type { ItemOf } from './items.js';
import { readNamedFile } from './source.js';

export interface InputContext extends Omit<ValueFormat, 'nestedSymbol'> {
  /** The program's file. */
  readonly file: string;
  readonly factsDir: string | undefined;
}

/** Reads the file that an `.input` names, as Soufflé would. The relation has its name as written. */
export async function readInput(
  { relation, options, line }: ItemOf<'input'>,
  columns: readonly Type[],
  context: InputContext,
): Promise<Tuple[]> {
  const source = options.get('IO') ?? 'file';
  if (source !== 'file') throw new Declined(`.input with IO=${source}: only files of facts can be read`, line);
  const path = locate(options.get('filename') ?? `${options.get('name') ?? relation}.facts`, context);
  const text = await readNamedFile(path, line);

  const quoting = options.get('rfc4180') === 'true';
  const delimiter = options.get('delimiter') || (quoting ? ',' : '\t');
  const positions = options.get('columns')?.split(':').map(Number) ?? columns.map((_, index) => index);
  const format = { ...context, nestedSymbol };
  const scanner = new Scanner(text);
  if (options.get('headers') === 'true') scanner.take(/[^\n]*\n?/y);
  const mayBeBlank = columns.every((type) => rootOf(type, context.types) === 'symbol');
  const tuples: Tuple[] = [];
  while (!scanner.done) {
    if (!mayBeBlank && scanner.take(/[^\S\n]*(?:\n|$)/y) !== undefined) continue;
    checkFactCount(tuples.length + 1, line);
    const start = scanner.position;
    try {
      const fields = readFields(scanner, delimiter, quoting);
      tuples.push(
        columns.map((type, index) => {
          const field = fields[positions[index] ?? -1];
          if (field === undefined)
            throw new Unreadable(`column ${index + 1} is missing, with ${JSON.stringify(delimiter)} as the delimiter`);
          return readValue(field, type, format);
        }),
      );
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      throw new Declined(`${path}:${text.slice(0, start).split('\n').length}: ${error.message}`, line);
    }
  }
  return tuples;
}

/** Soufflé's own tests keep their inputs in a `facts` folder beside the program. */
function locate(name: string, { file, factsDir }: InputContext): string {
  if (factsDir !== undefined) return resolve(factsDir, name);
  const [beside, below] = [resolve(dirname(file), name), resolve(dirname(file), 'facts', name)];
  return !existsSync(beside) && existsSync(below) ? below : beside;
}

/** Reads one row, and the line break that ends it. */
function readFields(scanner: Scanner, delimiter: string, quoting: boolean): string[] {
  const { text } = scanner;
  // Without quotes, only brackets tell a record's commas from those between the fields.
  const nests = !quoting && delimiter.includes(',');
  const plain = () => {
    const start = scanner.position;
    for (let depth = 0; !scanner.done && text[scanner.position] !== '\n'; scanner.position++) {
      if (depth === 0 && text.startsWith(delimiter, scanner.position)) break;
      if (nests) depth += Number(text[scanner.position] === '[') - Number(text[scanner.position] === ']');
    }
    return text.slice(start, scanner.position);
  };
  const fields: string[] = [];
  for (;;) {
    fields.push((quoting ? scanner.takeQuoted() : undefined) ?? plain());
    if (scanner.take(/\n|$/y) !== undefined) return fields;
    if (!text.startsWith(delimiter, scanner.position)) throw new Unreadable('text follows a closing quote');
    scanner.position += delimiter.length;
  }
}

function nestedSymbol(scanner: Scanner, within: 'record' | 'branch'): string {
  const quoted = scanner.take(/"([^"\\]*(?:\\.[^"\\]*)*)"/sy);
  return quoted?.replace(/\\(.)/gs, '$1') ?? scanner.need(within === 'record' ? /[^,\]]*/y : /[^,)]*/y, 'a symbol');
}

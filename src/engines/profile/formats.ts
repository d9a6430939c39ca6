import { parse as parseCsv } from 'csv-parse/sync';
import { isLosslessNumber, parse as parseJson } from 'lossless-json';
import { messageOf } from '../../support/errors.js';
import { Unreadable } from '../text.js';
import { readQuoted } from './scalars.js';
import type { Definition } from './schema.js';

/** A value as the engine wrote it, without its quotes. */
export interface Field {
  readonly text: string;
  /** Undefined in a format that does not tell strings from numbers. */
  readonly isString?: boolean;
}

export interface Row {
  /** As the engine spells it. */
  readonly relation: string;
  readonly fields: readonly Field[];
}

export const excerpt = (text: string): string => JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);

/** Facts such as `edge(1, "a")`, with white space or full stops between them. */
export function readFacts(text: string, { symbol: strings }: Definition['types']): Row[] {
  let index = 0;
  let start = 0;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = index;
    const match = pattern.exec(text)?.[0];
    index += match?.length ?? 0;
    return match;
  };
  const fail = (): never => {
    throw new Unreadable(`this is not a fact: ${excerpt(text.slice(start, start + 100))}`);
  };
  const field = (): Field => {
    if (text.charAt(index) !== strings?.quote) {
      const word = take(/[^\s,()]+/y) ?? fail();
      // Prolog and its kin leave the quotes off a plain word, which may also be `true`.
      return /^\p{L}/u.test(word) ? { text: word } : { text: word, isString: false };
    }
    const quoted = readQuoted(text, index, strings) ?? fail();
    index = quoted.end;
    return { text: quoted.text, isString: true };
  };

  const rows: Row[] = [];
  for (take(/\s*/y); index < text.length; take(/\.?\s*/y)) {
    start = index;
    const relation = take(/[^\s(),.]+/y) ?? fail();
    const fields: Field[] = [];
    if (take(/\(\s*/y) && !take(/\)/y)) {
      do fields.push(field());
      while (take(/\s*,\s*/y));
      if (!take(/\s*\)/y)) fail();
    }
    rows.push({ relation, fields });
  }
  return rows;
}

/** A row on each line. Where the text is not that of one relation, the first field names it. */
export function readDelimited(text: string, { delimiter, quote }: Definition['answer'], relation?: string): Row[] {
  const records = guarded('delimited text', () =>
    parseCsv(text, { delimiter, quote: quote ?? false, escape: quote, relaxColumnCount: true, skipEmptyLines: true }),
  );
  return records.map((record) => ({
    relation: relation ?? record[0] ?? '',
    fields: record.slice(relation === undefined ? 1 : 0).map((field) => ({ text: field })),
  }));
}

export const readJson = (text: string): unknown => guarded('JSON', () => parseJson(text));

/** The rows at a dotted path, or undefined if nothing is there. */
export function rowsInJson(json: unknown, path: string, relation: string): Row[] | undefined {
  let node = json;
  for (const key of path.split('.').filter(Boolean)) {
    if (typeof node !== 'object' || node === null || !Object.hasOwn(node, key)) return undefined;
    node = (node as Record<string, unknown>)[key];
  }
  if (!Array.isArray(node) || !node.every(Array.isArray))
    throw new Unreadable(`the JSON for ${relation} is not an array of arrays`);
  return node.map((row: unknown[]) => ({ relation, fields: row.map(jsonField) }));
}

function jsonField(value: unknown): Field {
  if (typeof value === 'string') return { text: value, isString: true };
  if (typeof value === 'boolean' || isLosslessNumber(value)) return { text: value.toString(), isString: false };
  throw new Unreadable('a row of the JSON holds something other than strings, numbers and booleans');
}

function guarded<T>(format: string, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw new Unreadable(`it is not ${format}: ${messageOf(error).slice(0, 200)}`);
  }
}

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

/** A position in text that holds words and quoted strings. */
class Reader {
  private index = 0;
  private start = 0;

  constructor(
    private readonly text: string,
    private readonly strings: Definition['types']['symbol'],
  ) {}

  /** Whether another row follows. A failure quotes the text from here. */
  startRow(): boolean {
    this.start = this.index;
    return this.index < this.text.length;
  }

  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.index;
    const match = pattern.exec(this.text)?.[0];
    this.index += match?.length ?? 0;
    return match;
  }

  need(pattern: RegExp): string {
    return this.take(pattern) ?? this.fail();
  }

  /** A quoted string, or else a word that matches. */
  field(word: RegExp): Field {
    if (this.text.charAt(this.index) !== this.strings?.quote) {
      const text = this.need(word);
      // Prolog and its kin leave the quotes off a plain word, which may also be `true`.
      return /^\p{L}/u.test(text) ? { text } : { text, isString: false };
    }
    const quoted = readQuoted(this.text, this.index, this.strings) ?? this.fail();
    this.index = quoted.end;
    return { text: quoted.text, isString: true };
  }

  private fail(): never {
    throw new Unreadable(`this is not a fact: ${excerpt(this.text.slice(this.start, this.start + 100))}`);
  }
}

/** Facts such as `edge(1, "a")` or `edge[1, "a"]`, with white space or full stops between them. */
export function readFacts(text: string, { symbol: strings }: Definition['types']): Row[] {
  const reader = new Reader(text, strings);
  const rows: Row[] = [];
  for (reader.take(/\s*/y); reader.startRow(); reader.take(/\.?\s*/y)) {
    const relation = reader.need(/[^\s()[,.]+/y);
    const opening = reader.take(/[([]\s*/y);
    const [word, closing] = opening?.startsWith('[') ? [/[^\s,\]]+/y, /\s*\]/y] : [/[^\s,()]+/y, /\s*\)/y];
    const fields: Field[] = [];
    if (opening && !reader.take(closing)) {
      do fields.push(reader.field(word));
      while (reader.take(/\s*,\s*/y));
      reader.need(closing);
    }
    rows.push({ relation, fields });
  }
  return rows;
}

/** Facts such as `(edge 1 "a")` or `[edge 1 "a"]`, within any number of lists. A comma counts as white space. */
export function readSExpressions(text: string, { symbol: strings }: Definition['types']): Row[] {
  const reader = new Reader(text, strings);
  // All that lies between facts: white space, closing brackets, and the opening brackets of lists of facts.
  const between = /(?:[\s,)\]]|[([](?=[\s,]*[()[\]]))*/y;
  // A list within a fact is one value, such as `(- 3)`.
  const word = /[^\s,()[\]]+|\([^()]*\)/y;
  const rows: Row[] = [];
  for (reader.take(between); reader.startRow(); reader.take(between)) {
    reader.need(/[([]\s*/y);
    const relation = reader.field(word).text;
    const fields: Field[] = [];
    for (reader.take(/[\s,]*/y); !reader.take(/[)\]]/y); reader.take(/[\s,]*/y)) fields.push(reader.field(word));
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

/**
 * The rows at a dotted path, or undefined if nothing is there.
 * @param relation Without it, the first value of each row names its relation, and the others may be in an array.
 */
export function rowsInJson(json: unknown, path: string, relation?: string): Row[] | undefined {
  let node = json;
  for (const key of path.split('.').filter(Boolean)) {
    if (typeof node !== 'object' || node === null || !Object.hasOwn(node, key)) return undefined;
    node = (node as Record<string, unknown>)[key];
  }
  if (!Array.isArray(node) || !node.every(Array.isArray))
    throw new Unreadable(`the JSON for ${relation ?? 'the rows'} is not an array of arrays`);
  return node.map((row: unknown[]) => {
    if (relation !== undefined) return { relation, fields: row.map(jsonField) };
    const [name, ...fields] = row.flat().map(jsonField);
    return { relation: name?.text ?? '', fields };
  });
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

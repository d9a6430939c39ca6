import type { Program, Relation } from '../../datalog/program.js';
import { partsOf, type Value } from '../../datalog/values.js';
import { identifier } from './operators.js';
import { SPECIAL_FLOATS } from './print-rule.js';

/** Soufflé's time is quadratic in the facts of a program's text, and linear in those of a file. */
export const MAX_WRITTEN_FACTS = 500;

/** The words of a `file-format` hint, each of which is an option of `.input`. */
export const FILE_FORMATS: readonly string[] = ['rfc4180', 'headers', 'delimiter', 'columns'];

/** The relation's facts as a file, and what must follow its `.input` for that file to be read. */
export function factFileOf({ name, columns, facts }: Relation, { hints }: Program): { text: string; options: string } {
  const hint = hints.find((own) => own.name === 'file-format' && own.relation === name);
  const format = new Set(columns.length > 0 ? hint?.value?.split(' ') : []);
  const order = columns.map((_, index) => (format.has('columns') ? columns.length - 1 - index : index));
  const rows = facts.map((tuple) =>
    (format.has('columns') ? tuple.toReversed() : tuple).map((value) => field(value, false)),
  );
  const quoted = format.has('rfc4180') || rows.some((row) => row.some((text) => /[\t\n\r]/.test(text)));
  const delimiter = !format.has('delimiter')
    ? undefined
    : quoted
      ? ';'
      : facts.flat().every(isSafeAmongCommas)
        ? ','
        : undefined;
  const line = (row: readonly string[]) =>
    row.map((text) => (quoted ? `"${text.replaceAll('"', '""')}"` : text)).join(delimiter ?? (quoted ? ',' : '\t'));
  const header = format.has('headers') ? [order.map((index) => `column${index + 1}`)] : [];
  const text = [...header, ...rows].map((row) => `${row.length === 0 ? '()' : line(row)}\n`).join('');

  const options = [
    quoted && 'rfc4180=true',
    format.has('headers') && 'headers=true',
    delimiter && `delimiter="${delimiter}"`,
    format.has('columns') && `columns="${order.join(':')}"`,
  ].filter(Boolean);
  return { text, options: options.length > 0 ? `(${options.join(', ')})` : '' };
}

/** Without quotes, Soufflé tells a value's own commas from the delimiter by counting square brackets. */
const isSafeAmongCommas = (value: Value) =>
  partsOf(value).every((part) => part.kind !== 'branch' && !(part.kind === 'symbol' && /[,[\]]/.test(part.text)));

function field(value: Value, nested: boolean): string {
  if (value.kind === 'null') return 'nil';
  if (value.kind === 'float') return SPECIAL_FLOATS.get(value.text) ?? value.text;
  if (value.kind === 'symbol' && nested) return `"${value.text.replace(/["\\]/g, '\\$&')}"`;
  if ('text' in value) return value.text;
  const items = value.items.map((item) => field(item, true)).join(', ');
  if (value.kind === 'list') return `[${items}]`;
  return `$${identifier(value.name)}${items && `(${items})`}`;
}

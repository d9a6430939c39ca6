import type { Tuple, Value } from '../../datalog/values.js';
import { identifier } from './operators.js';
import { SPECIAL_FLOATS } from './print-rule.js';

/** The `.facts` file that holds the tuples, and what must follow its `.input` for it to be read. */
export function writeFactFile(tuples: readonly Tuple[]): { text: string; options: string } {
  const rows = tuples.map((tuple) => tuple.map((value) => field(value, false)));
  const quoted = rows.some((row) => row.some((text) => /[\t\n\r]/.test(text)));
  const line = (row: readonly string[]) =>
    quoted ? row.map((text) => `"${text.replaceAll('"', '""')}"`).join() : row.join('\t');
  return {
    text: rows.map((row) => `${row.length === 0 ? '()' : line(row)}\n`).join(''),
    options: quoted ? '(rfc4180=true)' : '',
  };
}

function field(value: Value, nested: boolean): string {
  if (value.kind === 'null') return 'nil';
  if (value.kind === 'float') return SPECIAL_FLOATS.get(value.text) ?? value.text;
  if (value.kind === 'symbol' && nested) return `"${value.text.replace(/["\\]/g, '\\$&')}"`;
  if ('text' in value) return value.text;
  const items = value.items.map((item) => field(item, true)).join(', ');
  if (value.kind === 'list') return `[${items}]`;
  return `$${identifier(value.name)}${items && `(${items})`}`;
}

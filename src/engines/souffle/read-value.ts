import { rootOf, type Type, type TypeDeclaration } from '../../datalog/types.js';
import { float, type FloatBits, list, NULL, number, symbol, unsigned, type Value } from '../../datalog/values.js';
import { Unreadable } from '../text.js';
import { fieldsOf } from './lookup.js';
import { SPECIAL_FLOATS } from './print-rule.js';

/** Well above any list that a test builds, and well below what would overflow the stack. */
const MAX_DEPTH = 500;

// A spreadsheet writes ten as `10.0`. Not `10.000`, which is ten thousand to some.
const SIGNED = /\s*([-+]?\d{1,40})(?:\.00?)?(?![.\d])/y;
const UNSIGNED = /\s*(0x[\da-f]{1,32}|0b[01]{1,64}|\d{1,40})(?:\.00?)?(?![.\d])/iy;
/** Soufflé reads a float with `strtod`, which takes `NaN` and `Infinity` in any letter case. */
const FLOAT = /\s*([-+]?(?:nan|inf(?:inity)?|(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?))/iy;

const SPECIAL_TEXTS = new Map([...SPECIAL_FLOATS].map(([text, spelled]) => [spelled, text]));

/** The float that Soufflé spells `nan`, `-nan`, `inf` or `-inf`. */
export function specialFloat(spelled: string): Value | undefined {
  const text = SPECIAL_TEXTS.get(spelled);
  return text === undefined ? undefined : { kind: 'float', text };
}

/** A position in a text, moved on by sticky patterns. */
export class Scanner {
  position = 0;

  constructor(readonly text: string) {}

  get done(): boolean {
    return this.position >= this.text.length;
  }

  /** Consumes a match, and gives its first group or else all of it. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text);
    if (!match) return undefined;
    this.position = pattern.lastIndex;
    return match[1] ?? match[0];
  }

  need(pattern: RegExp, what: string): string {
    const found = this.take(pattern);
    if (found !== undefined) return found;
    throw new Unreadable(`expected ${what} at ${JSON.stringify(this.text.slice(this.position, this.position + 40))}`);
  }

  /** Consumes a field in quotes, within which a quote is doubled. */
  takeQuoted(): string | undefined {
    const { text, position } = this;
    if (text[position] !== '"') return undefined;
    let end = text.indexOf('"', position + 1);
    while (end >= 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2);
    if (end < 0) throw new Unreadable('a quote is not closed');
    this.position = end + 1;
    return text.slice(position + 1, end).replaceAll('""', '"');
  }
}

/** What differs between the values that Soufflé prints and those that it reads from a fact file. */
export interface ValueFormat {
  readonly types: readonly TypeDeclaration[];
  readonly bits: FloatBits;
  /** Reads a symbol that is a field of a record, or of a branch. */
  nestedSymbol(scanner: Scanner, within: 'record' | 'branch'): string;
  /** The program's name for a branch. */
  branchName(spelled: string): string;
}

/** Reads the whole of one column's text. */
export function readValue(text: string, type: Type, format: ValueFormat): Value {
  if (rootOf(type, format.types) === 'symbol') return symbol(text);
  const scanner = new Scanner(text);
  const value = readNested(scanner, type, format, 0);
  scanner.need(/$/y, 'the end of the value');
  return value;
}

function readNested(scanner: Scanner, type: Type, format: ValueFormat, depth: number): Value {
  if (depth > MAX_DEPTH) throw new Unreadable(`a value is nested more than ${MAX_DEPTH} deep`);
  const root = rootOf(type, format.types);
  if (root === 'number') return number(BigInt(scanner.need(SIGNED, 'a whole number')));
  if (root === 'unsigned') return unsigned(BigInt(scanner.need(UNSIGNED, 'an unsigned whole number')));
  if (root === 'float') {
    const text = scanner.need(FLOAT, 'a float');
    return specialFloat(text.toLowerCase().replace(/^\+|inity$/g, '')) ?? float(Number(text), format.bits);
  }
  if (typeof root === 'string') throw new Unreadable(`Soufflé has no type ${root}`);

  const items = (fields: readonly Type[], within: 'record' | 'branch') =>
    fields.map((field, index) => {
      scanner.need(index === 0 ? /\s*/y : /\s*,\s*/y, 'a comma');
      if (rootOf(field, format.types) === 'symbol') return symbol(format.nestedSymbol(scanner, within));
      return readNested(scanner, field, format, depth + 1);
    });
  if (root.kind === 'record') {
    if (scanner.need(/\s*(nil|\[)/y, 'a record') === 'nil') return NULL;
    const record = list(items(root.fields, 'record'));
    scanner.need(/\s*\]/y, 'the end of a record');
    return record;
  }
  const name = format.branchName(scanner.need(/\s*\$([\w?.]+)/y, 'a branch'));
  const fields = fieldsOf(type, name, format.types);
  if (!fields) throw new Unreadable(`${name} is not a branch of ${root.name}`);
  if (fields.length === 0) return { kind: 'branch', name, items: [] };
  scanner.need(/\s*\(/y, 'the fields of a branch');
  const branch: Value = { kind: 'branch', name, items: items(fields, 'branch') };
  scanner.need(/\s*\)/y, 'the end of a branch');
  return branch;
}

import { type Program, relationOf } from '../../datalog/program.js';
import { rootOf, type Type, type TypeDeclaration } from '../../datalog/types.js';
import { bool, float, list, number, symbol, type Tuple, unsigned, type Value } from '../../datalog/values.js';
import { Declined } from '../../support/errors.js';
import { type Answer, rejected } from '../engine.js';
import { Cursor, lexerOf } from '../parsing/cursor.js';
import { headingOf } from './commands.js';
import { branchName, relationName } from './spelling.js';

const LEXER = lexerOf({
  space: { match: /\s+/, lineBreaks: true },
  string: /"(?:[^"\\\n]|\\(?:["'\\nrt0]|u\{(?:10|[\da-f])?[\da-f]{1,4}\}))*"/,
  decimal: /-?\d+\.\d+/,
  integer: /[-+]?\d+/,
  heading: /\w+:/,
  name: /\w+/,
  punctuation: ['{', '}', '(', ')', ',', '.', '='],
});

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', 0: '\0' };

function unquote(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\\u\{(\w+)\}|\\(.)/g, (_, code: string | undefined, letter: string) =>
      code ? String.fromCodePoint(parseInt(code, 16)) : (ESCAPES[letter] ?? letter),
    );
}

/** Reads what the command stream printed: for each output, its heading and its rows. */
export function readAnswer(stdout: string, program: Program): Answer {
  const cursor = new Cursor(LEXER, stdout);
  const reader = new ValueReader(cursor, program.types);
  const rows = new Map<string, Tuple[]>();
  try {
    for (const output of program.outputs) {
      const { columns } = relationOf(program, output);
      const tuples: Tuple[] = [];
      cursor.expect(headingOf(output));
      while (cursor.accept(relationName(output))) {
        tuples.push(reader.fields(columns));
        // A weight is printed only when it is not 1, which in an output relation it must be.
        if (cursor.acceptType('integer')) return rejected('internal', 'a row of an output has a weight other than 1');
      }
      rows.set(output, tuples);
    }
    if (!cursor.done) cursor.unexpected('the end of the output');
  } catch (error) {
    if (error instanceof Declined) return rejected('unreadable', error.message);
    throw error;
  }
  return { kind: 'rows', rows: Object.fromEntries(rows) };
}

/** Reads by type, since a double that is whole prints like an integer. */
class ValueReader {
  constructor(
    private readonly cursor: Cursor,
    private readonly types: readonly TypeDeclaration[],
  ) {}

  /** As in `{.c0 = 1, .c1 = "a"}`. */
  fields(types: readonly Type[]): Value[] {
    return this.cursor.enclosed('{', '}', () =>
      this.each(types, () => {
        this.cursor.expect('.');
        this.cursor.expectType('name', "a field's name");
        this.cursor.expect('=');
      }),
    );
  }

  private each(types: readonly Type[], label?: () => void): Value[] {
    return types.map((type, position) => {
      if (position > 0) this.cursor.expect(',');
      label?.();
      return this.value(type);
    });
  }

  private value(type: Type): Value {
    const { cursor } = this;
    const root = rootOf(type, this.types);
    if (root === 'number') return number(this.integer());
    if (root === 'unsigned') return unsigned(this.integer());
    if (root === 'float')
      return float(Number((cursor.acceptType('decimal') ?? cursor.expectType('integer', 'a number')).text));
    if (root === 'symbol') return symbol(unquote(cursor.expectType('string', 'a string').text));
    if (root === 'bool' && cursor.at('true', 'false')) return bool(cursor.next().text === 'true');
    if (typeof root === 'string') return cursor.unexpected(`a value of type ${root}`);
    if (root.kind === 'record') {
      const items = () => this.each(root.fields);
      return list(root.fields.length === 1 ? cursor.nested(items) : cursor.enclosed('(', ')', items));
    }
    const branch = root.branches.find(({ name }) => cursor.accept(branchName(name)));
    if (!branch) return cursor.unexpected(`a constructor of ${root.name}`);
    return { kind: 'branch', name: branch.name, items: this.fields(branch.fields) };
  }

  private integer(): bigint {
    return BigInt(this.cursor.expectType('integer', 'an integer').text);
  }
}

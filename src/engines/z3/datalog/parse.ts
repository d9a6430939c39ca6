import { dirname, join } from 'node:path';
import moo from 'moo';
import type { Rule } from '../../../datalog/program.js';
import { Declined, SetupError } from '../../../support/errors.js';
import { readTextFile } from '../../../support/text-file.js';
import type { ParsedProgram } from '../../engine.js';
import { Cursor, excerpt, lexerOf } from '../../parsing/cursor.js';
import { Names } from '../names.js';
import { Clause, type Declaration, nameIn } from './clause.js';
import { Domain } from './domain.js';
import { language } from './language.js';

/** As in Z3, a line ends a statement unless a backslash continues it, and `x<y` is one name. */
const lexer = lexerOf({
  space: { match: /[^\S\n]+|\\ *(?:#[^\n]*)?\n/, lineBreaks: true },
  newline: { match: '\n', lineBreaks: true },
  comment: /#[^\n]*/,
  string: /"[^"\n]*"/,
  numeral: /\d+/,
  mark: ['.include', ':-', '!=', '(', ')', ',', '.', ':', '=', '!'],
  name: { match: /\|[^|\n]*\||[^\s()#,.:="|][^\s()#,.:=]*/, type: moo.keywords({ mark: ['_', '<', '>'] }) },
});

const MAX_INCLUDES = 100;
const MAX_DOMAIN_SIZE = 2 ** 31 - 1;
const OUTPUT_PRAGMAS = ['printtuples', 'outputtuples'];

/** The digits that end a domain's name do not count: `V1` and `V2` are both `V`. */
const domainNameIn = (cursor: Cursor) =>
  nameIn(cursor.expectType('name', "a domain's name")).replace(/(?<=\D)\d+$/, '');

const atLineEnd = (cursor: Cursor) => cursor.done || cursor.at('\n');

class Parser {
  private readonly domains = new Map<string, Domain>();
  private readonly relations = new Map<string, Declaration>();
  private readonly domainNames = new Names(['symbol']);
  private readonly relationNames = new Names();
  private readonly rules: Rule[] = [];
  private readonly lines: number[] = [];
  private readonly outputs: string[] = [];
  private includes = 0;

  /** Z3 looks for every included file, however deep, in the `folder` of the first. */
  constructor(private readonly folder: string) {}

  get result(): ParsedProgram {
    const { rules, lines, outputs } = this;
    const types = [...this.domains.values()].flatMap(({ declarations }) => declarations);
    const relations = [...this.relations.values()].map(({ name, domains, facts }) => ({
      name,
      columns: domains.map(({ type }) => type),
      facts,
    }));
    return { program: { language: language.name, types, relations, rules, outputs, hints: [] }, lines };
  }

  /** The rules of an included file are all placed at `includedAt`, a line of the first file. */
  async read(text: string, includedAt?: number): Promise<void> {
    const cursor = new Cursor(lexer, text);
    while (!cursor.done) {
      const line = includedAt ?? cursor.line;
      if (cursor.accept('\n')) continue;
      if (cursor.at('.include')) await this.include(cursor, line);
      else if (cursor.peek(1).type === 'numeral' || cursor.peek(1).text === 'int') this.domain(cursor);
      else if (this.relations.has(nameIn(cursor.peek()))) this.clause(cursor, line);
      else this.declaration(cursor);
    }
  }

  private async include(cursor: Cursor, lineInFirstFile: number): Promise<void> {
    const { line } = cursor.next();
    const name = cursor.expectType('string', "a file's name").text.slice(1, -1);
    if (++this.includes > MAX_INCLUDES) cursor.fail(`more than ${MAX_INCLUDES} included files`, line);
    try {
      await this.read(await readTextFile(join(this.folder, name)), lineInFirstFile);
    } catch (error) {
      if (error instanceof SetupError) cursor.fail(error.message, line);
      if (!(error instanceof Declined)) throw error;
      cursor.fail(this.includes > MAX_INCLUDES ? error.message : `${name}:${error.line ?? 1}: ${error.message}`, line);
    }
  }

  private domain(cursor: Cursor): void {
    const name = domainNameIn(cursor);
    if (cursor.at('int')) cursor.fail('an `int` domain, whose relations µZ only approximates');
    const size = Number(cursor.peek().text);
    if (size < 1 || size > MAX_DOMAIN_SIZE) cursor.fail(`a domain's size must be from 1 to ${MAX_DOMAIN_SIZE}`);
    if (this.domains.has(name)) cursor.fail(`the domain ${excerpt(name)} is declared twice`);
    this.domains.set(name, new Domain(this.domainNames.of(name), size, name === 'symbol'));
    // A map file may follow. It only numbers the strings, and no program that is accepted depends on their numbers.
    while (!atLineEnd(cursor)) cursor.next();
  }

  private declaration(cursor: Cursor): void {
    const token = cursor.expectType('name', 'a declaration, a fact or a rule');
    const undeclared = () => cursor.fail(`${excerpt(token.text)} is not declared`, token.line);
    const column = () => {
      if (!cursor.acceptType('name') || !cursor.accept(':')) undeclared();
      const name = domainNameIn(cursor);
      return this.domains.get(name) ?? cursor.fail(`the domain ${excerpt(name)} is not declared`, token.line);
    };
    const domains = cursor.at('(') ? cursor.list('(', ')', column) : [];
    if (cursor.at(':-')) undeclared();
    const pragmas: string[] = [];
    while (!atLineEnd(cursor)) pragmas.push(cursor.expectType('name', 'the end of the declaration').text);
    const name = this.relationNames.of(nameIn(token));
    this.relations.set(nameIn(token), { name, domains, facts: [] });
    if (pragmas.some((pragma) => OUTPUT_PRAGMAS.includes(pragma))) this.outputs.push(name);
  }

  private clause(cursor: Cursor, line: number): void {
    const rule = new Clause(cursor, this.relations).read();
    if (!rule) return;
    this.rules.push(rule);
    this.lines.push(line);
  }
}

export async function parseDatalog(text: string, file: string): Promise<ParsedProgram> {
  const parser = new Parser(dirname(file));
  await parser.read(text);
  return parser.result;
}

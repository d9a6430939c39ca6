import type { Hint, Program, Rule } from '../../../datalog/program.js';
import { termsOf } from '../../../datalog/traverse.js';
import { declared, type Type, type TypeDeclaration } from '../../../datalog/types.js';
import { Declined } from '../../../support/errors.js';
import type { ParsedProgram } from '../../engine.js';
import { excerpt } from '../../parsing/cursor.js';
import { hintFor } from '../hints.js';
import { Names } from '../names.js';
import { Clause, type Declaration, type Scope } from './clause.js';
import { decline, type Expression, itemOf, MAX_BITS, readExpressions, withoutLets } from './expression.js';
import { language } from './language.js';
import { BOOL, DEFAULT_BITS, variableWidths } from './sorts.js';

/** Parameters that choose how to solve, with the values besides the hints' that mean exact, bottom-up evaluation. */
const PLAIN_VALUES = new Map([
  ['engine', ['datalog', 'auto-config']],
  ['datalog.default_relation', ['pentagon']],
  ['datalog.default_table', ['sparse']],
]);

const WITHOUT_EFFECT = ['set-logic', 'set-info', 'echo', 'exit'];

class Parser implements Scope {
  readonly relations = new Map<string, Declaration>();
  readonly variables = new Map<string, number>();
  private readonly sorts = new Map([['Bool', BOOL]]);
  private readonly types = new Map<number, TypeDeclaration>();
  private readonly names = new Names();
  private readonly rules: Rule[] = [];
  private readonly lines: number[] = [];
  private readonly outputs = new Set<string>();
  /** By parameter, since a later value replaces an earlier one. */
  private readonly hints = new Map<string, Hint | undefined>();

  get result(): ParsedProgram {
    const relations = [...this.relations.values()].map(({ name, widths, facts }) => ({
      name,
      columns: widths.map((width) => this.typeOf(width)),
      facts,
    }));
    const program: Program = {
      language: language.name,
      types: [...this.types.values()],
      relations,
      rules: this.rules,
      outputs: [...this.outputs],
      hints: [...this.hints.values()].filter((hint) => hint !== undefined),
    };
    return { program, lines: this.lines };
  }

  widthOf(sort: Expression): number {
    const bits = Number(/^_ BitVec (\d+)$/.exec(sort.items.map(({ text }) => text).join(' '))?.[1]);
    if (bits >= 1 && bits <= MAX_BITS) return bits;
    const name = sort.text || (sort.items.find(({ text }) => text !== '_')?.text ?? '');
    const refusal = `the sort ${excerpt(name)}, which is neither Bool nor a bit-vector of up to ${MAX_BITS} bits`;
    return this.sorts.get(sort.text) ?? decline(refusal, sort);
  }

  typeOf(bits: number): Type {
    if (bits === BOOL) return 'bool';
    if (bits === DEFAULT_BITS) return 'unsigned';
    const name = `bv${bits}`;
    this.types.set(bits, { kind: 'bitvector', name, bits });
    return declared(name);
  }

  command(command: Expression): void {
    const word = (index: number) => itemOf(command, index).text;
    const name = command.items[0]?.text ?? decline('expected a command in brackets', command);
    if (name === 'rule') this.rule(command);
    else if (name === 'query') this.query(command);
    else if (name === 'declare-rel') this.relation(command);
    else if (name === 'declare-var') this.variables.set(word(1), this.widthOf(itemOf(command, 2)));
    else if (name === 'define-sort') this.sorts.set(word(1), this.widthOf(itemOf(command, 3)));
    else if (name === 'set-option') this.option(/^:fp\.(.*)/.exec(word(1))?.[1] ?? '', itemOf(command, 2));
    else if (!WITHOUT_EFFECT.includes(name)) decline(`the command ${excerpt(name)}`, command);
  }

  private relation(command: Expression): void {
    const { text } = itemOf(command, 1);
    if (this.relations.has(text)) decline(`${excerpt(text)} is declared twice`, command);
    if (command.items.length > 3) decline('a relation with a representation of its own', command);
    const widths = itemOf(command, 2).items.map((sort) => this.widthOf(sort));
    this.relations.set(text, { name: this.names.of(text), widths, facts: [] });
  }

  private rule(command: Expression): void {
    const rule = new Clause(this).read(withoutLets(itemOf(command, 1)));
    if (!rule) return;
    this.rules.push(rule);
    this.lines.push(command.line);
  }

  private query(command: Expression): void {
    const relation = this.relations.get(itemOf(command, 1).text);
    this.outputs.add(relation?.name ?? decline("a query that is not a declared relation's name", command));
    for (let index = 2; index < command.items.length; index += 2)
      this.option(itemOf(command, index).text.slice(1), itemOf(command, index + 1));
  }

  /** Parameters that are neither hints nor choose the solver are dropped. */
  private option(written: string, value: Expression): void {
    const parameter = written.toLowerCase().replaceAll('-', '_');
    const hint = hintFor(parameter, value.text);
    if (!hint && PLAIN_VALUES.get(parameter)?.includes(value.text) === false)
      decline(`fp.${parameter} set to ${excerpt(value.text)}`, value);
    this.hints.set(parameter, hint);
  }
}

/** A rule keeps no sorts, so those of its variables must follow from their use. */
function checkSorts({ program, lines }: ParsedProgram): void {
  for (const [index, rule] of program.rules.entries()) {
    const widths = variableWidths(rule, program);
    for (const term of termsOf(rule))
      if (term.kind === 'variable' && !widths.has(term.name))
        throw new Declined(`the variable ${term.name}, which nothing binds`, lines[index]);
  }
}

export function parseSmtlib(text: string): ParsedProgram {
  const parser = new Parser();
  for (const command of readExpressions(text)) parser.command(command);
  const { result } = parser;
  checkSorts(result);
  return result;
}

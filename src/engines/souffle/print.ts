import { type Program, type Relation, relationOf, type Rule } from '../../datalog/program.js';
import { writesOf } from '../../datalog/traverse.js';
import { isPrimitive, type Type, type TypeDeclaration, unaliased } from '../../datalog/types.js';
import type { Tuple, Value } from '../../datalog/values.js';
import { shellCommand } from '../../support/shell.js';
import type { Listing, Syntax } from '../engine.js';
import { paragraphs } from '../text.js';
import { inputOf, MAX_WRITTEN_FACTS } from './fact-file.js';
import { fieldsOf, hasHint, usedTypes } from './lookup.js';
import { identifier, QUALIFIERS } from './operators.js';
import { BASE_OPTIONS, optionsOf, profilingOptions } from './options.js';
import { PLAN } from './plans.js';
import { printPack, printType, printValue, RulePrinter, SPECIAL_FLOATS } from './print-rule.js';
import { respelled } from './spelling/clauses.js';
import { Components } from './spelling/components.js';
import { constantPrinter } from './spelling/numerals.js';
import { writtenPrinter } from './spelling/written.js';

const LINE_WIDTH = 100;

const columnName = (index: number, count: number) => (count <= 4 ? 'xyzw'.charAt(index) : `x${index + 1}`);

const printColumns = (types: readonly Type[]) =>
  types.map((type, index) => `${columnName(index, types.length)}: ${printType(type)}`).join(', ');

function printDeclaration(type: TypeDeclaration): string {
  const start = `.type ${identifier(type.name)}`;
  switch (type.kind) {
    case 'subtype':
      return `${start} <: ${printType(type.of)}`;
    case 'union':
      return `${start} = ${type.members.map(printType).join(' | ')}`;
    case 'record':
      return `${start} = [${printColumns(type.fields)}]`;
    case 'adt':
      return `${start} = ${type.branches.map(({ name, fields }) => `${identifier(name)} {${printColumns(fields)}}`).join(' | ')}`;
    case 'domain':
    case 'bitvector':
      throw new Error(`Soufflé has no ${type.kind} types`);
  }
}

function printTyped(
  value: Value,
  type: Type,
  types: readonly TypeDeclaration[],
  printScalar: typeof printValue,
): string {
  if ('items' in value) {
    const branch = value.kind === 'branch' ? value.name : undefined;
    const fields = fieldsOf(type, branch, types) ?? [];
    return printPack(
      branch,
      value.items.map((item, index) => printTyped(item, fields[index] ?? 'any', types, printScalar)),
    );
  }
  // A literal fits any subtype, but the call that spells NaN or an infinity does not.
  const needsCast = value.kind === 'float' && SPECIAL_FLOATS.has(value.text) && !isPrimitive(unaliased(type, types));
  return needsCast ? `as(${printValue(value)}, ${printType(type)})` : printScalar(value);
}

function printTuples(
  { name, columns }: Relation,
  tuples: readonly Tuple[],
  types: Program['types'],
  printScalar = printValue,
): string[] {
  return tuples.map((tuple) => {
    const values = tuple.map((value, index) => printTyped(value, columns[index] ?? 'any', types, printScalar));
    return `${identifier(name)}(${values.join(', ')}).`;
  });
}

function fillLines(items: readonly string[]): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + item.length < LINE_WIDTH) lines[lines.length - 1] = `${last} ${item}`;
    else lines.push(item);
  }
  return lines;
}

/** Writes one program, and knows its names in the text. */
export interface Printer {
  /** The relation's full name, which is also what heads its output. */
  readonly spell: (relation: string) => string;
  /** The program's name for a branch in the output. */
  readonly branchName: (spelled: string) => string;
  /** @param outputOptions What follows each `.output`. */
  listing(outputOptions?: string): Listing;
}

export const printerFor = (program: Program): Printer => writtenPrinter(program) ?? new ProgramPrinter(program);

/** One program's text, with its hints in place. */
class ProgramPrinter implements Printer {
  private readonly components: Components;
  private readonly program: Program;
  /** The value of the hint `clause-order`. */
  private readonly order: string | undefined;

  constructor(program: Program) {
    this.components = new Components(program);
    this.program = this.components.program;
    this.order = program.hints.find(({ name }) => name === 'clause-order')?.value;
  }

  readonly spell = (relation: string): string => this.components.fullName(relation);

  readonly branchName = (spelled: string): string => spelled.replace(/^.*\.|\?/g, '');

  listing(outputOptions = ''): Listing {
    const { program, components } = this;
    const files: Record<string, string> = {};
    const inputs = program.relations
      .filter((relation) => this.isInput(relation))
      .map((relation) => inputOf(relation, this.spell(relation.name), program, files));
    const outputs = program.outputs.map((name) => `.output ${this.spell(name)}${outputOptions}`);
    const global = program.relations.filter(({ name }) => !components.instances.has(name));
    const sections = [
      components.types(usedTypes(program), printDeclaration),
      ...[...components.instances.keys()].map((name) => this.component(relationOf(program, name))),
      [...global.map((relation) => this.declaration(relation)), ...inputs, ...outputs],
      global.flatMap((relation) => this.facts(relation)),
      this.rules(undefined),
    ];
    const text = paragraphs(this.order === 'declarations-last' ? sections.toReversed() : sections);
    return { text, extension: 'dl', highlight: 'prolog', options: optionsOf(program.hints, this.spell), files };
  }

  private component(relation: Relation): string[] {
    return this.components.relation(relation, {
      declaration: (columns, qualifiers) => this.declaration({ ...relation, columns }, qualifiers),
      tuples: (tuples) => printTuples(relation, tuples, this.program.types),
      facts: this.facts(relation),
      rules: this.rules(relation.name),
    });
  }

  private ordered(statements: string[]): string[] {
    return this.order === 'reversed' ? statements.toReversed() : statements;
  }

  private declaration(
    { name, columns, equivalence, choice = [] }: Relation,
    qualifiers: readonly string[] = [],
  ): string {
    const words = [`.decl ${identifier(name)}(${printColumns(columns)})`, ...qualifiers];
    for (const hint of this.program.hints)
      if (hint.relation === name && QUALIFIERS.has(hint.name)) words.push(hint.name);
    if (equivalence) words.push('eqrel');
    const domains = choice.map((domain) => {
      const keys = domain.map((index) => columnName(index, columns.length)).join(', ');
      return domain.length === 1 ? keys : `(${keys})`;
    });
    if (domains.length > 0) words.push(`choice-domain ${domains.join(', ')}`);
    return words.join(' ');
  }

  private isInput({ name, facts }: Relation): boolean {
    if (hasHint(this.program, 'input', name)) return true;
    return facts.length > MAX_WRITTEN_FACTS && !hasHint(this.program, 'inline', name);
  }

  private facts(relation: Relation): string[] {
    if (this.isInput(relation)) return [];
    const printScalar = constantPrinter(this.program, { relation: relation.name });
    return fillLines(this.ordered(printTuples(relation, relation.facts, this.program.types, printScalar)));
  }

  /** The rules that stand in the component of `owner`, or with none at the top level. */
  private rules(owner: string | undefined): string[] {
    const { program } = this;
    const spell = (name: string) => (name === owner ? identifier(name) : this.spell(name));
    const rules = program.rules.flatMap((rule, index) => {
      if (this.ownerOf(rule) !== owner) return [];
      const plan = program.hints.find((hint) => hint.name === 'plan' && hint.rule === index)?.value;
      if (plan !== undefined && !PLAN.test(plan)) throw new Error('Soufflé has no such plan');
      const written = respelled(rule, index, program);
      const text = new RulePrinter(spell, constantPrinter(program, { rule: index }, written)).rule(written);
      return plan === undefined ? text : `${text}\n${owner === undefined ? '' : '  '}.plan ${plan}`;
    });
    return this.ordered(rules);
  }

  private ownerOf(rule: Rule): string | undefined {
    const { instances } = this.components;
    if (instances.size === 0) return undefined;
    const [first = '', ...others] = writesOf(rule);
    return others.length === 0 && instances.has(first) ? first : undefined;
  }
}

export const syntax: Syntax = {
  print: (program) => printerFor(program).listing(),
  printFacts: (program, relation, tuples) =>
    printTuples(relationOf(program, relation), tuples, program.types).join('\n'),
  command(file, options) {
    const commandWith = (own: readonly string[]) => shellCommand(['souffle', ...BASE_OPTIONS, ...own, file]);
    const first = profilingOptions(options);
    return first ? `${commandWith(first)} > /dev/null && ${commandWith(options)}` : commandWith(options);
  },
};

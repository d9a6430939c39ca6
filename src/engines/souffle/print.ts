import { type Program, type Relation, relationOf, type Rule } from '../../datalog/program.js';
import { writesOf } from '../../datalog/traverse.js';
import { isPrimitive, type Type, type TypeDeclaration, unaliased } from '../../datalog/types.js';
import type { Tuple, Value } from '../../datalog/values.js';
import { shellCommand } from '../../support/shell.js';
import type { Listing, Syntax } from '../engine.js';
import { paragraphs } from '../text.js';
import { writeFactFile } from './fact-file.js';
import { fieldsOf, hasHint, usedTypes } from './lookup.js';
import { identifier, QUALIFIERS } from './operators.js';
import { BASE_OPTIONS, optionsOf } from './options.js';
import { PLAN } from './plans.js';
import { printPack, printType, printValue, RulePrinter, SPECIAL_FLOATS } from './print-rule.js';

const LINE_WIDTH = 100;
/** Soufflé's time is quadratic in the facts of a program's text, and linear in those of a file. */
const MAX_WRITTEN_FACTS = 500;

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

function printTyped(value: Value, type: Type, types: readonly TypeDeclaration[]): string {
  if ('items' in value) {
    const branch = value.kind === 'branch' ? value.name : undefined;
    const fields = fieldsOf(type, branch, types) ?? [];
    return printPack(
      branch,
      value.items.map((item, index) => printTyped(item, fields[index] ?? 'any', types)),
    );
  }
  // A literal fits any subtype, but the call that spells NaN or an infinity does not.
  const needsCast = value.kind === 'float' && SPECIAL_FLOATS.has(value.text) && !isPrimitive(unaliased(type, types));
  return needsCast ? `as(${printValue(value)}, ${printType(type)})` : printValue(value);
}

function printTuples({ name, columns }: Relation, tuples: readonly Tuple[], types: Program['types']): string[] {
  return tuples.map((tuple) => {
    const values = tuple.map((value, index) => printTyped(value, columns[index] ?? 'any', types));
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

/** The instance that holds each relation with a `component` hint. Its component's name is that plus `_comp`. */
function instancesOf({ hints, relations, types }: Program): Map<string, string> {
  const instances = new Map<string, string>();
  const wrapped = hints.filter(({ name }) => name === 'component');
  if (wrapped.length === 0) return instances;
  const taken = new Set([...relations, ...types].map(({ name }) => name));
  for (const { relation = '' } of wrapped) {
    let instance = `in_${relation}`;
    while (taken.has(instance) || taken.has(`${instance}_comp`)) instance += '_';
    taken.add(instance).add(`${instance}_comp`);
    instances.set(relation, instance);
  }
  return instances;
}

/** One program's text, with its hints in place. */
export class ProgramPrinter {
  private readonly instances: ReadonlyMap<string, string>;

  constructor(private readonly program: Program) {
    this.instances = instancesOf(program);
  }

  /** The relation's full name, which is also what heads its output. */
  readonly spell = (relation: string): string => {
    const instance = this.instances.get(relation);
    return (instance ? `${instance}.` : '') + identifier(relation);
  };

  /** @param outputOptions What follows each `.output`. */
  listing(outputOptions = ''): Listing {
    const { program } = this;
    const files: Record<string, string> = {};
    const inputs = program.relations
      .filter((relation) => this.isInput(relation))
      .map(({ name, facts }) => {
        const { text, options } = writeFactFile(facts);
        files[`${this.spell(name)}.facts`] = text;
        return `.input ${this.spell(name)}${options}`;
      });
    const outputs = program.outputs.map((name) => `.output ${this.spell(name)}${outputOptions}`);
    const global = program.relations.filter(({ name }) => !this.instances.has(name));
    const sections = [
      usedTypes(program).map(printDeclaration),
      ...[...this.instances].map(([relation, instance]) => this.component(relation, instance)),
      [...global.map((relation) => this.declaration(relation)), ...inputs, ...outputs],
      global.flatMap((relation) => this.facts(relation)),
      this.rules(undefined),
    ];
    const text = paragraphs(sections);
    return { text, extension: 'dl', highlight: 'prolog', options: optionsOf(program.hints, this.spell), files };
  }

  private component(name: string, instance: string): string[] {
    const relation = relationOf(this.program, name);
    const lines = [this.declaration(relation), ...this.facts(relation), ...this.rules(name)];
    return [
      `.comp ${instance}_comp {`,
      ...lines.map((line) => `  ${line}`),
      '}',
      `.init ${instance} = ${instance}_comp`,
    ];
  }

  private declaration({ name, columns, equivalence, choice = [] }: Relation): string {
    const words = [`.decl ${identifier(name)}(${printColumns(columns)})`];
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
    return fillLines(printTuples(relation, relation.facts, this.program.types));
  }

  /** The rules that stand in the component of `owner`, or with none at the top level. */
  private rules(owner: string | undefined): string[] {
    const printer = new RulePrinter((name) => (name === owner ? identifier(name) : this.spell(name)));
    return this.program.rules.flatMap((rule, index) => {
      if (this.ownerOf(rule) !== owner) return [];
      const plan = this.program.hints.find((hint) => hint.name === 'plan' && hint.rule === index)?.value;
      if (plan !== undefined && !PLAN.test(plan)) throw new Error('Soufflé has no such plan');
      return [printer.rule(rule), ...(plan === undefined ? [] : [`.plan ${plan}`])];
    });
  }

  private ownerOf(rule: Rule): string | undefined {
    if (this.instances.size === 0) return undefined;
    const [first = '', ...others] = writesOf(rule);
    return others.length === 0 && this.instances.has(first) ? first : undefined;
  }
}

export const syntax: Syntax = {
  print: (program) => new ProgramPrinter(program).listing(),
  printFacts: (program, relation, tuples) =>
    printTuples(relationOf(program, relation), tuples, program.types).join('\n'),
  command: (file, options) => shellCommand(['souffle', ...BASE_OPTIONS, ...options, file]),
};

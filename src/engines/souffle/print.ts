import { freshName } from '../../datalog/edit.js';
import { type Program, type Relation, relationOf, type Rule } from '../../datalog/program.js';
import { inputsOf, writesOf } from '../../datalog/traverse.js';
import type { TypeDeclaration } from '../../datalog/types.js';
import { shellCommand } from '../../support/shell.js';
import type { Listing, Syntax } from '../engine.js';
import { paragraphs } from '../text.js';
import { factFileOf, MAX_WRITTEN_FACTS } from './fact-file.js';
import { hasHint, usedTypes, wordsOf } from './lookup.js';
import { identifier, QUALIFIERS } from './operators.js';
import { BASE_OPTIONS, optionsOf, profilingOptions } from './options.js';
import { PLAN } from './plans.js';
import { columnName, fillLines, printColumns, printDeclaration, printTuples } from './print-data.js';
import { RulePrinter } from './print-rule.js';
import { respelled } from './spelling/clauses.js';
import { Components } from './spelling/components.js';
import { withConstantsAsFacts } from './spelling/constants.js';
import { withHelpers } from './spelling/helpers.js';
import { constantPrinter } from './spelling/numerals.js';
import { formsOf } from './spelling/rule-syntax.js';
import { annotated, asPragmas, included, listed, oldDeclaration } from './spelling/statements.js';
import { WholeComponent } from './spelling/whole-component.js';
import { writtenPrinter } from './spelling/written.js';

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
  /** The words of the hint `statement-syntax`. */
  private readonly syntax: readonly string[];
  private readonly whole: WholeComponent | undefined;

  constructor(program: Program) {
    this.components = new Components(withHelpers(withConstantsAsFacts(program)));
    this.program = this.components.program;
    [this.order] = wordsOf(program, 'clause-order');
    this.syntax = wordsOf(program, 'statement-syntax');
    const [form] = wordsOf(program, 'component-program');
    this.whole = form === undefined ? undefined : new WholeComponent(form, this.components.freshStem('all'));
  }

  readonly spell = (relation: string): string => (this.whole?.prefix ?? '') + this.components.fullName(relation);

  readonly branchName = (spelled: string): string => spelled.replace(/^.*\.|\?/g, '');

  listing(outputOptions = ''): Listing {
    const { program, components, whole, syntax } = this;
    const files: Record<string, string> = {};
    const global = program.relations.filter(({ name }) => !components.instances.has(name));
    const styled = (lines: string[]) => (hasHint(program, 'annotations') ? annotated(lines) : lines);
    const joined = (lines: string[]) => styled(syntax.includes('lists') ? listed(lines) : lines);
    const directives = joined(this.directives(outputOptions, files));
    const facts = global.flatMap((relation) => this.facts(relation));
    const typeOf = (type: TypeDeclaration) =>
      (syntax.includes('old-types') ? oldDeclaration(type) : undefined) ?? printDeclaration(type);
    const declarations = [
      components.types(usedTypes(program), typeOf),
      ...[...components.instances.keys()].map((name) => this.component(relationOf(program, name))),
      [...joined(global.flatMap((relation) => this.declarations(relation))), ...(whole?.isApart ? [] : directives)],
    ];
    const clauses = [syntax.includes('include') ? included(facts, files) : facts, styled(this.rules(undefined))];
    const sections = whole
      ? [...whole.around(declarations, clauses), whole.isApart ? directives : []]
      : [...declarations, ...clauses];

    const options = optionsOf(program.hints, this.spell);
    const { pragmas, rest } = syntax.includes('pragmas') ? asPragmas(options) : { pragmas: [], rest: options };
    const text = paragraphs([pragmas, ...(this.order === 'declarations-last' ? sections.toReversed() : sections)]);
    return { text, extension: 'dl', highlight: 'prolog', options: rest, files };
  }

  /** Each `.input` and `.output`. The facts of the inputs go into `files`. */
  private directives(outputOptions: string, files: Record<string, string>): string[] {
    const { program, whole } = this;
    const written = (name: string) => (whole?.isApart ? this.spell(name) : this.components.fullName(name));
    const inputs = program.relations
      .filter((relation) => this.isInput(relation))
      .flatMap((relation) => {
        const { text, options } = factFileOf(whole?.fromOutside(relation) ?? relation, program);
        files[`${this.spell(relation.name)}.facts`] = text;
        return this.hasInputQualifier(relation) ? [] : `.input ${written(relation.name)}${options}`;
      });
    return [...inputs, ...program.outputs.map((name) => `.output ${written(name)}${outputOptions}`)];
  }

  /** The qualifier takes no options, and Soufflé refuses it within a component. */
  private hasInputQualifier(relation: Relation): boolean {
    if (!this.syntax.includes('input-qualifier') || this.whole || this.components.instances.has(relation.name))
      return false;
    return this.isInput(relation) && factFileOf(relation, this.program).options === '';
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

  /** In a list, a relation that nothing uses comes first, so that the list has two names even where no two are alike. */
  private declarations(relation: Relation): string[] {
    const own = this.declaration(relation);
    if (!this.syntax.includes('lists') || this.hasInputQualifier(relation)) return [own];
    return [own.replace(/ [^(]+/, ` ${freshName(this.program, `${relation.name}_unused`)}`), own];
  }

  private declaration(relation: Relation, qualifiers: readonly string[] = []): string {
    const { name, columns, equivalence, choice = [] } = relation;
    const words = [`.decl ${identifier(name)}(${printColumns(columns)})`, ...qualifiers];
    for (const hint of this.program.hints)
      if (hint.relation === name && QUALIFIERS.has(hint.name)) words.push(hint.name);
    if (this.hasInputQualifier(relation)) words.push('input');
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
    const spell = (name: string) => (name === owner ? identifier(name) : this.components.fullName(name));
    const rules = program.rules.flatMap((rule, index) => {
      if (this.ownerOf(rule) !== owner) return [];
      const plan = program.hints.find((hint) => hint.name === 'plan' && hint.rule === index)?.value;
      if (plan !== undefined && !PLAN.test(plan)) throw new Error('Soufflé has no such plan');
      const written = respelled(rule, index, program);
      const printConstant = constantPrinter(program, { rule: index }, written);
      const text = new RulePrinter(spell, printConstant, formsOf(program, written, index)).rule(written);
      return plan === undefined ? text : `${text}\n${owner === undefined ? '' : '  '}.plan ${plan}`;
    });
    return this.ordered(rules);
  }

  private ownerOf(rule: Rule): string | undefined {
    const { instances } = this.components;
    if (instances.size === 0) return undefined;
    const [first = '', ...others] = writesOf(rule);
    if (others.length === 0 && instances.has(first)) return first;
    return inputsOf(rule).find((name) => hasHint(this.program, 'component-readers', name));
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

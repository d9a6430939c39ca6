import { writersOf } from '../../datalog/dependencies.js';
import { type Program, relationOf } from '../../datalog/program.js';
import type { Value } from '../../datalog/values.js';
import { type Numerals, numeralsOf } from './numerals.js';
import { writeScalar } from './scalars.js';
import type { ColumnType } from './schema-syntax.js';
import type { Definition } from './schema.js';
import { fill } from './template.js';

/** Fills the template for the name of a relation or a variable. */
export const spellName = (template: string, name: string): string =>
  fill(template, { name, Name: name.charAt(0).toUpperCase() + name.slice(1) });

export function need<T>(template: T | undefined, what: string): T {
  if (template === undefined) throw new Error(`the profile has no syntax for ${what}`);
  return template;
}

/** Spells the relations and values of one program. A relation's templates depend on whether a rule derives it. */
export class Speller {
  private readonly syntax: Definition['syntax'];
  private readonly numerals: Numerals;

  constructor(
    private readonly program: Program,
    private readonly definition: Definition,
  ) {
    this.syntax = definition.syntax;
    this.numerals = numeralsOf(program.hints, definition.hints);
  }

  value(value: Value): string {
    return writeScalar(value, this.definition.types, this.numerals);
  }

  isStored(name: string): boolean {
    return writersOf(this.program, name).length === 0;
  }

  /** An atom in a body. */
  atom(name: string, args: readonly string[], template = this.own(name).atom ?? this.syntax.atom): string {
    const chosen = args.length > 0 ? template : need(this.own(name).nullary ?? this.syntax.nullary, 'nullary atoms');
    return fill(chosen, this.aboutAtom(name, args));
  }

  head(name: string, args: readonly string[]): string {
    return this.atom(name, args, this.syntax.head);
  }

  /** A fact by itself, or with `template` one row among others. It is spelled as a head unless its relation is stored. */
  fact(name: string, args: readonly string[], template = this.syntax.fact): string {
    const atom = this.atom(name, args, (this.isStored(name) ? this.syntax.stored.atom : undefined) ?? this.syntax.head);
    return fill(template, { ...this.aboutAtom(name, args), atom });
  }

  declaration(name: string, qualifiers: string): string | undefined {
    const template = this.own(name).declaration ?? this.syntax.declaration;
    return template && fill(template, { ...this.about(name), qualifiers });
  }

  /** The placeholders of a template that is about a whole relation. */
  about(name: string): Record<string, string> {
    const { syntax, types } = this.definition;
    const { columns } = relationOf(this.program, name);
    const variables = columns.map((_, index) => spellName(syntax.variable, `x${index}`));
    const column = (type: string, index: number) =>
      fill(syntax.column, { index: String(index), type: types[type as ColumnType]?.name ?? type });
    return {
      relation: spellName(syntax.relation, name),
      arity: String(columns.length),
      atom: this.atom(name, variables),
      variables: variables.join(syntax.separator.arguments),
      columns: columns.map(column).join(syntax.separator.columns),
    };
  }

  private own(name: string): Definition['syntax']['stored'] {
    return this.isStored(name) ? this.syntax.stored : this.syntax.derived;
  }

  private aboutAtom(name: string, args: readonly string[]): Record<string, string> {
    const { relation, argument, separator } = this.syntax;
    const texts = args.map((term, index) => fill(argument, { term, index: String(index) }));
    return { relation: spellName(relation, name), arguments: texts.join(separator.arguments) };
  }
}

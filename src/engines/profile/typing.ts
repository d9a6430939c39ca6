import { type Literal, type Program, relationOf, type Term } from '../../datalog/program.js';
import type { ColumnType } from './schema-syntax.js';
import type { Definition } from './schema.js';

/** The variables that are bound at some point of a body, with their types. */
export type Scope = Map<string, ColumnType>;

export function typesBoundBy(literal: Literal, program: Program): [string, ColumnType][] {
  if (literal.kind !== 'atom' || literal.negated) return [];
  const { columns } = relationOf(program, literal.relation);
  return literal.args.flatMap((arg, index) =>
    arg.kind === 'variable' ? [[arg.name, columns[index] as ColumnType]] : [],
  );
}

/** Just enough inference to choose between the spellings that types give to one operator. */
export function typeOf(term: Term, scope: Scope, definition: Definition): ColumnType {
  switch (term.kind) {
    case 'variable':
      return scope.get(term.name) ?? 'number';
    case 'constant':
      return 'text' in term.value ? term.value.kind : 'number';
    case 'call': {
      const actual = term.args.map((arg) => typeOf(arg, scope, definition)).join();
      return definition.functors[term.name]?.types?.find(({ args }) => args.join() === actual)?.result ?? 'number';
    }
    default:
      return 'number';
  }
}

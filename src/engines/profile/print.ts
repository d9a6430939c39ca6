import { split as splitWords } from 'shlex';
import { type Program, type Relation, relationOf } from '../../datalog/program.js';
import type { Tuple } from '../../datalog/values.js';
import type { Listing } from '../engine.js';
import { spellHints } from './hints.js';
import { printRule, spellAtom, spellName } from './print-rule.js';
import { writeScalar } from './scalars.js';
import type { ColumnType, Definition } from './schema.js';
import { fill } from './template.js';

export function print(program: Program, definition: Definition): Listing {
  const { syntax, hints, extension, highlight } = definition;
  const { declaration, output } = syntax;
  const about = (name: string) => placeholdersFor(relationOf(program, name), definition);
  const qualifiersOf = (name: string) => {
    const own = program.hints.filter(({ relation }) => relation === name);
    return ['', ...spellHints(own, 'qualifier', hints)].join(' ');
  };
  const lines = [
    syntax.prelude?.trimEnd(),
    ...program.relations.map(
      ({ name }) => declaration && fill(declaration, { ...about(name), qualifiers: qualifiersOf(name) }),
    ),
    ...spellHints(program.hints, 'directive', hints, about),
    ...program.relations.map(({ name, facts }) => printFacts(name, facts, definition)),
    ...program.rules.map((rule) => printRule(rule, program, definition)),
    ...program.outputs.map((name) => output && fill(output, about(name))),
    syntax.epilogue?.trimEnd(),
  ];
  const options = spellHints(program.hints, 'option', hints).flatMap((option) => splitWords(option));
  return { text: `${lines.filter(Boolean).join('\n')}\n`, extension, highlight, options, files: {} };
}

export function printFacts(relation: string, tuples: readonly Tuple[], definition: Definition): string {
  return tuples
    .map((tuple) => tuple.map((value) => writeScalar(value, definition.types)))
    .map((args) => fill(definition.syntax.fact, { atom: spellAtom(relation, args, definition) }))
    .join('\n');
}

function placeholdersFor({ name, columns }: Relation, definition: Definition): Record<string, string> {
  const { syntax, types } = definition;
  const variables = columns.map((_, index) => spellName(syntax.variable, `x${index}`));
  return {
    relation: spellName(syntax.relation, name),
    arity: String(columns.length),
    atom: spellAtom(name, variables, definition),
    columns: columns
      .map((type, index) =>
        fill(syntax.column, { index: String(index), type: types[type as ColumnType]?.name ?? type }),
      )
      .join(', '),
  };
}

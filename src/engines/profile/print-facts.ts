// Where a program's facts go: into statements of the program, or into files beside it.
import { file as addTo } from '../../datalog/collections.js';
import { writersOf } from '../../datalog/dependencies.js';
import { freshName } from '../../datalog/edit.js';
import { atom, derive, type Program, type Relation, type Term, variable } from '../../datalog/program.js';
import { headsOf } from '../../datalog/traverse.js';
import type { Tuple, Value } from '../../datalog/values.js';
import { plainText } from './scalars.js';
import type { Definition } from './schema.js';
import { Speller, spellName } from './spelling.js';
import { fill } from './template.js';

type FactFiles = NonNullable<Definition['fact-files']>;

/** Moves the facts of each relation that also has rules to a relation of their own, which a new rule copies. */
export function separateFacts(program: Program): Program {
  let result = program;
  for (const relation of program.relations) {
    const { name, columns, facts } = relation;
    const head = writersOf(program, name)
      .flatMap(headsOf)
      .find((own) => own.relation === name);
    if (!head || facts.length === 0) continue;
    const source = { ...relation, name: freshName(result, `${name}_facts`) };
    const variables = columns.map((_, index) => variable(`x${index}`));
    // All rules of a relation must aggregate alike.
    const args = variables.map((own, index): Term => {
      const model = head.args[index];
      return model?.kind === 'fold' ? { ...model, args: [own] } : own;
    });
    result = {
      ...result,
      relations: result.relations.flatMap((own) => (own === relation ? [source, { ...own, facts: [] }] : own)),
      rules: [derive({ relation: name, args }, [atom(source.name, variables)]), ...result.rules],
    };
  }
  return result;
}

/** The statements that give a program its facts, and the files that it needs, by name. */
export function placeFacts(program: Program, definition: Definition) {
  const speller = new Speller(program, definition);
  const inputs = program.relations.filter(({ name, facts }) => facts.length > 0 || speller.isStored(name));
  const statementsOf = (relations: readonly Relation[]) =>
    relations.flatMap((relation) => factStatements(speller, relation, definition));
  const layout = definition['fact-files'];
  if (!layout) return { statements: statementsOf(inputs), files: {} };

  const spell = (name: string) => spellName(definition.syntax.relation, name);
  const fileOf = (name: string) => fill(layout.file, { relation: spell(name) });
  // A file that all relations share is there even if it is empty, since the command may name it.
  const groups = new Map<string, Relation[]>(hasOwnFiles(layout) ? [] : [[layout.file, []]]);
  for (const relation of inputs) addTo(groups, fileOf(relation.name), relation);
  const linesOf = (relations: readonly Relation[]) => {
    if (layout.format === 'facts') return statementsOf(relations);
    const spelled = relations.map((relation) => ({ ...relation, name: spell(relation.name) }));
    return layout.format === 'json' ? [asJson(spelled, layout)] : asDelimited(spelled, layout);
  };
  const { load } = layout;
  return {
    statements: load ? inputs.map(({ name }) => fill(load, { ...speller.about(name), file: fileOf(name) })) : [],
    files: Object.fromEntries([...groups].map(([name, relations]) => [name, [...linesOf(relations), ''].join('\n')])),
  };
}

/** Each tuple through `template`, which is by default that of a fact. */
export const factLines = (speller: Speller, name: string, tuples: readonly Tuple[], template?: string): string[] =>
  tuples.map((tuple) =>
    speller.fact(
      name,
      tuple.map((value) => speller.value(value)),
      template,
    ),
  );

function factStatements(speller: Speller, { name, facts }: Relation, definition: Definition): string[] {
  const { facts: together, 'no-facts': none, row, separator } = definition.syntax;
  if (facts.length === 0) return none ? [fill(none, speller.about(name))] : [];
  if (!together) return factLines(speller, name, facts);
  const rows = factLines(speller, name, facts, row).join(separator.facts);
  return [fill(together, { ...speller.about(name), rows })];
}

const hasOwnFiles = ({ file }: FactFiles) => file.includes('{relation}');

function asDelimited(relations: readonly Relation[], layout: FactFiles): string[] {
  const { delimiter, quote } = layout;
  const field = (text: string) =>
    quote && (text.includes(quote) || text.includes(delimiter) || text !== text.trim())
      ? quote + text.replaceAll(quote, quote + quote) + quote
      : text;
  return relations.flatMap(({ name, facts }) =>
    facts.map(
      (tuple) => [...(hasOwnFiles(layout) ? [] : [name]), ...tuple.map(plainText)].map(field).join(delimiter) || '()',
    ),
  );
}

/** `JSON.stringify` would round a 64-bit integer, and write the float 1.0 as 1. */
function asJson(relations: readonly Relation[], layout: FactFiles): string {
  const scalar = (value: Value) => (value.kind === 'symbol' ? JSON.stringify(value.text) : plainText(value));
  const rows = ({ facts }: Relation) => `[${facts.map((tuple) => `[${tuple.map(scalar).join(', ')}]`).join(', ')}]`;
  if (hasOwnFiles(layout)) return relations.map(rows).join();
  return `{${relations.map((relation) => `${JSON.stringify(relation.name)}: ${rows(relation)}`).join(', ')}}`;
}

import { type Program, type Relation, relationOf } from '../../datalog/program.js';
import { distinct, type Tuple } from '../../datalog/values.js';
import { type Answer, rejected } from '../engine.js';
import { Unreadable } from '../text.js';
import { excerpt, readDelimited, readFacts, readJson, readSExpressions, type Row, rowsInJson } from './formats.js';
import { parseScalar, roundTrips } from './scalars.js';
import type { ColumnType } from './schema-syntax.js';
import type { Definition } from './schema.js';
import { spellName } from './spelling.js';
import { fill } from './template.js';

/** What a run left behind. */
export interface Output {
  readonly stdout: string;
  /** Undefined if there is no such file. */
  file(name: string): string | undefined;
}

/** The files in which the engine is to write a program's outputs. */
export function answerFiles({ outputs }: Program, { answer: { file }, syntax }: Definition): string[] {
  if (file === undefined) return [];
  return [...new Set(outputs.map((name) => fill(file, { relation: spellName(syntax.relation, name) })))];
}

/** The tuples of a run that succeeded. What does not fit the profile is `unreadable`, never a wrong answer. */
export function readAnswer(output: Output, program: Program, definition: Definition): Answer {
  const spell = (name: string) => spellName(definition.syntax.relation, name);
  try {
    const declared = new Set(program.relations.map(({ name }) => spell(name)));
    const outputs = new Map(
      program.outputs.map((name) => [spell(name), { relation: relationOf(program, name), tuples: [] as Tuple[] }]),
    );
    for (const row of rowsOf(output, [...outputs.keys()], definition)) {
      if (!declared.has(row.relation))
        throw new Unreadable(`${excerpt(row.relation)} is not a relation of the program`);
      const target = outputs.get(row.relation);
      target?.tuples.push(tupleOf(row, target.relation, definition));
    }
    const rows = [...outputs.values()].map(({ relation, tuples }) => [relation.name, distinct(tuples)] as const);
    return { kind: 'rows', rows: Object.fromEntries(rows) };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return rejected('unreadable', `the output cannot be read as ${definition.answer.format}: ${error.message}`);
  }
}

function rowsOf(output: Output, relations: readonly string[], definition: Definition): Row[] {
  const { file, 'omits-empty': omitsEmpty } = definition.answer;
  if (file === undefined) return rowsIn(output.stdout, relations, definition);
  const groups = file.includes('{relation}') ? relations.map((relation) => [relation]) : [relations];
  return groups.flatMap((group) => {
    const name = fill(file, { relation: group[0] ?? '' });
    const text = output.file(name);
    if (text === undefined && !omitsEmpty) throw new Unreadable(`the engine wrote no file ${name}`);
    return text === undefined ? [] : rowsIn(text, group, definition);
  });
}

function rowsIn(whole: string, relations: readonly string[], { answer, types }: Definition): Row[] {
  const text = relevantPart(whole, answer);
  const ownFile = answer.file?.includes('{relation}') ?? false;
  switch (answer.format) {
    case 'facts':
      return readFacts(text, types);
    case 's-expressions':
      return readSExpressions(text, types);
    case 'delimited':
      return readDelimited(text, answer, ownFile ? relations[0] : undefined);
    case 'json': {
      const json = readJson(text);
      return (answer.tagged ? [undefined] : relations).flatMap((relation) => {
        const path = fill(answer.path ?? (ownFile || answer.tagged ? '' : '{relation}'), { relation: relation ?? '' });
        const rows = rowsInJson(json, path, relation);
        if (!rows && !answer['omits-empty']) throw new Unreadable(`it has nothing at ${path}`);
        return rows ?? [];
      });
    }
  }
}

function relevantPart(whole: string, { select, ignore, remove }: Definition['answer']): string {
  let text = whole.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n');
  if (select) {
    const match = select.exec(text);
    if (!match) throw new Unreadable(`answer.select matches nothing in ${excerpt(text)}`);
    text = match[1] ?? match[0];
  }
  const unwanted = remove.map((pattern) => new RegExp(pattern, 'g'));
  return text
    .split('\n')
    .filter((line) => !ignore.some((pattern) => pattern.test(line)))
    .map((line) => unwanted.reduce((rest, pattern) => rest.replace(pattern, ''), line))
    .join('\n');
}

function tupleOf({ relation, fields }: Row, { columns }: Relation, definition: Definition): Tuple {
  // In a file of its own, a nullary fact has to be written as something.
  if (columns.length === 0 && fields.length === 1 && fields[0]?.text === '()') return [];
  if (fields.length !== columns.length) {
    const row = excerpt(fields.map(({ text }) => text).join(', '));
    throw new Unreadable(`${relation} has ${columns.length} columns, but the row ${row} has ${fields.length}`);
  }
  return fields.map(({ text, isString }, index) => {
    const type = columns[index] as ColumnType;
    const value = isString === (type !== 'symbol') ? undefined : parseScalar(text, type, definition.types);
    // A string that could not have been written was most likely misread, with its quotes or escapes on.
    if (value && (type !== 'symbol' || roundTrips(value, definition))) return value;
    throw new Unreadable(`${excerpt(text)} in ${relation} is not a ${type} as the profile describes it`);
  });
}

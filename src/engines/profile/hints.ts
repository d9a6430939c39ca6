import { upstream, writersOf } from '../../datalog/dependencies.js';
import type { HintRule } from '../../datalog/language.js';
import type { Hint, Program, Relation } from '../../datalog/program.js';
import { inputsOf } from '../../datalog/traverse.js';
import type { Definition } from './schema.js';
import { fill, placeholdersOf } from './template.js';

type Hints = Definition['hints'];
type Entry = Hints[string];

const CONDITIONS: Record<Entry['only'][number], (relation: Relation, program: Program) => boolean> = {
  derived: ({ name }, program) => writersOf(program, name).length > 0,
  input: ({ name }, program) => writersOf(program, name).length === 0,
  'no-facts': ({ facts }) => facts.length === 0,
  'non-output': ({ name }, { outputs }) => !outputs.includes(name),
  'non-recursive': ({ name }, program) => !upstream(program, writersOf(program, name).flatMap(inputsOf)).has(name),
};

const isForRelation = ({ qualifier, directive = '' }: Entry) =>
  qualifier !== undefined || placeholdersOf(directive).some((name) => name !== 'value');

export function hintRules(hints: Hints): HintRule[] {
  return Object.entries(hints).map(([name, entry]) => {
    const { values, chance, family = name } = entry;
    const clashes = (other: string) =>
      other === name ||
      entry.excludes.includes(other) ||
      hints[other]?.excludes.includes(name) ||
      (entry.numeral && hints[other]?.numeral);
    return {
      name,
      family,
      chance,
      scope: isForRelation(entry) ? 'relation' : 'program',
      ...(entry.numeral && { spelling: true }),
      ...(values.length > 0 && { value: (_hint, _program, random) => random.pick(values) }),
      allows: (hint, program) =>
        (hint.value === undefined ? values.length === 0 : values.includes(hint.value)) &&
        fitsTarget(hint, entry, program) &&
        !program.hints.some((other) => clashes(other.name) && overlap(other, hint)),
    };
  });
}

const overlap = (a: Hint, b: Hint) => a.relation === undefined || b.relation === undefined || a.relation === b.relation;

function fitsTarget(hint: Hint, entry: Entry, program: Program): boolean {
  if (hint.rule !== undefined) return false;
  if (!isForRelation(entry)) return hint.relation === undefined;
  const relation = program.relations.find(({ name }) => name === hint.relation);
  return relation !== undefined && entry.only.every((condition) => CONDITIONS[condition](relation, program));
}

/** The text of those hints that take one form. `placeholders` describes the relation of a hint that has one. */
export function spellHints(
  drawn: readonly Hint[],
  form: 'option' | 'directive' | 'qualifier',
  hints: Hints,
  placeholders: (relation: string) => Record<string, string> = () => ({}),
): string[] {
  return drawn.flatMap(({ name, relation, value = '' }) => {
    const entry = hints[name];
    if (!entry) throw new Error(`the profile has no hint ${name}`);
    const text = entry[form];
    return text === undefined ? [] : [fill(text, { ...(relation && placeholders(relation)), value })];
  });
}

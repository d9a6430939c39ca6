// Joins independent programs into one, so that they share a start-up or a compile.
import { type Facts, isOption, type Program } from './program.js';
import { renameProgram, renameRelations, renameValue } from './rename.js';
import type { TypeDeclaration } from './types.js';

/** A program, and the facts that its outputs must have. */
export interface Checkable {
  readonly program: Program;
  readonly facts: Facts;
}

/** The name that a pack gives to a relation of its member at `index`. */
export const packedName = (name: string, index: number): string => `${name}_p${index}`;

/**
 * One program with the relations, rules and outputs of all the members. It keeps their hints on relations and rules,
 * and drops those on a whole program. A single member stays as it is.
 * @param shared The types that mean the same in every member. Any other type is renamed.
 */
export function pack(members: readonly [Checkable, ...Checkable[]], shared: readonly TypeDeclaration[]): Checkable {
  const [first] = members;
  if (members.length === 1) return first;
  const renamed = members.map((member, index) => rename(member, (name) => packedName(name, index), shared));
  const programs = renamed.map(({ program }) => program);
  const rulesBefore = (index: number) => programs.slice(0, index).reduce((sum, { rules }) => sum + rules.length, 0);
  const program: Program = {
    language: first.program.language,
    types: [...new Set(programs.flatMap(({ types }) => types))],
    relations: programs.flatMap(({ relations }) => relations),
    rules: programs.flatMap(({ rules }) => rules),
    outputs: programs.flatMap(({ outputs }) => outputs),
    hints: programs.flatMap(({ hints }, index) =>
      hints
        .filter((hint) => !isOption(hint))
        .map((hint) => (hint.rule === undefined ? hint : { ...hint, rule: hint.rule + rulesBefore(index) })),
    ),
  };
  return { program, facts: new Map(renamed.flatMap(({ facts }) => [...facts])) };
}

function rename({ program, facts }: Checkable, fresh: (name: string) => string, shared: readonly TypeDeclaration[]) {
  const own = program.types.filter((type) => !shared.includes(type));
  const among = (names: readonly string[]) => (name: string) => (names.includes(name) ? fresh(name) : name);
  const type = among(own.map(({ name }) => name));
  const branch = among(own.flatMap((each) => (each.kind === 'adt' ? each.branches.map(({ name }) => name) : [])));
  const typed = own.length > 0 ? renameProgram(program, { type, branch }) : program;
  const renamed: Program = {
    ...renameRelations(typed, fresh),
    types: program.types.map((each, index) => (shared.includes(each) ? each : (typed.types[index] ?? each))),
  };
  const tuplesOf = (name: string) => facts.get(name)?.map((tuple) => tuple.map((value) => renameValue(value, branch)));
  return { program: renamed, facts: new Map(program.outputs.map((name) => [fresh(name), tuplesOf(name) ?? []])) };
}

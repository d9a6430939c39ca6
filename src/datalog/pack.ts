// Joins independent programs into one, so that they share a start-up or a compile.
import type { Facts, Program } from './program.js';
import { rewriteRule, type Rewriter } from './traverse.js';
import { declared, type Type, type TypeDeclaration, typeName } from './types.js';
import type { Tuple, Value } from './values.js';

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
      hints.flatMap((hint) => {
        if (hint.rule !== undefined) return { ...hint, rule: hint.rule + rulesBefore(index) };
        return hint.relation === undefined ? [] : hint;
      }),
    ),
  };
  return { program, facts: new Map(renamed.flatMap(({ facts }) => [...facts])) };
}

function rename({ program, facts }: Checkable, fresh: (name: string) => string, shared: readonly TypeDeclaration[]) {
  const own = program.types.filter((type) => !shared.includes(type));
  const types = new Set(own.map(({ name }) => declared(name)));
  const branches = new Set(own.flatMap((type) => (type.kind === 'adt' ? type.branches.map(({ name }) => name) : [])));
  const typeOf = (type: Type) => (types.has(type) ? declared(fresh(typeName(type))) : type);
  const branchOf = (name: string) => (branches.has(name) ? fresh(name) : name);
  const valueOf = (value: Value): Value => {
    if (value.kind === 'branch') return { ...value, name: branchOf(value.name), items: value.items.map(valueOf) };
    return value.kind === 'list' ? { ...value, items: value.items.map(valueOf) } : value;
  };
  const tuplesOf = (tuples: readonly Tuple[]) => (branches.size > 0 ? tuples.map((each) => each.map(valueOf)) : tuples);
  const rewriter: Rewriter = {
    atom: (atom) => ({ ...atom, relation: fresh(atom.relation) }),
    term(term) {
      if (term.kind === 'cast') return { ...term, type: typeOf(term.type) };
      return term.kind === 'pack' && term.branch !== undefined ? { ...term, branch: branchOf(term.branch) } : term;
    },
  };
  const renamed: Program = {
    language: program.language,
    types: program.types.map((type) => (own.includes(type) ? renameDeclaration(type, fresh, typeOf) : type)),
    relations: program.relations.map((relation) => ({
      ...relation,
      name: fresh(relation.name),
      columns: relation.columns.map(typeOf),
      facts: tuplesOf(relation.facts),
    })),
    rules: program.rules.map((rule) => rewriteRule(rule, rewriter)),
    outputs: program.outputs.map(fresh),
    hints: program.hints.map((hint) =>
      hint.relation === undefined ? hint : { ...hint, relation: fresh(hint.relation) },
    ),
  };
  const expected = program.outputs.map((name) => [fresh(name), tuplesOf(facts.get(name) ?? [])] as const);
  return { program: renamed, facts: new Map(expected) };
}

function renameDeclaration(
  type: TypeDeclaration,
  fresh: (name: string) => string,
  typeOf: (type: Type) => Type,
): TypeDeclaration {
  const name = fresh(type.name);
  switch (type.kind) {
    case 'subtype':
      return { ...type, name, of: typeOf(type.of) };
    case 'union':
      return { ...type, name, members: type.members.map(typeOf) };
    case 'record':
      return { ...type, name, fields: type.fields.map(typeOf) };
    case 'adt':
      return {
        ...type,
        name,
        branches: type.branches.map((branch) => ({ name: fresh(branch.name), fields: branch.fields.map(typeOf) })),
      };
    case 'domain':
    case 'bitvector':
      return { ...type, name };
  }
}

import type { Program, Rule, Term } from './program.js';
import { rewriteRule } from './traverse.js';
import { declared, isPrimitive, type Primitive, type Type, type TypeDeclaration, typeName } from './types.js';
import type { Value } from './values.js';

/** New names for each kind of thing. What it leaves out stays. */
export interface Renaming {
  readonly relation?: (name: string) => string;
  readonly type?: (name: string) => string;
  readonly primitive?: (type: Primitive) => Type;
  readonly branch?: (name: string) => string;
  readonly variable?: (name: string) => string;
}

/** A type's name may be replaced by that of a primitive, as a parameter's is. */
export const typeNamed = (name: string): Type =>
  name === 'number' || name === 'unsigned' || name === 'float' || name === 'symbol' ? name : declared(name);

const same = (name: string) => name;

export function renameType(type: Type, { type: name = same, primitive }: Renaming): Type {
  return isPrimitive(type) ? (primitive?.(type) ?? type) : typeNamed(name(typeName(type)));
}

export function renameDeclaration(declaration: TypeDeclaration, renaming: Renaming): TypeDeclaration {
  const { type: name = same, branch = same } = renaming;
  const type = (own: Type) => renameType(own, renaming);
  const old = { ...declaration, name: name(declaration.name) };
  if (old.kind === 'subtype') return { ...old, of: type(old.of) };
  if (old.kind === 'union') return { ...old, members: old.members.map(type) };
  if (old.kind === 'record') return { ...old, fields: old.fields.map(type) };
  if (old.kind !== 'adt') return old;
  return { ...old, branches: old.branches.map((one) => ({ name: branch(one.name), fields: one.fields.map(type) })) };
}

export function renameRule(rule: Rule, renaming: Renaming): Rule {
  const { relation = same, branch = same, variable = same } = renaming;
  const term = (old: Term): Term => {
    if (old.kind === 'variable') return { ...old, name: variable(old.name) };
    if (old.kind === 'cast') return { ...old, type: renameType(old.type, renaming) };
    return old.kind === 'pack' && old.branch !== undefined ? { ...old, branch: branch(old.branch) } : old;
  };
  return rewriteRule(rule, { term, atom: (old) => ({ ...old, relation: relation(old.relation) }) });
}

export function renameValue(value: Value, branch: (name: string) => string): Value {
  if (!('items' in value)) return value;
  const items = value.items.map((item) => renameValue(item, branch));
  return value.kind === 'branch' ? { ...value, name: branch(value.name), items } : { ...value, items };
}

/** Renames the types and branches of a whole program. */
export function renameProgram(program: Program, renaming: Required<Pick<Renaming, 'type' | 'branch'>>): Program {
  return {
    ...program,
    types: program.types.map((type) => renameDeclaration(type, renaming)),
    relations: program.relations.map((relation) => ({
      ...relation,
      columns: relation.columns.map((type) => renameType(type, renaming)),
      facts: relation.facts.map((tuple) => tuple.map((value) => renameValue(value, renaming.branch))),
    })),
    rules: program.rules.map((rule) => renameRule(rule, renaming)),
  };
}

/** Renames the relations of a whole program, in its rules, outputs and hints too. */
export const renameRelations = (program: Program, relation: (name: string) => string): Program => ({
  ...program,
  relations: program.relations.map((old) => ({ ...old, name: relation(old.name) })),
  rules: program.rules.map((rule) => renameRule(rule, { relation })),
  outputs: program.outputs.map(relation),
  hints: program.hints.map((old) => (old.relation === undefined ? old : { ...old, relation: relation(old.relation) })),
});

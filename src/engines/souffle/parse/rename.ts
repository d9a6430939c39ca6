import type { Program, Rule, Term } from '../../../datalog/program.js';
import { rewriteRule } from '../../../datalog/traverse.js';
import { isPrimitive, type Primitive, type Type, type TypeDeclaration, typeName } from '../../../datalog/types.js';
import type { Value } from '../../../datalog/values.js';
import type { Item } from './items.js';
import { typeNamed } from './rules.js';

/** New names for each kind of thing. What it leaves out stays. */
export interface Renaming {
  readonly relation?: (name: string) => string;
  readonly type?: (name: string) => string;
  readonly primitive?: (type: Primitive) => Type;
  readonly branch?: (name: string) => string;
  readonly variable?: (name: string) => string;
}

const same = (name: string) => name;

function renameType(type: Type, { type: name = same, primitive }: Renaming): Type {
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

function renameRule(rule: Rule, renaming: Renaming): Rule {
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

/** Renames what a statement declares and what it refers to. */
export function rename(item: Item, renaming: Renaming): Item {
  const { relation = same } = renaming;
  switch (item.kind) {
    case 'type':
      return { ...item, type: renameDeclaration(item.type, renaming) };
    case 'relation':
      return { ...item, name: relation(item.name), columns: item.columns.map((type) => renameType(type, renaming)) };
    case 'rule':
      return { ...item, rule: renameRule(item.rule, renaming) };
    case 'input':
    case 'output':
      return { ...item, relation: relation(item.relation) };
    default:
      return item;
  }
}

/** The names that statements declare, by kind. */
export function declaredNames(items: readonly Item[]): Record<'relation' | 'type' | 'branch', string[]> {
  const types = items.flatMap((item) => (item.kind === 'type' ? [item.type] : []));
  return {
    relation: items.flatMap((item) => (item.kind === 'relation' ? [item.name] : [])),
    type: types.map(({ name }) => name),
    branch: types.flatMap((type) => (type.kind === 'adt' ? type.branches.map(({ name }) => name) : [])),
  };
}

/**
 * Gives distinct plain identifiers to names that may be qualified or hold a `?`. A plain one keeps its
 * spelling, and a qualified one is known by its last part if no other ends the same way.
 */
export function plainNames(names: readonly string[]): (name: string) => string {
  const lastPart = (name: string) => name.slice(name.lastIndexOf('.') + 1);
  const endings = new Map<string, number>();
  for (const name of new Set(names)) endings.set(lastPart(name), (endings.get(lastPart(name)) ?? 0) + 1);
  const taken = new Set(names.filter((name) => !/[.?]/.test(name)));
  const given = new Map([...taken].map((name) => [name, name]));
  return (name) => {
    let plain = given.get(name);
    if (plain !== undefined) return plain;
    const unique = endings.get(lastPart(name)) === 1 ? lastPart(name) : name;
    const stem = unique
      .replaceAll('?', '')
      .replaceAll('.', '_')
      .replace(/^(?![A-Za-z_])/, 'v');
    plain = stem;
    for (let n = 2; taken.has(plain); n++) plain = `${stem}_${n}`;
    taken.add(plain);
    given.set(name, plain);
    return plain;
  };
}

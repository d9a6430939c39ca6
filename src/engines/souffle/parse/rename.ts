import type { Term } from '../../../datalog/program.js';
import { rewriteRule } from '../../../datalog/traverse.js';
import { isPrimitive, type Type, type TypeDeclaration, typeName } from '../../../datalog/types.js';
import type { Item } from './items.js';
import { typeNamed } from './rules.js';

/** New names for each kind of thing. What it leaves out stays. */
export interface Renaming {
  readonly relation?: (name: string) => string;
  readonly type?: (name: string) => string;
  readonly branch?: (name: string) => string;
  readonly variable?: (name: string) => string;
}

const same = (name: string) => name;

/** Renames what a statement declares and what it refers to. */
export function rename(item: Item, renaming: Renaming): Item {
  const { relation = same, type: name = same, branch = same, variable = same } = renaming;
  const type = (old: Type) => (isPrimitive(old) ? old : typeNamed(name(typeName(old))));

  const declaration = (old: TypeDeclaration): TypeDeclaration => {
    if (old.kind === 'subtype') return { ...old, of: type(old.of) };
    if (old.kind === 'union') return { ...old, members: old.members.map(type) };
    if (old.kind === 'record') return { ...old, fields: old.fields.map(type) };
    if (old.kind !== 'adt') return old;
    return { ...old, branches: old.branches.map((one) => ({ name: branch(one.name), fields: one.fields.map(type) })) };
  };
  const term = (old: Term): Term => {
    if (old.kind === 'variable') return { ...old, name: variable(old.name) };
    if (old.kind === 'cast') return { ...old, type: type(old.type) };
    return old.kind === 'pack' && old.branch !== undefined ? { ...old, branch: branch(old.branch) } : old;
  };

  switch (item.kind) {
    case 'type':
      return { ...item, type: { ...declaration(item.type), name: name(item.type.name) } };
    case 'relation':
      return { ...item, name: relation(item.name), columns: item.columns.map(type) };
    case 'rule':
      return {
        ...item,
        rule: rewriteRule(item.rule, { term, atom: (old) => ({ ...old, relation: relation(old.relation) }) }),
      };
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

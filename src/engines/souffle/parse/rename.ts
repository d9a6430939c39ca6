import { renameDeclaration, renameRule, renameType, type Renaming } from '../../../datalog/rename.js';
import type { Item } from './items.js';

/** Renames what a statement declares and what it refers to. */
export function rename(item: Item, renaming: Renaming): Item {
  const { relation = (name: string) => name } = renaming;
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

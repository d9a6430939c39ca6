import type { Program, Rule } from '../../datalog/program.js';
import { readsOf, walkRule, writesOf } from '../../datalog/traverse.js';
import { declarationOf, mentionedTypes, type Type, type TypeDeclaration } from '../../datalog/types.js';

/** Remembers a function of an immutable object, since hints are vetted many times for each program. */
export function memoized<K extends object, V extends object>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    const value = known.get(key) ?? compute(key);
    known.set(key, value);
    return value;
  };
}

interface Usage {
  readonly writers: Rule[];
  readonly readers: Rule[];
}

const UNUSED: Usage = { writers: [], readers: [] };

const usages = memoized((rules: readonly Rule[]) => {
  const byName = new Map<string, Usage>();
  const entry = (name: string) => {
    const usage = byName.get(name) ?? { writers: [], readers: [] };
    byName.set(name, usage);
    return usage;
  };
  for (const rule of rules) {
    for (const name of writesOf(rule)) entry(name).writers.push(rule);
    for (const { atom } of readsOf(rule)) entry(atom.relation).readers.push(rule);
  }
  return byName;
});

/** The rules that write a relation, and those that read it. */
export const usageOf = (program: Program, relation: string): Usage => usages(program.rules).get(relation) ?? UNUSED;

/** Whether the program has the hint: for that relation, or with none given for any. */
export const hasHint = (program: Program, name: string, relation?: string): boolean =>
  program.hints.some((hint) => hint.name === name && (relation === undefined || hint.relation === relation));

const mentions = memoized((rule: Rule) => {
  const found = { casts: [] as Type[], branches: [] as string[] };
  walkRule(rule, {
    term(term) {
      if (term.kind === 'cast') found.casts.push(term.type);
      if (term.kind === 'pack' && term.branch !== undefined) found.branches.push(term.branch);
    },
  });
  return found;
});

/** The declarations that the program's columns and terms need, in the program's order. */
export function usedTypes({ types, relations, rules }: Program): TypeDeclaration[] {
  const used = new Set<TypeDeclaration | undefined>();
  for (const { columns } of relations) for (const type of columns) used.add(declarationOf(type, types));
  for (const { casts, branches } of rules.map(mentions)) {
    for (const type of casts) used.add(declarationOf(type, types));
    for (const branch of branches)
      used.add(types.find((type) => type.kind === 'adt' && type.branches.some(({ name }) => name === branch)));
  }
  // A set's iterator also visits what is added on the way.
  for (const type of used) if (type) for (const inner of mentionedTypes(type)) used.add(declarationOf(inner, types));
  return types.filter((type) => used.has(type));
}

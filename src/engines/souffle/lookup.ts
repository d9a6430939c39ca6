import { prune } from '../../datalog/edit.js';
import type { Program } from '../../datalog/program.js';
import { rootOf, type Type, type TypeDeclaration } from '../../datalog/types.js';

/** Whether the program has the hint: for that relation, or with none given for any. */
export const hasHint = (program: Program, name: string, relation?: string): boolean =>
  program.hints.some((hint) => hint.name === name && (relation === undefined || hint.relation === relation));

/** The declarations that the program needs, even for a relation that no rule uses. */
export const usedTypes = (program: Program): readonly TypeDeclaration[] =>
  prune({ ...program, outputs: program.relations.map(({ name }) => name) }).types;

/** The field types of a record, or with `branch` of that branch. Undefined if the type has no such form. */
export function fieldsOf(
  type: Type,
  branch: string | undefined,
  types: readonly TypeDeclaration[],
): readonly Type[] | undefined {
  const root = rootOf(type, types);
  if (typeof root === 'string') return undefined;
  if (root.kind === 'record') return branch === undefined ? root.fields : undefined;
  return root.branches.find(({ name }) => name === branch)?.fields;
}

/** The words of a hint's value: on that rule, or with none given on the whole program. */
export const wordsOf = ({ hints }: Program, name: string, rule?: number): string[] =>
  hints.find((hint) => hint.name === name && hint.rule === rule)?.value?.split(' ') ?? [];

import { rootOf, type Type, type TypeDeclaration } from '../../datalog/types.js';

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

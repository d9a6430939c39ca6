import { memoized } from './collections.js';

/** `list` is a list of anything, and `any` a column that mixes kinds, as Cozo's may. */
export const PRIMITIVES = ['number', 'unsigned', 'float', 'symbol', 'bool', 'list', 'any'] as const;
export type Primitive = (typeof PRIMITIVES)[number];

/** A primitive, or a reference to a {@link TypeDeclaration}. The prefix keeps the two apart. */
export type Type = Primitive | `type:${string}`;

export type TypeDeclaration =
  | { readonly kind: 'subtype'; readonly name: string; readonly of: Type }
  /** With one member, an alias. */
  | { readonly kind: 'union'; readonly name: string; readonly members: readonly Type[] }
  | { readonly kind: 'record'; readonly name: string; readonly fields: readonly Type[] }
  | { readonly kind: 'adt'; readonly name: string; readonly branches: readonly BranchDeclaration[] }
  /** A finite sort. Its values are `unsigned` below `size`, or symbols. */
  | { readonly kind: 'domain'; readonly name: string; readonly size: number }
  /** Its values are `unsigned`. */
  | { readonly kind: 'bitvector'; readonly name: string; readonly bits: number };

export interface BranchDeclaration {
  readonly name: string;
  readonly fields: readonly Type[];
}

export type Compound = Extract<TypeDeclaration, { kind: 'record' | 'adt' }>;

export const declared = (name: string): Type => `type:${name}`;
export const isPrimitive = (type: Type): type is Primitive => !type.startsWith('type:');
export const typeName = (type: Type): string => type.replace(/^type:/, '');

/** Of two declarations with one name, the first counts. */
const declarationsByType = memoized(
  (types: readonly TypeDeclaration[]) => new Map(types.toReversed().map((own) => [declared(own.name), own])),
);

export function declarationOf(type: Type, types: readonly TypeDeclaration[]): TypeDeclaration | undefined {
  return isPrimitive(type) ? undefined : declarationsByType(types).get(type);
}

/** What a type's values are made of, through any subtypes, unions and aliases. */
export function rootOf(type: Type, types: readonly TypeDeclaration[]): Primitive | Compound {
  let current = type;
  // The bound ends a cycle of aliases.
  for (let step = 0; step <= types.length; step++) {
    if (isPrimitive(current)) return current;
    const declaration = declarationOf(current, types);
    if (!declaration) break;
    if (declaration.kind === 'record' || declaration.kind === 'adt') return declaration;
    if (declaration.kind === 'domain' || declaration.kind === 'bitvector') return 'unsigned';
    current = declaration.kind === 'subtype' ? declaration.of : (declaration.members[0] ?? 'any');
  }
  return 'any';
}

/** The type that an alias stands for, through any others. Any other type stands for itself. */
export function unaliased(type: Type, types: readonly TypeDeclaration[]): Type {
  let current = type;
  // The bound ends a cycle of aliases.
  for (let step = 0; step <= types.length; step++) {
    const declaration = declarationOf(current, types);
    if (declaration?.kind !== 'union' || declaration.members.length > 1) break;
    current = declaration.members[0] ?? 'any';
  }
  return current;
}

/** The type, and every type that its declaration mentions at any depth. */
export function typesWithin(type: Type, types: readonly TypeDeclaration[]): Set<Type> {
  const found = new Set([type]);
  for (const each of found) {
    const declaration = declarationOf(each, types);
    if (declaration) for (const inner of mentionedTypes(declaration)) found.add(inner);
  }
  return found;
}

/** The types that a declaration mentions. */
export function mentionedTypes(declaration: TypeDeclaration): readonly Type[] {
  switch (declaration.kind) {
    case 'subtype':
      return [declaration.of];
    case 'union':
      return declaration.members;
    case 'record':
      return declaration.fields;
    case 'adt':
      return declaration.branches.flatMap((branch) => branch.fields);
    case 'domain':
    case 'bitvector':
      return [];
  }
}

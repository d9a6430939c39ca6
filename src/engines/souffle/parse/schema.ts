import type { Program } from '../../../datalog/program.js';
import { mentionedTypes, rootOf, type Type, type TypeDeclaration, typeName } from '../../../datalog/types.js';
import type { FloatBits, Value } from '../../../datalog/values.js';
import { Declined } from '../../../support/errors.js';
import { fieldsOf } from '../lookup.js';
import { type Item, itemsOf } from './items.js';
import type { Root } from './slots.js';

const MAX_TYPES = 1000;

/** A program's declarations, checked and indexed. */
export class Schema {
  readonly types: readonly TypeDeclaration[];
  private readonly roots = new Map<Type, Root>();
  private readonly columns = new Map<string, readonly Type[]>();
  private readonly branches = new Map<string, { root: Root; fields: readonly Type[] }>();

  constructor(
    items: readonly Item[],
    readonly bits: FloatBits,
  ) {
    const types = itemsOf(items, 'type');
    if (types.length > MAX_TYPES) throw new Declined(`more than ${MAX_TYPES} types`, types[MAX_TYPES]?.line);
    this.types = types.map(({ type }) => type);
    for (const { type, line } of types) {
      if (this.types.find(({ name }) => name === type.name) !== type)
        throw new Declined(`type ${type.name} is declared twice`, line);
      for (const mentioned of mentionedTypes(type)) this.rootOf(mentioned, line);
      if (type.kind === 'adt')
        for (const { name, fields } of type.branches) this.branches.set(name, { root: type, fields });
    }
    for (const { name, columns, line } of itemsOf(items, 'relation')) {
      if (this.columns.has(name)) throw new Declined(`relation ${name} is declared twice`, line);
      for (const type of columns) this.rootOf(type, line);
      this.columns.set(name, columns);
    }
  }

  static of({ types, relations }: Program, bits: FloatBits): Schema {
    const items = [
      ...types.map((type): Item => ({ kind: 'type', line: 0, type })),
      ...relations.map(({ name, columns }): Item => ({
        kind: 'relation',
        line: 0,
        name,
        columns,
        qualifiers: [],
        choice: [],
      })),
    ];
    return new Schema(items, bits);
  }

  rootOf(type: Type, line: number): Root {
    const root = this.roots.get(type) ?? rootOf(type, this.types);
    if (root === 'any') throw new Declined(`type ${typeName(type)} is not declared, or is defined by itself`, line);
    this.roots.set(type, root);
    return root;
  }

  columnsOf(relation: string): readonly Type[] | undefined {
    return this.columns.get(relation);
  }

  branch(name: string): { root: Root; fields: readonly Type[] } | undefined {
    return this.branches.get(name);
  }

  /** Whether each value is of its type. */
  admits(types: readonly Type[] | undefined, values: readonly Value[], line: number): boolean {
    if (types?.length !== values.length) return false;
    return values.every((value, index) => {
      const type = types[index] ?? 'any';
      const root = this.rootOf(type, line);
      if (value.kind === 'null') return typeof root === 'object' && root.kind === 'record';
      if (!('items' in value)) return value.kind === root;
      return this.admits(
        fieldsOf(type, value.kind === 'branch' ? value.name : undefined, this.types),
        value.items,
        line,
      );
    });
  }
}

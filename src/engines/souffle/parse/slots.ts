import type { Compound, Primitive, Type } from '../../../datalog/types.js';

export type Root = Primitive | Compound;

/** What is known of a term's type. Slots that must agree are joined, as in union-find. */
export interface Slot {
  parent?: Slot;
  root?: Root;
  /** The fields of a record that was written out, whose type may be learnt later or never. */
  fields?: readonly Slot[];
}

export function representative(slot: Slot): Slot {
  let current = slot;
  while (current.parent) {
    current.parent = current.parent.parent ?? current.parent;
    current = current.parent;
  }
  return current;
}

/** Where two types disagree the first stays, and it is for Soufflé to refuse the program. */
export function unify(first: Slot, second: Slot, resolve: (type: Type) => Root): void {
  const pending: [Slot, Slot][] = [[first, second]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b] = [representative(pair[0]), representative(pair[1])];
    if (a === b || (a.root && b.root && a.root !== b.root)) continue;
    b.parent = a;
    a.root ??= b.root;
    const record = typeof a.root === 'object' && a.root.kind === 'record' ? a.root : undefined;
    const declared = record?.fields.map((type): Slot => ({ root: resolve(type) }));
    const [known, ...others] = [declared, a.fields, b.fields].filter((fields) => fields !== undefined);
    for (const fields of others) fields.forEach((field, index) => pending.push([known?.[index] ?? field, field]));
    a.fields = record ? undefined : known;
  }
}

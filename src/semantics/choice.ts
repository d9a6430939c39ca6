import type { Relation } from '../datalog/program.js';
import { type Tuple, tupleKey } from '../datalog/values.js';

/** Accepts each tuple that shares no key, in any of the relation's choice domains, with one that it accepted before. */
export function chooserFor({ choice = [] }: Pick<Relation, 'choice'>): (tuple: Tuple) => boolean {
  const taken = new Set<string>();
  return (tuple) => {
    const keys = choice.map((domain, index) => `${index} ${tupleKey(tuple.filter((_, at) => domain.includes(at)))}`);
    if (keys.some((key) => taken.has(key))) return false;
    for (const key of keys) taken.add(key);
    return true;
  };
}

/** Whether two of the tuples, which must be distinct, share a key. */
export const hasConflict = (relation: Pick<Relation, 'choice'>, tuples: readonly Tuple[]): boolean =>
  relation.choice !== undefined && !tuples.every(chooserFor(relation));

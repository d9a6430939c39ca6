import { type Tuple, type Value, valueKey } from '../datalog/values.js';
import { Unsound } from './unsound.js';

/** The pairs, closed under reflexivity, symmetry and transitivity. @throws Unsound past `maxRows` pairs. */
export function equivalenceClosure(pairs: readonly Tuple[], maxRows: number): Tuple[] {
  const classes = new Map<string, Value[]>();
  for (const pair of pairs) {
    const merged = [...new Set(pair.map(valueKey))].map((key, at) => classes.get(key) ?? pair.slice(at, at + 1));
    const members = [...new Set(merged)].flat();
    if (members.length ** 2 > maxRows) throw new Unsound('too large a relation');
    for (const member of members) classes.set(valueKey(member), members);
  }
  return [...new Set(classes.values())].flatMap((members) => members.flatMap((a) => members.map((b) => [a, b])));
}

import { closest, distance } from 'fastest-levenshtein';

/** A sentence that suggests the name nearest to a misspelt one, with a leading space; empty if none is near. */
export function didYouMean(word: string, names: readonly string[]): string {
  const typed = word.toLowerCase().slice(0, 100);
  if (names.length === 0) return '';
  const nearest = closest(typed, names);
  const isNear = distance(typed, nearest) <= Math.max(2, typed.length / 3);
  const name = isNear ? nearest : names.find((other) => typed.includes(other) || other.includes(typed));
  return name === undefined ? '' : ` Did you mean ${name}?`;
}

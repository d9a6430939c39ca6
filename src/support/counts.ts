/** Adds up counts, and tables of counts, by name. */
export function addCounts<Counts extends object>(a: Counts, b: Counts): Counts {
  const sums = new Map<string, unknown>(Object.entries(a));
  for (const [name, count] of Object.entries(b) as [string, number | object | undefined][]) {
    const earlier = sums.get(name);
    if (typeof count === 'number') sums.set(name, count + (typeof earlier === 'number' ? earlier : 0));
    else if (count) sums.set(name, addCounts(earlier ?? {}, count));
  }
  return Object.fromEntries(sums) as Counts;
}

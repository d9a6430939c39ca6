/** Makes something smaller for as long as it keeps a property. It knows nothing else of what it reduces. */
export interface Reducer<Best, Candidate> {
  /** Each yields simpler candidates for the best so far, the boldest first. */
  readonly passes: readonly ((best: Best) => Iterable<Candidate>)[];
  /** The new best if the candidate keeps the property, and otherwise nothing. It changes no state. */
  readonly predicate: (candidate: Candidate, best: Best) => Promise<Best | undefined>;
  /** Asked before each candidate, with the number that have been tried. */
  readonly budget: (tried: number) => boolean;
}

/**
 * Runs the passes in turn until none of them makes progress. A candidate, which is plain JSON, is tried once at most.
 * @returns The smallest that was found, and whether the passes ended before the budget did.
 */
export async function reduceToFixpoint<Best, Candidate>(
  start: Best,
  { passes, predicate, budget }: Reducer<Best, Candidate>,
): Promise<{ best: Best; complete: boolean }> {
  const tried = new Set<string>();
  let best = start;
  for (let before: Best | undefined; before !== best;) {
    before = best;
    for (const pass of passes) {
      // After a success the pass starts again on the smaller case, and skips as many candidates as have failed.
      for (let failed = 0, progress = true; progress;) {
        progress = false;
        let index = 0;
        for (const candidate of pass(best)) {
          if (index++ < failed) continue;
          const key = JSON.stringify(candidate);
          if (!tried.has(key) && !budget(tried.size)) return { best, complete: false };
          const smaller = tried.has(key) ? undefined : await predicate(candidate, best);
          tried.add(key);
          progress = smaller !== undefined;
          if (smaller !== undefined) {
            best = smaller;
            break;
          }
          failed++;
        }
      }
    }
  }
  return { best, complete: true };
}

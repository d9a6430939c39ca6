import type { Git } from './git.js';

/** `skip` is for a commit that does not build, or on which the replay is inconclusive. */
export type Judgement = 'good' | 'bad' | 'skip';

export interface Search {
  readonly git: Git;
  readonly judge: (commit: string) => Promise<Judgement>;
  /** Ends the search with the range that is left. */
  readonly signal?: AbortSignal | undefined;
}

export interface Culprit {
  /** The earliest commit that is known to be bad. */
  readonly commit: string;
  /** Earlier commits that could not be judged, any of which may be the real culprit. */
  readonly untested: readonly string[];
}

/** Both ends are taken on trust. Merges are handled as `git bisect` handles them. */
export async function bisect({ git, judge, signal }: Search, good: string, bad: string): Promise<Culprit> {
  const goods = [good];
  const skipped = new Set<string>();
  let commit = bad;
  for (;;) {
    // Best split first.
    const lines = await git.lines(['rev-list', '--bisect-all', commit, '--not', ...goods]);
    const untested = lines.map((line) => line.replace(/ .*/, '')).filter((candidate) => candidate !== commit);
    const open = untested.filter((candidate) => !skipped.has(candidate));
    // Broken commits come in runs, so each one that is met moves the next try further away.
    const next = open[Math.min(2 ** (untested.length - open.length) - 1, open.length >> 1)];
    if (next === undefined || signal?.aborted) return { commit, untested };
    const judgement = await judge(next);
    if (judgement === 'good') goods.push(next);
    else if (judgement === 'bad') commit = next;
    else skipped.add(next);
  }
}

/** With no good commit to start from, it goes back in growing steps until it meets one. */
export async function bisectBackwards(search: Search, from: string): Promise<Culprit | undefined> {
  let bad = from;
  const history = await search.git.lines(['rev-list', '--first-parent', from]);
  for (let back = 1; !search.signal?.aborted; back *= 8) {
    const commit = history[Math.min(back, history.length - 1)] ?? from;
    const judgement = await search.judge(commit);
    if (judgement === 'good') return bisect(search, commit, bad);
    if (judgement === 'bad') bad = commit;
    if (commit === history.at(-1)) break;
  }
  return undefined;
}

// An engine that answers many programs in one process may carry state from one to the next, even from a reference
// program to the optimized one. Such an engine may search and reduce, but what is reported comes from isolated runs.
import type { Harness } from '../oracle/evaluation.js';
import { cacheOf } from '../oracle/runner.js';
import { withRunner } from './retry.js';
import type { Tools } from './tools.js';

export const sharesProcess = ({ runner }: Harness): boolean => runner.profile.sharesProcess === true;

/** The harness with a process for each program, and with no answer that a shared process gave. */
export const isolated = (harness: Harness): Harness =>
  sharesProcess(harness) ? withRunner(harness, { isolated: true, cache: undefined }) : harness;

/** The tools with both builds isolated. Each gets a new cache, since its runs are costly. */
export function isolatedTools(tools: Tools): Tools {
  if (!sharesProcess(tools.head)) return tools;
  const baseCache = cacheOf([]);
  return {
    ...tools,
    head: withRunner(isolated(tools.head), { cache: cacheOf([]) }),
    base: () => tools.base().then((base) => base && withRunner(isolated(base), { cache: baseCache })),
  };
}

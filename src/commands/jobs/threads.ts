import type { Threads } from '../../campaign/job.js';
import { Scratch } from '../../engines/scratch.js';
import { scopedVariables } from '../../support/environment.js';
import { startThread } from '../../support/thread.js';
import type { Recipe } from './worker.js';

/**
 * Threads that load the driver by its name or its profile's path, and open their own engines.
 * @param path The head's `engine-path`.
 */
export function threadsFor(engine: string, path: string | undefined, basePath: Threads['basePath']): Threads {
  return {
    basePath,
    start() {
      // A thread that dies cannot remove its temporary files, so they all lie in one folder of this thread's.
      const scratch = new Scratch();
      const workerData: Recipe = { engine, path, variables: scopedVariables() };
      const worker = startThread('jobs', import.meta.url, {
        workerData,
        env: { ...process.env, TMPDIR: scratch.path },
      });
      return worker.on('exit', () => scratch.remove());
    },
  };
}

// The entry of a job's thread.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { serveCases } from '../../campaign/threads/serve.js';
import { countedEngine } from '../../coverage/counters.js';
import type { Driver } from '../../engines/engine.js';
import { loadDriver } from '../../engines/index.js';
import { withVariables } from '../../support/environment.js';

export interface Recipe {
  /** The name of a built-in engine, or the absolute path of a profile. */
  readonly engine: string;
  readonly path: string | undefined;
  /** While coverage is measured, these send the base's counters away. The head runs without them. */
  readonly variables: Readonly<Record<string, string>>;
}

function serve({ engine, path, variables }: Recipe): Promise<void> {
  let driver: Promise<Driver> | undefined;
  const open = async (own: string | undefined) => (await (driver ??= loadDriver(engine))).open({ path: own });
  const isMeasured = Object.keys(variables).length > 0;
  const openEngine = () => (isMeasured ? countedEngine(() => open(path)) : open(path));
  const work = () => serveCases(parentPort as MessagePort, { openEngine, openBaseAt: open });
  return isMeasured ? withVariables(variables, work) : work();
}

void serve(workerData as Recipe);

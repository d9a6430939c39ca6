// A job's thread on the toy engine. It can die in a generated case, as often as the test has deaths left.
import { parentPort, workerData } from 'node:worker_threads';
import { serveCases } from '../../../src/campaign/threads/serve.js';
import { SetupError } from '../../../src/support/errors.js';
import { naiveEngine } from '../../naive.js';

const { faults, deathsLeft, diesInTriage, isUnusable } = workerData;

function intercept(_program, { switchOff }) {
  if (isUnusable) throw new SetupError('The engine has gone.');
  // Only triage switches an optimisation off.
  if ((switchOff !== undefined || !diesInTriage) && Atomics.sub(deathsLeft, 0, 1) > 0) process.exit(7);
}

void serveCases(parentPort, {
  openEngine: async () => naiveEngine(faults, intercept),
  // The base's path is the list of its faults.
  openBaseAt: async (path) => naiveEngine(JSON.parse(path)),
});

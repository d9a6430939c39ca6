import { test as base } from 'vitest';
import { souffle } from '../../src/engines/souffle/driver.js';
import { knownBugs, openTracker, publish } from '../../src/publish/index.js';
import { startStandIn } from '../github/stand-in.js';
import { COMMIT, ID, report } from '../report/samples.js';

export const NIGHTLY = { name: 'schedule', payload: {} };
export const push = (branch) => ({ name: 'push', payload: { ref: `refs/heads/${branch}` } });

export const pullRequest = (number, from = 'acme/engine') => ({
  name: 'pull_request',
  payload: { pull_request: { number, head: { repo: { full_name: from } } } },
});

export const workflowRun = (changes = {}) => ({
  name: 'workflow_run',
  payload: {
    workflow_run: {
      ...{ event: 'pull_request', head_sha: COMMIT, head_branch: 'patch', pull_requests: [] },
      head_repository: { full_name: 'stranger/engine' },
      ...changes,
    },
  },
});

export const replayed = (outcome, changes = {}) => ({ replays: [{ id: ID, outcome, ...changes }] });

/** A stand-in, and runs that publish to it. */
function worldOn(hub) {
  const connect = (client) => openTracker({ ...hub, paceMs: 0, ...client });
  // Runs share a connection unless they give `client` options, which spares asking for the identity each time.
  const shared = connect();
  const tracker = (event, client) => ({ ...(client ? connect(client) : shared), event });
  const send = (event, whole, { client, dialect = souffle, ...settings } = {}) =>
    publish(tracker(event, client), whole, dialect, {
      fileIssues: 'all',
      labels: ['crossrule'],
      maxIssues: 5,
      ...settings,
    });
  return {
    hub,
    send,
    run: (event, result = {}, settings = {}) =>
      send(event, report({ ...result, context: { startedAt: new Date(), ...result.context } }), settings),
    known: (event, dialect = souffle) => knownBugs(tracker(event), dialect),
    titles: async () => (await hub.issues()).map(({ title }) => title),
    states: async () =>
      (await hub.issues()).map(({ state, state_reason }) => (state === 'open' ? state : state_reason)),
    comments: async (number) => (await hub.comments(number)).map(({ body }) => body),
    writes: () => hub.requests.filter(({ method, path }) => method !== 'GET' && path !== '/graphql'),
    close: (number, reason) =>
      hub.api('maintainer', 'PATCH', `/issues/${number}`, { state: 'closed', state_reason: reason }),
    /** Lets `answer` handle the first `times` requests that match, such as `POST /issues`. */
    fault(pattern, answer, times = Infinity) {
      let left = times;
      hub.faults.push((request, next) => {
        if (!new RegExp(`^${pattern}$`).test(`${request.method} ${request.path}`) || left-- <= 0) return undefined;
        return typeof answer === 'function' ? answer(next, request) : answer;
      });
    },
  };
}

async function inWorld(body, ...args) {
  const hub = await startStandIn();
  await body(worldOn(hub), ...args).finally(hub.close);
}

/** A test with a world of its own. These run side by side, since they mostly wait for Octokit's timers. */
export const test = (name, body) => base.concurrent(name, () => inWorld(body));
test.each = (table) => (name, body) => base.concurrent.each(table)(name, (...row) => inWorld(body, ...row));

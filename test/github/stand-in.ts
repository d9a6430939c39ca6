import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { createEmulator } from 'emulate';

export const BOT = 'github-actions[bot]';
const REPOSITORY = 'acme/engine';
const TOKENS = { bot: 'stand-in-workflow-token', maintainer: 'stand-in-maintainer', stranger: 'stand-in-stranger' };
const REPO = `/repos/${REPOSITORY}`;

export const refuse = (status, message, headers = {}) => ({ status, headers, body: { message } });

/**
 * GitHub on loopback: `emulate`, behind a proxy that adds what it lacks (size limits, locks, pull
 * requests among issues, the workflow token's identity). A function in `faults` sees each request
 * of the workflow's token first, with `next` to pass it on, and may answer in its place.
 */
export async function startStandIn({ port = 0 } = {}) {
  const state = { faults: [], requests: [], heads: new Map(), duplicates: new Set() };
  const server = createServer((incoming, outgoing) => {
    serve(incoming, outgoing, state, direct).catch((error) => outgoing.writeHead(500).end(String(error)));
  });
  await new Promise((resolve) => server.listen(port, '127.0.0.1', resolve));
  const apiUrl = `http://127.0.0.1:${server.address().port}`;
  const emulator = await createEmulator({ service: 'github', port: 0, hostname: '127.0.0.1', seed: seed() });
  const upstream = emulator.url.replace('localhost', '127.0.0.1');

  async function direct({ method, url, body, authorization }) {
    const headers = { 'content-type': 'application/json', ...(authorization && { authorization }) };
    const response = await fetch(upstream + url, { method, headers, body: body && JSON.stringify(body) });
    const ours = (value) => value.replaceAll(emulator.url, apiUrl).replaceAll(upstream, apiUrl);
    const link = response.headers.get('link');
    const answer = ours(await response.text());
    return { status: response.status, headers: link ? { link: ours(link) } : {}, body: answer && JSON.parse(answer) };
  }

  /** A request under the repository, by `bot`, `maintainer` or `stranger`. It meets no fault. */
  async function api(who, method, path, body) {
    const request = requestOf(method, REPO + path, body, `token ${TOKENS[who]}`);
    const answer = await likeGitHub(request, state, direct);
    if (answer.status >= 400) throw new Error(`${method} ${path}: ${answer.status} ${answer.body.message}`);
    return answer.body;
  }

  async function all(path) {
    const items = [];
    for (let page = 1; items.length >= (page - 1) * 100; page++) {
      items.push(...(await api('maintainer', 'GET', `${path}per_page=100&page=${page}`)));
    }
    return items;
  }

  return {
    apiUrl,
    token: TOKENS.bot,
    tokens: TOKENS,
    repository: REPOSITORY,
    env: { GITHUB_API_URL: apiUrl, GITHUB_SERVER_URL: apiUrl, GITHUB_REPOSITORY: REPOSITORY },
    faults: state.faults,
    /** Every request that came over the wire: `{ method, path, url, body }`. */
    requests: state.requests,
    api,
    /** Oldest first, without pull requests. */
    issues: async () =>
      (await all('/issues?state=all&')).filter((issue) => !issue.pull_request).sort((a, b) => a.number - b.number),
    comments: (number) => all(`/issues/${number}/comments?`),
    /** Opens a pull request from `acme/engine`, or from the fork `stranger/engine`, and gives its number. */
    async openPullRequest({ sha, fork = false, branch = `change-${state.heads.size + 1}` } = {}) {
      const pull = await api('maintainer', 'POST', '/pulls', { title: 'A change', head: branch, base: 'main' });
      state.heads.set(pull.number, { sha: sha ?? pull.head.sha, from: fork ? 'stranger/engine' : REPOSITORY });
      return pull.number;
    },
    reset() {
      emulator.reset();
      state.faults.length = state.requests.length = 0;
      state.heads.clear();
      state.duplicates.clear();
    },
    async close() {
      server.closeAllConnections();
      await Promise.all([new Promise((resolve) => server.close(resolve)), emulator.close()]);
    },
  };
}

const seed = () => ({
  tokens: {
    [TOKENS.bot]: { login: BOT },
    [TOKENS.maintainer]: { login: 'acme' },
    [TOKENS.stranger]: { login: 'stranger' },
  },
  github: {
    users: [{ login: BOT }, { login: 'acme' }, { login: 'stranger' }],
    repos: [{ owner: 'acme', name: 'engine', auto_init: true, default_branch: 'main' }],
  },
});

function requestOf(method, url, body, authorization) {
  const { pathname, searchParams } = new URL(url, 'http://127.0.0.1');
  return { method, url, path: pathname.replace(REPO, ''), query: searchParams, body, authorization };
}

async function serve(incoming, outgoing, state, direct) {
  const sent = await text(incoming);
  const request = requestOf(
    incoming.method,
    incoming.url,
    sent ? JSON.parse(sent) : undefined,
    incoming.headers.authorization,
  );
  state.requests.push(request);
  const faults = isBot(request) ? [...state.faults] : [];
  const pass = (index) => async () =>
    index < faults.length
      ? ((await faults[index](request, pass(index + 1))) ?? pass(index + 1)())
      : likeGitHub(request, state, direct);
  const answer = await pass(0)();
  if (answer.silence) return;
  outgoing.writeHead(answer.status, { 'content-type': 'application/json', ...answer.headers });
  outgoing.end(answer.raw ?? (answer.body === '' ? undefined : JSON.stringify(answer.body)));
}

const isBot = ({ authorization }) => authorization?.endsWith(` ${TOKENS.bot}`);

async function likeGitHub(request, state, direct) {
  const { method, path, query, body, authorization } = request;
  const get = async (url) => (await direct({ method: 'GET', url: REPO + url, authorization })).body;
  if (!Object.values(TOKENS).includes(authorization?.split(' ')[1])) return refuse(401, 'Bad credentials');
  if (path === '/user' && isBot(request)) return refuse(403, 'Resource not accessible by integration');
  if (path === '/graphql') return { status: 200, body: { data: { viewer: { login: BOT } } } };
  if (body?.title?.length > 256 || body?.body?.length > 65_536 || body?.labels?.some((label) => label.length > 50)) {
    return refuse(422, 'Validation Failed');
  }
  const [, number, comments] = /^\/issues\/(\d+)(\/comments)?$/.exec(path) ?? [];
  if (method === 'POST' && comments && (await get(`/issues/${number}`)).locked) {
    return refuse(403, 'Unable to create comment because issue is locked.');
  }
  if (method === 'PATCH' && number && body.state) {
    state.duplicates[body.state_reason === 'duplicate' ? 'add' : 'delete'](Number(number));
  }
  if (method === 'GET' && path === '/pulls' && query.has('head')) {
    const pulls = (await get('/pulls?per_page=100')).map((pull) => patched(pull, state));
    return { status: 200, body: pulls.filter(({ head }) => head.label === query.get('head')) };
  }
  const answer = await direct(request);
  if (method === 'GET' && path === '/issues' && answer.status === 200 && (query.get('page') ?? '1') === '1') {
    const pulls = (await get('/pulls?state=all')).filter(
      ({ user }) => (query.get('creator') ?? user.login) === user.login,
    );
    answer.body.push(...pulls.map((pull) => ({ ...pull, pull_request: { url: pull.url } })));
  }
  const items = answer.body;
  return { ...answer, body: Array.isArray(items) ? items.map((item) => patched(item, state)) : patched(items, state) };
}

/** `emulate` invents the commits of a pull request, and does not know the reason "duplicate". */
function patched(item, { heads, duplicates }) {
  if (duplicates.has(item.number)) return { ...item, state_reason: 'duplicate' };
  if (!item.head || !heads.has(item.number)) return item;
  const { sha, from } = heads.get(item.number);
  const label = `${from.split('/')[0]}:${item.head.ref}`;
  return { ...item, head: { ...item.head, sha, label, repo: { ...item.head.repo, full_name: from } } };
}

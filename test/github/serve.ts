// Keeps a stand-in running, for trying the action by hand: npx tsx test/github/serve.ts [PORT]
import { startStandIn } from './stand-in.js';

const hub = await startStandIn({ port: Number(process.argv[2] ?? 0) });
const pullRequest = await hub.openPullRequest();
for (const [name, value] of Object.entries({ ...hub.env, GITHUB_TOKEN: hub.token }))
  console.log(`export ${name}=${value}`);
console.log(`# Pull request #${pullRequest} is open. The maintainer's token is ${hub.tokens.maintainer}.`);

import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  countedEngine
} from "./chunk-X26HIXSZ.js";
import {
  NO_CASE,
  Session,
  SetupError,
  campaignIn,
  loadDriver,
  runCases,
  shareGroups,
  takeCases,
  withVariables
} from "./chunk-LYRYAMXF.js";
import "./chunk-LQK3ML4U.js";

// src/commands/jobs/worker.ts
import { parentPort, workerData } from "node:worker_threads";

// src/campaign/threads/serve.ts
async function serveCases(port, openers) {
  const send = (message) => port.postMessage(message);
  const inbox = new Inbox(port);
  const briefing = await inbox.briefing;
  shareGroups(briefing.groups);
  const job = {
    settings: { ...briefing.settings, jobs: 1 },
    openEngine: openers.openEngine,
    openBase: briefing.hasBase ? openBase : void 0,
    corpus: briefing.corpus,
    aimedAt: () => briefing.aimed,
    signal: inbox.interrupted.signal,
    onProgress: (stats) => send({ kind: "stats", stats })
  };
  async function openBase() {
    send({ kind: "wants-base" });
    const answer = await inbox.base;
    if ("error" in answer) throw new SetupError(answer.error);
    return openers.openBaseAt(answer.path);
  }
  async function work(session) {
    session.box.beginAt(briefing.origin);
    for (const finding of briefing.findings) session.ledger.add(finding);
    session.onNews = (news) => send({ kind: "news", news });
    inbox.deliverTo(session);
    const campaign = campaignIn(session, briefing.failedProbes);
    await runCases(indexesOf(briefing), campaign);
    send({ kind: "stats", stats: session.stats });
    return { kind: "done", unusedCorpus: campaign.unusedCorpus };
  }
  try {
    send(await Session.with(job, work));
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    send({ kind: "unusable", message: error.message });
  }
}
function* indexesOf({ settings, taken, current }) {
  if (current[0] !== void 0 && current[0] !== NO_CASE) yield current[0];
  for (const index of takeCases(taken, settings)) yield current[0] = index;
  current[0] = NO_CASE;
}
var Inbox = class {
  briefing;
  base;
  interrupted = new AbortController();
  waiting = [];
  session;
  constructor(port) {
    const first = (kind) => new Promise((resolve) => {
      port.on("message", (message) => message.kind === kind && resolve(message));
    });
    this.briefing = first("start");
    this.base = first("base").then(({ answer }) => answer);
    void first("interrupt").then(() => this.interrupted.abort());
    port.on("message", (message) => this.deliver(message));
  }
  deliverTo(session) {
    this.session = session;
    for (const message of this.waiting.splice(0)) this.deliver(message);
  }
  deliver(message) {
    if (!this.session) this.waiting.push(message);
    else if (message.kind === "news") this.session.learn(message.news);
    else if (message.kind === "building") void this.session.box.outside(() => this.base);
  }
};

// src/commands/jobs/worker.ts
function serve({ engine, path, variables }) {
  let driver;
  const open = async (own) => (await (driver ??= loadDriver(engine))).open({ path: own });
  const isMeasured = Object.keys(variables).length > 0;
  const openEngine = () => isMeasured ? countedEngine(() => open(path)) : open(path);
  const work = () => serveCases(parentPort, { openEngine, openBaseAt: open });
  return isMeasured ? withVariables(variables, work) : work();
}
void serve(workerData);

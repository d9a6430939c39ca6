// One job in a thread of its own. It has a whole session, whose ledger follows those of the other jobs.
import type { MessagePort } from 'node:worker_threads';
import { SetupError } from '../../support/errors.js';
import { shareGroups } from '../../support/process-group.js';
import { campaignIn, runCases, takeCases } from '../cases.js';
import type { Job } from '../job.js';
import { Session } from '../session.js';
import { type BaseAnswer, type Briefing, type FromJob, NO_CASE, type ToJob } from './protocol.js';

export interface Openers {
  readonly openEngine: Job['openEngine'];
  readonly openBaseAt: (path: string | undefined) => ReturnType<Job['openEngine']>;
}

/** Waits for the briefing, and runs cases until they or the time run out. */
export async function serveCases(port: MessagePort, openers: Openers): Promise<void> {
  const send = (message: FromJob) => port.postMessage(message);
  const inbox = new Inbox(port);
  const briefing = await inbox.briefing;
  shareGroups(briefing.groups);
  const job: Job = {
    settings: { ...briefing.settings, jobs: 1 },
    openEngine: openers.openEngine,
    openBase: briefing.hasBase ? openBase : undefined,
    corpus: briefing.corpus,
    aimedAt: () => briefing.aimed,
    signal: inbox.interrupted.signal,
    onProgress: (stats) => send({ kind: 'stats', stats }),
  };

  async function openBase() {
    send({ kind: 'wants-base' });
    const answer = await inbox.base;
    if ('error' in answer) throw new SetupError(answer.error);
    return openers.openBaseAt(answer.path);
  }

  async function work(session: Session): Promise<FromJob> {
    session.box.beginAt(briefing.origin);
    for (const finding of briefing.findings) session.ledger.add(finding);
    session.onNews = (news) => send({ kind: 'news', news });
    inbox.deliverTo(session);
    const campaign = campaignIn(session, briefing.failedProbes);
    await runCases(indexesOf(briefing), campaign);
    send({ kind: 'stats', stats: session.stats });
    return { kind: 'done', unusedCorpus: campaign.unusedCorpus };
  }

  try {
    send(await Session.with(job, work));
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    send({ kind: 'unusable', message: error.message });
  }
}

/** Takes cases from the count that all threads share, and shows the main thread which one is under way. */
function* indexesOf({ settings, taken, current }: Briefing): Generator<number> {
  if (current[0] !== undefined && current[0] !== NO_CASE) yield current[0];
  for (const index of takeCases(taken, settings)) yield (current[0] = index);
  current[0] = NO_CASE;
}

/** What the main thread sends. Messages for the session wait until there is one. */
class Inbox {
  readonly briefing: Promise<Briefing>;
  readonly base: Promise<BaseAnswer>;
  readonly interrupted = new AbortController();
  private readonly waiting: ToJob[] = [];
  private session: Session | undefined;

  constructor(port: MessagePort) {
    const first = <Kind extends ToJob['kind']>(kind: Kind) =>
      new Promise<Extract<ToJob, { kind: Kind }>>((resolve) => {
        port.on('message', (message: ToJob) => message.kind === kind && resolve(message as never));
      });
    this.briefing = first('start');
    this.base = first('base').then(({ answer }) => answer);
    void first('interrupt').then(() => this.interrupted.abort());
    port.on('message', (message: ToJob) => this.deliver(message));
  }

  deliverTo(session: Session): void {
    this.session = session;
    for (const message of this.waiting.splice(0)) this.deliver(message);
  }

  private deliver(message: ToJob): void {
    if (!this.session) this.waiting.push(message);
    else if (message.kind === 'news') this.session.learn(message.news);
    else if (message.kind === 'building') void this.session.box.outside(() => this.base);
  }
}

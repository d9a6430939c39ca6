import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { once } from 'node:events';
import { Agent, type IncomingMessage, request } from 'node:http';
import { type AddressInfo, createServer } from 'node:net';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { cleanEnvironment } from '../../support/environment.js';
import { messageOf, SetupError } from '../../support/errors.js';
import { ProcessGroup } from '../../support/process-group.js';
import { type Answer, TIMED_OUT } from '../engine.js';
import { MAX_MEMORY_BYTES, MAX_OUTPUT_BYTES, runProcess } from '../process.js';
import { panic } from './errors.js';
import type { Script } from './print.js';
import type { Build, Session } from './session.js';

/** The one address at which Cozo asks for no token, and so writes no token file. */
const HOST = '127.0.0.1';
const START_TIMEOUT_MS = 15_000;
/** Another process may take the port between our look and the server's start. */
const START_ATTEMPTS = 3;
const POLL_MS = 10;
/** How long a dying server gets to show how it died. */
const EXIT_GRACE_MS = 250;
const MAX_LOG_LENGTH = 4000;

export async function nativeBuild(command: string): Promise<Build> {
  const result = await runProcess({ command, args: ['--version'], timeoutMs: START_TIMEOUT_MS });
  const version = result.kind === 'exited' ? /^cozo\S* (\S+)/.exec(result.stdout)?.[1] : undefined;
  if (version === undefined) {
    throw new SetupError(
      `${command} is not Cozo: its --version does not say so. Set engine-path to a cozo binary, or to the folder of cozo-lib-wasm.`,
    );
  }
  return { kind: 'native', version, start: () => startServer(command) };
}

async function startServer(command: string): Promise<Session> {
  let log = '';
  for (let attempt = 0; attempt < START_ATTEMPTS; attempt++) {
    const server = new Server(command, await freePort());
    if (await server.ready()) return server;
    log = await server.lastWords();
    if (!/in use/i.test(log)) break;
  }
  const advice = log
    ? `Check that it runs by hand. It wrote:\n${log}`
    : 'The server of release 0.7.6 ignores --port, so build commit e4b897d3 or a later one.';
  throw new SetupError(`\`${command} server\` did not answer on the port that it was given. ${advice}`);
}

async function freePort(): Promise<number> {
  const listener = createServer().listen(0, HOST);
  await once(listener, 'listening');
  const { port } = listener.address() as AddressInfo;
  await once(listener.close(), 'close');
  return port;
}

class Server implements Session {
  spent = false;
  private readonly agent = new Agent({ keepAlive: true });
  private readonly child: ChildProcessByStdio<null, null, Readable>;
  private readonly group: ProcessGroup;
  private readonly closed: Promise<void>;
  private log = '';
  private runaway = false;

  constructor(
    command: string,
    private readonly port: number,
  ) {
    this.child = spawn(command, ['server', '--engine', 'mem', '--bind', HOST, '--port', String(port)], {
      env: { ...cleanEnvironment(), RUST_LOG: 'error', RUST_BACKTRACE: '0' },
      stdio: ['ignore', 'ignore', 'pipe'],
      detached: true,
    });
    this.group = new ProcessGroup(this.child.pid);
    this.group.watchMemory(MAX_MEMORY_BYTES, () => {
      this.runaway = true;
      this.kill();
    });
    this.child.stderr.setEncoding('utf8').on('data', (text: string) => this.note(text));
    this.child.on('error', (error) => this.note(messageOf(error)));
    this.child.on('exit', (code, signal) => {
      if (!this.spent) this.note(`\n${signal ?? `exit code ${String(code)}`}`);
      this.kill();
    });
    this.closed = new Promise((resolve) => this.child.on('close', resolve)).then(() => this.kill());
  }

  async ready(): Promise<boolean> {
    const signal = AbortSignal.timeout(START_TIMEOUT_MS);
    while (!this.spent && !signal.aborted) {
      const reply = await this.post('?[x] <- [[1]]', signal);
      if (reply?.status === 200) return true;
      await sleep(POLL_MS);
    }
    return false;
  }

  async send({ text, cleanup }: Script): Promise<string | Answer> {
    const reply = await this.post(text);
    // The server outlives a query that panics, and answers it with 500.
    if (!reply || reply.status === 500) {
      if (!reply) await this.closing();
      const log = await this.lastWords();
      return this.runaway ? TIMED_OUT : panic(log || (reply?.body ?? 'the server closed the connection'));
    }
    // A script that fails stores nothing.
    if (reply.status === 200) for (const script of cleanup) this.spent ||= (await this.post(script))?.status !== 200;
    return reply.body;
  }

  async end(): Promise<void> {
    this.kill();
    await this.closing();
    this.child.stderr.destroy();
  }

  /** Ends the server, and gives the end of what it wrote. */
  async lastWords(): Promise<string> {
    await this.end();
    return this.log.trim();
  }

  private kill(): void {
    this.spent = true;
    this.group.kill();
    this.agent.destroy();
  }

  private closing(): Promise<void> {
    return Promise.race([this.closed, sleep(EXIT_GRACE_MS)]);
  }

  private note(text: string): void {
    this.log = (this.log + text).slice(-MAX_LOG_LENGTH);
  }

  /** Nothing if the connection fails. A body is cut off just past the cap on output. */
  private async post(script: string, signal?: AbortSignal): Promise<{ status?: number; body: string } | undefined> {
    const { agent, port } = this;
    const headers = { 'content-type': 'application/json' };
    try {
      const response = await new Promise<IncomingMessage>((resolve, reject) => {
        request({ host: HOST, port, path: '/text-query', method: 'POST', headers, agent, signal }, resolve)
          .on('error', reject)
          .end(JSON.stringify({ script, params: {} }));
      });
      let body = '';
      for await (const chunk of response.setEncoding('utf8')) {
        body += chunk as string;
        if (body.length > MAX_OUTPUT_BYTES) break;
      }
      return { status: response.statusCode, body };
    } catch {
      return undefined;
    }
  }
}

import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import { z } from 'zod';
import { cleanEnvironment } from '../../support/environment.js';
import { messageOf, SetupError } from '../../support/errors.js';
import { startThread } from '../../support/thread.js';
import { type Answer, rejected } from '../engine.js';
import { panic } from './errors.js';
import type { Script } from './print.js';
import type { Build, Session } from './session.js';
import type { WorkerReply, WorkerRequest, WorkerSetup } from './worker.js';

// Node has it, but only the browser's type library declares it.
declare const WebAssembly: { compile(bytes: Uint8Array): Promise<object> };

/** WebAssembly memory never shrinks, so a worker that has grown past this is replaced. */
const MAX_IDLE_BYTES = 64 * 2 ** 20;
/** A trap past this is a failed allocation in the 4 GiB address space, and no bug. */
const EXHAUSTED_BYTES = 2 * 2 ** 30;

const resolve = (name: string) => createRequire(import.meta.url).resolve(name);

export function installedPackage(): string {
  try {
    return dirname(resolve('cozo-lib-wasm/package.json'));
  } catch {
    throw new SetupError(
      'The embedded Cozo is not installed. Run `npm install cozo-lib-wasm` and set engine-path to its folder, or set engine-path to a cozo binary.',
    );
  }
}

export async function embeddedBuild(folder: string): Promise<Build> {
  const unusable = (error: unknown): never => {
    throw new SetupError(
      `${folder} is not Cozo's WebAssembly package: ${messageOf(error)}. Set engine-path to the folder of cozo-lib-wasm, or to a cozo binary.`,
    );
  };
  const { version, module } = await readPackage(folder).catch(unusable);
  const setup = { glue: join(folder, 'cozo_lib_wasm.js'), module };
  return { kind: 'wasm', version, start: () => WorkerSession.start(setup).catch(unusable) };
}

async function readPackage(folder: string): Promise<{ version: string; module: object }> {
  const module = await WebAssembly.compile(await readFile(join(folder, 'cozo_lib_wasm_bg.wasm')));
  const manifest: unknown = JSON.parse(await readFile(join(folder, 'package.json'), 'utf8'));
  return { module, version: z.object({ version: z.string() }).catch({ version: '' }).parse(manifest).version };
}

class WorkerSession implements Session {
  spent = false;
  private settle?: (reply: WorkerReply) => void;

  private constructor(private readonly worker: Worker) {
    const died = (cause: string) => {
      this.spent = true;
      this.settle?.({ panic: cause, memoryBytes: 0 });
    };
    worker.on('message', (reply: WorkerReply) => this.settle?.(reply));
    worker.on('error', (error) => died(messageOf(error)));
    worker.on('exit', (code) => died(`the worker exited with code ${code}`));
  }

  static async start(setup: WorkerSetup): Promise<Session> {
    const session = new WorkerSession(
      startThread('cozo', import.meta.url, { workerData: setup, env: cleanEnvironment() }),
    );
    const greeting = await session.nextReply();
    if ('panic' in greeting) throw new Error(greeting.panic);
    return session;
  }

  async send({ text, cleanup }: Script): Promise<string | Answer> {
    this.worker.postMessage({ text, stores: cleanup.length > 0 } satisfies WorkerRequest);
    const reply = await this.nextReply();
    this.spent ||= reply.memoryBytes > MAX_IDLE_BYTES;
    if ('json' in reply) return reply.json;
    return reply.memoryBytes > EXHAUSTED_BYTES ? rejected('unreadable', 'Cozo ran out of memory') : panic(reply.panic);
  }

  async end(): Promise<void> {
    await this.worker.terminate();
  }

  private nextReply(): Promise<WorkerReply> {
    return new Promise((settle) => (this.settle = settle));
  }
}

import { readFileSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';

/** The worker thread's entry. It imports nothing of ours, so that it starts fast. */

export interface WorkerSetup {
  /** The path of the package's JavaScript module. */
  readonly glue: string;
  /** A compiled `WebAssembly.Module`. */
  readonly module: object;
}

export interface WorkerRequest {
  readonly text: string;
  /** Whether the script stores relations. */
  readonly stores: boolean;
}

export type WorkerReply = { readonly memoryBytes: number } & ({ readonly json: string } | { readonly panic: string });

interface Database {
  run(script: string, parameters: string, immutable: boolean): string;
  free(): void;
}

interface Glue {
  initSync(module: object): { readonly memory: { readonly buffer: ArrayBuffer } };
  readonly CozoDb: { readonly new: () => Database };
}

async function serve({ glue, module }: WorkerSetup): Promise<void> {
  // The package does not declare its file an ES module, which a data URL always is.
  const cozo = (await import(`data:text/javascript;base64,${readFileSync(glue, 'base64')}`)) as Glue;
  const { memory } = cozo.initSync(module);
  let database = cozo.CozoDb.new();
  // A panic's message goes to the console. What is thrown after it only says "unreachable".
  let logged: string | undefined;
  console.error = (text: string) => (logged ??= text);
  const reply = (outcome: { json: string } | { panic: string }) => {
    parentPort?.postMessage({ ...outcome, memoryBytes: memory.buffer.byteLength } satisfies WorkerReply);
  };

  parentPort?.on('message', ({ text, stores }: WorkerRequest) => {
    try {
      const json = database.run(text, '', false);
      if (stores) {
        database.free();
        database = cozo.CozoDb.new();
      }
      reply({ json });
    } catch (error) {
      reply({ panic: logged ?? String(error) });
    }
  });
  reply({ json: '' });
}

void serve(workerData as WorkerSetup);

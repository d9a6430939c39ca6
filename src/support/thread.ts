import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Worker, type WorkerOptions } from 'node:worker_threads';

/**
 * Starts the `worker.ts` that lies beside a module. In the bundle, that file is `NAME-worker.js`.
 * @param name The name of the module's folder.
 * @param beside The module's `import.meta.url`.
 */
export function startThread(name: string, beside: string, options: WorkerOptions): Worker {
  const plain = { ...options, execArgv: [] };
  if (!beside.endsWith('.ts')) return new Worker(new URL(`${name}-worker.js`, beside), plain);
  // Run from source, a worker has no TypeScript loader until it asks for one.
  const [loader, entry] = [createRequire(beside).resolve('tsx/cjs'), fileURLToPath(new URL('worker.ts', beside))];
  return new Worker(`require(${JSON.stringify(loader)}); require(${JSON.stringify(entry)})`, { ...plain, eval: true });
}

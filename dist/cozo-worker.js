import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/engines/cozo/worker.ts
import { readFileSync } from "node:fs";
import { parentPort, workerData } from "node:worker_threads";
async function serve({ glue, module }) {
  const cozo = await import(`data:text/javascript;base64,${readFileSync(glue, "base64")}`);
  const { memory } = cozo.initSync(module);
  let database = cozo.CozoDb.new();
  let logged;
  console.error = (text) => logged ??= text;
  const reply = (outcome) => {
    parentPort?.postMessage({ ...outcome, memoryBytes: memory.buffer.byteLength });
  };
  parentPort?.on("message", ({ text, stores }) => {
    try {
      const json = database.run(text, "", false);
      if (stores) {
        database.free();
        database = cozo.CozoDb.new();
      }
      reply({ json });
    } catch (error) {
      reply({ panic: logged ?? String(error) });
    }
  });
  reply({ json: "" });
}
void serve(workerData);

// Gives a script to a new database of Cozo's WebAssembly package, and returns its reply, which is JSON.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { main } from './serve.mjs';

const read = (file, encoding) => readFileSync(createRequire(import.meta.url).resolve(file), encoding);
// The package does not declare its file an ES module, which a data URL always is.
const cozo = await import(`data:text/javascript;base64,${read('cozo-lib-wasm/cozo_lib_wasm.js', 'base64')}`);
cozo.initSync(read('cozo-lib-wasm/cozo_lib_wasm_bg.wasm'));

await main((script) => {
  const database = cozo.CozoDb.new();
  const reply = database.run(script, '', false);
  database.free();
  const { ok, code, message, help = '' } = JSON.parse(reply);
  if (!ok) throw new Error(`${code}: ${message} ${help}`);
  return reply;
});

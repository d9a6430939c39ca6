// The rate that two bare queries a rule would allow: a plain join on Cozo's WebAssembly, in this thread.
// Usage: npm run bench:cozo-floor
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installedPackage } from '../../src/engines/cozo/embedded.js';
import { round } from './settings.js';

const QUERY = 'edge[x, y] <- [[0, 1], [1, 2], [2, 2]]\n?[x, y] := edge[x, z], edge[z, y]';
const RUNS = 5000;

const file = (name, encoding) => readFileSync(join(installedPackage(), name), encoding);
const cozo = await import(`data:text/javascript;base64,${file('cozo_lib_wasm.js', 'base64')}`);
cozo.initSync(file('cozo_lib_wasm_bg.wasm'));
const database = cozo.CozoDb.new();
if (!JSON.parse(database.run(QUERY, '', false)).ok) throw new Error('Cozo refuses the query');

const start = performance.now();
for (let run = 0; run < RUNS; run++) database.run(QUERY, '', false);
const ms = (performance.now() - start) / RUNS;
console.table([{ 'ms/query': round(ms), 'rules/s': round(1000 / (2 * ms)) }]);

// For each faulty build, the seconds until the first finding that the good build does not share.
// Usage: npm run bench:yield -- engine=souffle base-engine-path=GOOD engine-path=BAD,BAD [SETTING=VALUE]... [changed=FILE]
import { run } from '../../dist/index.js';
import { combinations } from './settings.js';

const SEEDS = [1, 2, 3, 4, 5];

async function secondsToCatch({ changed, ...options }) {
  const caught = new AbortController();
  const onProgress = (_stats, _findings, regressions) => regressions > 0 && caught.abort();
  const { findings } = await run({
    ...options,
    changedFiles: changed ? [changed] : [],
    onProgress,
    signal: caught.signal,
  });
  const regressions = findings.filter(({ origin }) => origin === 'regression');
  for (const { kind, features, blame } of regressions)
    console.log(`${options['engine-path']}, seed ${options.seed}: ${kind}, ${[...features, ...blame].join(' ')}`);
  return Math.round(Math.min(...regressions.map(({ firstSeenSeconds }) => firstSeenSeconds)));
}

const rows = {};
for (const { label, options } of combinations({ time: '5m' })) {
  if (!options['base-engine-path']) throw new Error('Name the good build with base-engine-path=PATH');
  const times = [];
  for (const seed of SEEDS) times.push(await secondsToCatch({ ...options, seed }));
  rows[label] = {
    caught: `${times.filter(Number.isFinite).length} of ${SEEDS.length}`,
    'median s': times.toSorted((a, b) => a - b)[SEEDS.length >> 1],
    'by seed': times.join(' '),
  };
}
console.table(rows);

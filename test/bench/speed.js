// Rates and costs of one campaign for each combination of values. Linux only, for the engines' CPU time.
// Usage: npm run bench:speed -- engine=souffle time=60s jobs=1,2 [SETTING=VALUE,VALUE]... [bundle=dist,OLD/dist] [plot=FILE.svg]
// It is plain JavaScript, since a TypeScript loader would add to the time and memory that it measures.
import console from 'node:console';
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { performance } from 'node:perf_hooks';
import process from 'node:process';
import { setTimeout } from 'node:timers/promises';
import { plot } from './plot.js';
import { combinations, percent, round } from './settings.js';

const TICKS_PER_SECOND = 100;

function cpuSeconds() {
  const stat = readFileSync('/proc/self/stat', 'latin1');
  const [user, system, childUser, childSystem] = stat
    .slice(stat.lastIndexOf(')') + 2)
    .split(' ')
    .slice(11, 15)
    .map(Number);
  return { own: (user + system) / TICKS_PER_SECOND, engine: (childUser + childSystem) / TICKS_PER_SECOND };
}

/** Runs a campaign, and notes its memory all along, and where it stood when its first case began. */
async function watch(run, settings) {
  const memory = [];
  let started;
  const onProgress = (stats) => {
    memory.push(process.memoryUsage.rss());
    if (stats.cases === 0 || !started) started = { ...stats, loop: performance.eventLoopUtilization() };
  };
  const result = await run({ ...settings, onProgress });
  return { ...result, memory, started, mainBusy: performance.eventLoopUtilization(started.loop).utilization };
}

/** The shares of the jobs' time. What no run of an engine and no triage took is our own: generating and solving. */
function breakdown({ stats, started }, jobs) {
  const since = (name) => stats[name] - started[name];
  const parts = {
    'start-up %': jobs * started.seconds,
    'references %': since('referenceSeconds'),
    'optimized %': since('optimizedSeconds'),
    'triage %': since('triageSeconds'),
  };
  const whole = jobs * stats.seconds;
  const own = Object.values(parts).reduce((rest, seconds) => rest - seconds, whole);
  return Object.fromEntries(
    Object.entries({ ...parts, 'own %': own }).map(([name, part]) => [name, percent(part, whole)]),
  );
}

const rows = {};
for (const { label, options } of combinations({ seed: '1', time: '60s', jobs: '1', 'compiled-share': '0' })) {
  const { plot: picture, bundle = 'dist', ...settings } = options;
  const { run } = await import(resolve(bundle, 'index.js'));
  const before = cpuSeconds();
  const result = await watch(run, settings);
  const { stats, findings, memory, mainBusy } = result;
  const peakUntil = (share) => Math.round(Math.max(...memory.slice(0, Math.ceil(share * memory.length))) / 1e6);
  // An engine's time is counted only once the shell that started it has been reaped.
  await setTimeout(500);
  rows[label] = {
    'rules/s': round(stats.rulesChecked / stats.seconds),
    'non-empty %': percent(stats.rulesChecked - stats.emptyRules, stats.rulesChecked),
    'runs/rule': round(stats.engineRuns / stats.rulesChecked),
    ...breakdown(result, Number(settings.jobs)),
    // An embedded engine's time counts as our own.
    'own CPU ms/rule': round((1000 * (cpuSeconds().own - before.own)) / stats.rulesChecked),
    'main thread %': round(100 * mainBusy),
    'MB, first tenth': peakUntil(0.1),
    MB: peakUntil(1),
    seconds: Math.round(stats.seconds),
    findings: findings.length,
  };
  const times = (some) => some.map(({ firstSeenSeconds }) => firstSeenSeconds);
  const series = {
    'all findings': times(findings),
    'wrong answers': times(findings.filter(({ kind }) => kind === 'mismatch')),
  };
  if (picture) writeFileSync(picture, plot(series, stats.seconds));
}
console.table(rows);

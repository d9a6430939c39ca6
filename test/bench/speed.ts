// Rates and costs of one campaign for each combination of values. Linux only, for the engines' CPU time.
// Usage: npm run bench:speed -- engine=souffle time=60s jobs=1,2 [SETTING=VALUE,VALUE]... [plot=FILE.svg]
import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { run } from '../../src/index.js';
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

const rows = {};
for (const { label, options } of combinations({ seed: '1', time: '60s', 'compiled-share': '0' })) {
  const before = cpuSeconds();
  const { plot: picture, ...settings } = options;
  const memory = [];
  const { stats, findings } = await run({ ...settings, onProgress: () => memory.push(process.memoryUsage.rss()) });
  const peakUntil = (share) => Math.round(Math.max(...memory.slice(0, Math.ceil(share * memory.length))) / 1e6);
  // An engine's time is counted only once the shell that started it has been reaped.
  await setTimeout(500);
  const after = cpuSeconds();
  const [own, engine] = [after.own - before.own, after.engine - before.engine];
  const working = stats.referenceSeconds + stats.optimizedSeconds + stats.triageSeconds;
  rows[label] = {
    'rules/s': round(stats.rulesChecked / stats.seconds),
    'rules/case': round(stats.rulesChecked / stats.cases),
    'non-empty %': percent(stats.rulesChecked - stats.emptyRules, stats.rulesChecked),
    'attempts/rule': round(stats.attempts / stats.rulesChecked),
    'runs/rule': round(stats.engineRuns / stats.rulesChecked),
    'reference %': percent(stats.referenceSeconds, working),
    'triage %': percent(stats.triageSeconds, working),
    // An embedded engine's time counts as our own.
    'own CPU %': percent(own, own + engine),
    'own ms/rule': round((1000 * own) / stats.rulesChecked),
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

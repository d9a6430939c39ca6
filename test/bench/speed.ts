// Rates and costs of one campaign for each combination of values. Linux only, for the engines' CPU time.
// Usage: npm run bench:speed -- engine=souffle time=60s jobs=1,2 [SETTING=VALUE,VALUE]...
import { readFileSync } from 'node:fs';
import { run } from '../../src/index.js';
import { combinations } from './settings.js';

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

const round = (n) => Number(n.toPrecision(3));
const percent = (part, whole) => Math.round((100 * part) / whole);

const rows = {};
for (const { label, options } of combinations({ seed: '1', time: '60s', 'compiled-share': '0' })) {
  const before = cpuSeconds();
  let peak = 0;
  const { stats, findings } = await run({
    ...options,
    onProgress: () => (peak = Math.max(peak, process.memoryUsage.rss())),
  });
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
    'peak MB': Math.round(peak / 1e6),
    findings: findings.length,
  };
}
console.table(rows);

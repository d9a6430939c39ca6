// How often generated cases fail on a faulty build, for each combination of values. Nothing is reduced.
// Usage: npm run bench:sweep -- engine=souffle engine-path=BAD max-rules=5,15,40
import { eachCase } from './cases.js';
import { combinations, percent, round } from './settings.js';

const rows = {};
for (const { label, options } of combinations({ seed: '1', time: '60s' })) {
  const failures = { mismatch: 0, crash: 0 };
  const stats = await eachCase(options, async ({ attempts }) => {
    const kinds = new Set();
    for await (const { judgement } of attempts) {
      if (judgement.kind === 'fails') kinds.add(judgement.failure.kind);
      if (kinds.has('mismatch') || kinds.has('hang')) break;
    }
    for (const kind of kinds) failures[kind]++;
  });
  rows[label] = {
    'rules/s': round(stats.rulesChecked / stats.minutes / 60),
    'rules/case': round(stats.rulesChecked / stats.cases),
    'non-empty %': percent(stats.rulesChecked - stats.emptyRules, stats.rulesChecked),
    'mismatching cases/min': round(failures.mismatch / stats.minutes),
    'crashing cases/min': round(failures.crash / stats.minutes),
  };
}
console.table(rows);

import { describe, expect, it } from 'vitest';
import { sameTuples } from '../../../src/datalog/values.js';
import { clingo } from '../../../src/engines/clingo/driver.js';
import { loadProfile } from '../../../src/engines/profile/driver.js';
import { findEngine } from '../../engines.js';
import { sampleProgram } from '../../programs.js';
import { copying, rowsOf, runOnce } from './fixtures.js';

describe.each([
  // CROSSRULE_NEMO_PYTHON names a Python that has nemo-python.
  ['Nemo', findEngine('nemo-python'), await loadProfile('examples/profiles/nemo.yml')],
  ['SWI-Prolog', findEngine('swipl'), await loadProfile('examples/profiles/swi-prolog.yml')],
  ['clingo', findEngine('clingo'), clingo],
])('the profile of %s', (_, path, driver) => {
  it.skipIf(!path)('reads back what it wrote', async () => {
    const rows = [
      [-(2 ** 31), ''],
      [0, "é😀 %x, (y's)."],
    ];
    const answer = await runOnce(driver, copying(['number', 'symbol'], ...rows), { path });
    expect(sameTuples(answer.rows.b, rowsOf(...rows))).toBe(true);
  });

  it.skipIf(!path)('claims nothing that the engine refuses', async () => {
    const engine = await driver.open({ path });
    const answers = [];
    for (let seed = 1; seed <= 8; seed++) {
      answers.push(await engine.run(sampleProgram(engine.profile.languages[0], seed), { timeoutMs: 5000 }));
    }
    await engine.close();
    // A sample may diverge, or meet one of the engine's own bugs. Neither is the profile's fault.
    expect(answers.filter(({ reason }) => ['invalid', 'internal', 'unreadable'].includes(reason))).toEqual([]);
    expect(answers.map(({ kind }) => kind)).toContain('rows');
  });
});

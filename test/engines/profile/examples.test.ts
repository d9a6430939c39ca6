import { describe, expect, it } from 'vitest';
import { sameTuples } from '../../../src/datalog/values.js';
import { clingo } from '../../../src/engines/clingo/driver.js';
import { loadProfile } from '../../../src/engines/profile/driver.js';
import { findEngine } from '../../engines.js';
import { NO_BIAS, sampleProgram } from '../../programs.js';
import { copying, rowsOf, runOnce } from './fixtures.js';

describe.each([
  // CROSSRULE_NEMO_PYTHON and its kin each name a Python that has the engine's package.
  ['egglog', findEngine('egglog-python'), await loadProfile('examples/profiles/egglog.yml')],
  ['mnestic', findEngine('mnestic-python'), await loadProfile('examples/profiles/mnestic.yml')],
  ['Cozo in WebAssembly', process.execPath, await loadProfile('examples/profiles/cozo-wasm.yml')],
  ['Nemo', findEngine('nemo-python'), await loadProfile('examples/profiles/nemo.yml')],
  ['SWI-Prolog', findEngine('swipl'), await loadProfile('examples/profiles/swi-prolog.yml')],
  ['clingo', findEngine('clingo'), clingo],
])('the profile of %s', (_, path, driver) => {
  it.skipIf(!path).each([false, true])('reads back what it wrote (isolated: %s)', async (isolated) => {
    const rows = [
      [-(2 ** 31), ''],
      [0, 'é😀 %x, (y).'],
    ];
    const answer = await runOnce(driver, copying(['number', 'symbol'], ...rows), { path, isolated });
    expect(sameTuples(answer.rows.b, rowsOf(...rows))).toBe(true);
  });

  it.skipIf(!path)('claims nothing that the engine refuses', async () => {
    const engine = await driver.open({ path });
    const answers = [];
    // mnestic has no literal for the least integer, and misreads a boolean at the end of a rule.
    const bias = { ...NO_BIAS, without: new Set(driver.name === 'mnestic' ? ['boundary', 'bool'] : []) };
    for (let seed = 1; seed <= 8; seed++) {
      answers.push(await engine.run(sampleProgram(engine.profile.languages[0], seed, bias), { timeoutMs: 5000 }));
    }
    await engine.close();
    // A sample may diverge, or meet one of the engine's own bugs. Neither is the profile's fault.
    expect(answers.filter(({ reason }) => ['invalid', 'internal', 'unreadable'].includes(reason))).toEqual([]);
    expect(answers.map(({ kind }) => kind)).toContain('rows');
  });
});

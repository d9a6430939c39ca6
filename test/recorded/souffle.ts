import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';
import { souffle } from '../../src/engines/souffle/driver.js';
import { Souffle } from '../../src/engines/souffle/run.js';
import { findEngine } from '../engines.js';
import { RECORD_COMMAND, Recording } from './recording.js';

/**
 * Gives a suite the function that opens its Soufflé: the real one if there is one, and otherwise one that
 * replays `answers/<name>.yml`. With `CROSSRULE_RECORD`, the suite's runs replace that file.
 */
export function realOrRecorded(name) {
  const path = findEngine('souffle');
  const file = fileURLToPath(new URL(`answers/${name}.yml`, import.meta.url));
  if (process.env.CROSSRULE_RECORD) return recordInto(file, path);
  if (path) return () => souffle.open({ path });
  const { engine, player } = Recording.read(file);
  return async () => new Souffle('souffle', engine.version, engine.bits, player);
}

function recordInto(file, path) {
  if (!path) throw new Error(`"${RECORD_COMMAND}" needs Soufflé. Put it on PATH, or set CROSSRULE_SOUFFLE.`);
  const recording = new Recording();
  afterAll(() => recording.engine && recording.write(file));
  return async () => {
    const real = await souffle.open({ path });
    await real.close();
    const { version, languages } = real.profile;
    recording.engine = { version, bits: languages[0].integerBits };
    return new Souffle(path, version, recording.engine.bits, recording.recorder);
  };
}

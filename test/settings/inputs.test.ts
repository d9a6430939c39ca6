import { expect, it } from 'vitest';
import { readInputs } from '../../src/settings/inputs.js';
import { parseEntries } from '../../src/settings/settings.js';

it("ignores the job's own variables that look like inputs", () => {
  const env = { INPUT_DIR: '/data', INPUT_FILE_NAME: 'a', 'INPUT_MAX-RULES': '3', INPUT_SEED: '', TIME: '1s' };
  expect(parseEntries(readInputs(env))).toEqual({ 'max-rules': 3 });
});

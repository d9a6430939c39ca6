import { expect, it } from 'vitest';
import { readInputs } from '../../src/settings/inputs.js';
import { parseEntries } from '../../src/settings/settings.js';

function read(env) {
  const warnings = [];
  return { settings: parseEntries(readInputs(env, { warn: (text) => warnings.push(text) })), warnings };
}

it("ignores the job's own variables that look like inputs", () => {
  const own = { INPUT_DIR: '/data', INPUT_FILE: 'a', INPUT_PATH: 'b', INPUT_FILE_NAME: 'c', TIME: '1s' };
  expect(read({ ...own, 'INPUT_MAX-RULES': '3', INPUT_SEED: '' })).toEqual({
    settings: { 'max-rules': 3 },
    warnings: [],
  });
});

it.each([
  ['fail-no', 'fail-on'],
  ['engin_path', 'engine-path'],
  ['tiem', 'time'],
  ['label', 'labels'],
])('warns that %s is ignored, and suggests %s', (typed, meant) => {
  expect(read({ [`INPUT_${typed.toUpperCase()}`]: '1' })).toEqual({
    settings: {},
    warnings: [`There is no input "${typed}", so it is ignored. Did you mean ${meant}?`],
  });
});

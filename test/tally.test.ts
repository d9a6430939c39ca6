import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { execaNode } from 'execa';
import { expect, test } from 'vitest';
import { folderWith } from './folders.js';

const SOME_SKIP = `test('runs', () => {});
describe.skip('an engine', () => test('is missing', () => {}));
test('gives up', ({ skip }) => skip());`;

async function runTests(files, noSkips) {
  const cwd = folderWith({
    ...files,
    'vitest.config.mjs': `import { Tally } from ${JSON.stringify(resolve('test/tally.ts'))};
      export default { test: { globals: true, reporters: [new Tally()] } };`,
  });
  symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'));
  const options = { cwd, env: { CROSSRULE_NO_SKIPS: noSkips }, reject: false, lines: true };
  const { exitCode, stdout } = await execaNode(
    resolve('node_modules/vitest/vitest.mjs'),
    ['run', '--no-cache'],
    options,
  );
  return [exitCode, ...stdout];
}

test('a run ends with its counts, where a file that does not load is a failure', async () => {
  const files = { 'a.test.js': SOME_SKIP, 'b.test.js': 'throw new Error()' };
  expect(await runTests(files, '')).toEqual([1, '1 passed, 1 failed, 2 skipped']);
});

test('with CROSSRULE_NO_SKIPS, each skipped test is a failure that is named', async () => {
  expect(await runTests({ 'a.test.js': SOME_SKIP }, '1')).toEqual([
    1,
    expect.stringContaining('a.test.js > an engine > is missing'),
    expect.stringContaining('a.test.js > gives up'),
    '1 passed, 2 failed, 0 skipped',
  ]);
});

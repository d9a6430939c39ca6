import { expect, it } from 'vitest';
import { Launcher } from '../../src/engines/launcher.js';
import { runProcess } from '../../src/engines/process.js';
import { withVariables } from '../../src/support/environment.js';

const ECHO = { command: 'sh', args: ['-c', 'printf %s "$SIDE"'], timeoutMs: 60_000 };

async function throughLauncher() {
  const launcher = new Launcher({});
  return launcher.run(ECHO).finally(() => launcher.close());
}

it.each([
  ['directly', () => runProcess(ECHO)],
  ['by a launcher', throughLauncher],
])('gives an engine that is started %s the variables of the innermost scope alone', async (_, start) => {
  const results = await Promise.all([
    withVariables({ SIDE: 'base' }, start),
    withVariables({ SIDE: 'base' }, () => withVariables({}, start)),
    start(),
  ]);
  expect(results).toMatchObject([{ stdout: 'base' }, { stdout: '' }, { stdout: '' }]);
});

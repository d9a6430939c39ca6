import { afterEach, expect, it, vi } from 'vitest';
import { StreamLog } from '../../src/support/log.js';
import { obeyedCommands } from './runner.js';

function logTo({ isTTY = false, underRunner = false }) {
  const stream = { text: '', isTTY, write: (text) => (stream.text += text) };
  return { stream, log: new StreamLog(stream, stream, underRunner) };
}

afterEach(() => vi.useRealTimers());

it('lets no foreign text through as a workflow command, and leaves the runner listening', async () => {
  const { stream, log } = logTo({ underRunner: true });
  const foreign = 'a\n::error::b\r::add-mask::c ##[group]d';
  log.info(foreign);
  log.warn(foreign);
  await log.section('Build', async (write) => write(foreign));
  expect(obeyedCommands(`${stream.text}::notice::ours`)).toEqual(['::group::Build', '::endgroup::', '::notice::ours']);
});

it('keeps escape sequences away from the terminal', () => {
  const { stream, log } = logTo({});
  log.info('\x1b[2Ja\tb');
  expect(stream.text).toBe('\uFFFD[2Ja\tb\n');
});

it('keeps one live line in a terminal, and clears it for a message', () => {
  const { stream, log } = logTo({ isTTY: true });
  log.progress('1');
  log.progress('2');
  log.info('done');
  expect(stream.text.split('\r\x1b[2K')).toEqual(['', '1', '2', 'done\n']);
});

it('prints progress now and then elsewhere', () => {
  vi.useFakeTimers();
  const { stream, log } = logTo({});
  for (let second = 0; second < 70; second++) {
    log.progress(String(second));
    vi.advanceTimersByTime(1000);
  }
  expect(stream.text).toBe('30\n60\n');
});

import { execa } from 'execa';
import { cleanEnvironment } from '../support/environment.js';
import { SetupError } from '../support/errors.js';
import { type Answer, rejected } from './engine.js';

export const MAX_OUTPUT_BYTES = 8 * 1024 * 1024;

export interface Invocation {
  readonly command: string;
  readonly args: readonly string[];
  readonly timeoutMs: number;
  readonly input?: string;
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
  readonly signal?: AbortSignal | undefined;
}

export interface Exited {
  readonly kind: 'exited';
  readonly code: number;
  readonly stdout: string;
  readonly stderr: string;
}

const groups = new Set<number>();
let environment: Record<string, string> | undefined;

function killGroup(pid: number | undefined): void {
  try {
    if (pid !== undefined) process.kill(-pid, 'SIGKILL');
  } catch {
    // The whole group has already gone.
  }
}

process.on('exit', () => {
  groups.forEach(killGroup);
});

/**
 * Runs an engine in a process group of its own, so that nothing it starts outlives the run.
 * Anything but a plain exit is already an answer.
 */
export async function runProcess({
  command,
  args,
  timeoutMs,
  input,
  cwd,
  env,
  signal,
}: Invocation): Promise<Exited | Answer> {
  if (signal?.aborted) return { kind: 'timedOut' };
  environment ??= cleanEnvironment();
  const child = execa(command, args, {
    ...(input === undefined ? { stdin: 'ignore' } : { input }),
    ...(cwd === undefined ? {} : { cwd }),
    env: { ...environment, ...env },
    extendEnv: false,
    detached: true,
    reject: false,
    stripFinalNewline: false,
    maxBuffer: MAX_OUTPUT_BYTES,
  });
  const { pid } = child;
  const state = { stopped: false };
  const stop = () => {
    state.stopped = true;
    killGroup(pid);
    child.stdout.destroy();
    child.stderr.destroy();
  };
  if (pid !== undefined) groups.add(pid);
  // A grandchild that holds the pipes open would keep the run from ending.
  child.once('exit', () => {
    killGroup(pid);
  });
  const timer = setTimeout(stop, timeoutMs);
  signal?.addEventListener('abort', stop);
  const result = await child;
  clearTimeout(timer);
  signal?.removeEventListener('abort', stop);
  if (pid !== undefined) groups.delete(pid);

  if (result.isMaxBuffer) return rejected('unreadable', `the output passed ${MAX_OUTPUT_BYTES} bytes`);
  if (state.stopped) return { kind: 'timedOut' };
  if (result.signal)
    return { kind: 'crashed', message: `${result.stderr.slice(-4000).trim()}\n${result.signal}`.trim() };
  if (result.exitCode === undefined) {
    const cause = result.code === 'ENOENT' ? 'it was not found' : (result.code ?? result.shortMessage);
    throw new SetupError(`Cannot run ${command}: ${cause}. Set engine-path to the engine's executable.`);
  }
  return { kind: 'exited', code: result.exitCode, stdout: result.stdout, stderr: result.stderr };
}

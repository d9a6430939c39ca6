import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SetupError } from '../../support/errors.js';
import { ownFrames } from '../../support/frames.js';
import { ProcessGroup } from '../../support/process-group.js';
import { shellCommand } from '../../support/shell.js';
import { type Invocation, MAX_MEMORY_BYTES, runProcess } from '../process.js';
import type { Scratch } from '../scratch.js';
import { COMMAND_FILE, type Debugger, GDB, LLDB, readStack, START_FILE } from './debuggers.js';

/** Added to the run's time limit, which is meant for the engine and not for reading its symbols. */
const DEBUGGER_MS = 10_000;
const PID_FILE = 'debugged.pid';
const PID_POLL_MS = 50;

export interface CrashingRun extends Omit<Invocation, 'cwd' | 'input'> {
  /** The mangled names of functions that the engine calls to report a broken invariant, if it then exits. */
  readonly stopAt?: readonly string[];
}

/**
 * Repeats a run in `folder` under the first debugger that is installed, and gives the top frames of its crash.
 * Undefined if there is no debugger, no crash or no symbols.
 */
export async function stackOfRun(
  run: CrashingRun,
  folder: Scratch,
  debuggers: readonly Debugger[] = [GDB, LLDB],
): Promise<string[] | undefined> {
  for (const tool of debuggers) {
    const output = await debug(tool, run, folder);
    if (output === undefined) continue;
    const frames = ownFrames(readStack(tool, output));
    return frames.length > 0 ? frames : undefined;
  }
  return undefined;
}

/** What the debugger printed, or undefined if it is not installed. */
async function debug(tool: Debugger, run: CrashingRun, folder: Scratch): Promise<string | undefined> {
  folder.write({
    [PID_FILE]: '',
    // The engine's output is dropped, so that it cannot pass for the debugger's.
    [START_FILE]: `echo $$ >${PID_FILE}\nexec ${shellCommand([run.command, ...run.args])} </dev/null >/dev/null 2>&1\n`,
    [COMMAND_FILE]: `${tool.commands(run.stopAt ?? []).join('\n')}\n`,
  });
  // lldb does not always notice that its engine was killed, so a runaway ends the debugger too.
  const runaway = new AbortController();
  const maxMemoryBytes = run.maxMemoryBytes ?? MAX_MEMORY_BYTES;
  const endEngine = superviseEngine(join(folder.path, PID_FILE), maxMemoryBytes, () => runaway.abort());
  try {
    const result = await runProcess({
      command: tool.command,
      args: tool.args,
      cwd: folder.path,
      // With no servers to ask, neither debugger downloads symbols.
      env: { ...run.env, DEBUGINFOD_URLS: '' },
      timeoutMs: run.timeoutMs + DEBUGGER_MS,
      signal: AbortSignal.any([runaway.signal, ...(run.signal ? [run.signal] : [])]),
    });
    return result.kind === 'exited' ? result.stdout : '';
  } catch (error) {
    if (error instanceof SetupError) return undefined;
    throw error;
  } finally {
    endEngine();
  }
}

/**
 * A debugger moves the engine to a process group of its own, out of the reach of `runProcess`.
 * This watches that group's memory as soon as its id is in the file.
 * @returns A function that ends the group.
 */
function superviseEngine(pidFile: string, maxMemoryBytes: number, onExcess: () => void): () => void {
  let group: ProcessGroup | undefined;
  const adopt = () => {
    const pid = group ? undefined : pidIn(pidFile);
    if (pid === undefined) return;
    group = new ProcessGroup(pid);
    group.watchMemory(maxMemoryBytes, onExcess);
  };
  const poll = setInterval(adopt, PID_POLL_MS);
  return () => {
    clearInterval(poll);
    adopt();
    group?.kill();
  };
}

function pidIn(file: string): number | undefined {
  try {
    const pid = Number(/^(\d+)\n$/.exec(readFileSync(file, 'utf8'))?.[1]);
    return pid > 1 ? pid : undefined;
  } catch {
    // The engine was closed, and its folder has gone.
    return undefined;
  }
}

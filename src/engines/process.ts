import { type ChildProcess, spawn } from 'node:child_process';
import { totalmem } from 'node:os';
import type { Readable } from 'node:stream';
import { scopedVariables, withoutSecrets } from '../support/environment.js';
import { SetupError } from '../support/errors.js';
import { ProcessGroup } from '../support/process-group.js';
import { type Answer, rejected, TIMED_OUT } from './engine.js';

export const MAX_OUTPUT_BYTES = 8 * 1024 * 1024;
/** Two engines at this limit still leave room for the rest of the machine. */
export const MAX_MEMORY_BYTES = 0.4 * Math.min(totalmem(), process.constrainedMemory() || Infinity);
/** How long to wait for the pipes after an exit: a daemon that left the group may hold them for ever. */
export const PIPE_GRACE_MS = 250;
const MESSAGE_END = 2000;
/** For a run that only asks for the version. */
export const VERSION_TIMEOUT_MS = 30_000;
/** What a shell answers for a command that is not executable, or not found. */
export const NOT_STARTED: readonly number[] = [126, 127];

export interface Invocation {
  readonly command: string;
  readonly args: readonly string[];
  readonly timeoutMs: number;
  readonly input?: string;
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
  readonly signal?: AbortSignal | undefined;
  /** A run that passes it is a runaway, and answers `timedOut`. */
  readonly maxMemoryBytes?: number;
}

export interface Exited {
  readonly kind: 'exited';
  readonly code: number;
  readonly stdout: string;
  readonly stderr: string;
}

export const OVERFLOW = rejected('unreadable', `the output passed ${MAX_OUTPUT_BYTES} bytes`);

export const killedBy = (signal: string, stderr: string): Answer => ({
  kind: 'crashed',
  message: `${bothEnds(stderr.trim())}\n${signal}`.trim(),
});

let environment: Record<string, string> | undefined;

/**
 * Runs an engine in a process group of its own, so that nothing it starts outlives the run.
 * Anything but a plain exit is already an answer.
 *
 * This is the campaign's hot path, where execa would cost three times the CPU of a bare `spawn`.
 */
export async function runProcess(invocation: Invocation): Promise<Exited | Answer> {
  if (invocation.signal?.aborted) return TIMED_OUT;
  const { command, args, input, cwd, env } = invocation;
  environment ??= withoutSecrets();
  try {
    const child = spawn(command, args, {
      cwd,
      env: { ...environment, ...scopedVariables(), ...env },
      stdio: [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
      detached: true,
    });
    return await supervise(child, invocation);
  } catch (error) {
    throw cannotRun(command, error as NodeJS.ErrnoException);
  }
}

export function cannotRun(command: string, { code, message }: NodeJS.ErrnoException): SetupError {
  const cause = code === 'ENOENT' ? 'it was not found' : code === 'EACCES' ? 'it is not executable' : message;
  return new SetupError(`Cannot run ${command}: ${cause}. Set engine-path to the engine's executable.`);
}

function supervise(child: ChildProcess, invocation: Invocation): Promise<Exited | Answer> {
  const { input, timeoutMs, signal, maxMemoryBytes = MAX_MEMORY_BYTES } = invocation;
  return new Promise((resolve, reject) => {
    const group = new ProcessGroup(child.pid);
    let verdict: Answer | undefined;
    const closePipes = () => child.stdio.forEach((pipe) => pipe?.destroy());
    const stop = (answer: Answer) => {
      verdict ??= answer;
      group.kill();
      closePipes();
    };
    const giveUp = () => stop(TIMED_OUT);
    const overflow = () => stop(OVERFLOW);

    const stdout = collect(child.stdout, overflow);
    const stderr = collect(child.stderr, overflow);
    // An engine may exit without reading its input.
    child.stdin?.on('error', () => undefined).end(input);
    let timer = setTimeout(giveUp, timeoutMs);
    group.watchMemory(maxMemoryBytes, giveUp);
    signal?.addEventListener('abort', giveUp);

    child.on('error', reject);
    child.on('exit', () => {
      group.kill();
      clearTimeout(timer);
      // The immediate lets a busy event loop read what is already in the pipes.
      timer = setTimeout(() => setImmediate(closePipes), PIPE_GRACE_MS);
    });
    child.on('close', (code, cause) => {
      group.kill();
      clearTimeout(timer);
      signal?.removeEventListener('abort', giveUp);
      if (verdict) resolve(verdict);
      else if (code !== null) resolve({ kind: 'exited', code, stdout: stdout(), stderr: stderr() });
      else resolve(killedBy(String(cause), stderr()));
    });
  });
}

function collect(pipe: Readable | null, onOverflow: () => void): () => string {
  const chunks: Buffer[] = [];
  let bytes = 0;
  pipe?.on('data', (chunk: Buffer) => {
    bytes += chunk.length;
    if (bytes > MAX_OUTPUT_BYTES) onOverflow();
    else chunks.push(chunk);
  });
  return () => Buffer.concat(chunks).toString();
}

/** A failed assertion may come before a long stack trace, or after a long log. The cuts fall between lines. */
export function bothEnds(text: string): string {
  if (text.length <= 2 * MESSAGE_END) return text;
  const [start, end] = [text.slice(0, MESSAGE_END), text.slice(-MESSAGE_END)];
  return `${start.replace(/\n.{0,200}$/, '')}\n...\n${end.replace(/^.{0,200}\n/, '')}`;
}

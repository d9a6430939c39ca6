import { type ChildProcess, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { constants } from 'node:os';
import type { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { cleanEnvironment } from '../support/environment.js';
import { ProcessGroup } from '../support/process-group.js';
import { shellCommand } from '../support/shell.js';
import { type Answer, TIMED_OUT } from './engine.js';
import {
  type Exited,
  type Invocation,
  killedBy,
  MAX_MEMORY_BYTES,
  MAX_OUTPUT_BYTES,
  NOT_STARTED,
  OVERFLOW,
  runProcess,
} from './process.js';

/** Ends a run's output on both pipes. It is random, so that no program can print it. */
const MARK = randomUUID();
/** The mark, an exit status of three digits and a newline. */
const TRAILER = new RegExp(`${MARK}(\\d{3})\n$`);
const TRAILER_BYTES = MARK.length + 4;
const SIGNALS = new Map(
  Object.entries(constants.signals)
    .reverse()
    .map(([name, number]) => [128 + number, name]),
);

export type Place = Pick<Invocation, 'cwd' | 'env'>;
type Run = Omit<Invocation, keyof Place | 'input'>;

/**
 * `runProcess` for an engine that answers in milliseconds. Forking Node would add a third to each
 * run, so one small shell starts them all. It takes one run at a time.
 */
export class Launcher {
  private shell: { readonly child: ChildProcess; readonly group: ProcessGroup } | undefined;

  constructor(private readonly place: Place) {}

  async run(run: Run): Promise<Exited | Answer> {
    if (run.signal?.aborted) return TIMED_OUT;
    const result = await this.throughShell(run);
    // Started directly, it tells why it cannot be.
    if (!result || (result.kind === 'exited' && NOT_STARTED.includes(result.code)))
      return runProcess({ ...this.place, ...run });
    const signal = result.kind === 'exited' && SIGNALS.get(result.code);
    return signal ? killedBy(signal, result.stderr) : result;
  }

  /** Ends the shell and all that it started. The next run gets a new one. */
  close(): void {
    this.shell?.group.kill();
    this.shell?.child.stdio.forEach((pipe) => pipe?.destroy());
    this.shell = undefined;
  }

  private open(): NonNullable<Launcher['shell']> {
    const env = { ...cleanEnvironment(), ...this.place.env };
    // The engine's errors go to a pipe of their own, apart from what the shell says of its death.
    const stdio = ['pipe', 'pipe', 'ignore', 'pipe'] as const;
    const child = spawn('/bin/sh', { cwd: this.place.cwd, env, stdio: [...stdio], detached: true });
    for (const source of [child, child.stdin]) source?.on('error', () => undefined);
    child.on('exit', () => this.shell?.child === child && this.close());
    // An idle shell must not keep this process alive. During a run, its timer does.
    for (const handle of [child, ...(child.stdio as unknown as (Socket | null)[])]) handle?.unref();
    child.stdin?.write('trap : USR1\n');
    return { child, group: new ProcessGroup(child.pid) };
  }

  /** Undefined if the shell is lost. */
  private throughShell(run: Run): Promise<Exited | Answer | undefined> {
    const { command, args, timeoutMs, signal, maxMemoryBytes = MAX_MEMORY_BYTES } = run;
    const { child, group } = (this.shell ??= this.open());
    return new Promise((resolve) => {
      const pipes = [child.stdout, child.stdio[3]] as (Readable | undefined)[];
      const finish = (result?: Exited | Answer) => {
        clearTimeout(timer);
        stopWatching();
        signal?.removeEventListener('abort', giveUp);
        child.off('exit', lose).off('error', lose);
        for (const pipe of pipes) pipe?.removeAllListeners('data');
        if (result?.kind !== 'exited') this.close();
        resolve(result);
      };
      const [giveUp, lose] = [() => finish(TIMED_OUT), () => finish()];
      const timer = setTimeout(giveUp, timeoutMs);
      const stopWatching = group.watchMemory(maxMemoryBytes, giveUp);
      signal?.addEventListener('abort', giveUp);
      child.on('exit', lose).on('error', lose);
      void Promise.all(pipes.map((pipe) => untilTrailer(pipe, () => finish(OVERFLOW)))).then(([stdout, stderr]) =>
        finish(stdout && stderr && { kind: 'exited', code: stdout.code, stdout: stdout.text, stderr: stderr.text }),
      );
      // SIGUSR1 ends what the engine left behind in the shell's group. What survives it ends with the shell.
      const trailer = `printf '${MARK}%03d\\n' $status`;
      child.stdin?.write(
        `(exec ${shellCommand([command, ...args])} </dev/null 2>&3 3>&-); status=$?; kill -USR1 0; ${trailer} >&3; ${trailer}\n`,
      );
    });
  }
}

function untilTrailer(pipe: Readable | undefined, onOverflow: () => void): Promise<{ text: string; code: number }> {
  const chunks: Buffer[] = [];
  let [bytes, tail] = [0, ''];
  return new Promise((resolve) => {
    pipe?.on('data', (chunk: Buffer) => {
      bytes += chunk.length;
      chunks.push(chunk);
      tail = (tail + chunk.subarray(-TRAILER_BYTES).toString('latin1')).slice(-TRAILER_BYTES);
      const code = TRAILER.exec(tail)?.[1];
      if (bytes > MAX_OUTPUT_BYTES) onOverflow();
      else if (code) resolve({ text: Buffer.concat(chunks, bytes - TRAILER_BYTES).toString(), code: Number(code) });
    });
  });
}

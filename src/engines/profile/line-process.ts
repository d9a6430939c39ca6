import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { cleanEnvironment } from '../../support/environment.js';
import { ProcessGroup } from '../../support/process-group.js';
import { cannotRun, MAX_MEMORY_BYTES, MAX_OUTPUT_BYTES, PIPE_GRACE_MS } from '../process.js';

/** What a process did next. After any but `line`, it has ended, and so has all that it started. */
export type ProcessEvent =
  | { readonly kind: 'line'; readonly text: string }
  /** `unfinished` is what it printed after its last line break. */
  | {
      readonly kind: 'ended';
      readonly code: number | null;
      readonly signal: string | null;
      readonly unfinished: string;
    }
  /** It printed more than the limit since the last line that was sent to it. */
  | { readonly kind: 'flooded' }
  /** It ran out of time or memory, or the wait was aborted. */
  | { readonly kind: 'timedOut' }
  | { readonly kind: 'notStarted'; readonly error: Error };

/** A process that stays alive in a group of its own, and is spoken to in lines. */
export class LineProcess {
  /** What it has written to standard error since the last line that was sent to it. */
  stderr = '';
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly group: ProcessGroup;
  /** Whole lines that nobody has taken yet, and then the start of the next one. */
  private stdout = '';
  private hasLine = false;
  private printed = 0;
  private end: ProcessEvent | undefined;
  private wake: (() => void) | undefined;

  constructor([command = '', ...args]: readonly string[], cwd: string) {
    const child = (this.child = spawn(command, args, { cwd, env: cleanEnvironment(), detached: true }));
    this.group = new ProcessGroup(child.pid);
    child.on('error', (error) => this.finish({ kind: 'notStarted', error: cannotRun(command, error) }));
    child.stdin.on('error', () => undefined);
    child.stdout.setEncoding('utf8').on('data', (text: string) => {
      this.stdout += text;
      this.hasLine ||= text.includes('\n');
      this.count(text);
      if (this.hasLine) this.wake?.();
    });
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      this.stderr += text;
      this.count(text);
    });
    child.on('exit', () => {
      this.group.kill();
      // A daemon that left the group may hold the pipes open. The immediate lets what is in them be read first.
      setTimeout(() => setImmediate(() => this.closePipes()), PIPE_GRACE_MS).unref();
    });
    child.on('close', (code, signal) => {
      this.finish({ kind: 'ended', code, signal, unfinished: this.stdout.slice(this.stdout.lastIndexOf('\n') + 1) });
    });
    // An idle process must not keep this one alive. During a wait, its timer does.
    for (const handle of [child, ...(child.stdio as unknown as Socket[])]) handle.unref();
  }

  send(line: string): void {
    [this.stderr, this.printed] = ['', 0];
    this.child.stdin.write(`${line}\n`);
  }

  endInput(): void {
    this.child.stdin.end();
  }

  /** Waits for the next line, or for the end. */
  async next(timeoutMs: number, signal?: AbortSignal): Promise<ProcessEvent> {
    const giveUp = () => this.stop();
    const timer = setTimeout(giveUp, timeoutMs);
    const stopWatching = this.group.watchMemory(MAX_MEMORY_BYTES, giveUp);
    signal?.addEventListener('abort', giveUp);
    let event = this.take();
    while (!event) {
      await new Promise<void>((resolve) => (this.wake = resolve));
      event = this.take();
    }
    clearTimeout(timer);
    stopWatching();
    signal?.removeEventListener('abort', giveUp);
    return event;
  }

  /** What has already happened, if anything. Blank lines are skipped. */
  take(): ProcessEvent | undefined {
    if (this.hasLine) {
      const end = this.stdout.indexOf('\n', this.stdout.search(/\S|$/));
      const text = end < 0 ? '' : this.stdout.slice(0, end).trim();
      this.stdout = end < 0 ? this.stdout.trimStart() : this.stdout.slice(end + 1);
      this.hasLine = this.stdout.includes('\n');
      if (text) return { kind: 'line', text };
    }
    return this.end;
  }

  stop(): void {
    this.finish({ kind: 'timedOut' });
  }

  private count(text: string): void {
    this.printed += Buffer.byteLength(text);
    if (this.printed > MAX_OUTPUT_BYTES) this.finish({ kind: 'flooded' });
  }

  private finish(event: ProcessEvent): void {
    this.end ??= event;
    this.group.kill();
    this.closePipes();
    this.wake?.();
  }

  private closePipes(): void {
    for (const pipe of this.child.stdio) pipe?.destroy();
  }
}

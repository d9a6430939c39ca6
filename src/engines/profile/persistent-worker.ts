// crossrule's side of the protocol in docs/workers.md.
import { setImmediate } from 'node:timers/promises';
import { z } from 'zod';
import { SetupError } from '../../support/errors.js';
import { type Answer, rejected, type RunOptions, TIMED_OUT } from '../engine.js';
import { bothEnds, type Exited, killedBy, MAX_OUTPUT_BYTES } from '../process.js';
import { excerpt } from './formats.js';
import { LineProcess, type ProcessEvent } from './line-process.js';

const START_TIMEOUT_MS = 60_000;
/** Short enough for a cancelled run to write its results afterwards. */
const EXIT_TIMEOUT_MS = 2000;
/** A worker is replaced after this many programs, so that an engine which leaks memory cannot fill the machine. */
const MAX_PROGRAMS = 5000;
/**
 * A worker that breaks the protocol within this many programs is faulty, and stops the run. Two, because a second
 * answer to the first program may only be seen during the next. Later, the program is likelier to be the cause.
 */
const PROGRAMS_ON_TRIAL = 2;

const READY = '{"ready": true}';
const USE_STDERR = 'Print everything else to standard error.';

const readySchema = z.object({ ready: z.literal(true) });
const replySchema = z
  .object({ id: z.number(), output: z.string().nullish(), error: z.string().nullish(), code: z.int().nullish() })
  .refine(({ output, error }) => typeof (output ?? error) === 'string');

export interface WorkerSetup {
  readonly words: readonly string[];
  readonly cwd: string;
  /** The `file:line` of the profile's `worker` key. */
  readonly place: string;
  /** The profile's `answer.exit-codes`. */
  readonly successCodes: readonly number[];
  readonly startTimeoutMs?: number;
}

export interface Request {
  readonly program: string;
  readonly options: readonly string[];
}

/** A command that answers one program after another. It is started when needed, and again after it has ended. */
export class PersistentWorker {
  private process: LineProcess | undefined;
  private lastId = 0;
  private lastStartUpMs: number | undefined;

  constructor(private readonly setup: WorkerSetup) {}

  /**
   * The worker's reply, in the shape of a command that has run the program and exited.
   * @throws SetupError if the worker cannot start, or breaks the protocol from the outset.
   */
  async ask(request: Request, { timeoutMs, signal }: RunOptions): Promise<Exited | Answer> {
    const unasked = this.process?.take();
    if (unasked?.kind === 'line') return this.breach(`printed ${excerpt(unasked.text)} out of turn. ${ONE_ANSWER}`);
    if (unasked?.kind === 'ended' && unasked.code === 0) return this.breach(ENDED_EARLY);
    if (unasked || (this.lastId > 0 && this.lastId % MAX_PROGRAMS === 0)) await this.close();

    const process = this.process ?? (await this.start(signal));
    if (!process || signal?.aborted) return TIMED_OUT;
    process.send(JSON.stringify({ id: ++this.lastId, ...request }));
    const event = await process.next(timeoutMs, signal);
    if (event.kind === 'line') {
      // What it wrote to standard error before its reply is in the pipe, but may not have been read yet.
      await setImmediate();
      return this.readReply(event.text, process.stderr);
    }
    this.stop();
    if (event.kind === 'flooded') return rejected('unreadable', `the worker ${FLOODED}`);
    return event.kind === 'ended' ? this.readDeath(event, process.stderr) : TIMED_OUT;
  }

  /** How long the worker takes to get ready. */
  async startUpMs(signal?: AbortSignal): Promise<number> {
    if (this.lastStartUpMs === undefined) await this.start(signal);
    return this.lastStartUpMs ?? 0;
  }

  /** Lets the worker exit by itself first, since an instrumented one writes its counters as it does. */
  async close(): Promise<void> {
    this.process?.endInput();
    const deadline = AbortSignal.timeout(EXIT_TIMEOUT_MS);
    // A farewell on standard output is skipped.
    while ((await this.process?.next(EXIT_TIMEOUT_MS, deadline))?.kind === 'line' && !deadline.aborted);
    this.stop();
  }

  stop(): void {
    this.process?.stop();
    this.process = undefined;
  }

  /** Undefined if the signal aborts first. */
  private async start(signal?: AbortSignal): Promise<LineProcess | undefined> {
    if (signal?.aborted) return undefined;
    const { words, cwd, place, startTimeoutMs = START_TIMEOUT_MS } = this.setup;
    const began = performance.now();
    const process = (this.process = new LineProcess(words, cwd));
    const event = await process.next(startTimeoutMs, signal);
    if (event.kind === 'line' && parse(event.text, readySchema)) {
      this.lastStartUpMs = performance.now() - began;
      return process;
    }
    this.stop();
    if (signal?.aborted) return undefined;
    const cause = whyNotReady(event, startTimeoutMs);
    throw new SetupError(`${place}: the worker ${cause}\n${bothEnds(process.stderr.trim())}`.trim());
  }

  private readReply(line: string, stderr: string): Exited | Answer {
    const reply = parse(line, replySchema);
    if (!reply)
      return this.breach(
        `printed ${excerpt(line)}, which is not one line of JSON with "id" and the text "output" or "error". ${USE_STDERR}`,
      );
    if (reply.id !== this.lastId)
      return this.breach(`answered out of turn, with the id ${reply.id} in place of ${this.lastId}. ${ONE_ANSWER}`);
    const { successCodes } = this.setup;
    const usual = typeof reply.error === 'string' ? Math.max(0, ...successCodes) + 1 : (successCodes[0] ?? 0);
    return {
      kind: 'exited',
      code: reply.code ?? usual,
      stdout: reply.output ?? '',
      stderr: stderr + (reply.error ?? ''),
    };
  }

  /** The profile's `errors` judge a worker's death as they would that of the command. */
  private readDeath({ code, signal, unfinished }: Ended, stderr: string): Exited | Answer {
    if (code === null) return killedBy(String(signal), stderr);
    const when = unfinished.trim() ? 'in the middle of its answer' : 'without an answer';
    if (code === 0 || this.setup.successCodes.includes(code))
      return this.breach(unfinished.trim() ? `ended ${when}. End each answer with a line break.` : ENDED_EARLY);
    return { kind: 'exited', code, stdout: '', stderr: stderr.trim() || `the worker ended ${when}` };
  }

  private breach(what: string): Answer {
    this.stop();
    if (this.lastId <= PROGRAMS_ON_TRIAL) throw new SetupError(`${this.setup.place}: the worker ${what}`);
    return rejected('unreadable', `the worker ${what}`);
  }
}

type Ended = Extract<ProcessEvent, { kind: 'ended' }>;

const ONE_ANSWER = 'It must print one line for each request, with the id of that request.';
const ENDED_EARLY = 'ended before its input did. It must answer requests until standard input closes.';
const FLOODED = `printed more than ${MAX_OUTPUT_BYTES} bytes at once.`;

function whyNotReady(event: ProcessEvent, timeoutMs: number): string {
  switch (event.kind) {
    case 'line':
      return `printed ${excerpt(event.text)}, but its first line must be ${READY}. ${USE_STDERR}`;
    case 'ended':
      return `ended with ${event.signal ?? `exit code ${String(event.code)}`} before it printed ${READY}.`;
    case 'flooded':
      return FLOODED;
    case 'timedOut':
      return `did not print the line ${READY} within ${timeoutMs / 1000} s. Flush standard output after each line.`;
    case 'notStarted':
      return `did not start. ${event.error.message}`;
  }
}

function parse<T>(line: string, schema: z.ZodType<T>): T | undefined {
  try {
    return schema.parse(JSON.parse(line));
  } catch {
    return undefined;
  }
}

import type { Program } from '../../datalog/program.js';
import type { Tuple } from '../../datalog/values.js';
import { SetupError } from '../../support/errors.js';
import { type Answer, type Engine, type Profile, rejected, type RunOptions, TIMED_OUT } from '../engine.js';
import { MAX_OUTPUT_BYTES, OVERFLOW } from '../process.js';
import { NO_MAGIC } from './hints.js';
import { lower, type Query } from './lower.js';
import { doubtfulPaths, probe, restore } from './non-finite.js';
import { printScript, type Script } from './print.js';
import { AIM, COZOSCRIPT, MAGIC_REWRITE } from './profile.js';
import { readReply } from './reply.js';
import type { Build, Session } from './session.js';
import { writtenScript } from './written.js';

const FIRST_QUERY_TIMEOUT_MS = 30_000;

export async function openEngine(build: Build): Promise<Engine> {
  const runner = new Runner(build);
  // The option came with 0.7.1.
  const text = '?[x] <- [[1]] :disable_magic_rewrite true';
  const canSwitch = Array.isArray(await runner.rows({ text, cleanup: [] }, { timeoutMs: FIRST_QUERY_TIMEOUT_MS }));
  const profile: Profile = {
    version: build.version,
    build: build.kind,
    languages: [COZOSCRIPT],
    switches: canSwitch ? [MAGIC_REWRITE] : [],
    aim: AIM,
  };
  return { profile, run: (program, options) => run(runner, program, options), close: () => runner.stop() };
}

async function run(runner: Runner, program: Program, options: RunOptions): Promise<Answer> {
  if (options.args?.length) throw new SetupError('Cozo takes no options for a single query. Remove engine-args.');
  const hints = options.switchOff === MAGIC_REWRITE ? [...program.hints, NO_MAGIC] : program.hints;
  const written = writtenScript({ ...program, hints });
  const rows = await exactRows(runner, lower({ ...program, hints }), written, options);
  if (Array.isArray(rows)) return { kind: 'rows', rows: byOutput(rows, program.outputs) };
  // Cozo's codes do not tell every mistake in a person's file from a fault of its own.
  return written && rows.kind === 'rejected' && rows.reason === 'internal' ? { ...rows, reason: 'invalid' } : rows;
}

async function exactRows(
  runner: Runner,
  query: Query,
  written: Script | undefined,
  options: RunOptions,
): Promise<Tuple[] | Answer> {
  const rows = await runner.rows(written ?? printScript(query), options);
  if (!Array.isArray(rows)) return rows;
  const paths = doubtfulPaths(rows);
  if (paths.length === 0) return rows;
  const probed = await runner.rows(printScript(probe(query, paths)), options);
  if (options.signal?.aborted) return TIMED_OUT;
  const restored = Array.isArray(probed) && restore(rows, probed, paths);
  return restored || rejected('unreadable', 'cannot tell null from NaN, or a string from an infinity');
}

function byOutput(rows: readonly Tuple[], outputs: readonly string[]): Record<string, readonly Tuple[]> {
  const tuplesOf = (output: string) =>
    rows.flatMap(([name, tuple]) =>
      name?.kind === 'symbol' && name.text === output && tuple?.kind === 'list' ? [tuple.items] : [],
    );
  return Object.fromEntries(outputs.map((output) => [output, outputs.length === 1 ? rows : tuplesOf(output)]));
}

/** Keeps one session between scripts, and replaces it after a crash or a hang. */
class Runner {
  private session: Session | undefined;

  constructor(private readonly build: Build) {}

  async rows(script: Script, options: RunOptions): Promise<Tuple[] | Answer> {
    if (options.signal?.aborted) return TIMED_OUT;
    if (this.session?.spent) await this.stop();
    this.session ??= await this.build.start();
    const reply = await inTime(this.session.send(script), options);
    if (typeof reply !== 'string') {
      await this.stop();
      return reply;
    }
    if (reply.length > MAX_OUTPUT_BYTES) return OVERFLOW;
    return readReply(reply);
  }

  async stop(): Promise<void> {
    const { session } = this;
    this.session = undefined;
    await session?.end();
  }
}

function inTime<T>(work: Promise<T>, { timeoutMs, signal }: RunOptions): Promise<T | Answer> {
  return new Promise((resolve) => {
    const settle = (outcome: T | Answer) => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', giveUp);
      resolve(outcome);
    };
    const giveUp = () => settle(TIMED_OUT);
    const timer = setTimeout(giveUp, timeoutMs);
    signal?.addEventListener('abort', giveUp);
    if (signal?.aborted) giveUp();
    void work.then(settle);
  });
}
